package org.bevsweep.lp;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** A load of 10, met by coal at 1, up to 6, and by unlimited gas at 2: the optimum is 14 at a price of 2. */
class VerificationTest {
    private static Verification check(double coal, double gas, double price) {
        LpBuilder lp = new LpBuilder(1);
        lp.equalTo("balance", "DE", Hourly.constant(10))
                .plus(1, lp.hourlyColumns("out", "coal", 1, Hourly.constant(6)))
                .plus(1, lp.hourlyColumns("out", "gas", 2, Hourly.UNLIMITED));
        return Verification.of(
                lp.build(), new Solution(Status.OPTIMAL, "", 1, new double[] {coal, gas}, new double[] {price}));
    }

    @Test
    void theOptimumPasses() {
        assertThat(check(6, 4, 2).dualsPass()).isTrue();
        assertThat(check(6, 4, 2).objective()).isEqualTo(14);
    }

    @Test
    void aViolatedBoundOrRowIsNamed() {
        assertThat(check(7, 3, 2).failure()).contains("out[coal,0] is violated by 1.00");
        assertThat(check(6, 3.999, 2).failure()).contains("balance[DE,0] is violated by 0.00100");
    }

    @Test
    void aFeasiblePointThatIsNotOptimalFails() {
        assertThat(check(5.999, 4.001, 2).failure().orElseThrow()).contains("duality gap");
    }

    /** At a price of 3, the bounds that exist give a dual objective of 18, which this point happens to cost. */
    @Test
    void infeasibleDualsCannotVouchForAPoint() {
        assertThat(check(2, 8, 3).failure()).isPresent();
    }

    @Test
    void nanFailsWhereverItIs() {
        assertThat(check(Double.NaN, 4, 2).failure()).isPresent();
        assertThat(check(6, 4, Double.NaN).failure()).isPresent();
    }

    @Test
    void slightlyWrongDualsWithholdThePricesOnly() {
        LpBuilder lp = new LpBuilder(1);
        lp.addConstantCost(50_000);
        lp.equalTo("balance", "DE", Hourly.constant(1)).plus(1, lp.hourlyColumns("out", "gas", 2, Hourly.UNLIMITED));

        Verification check = Verification.of(
                lp.build(), new Solution(Status.OPTIMAL, "", 1, new double[] {1}, new double[] {2.001}));

        assertThat(check.failure()).isEmpty();
        assertThat(check.dualsPass()).isFalse();
    }
}
