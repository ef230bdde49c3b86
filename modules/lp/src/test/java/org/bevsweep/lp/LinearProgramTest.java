package org.bevsweep.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LinearProgramTest {
    private static LinearProgram leakingLevel(int hours, double kept) {
        LpBuilder lp = new LpBuilder(hours);
        Block level = lp.hourlyColumns("level", "A", 0, Hourly.UNLIMITED);
        lp.equalTo("balance", "A", Hourly.ZERO).plus(1, level).plusPrevious(-kept, level);
        return lp.build();
    }

    @Test
    void theHourBeforeTheFirstIsTheLast() {
        assertThat(leakingLevel(3, 1).activity(new double[] {1, 10, 100})).containsExactly(-99, 9, 90);
    }

    @Test
    void overOneHourALevelMeetsItselfInASingleEntry() {
        assertThat(leakingLevel(1, 0.75).nonzeros()).isEqualTo(1);
        assertThat(leakingLevel(1, 0.75).activity(new double[] {1})).containsExactly(0.25);
        assertThat(leakingLevel(1, 1).nonzeros()).isZero();
    }

    @Test
    void costsAndCoefficientsGoByTheHourOfTheRowAndZerosAreLeftOut() {
        LpBuilder builder = new LpBuilder(3);
        Block level = builder.hourlyColumns("level", "A", hour -> 5 + hour, Hourly.ZERO, Hourly.UNLIMITED);
        builder.equalTo("balance", "A", Hourly.ZERO).plus(hour -> hour, level).plusPrevious(hour -> 4 + hour, level);
        builder.totalAtMost("total", "A", 0).plus(hour -> hour, level).plusPrevious(hour -> 4 + hour, level);
        LinearProgram lp = builder.build();

        assertThat(lp.cost()).containsExactly(5, 6, 7);
        assertThat(lp.activity(new double[] {1, 10, 100})).containsExactly(400, 15, 260, 675);
        assertThat(lp.matrix().values()).hasSize(8).doesNotContain(0);
        assertThat(lp.column(2).cost()).isEqualTo(7);
        assertThat(lp.column(2).rows()).containsExactly(2, 0, 3);
        assertThat(lp.column(2).values()).containsExactly(2, 4, 6);
    }

    @Test
    void aLevelThatIsNotCyclicHasItsStartInTheFirstBounds() {
        LpBuilder builder = new LpBuilder(3);
        Block level = builder.hourlyColumns("level", "A", 0, Hourly.UNLIMITED);
        builder.equalTo("balance", "A", Hourly.constant(1))
                .plus(1, level)
                .plusPrevious(Hourly.constant(-0.5), level, 8);
        LinearProgram lp = builder.build();

        assertThat(lp.activity(new double[] {1, 10, 100})).containsExactly(1, 9.5, 95);
        assertThat(lp.rows().lower()).containsExactly(5, 1, 1);
        assertThat(lp.rows().upper()).containsExactly(5, 1, 1);
    }

    @Test
    void aRowOverTheHorizonCountsACapacityOnceAndTakesNoHourlyCoefficientForIt() {
        LpBuilder lp = new LpBuilder(3);
        Block size = lp.column("size", "A", 1, 0, 1);
        Rows land = lp.totalAtMost("land", "A", 9).plus(2, size).plus(1, size);

        assertThat(lp.build().matrix().values()).containsExactly(3);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> land.plus(hour -> hour, size))
                .withMessageContaining("land[A]");
    }

    @Test
    void aCostThatIsNoNumberInOneHourIsRefusedWithItsBlock() {
        LpBuilder lp = new LpBuilder(5);
        lp.hourlyColumns("out", "DE.gas", hour -> hour == 4 ? Double.NaN : 1, Hourly.ZERO, Hourly.UNLIMITED);

        assertThatIllegalArgumentException().isThrownBy(lp::build).withMessage("out[DE.gas] has the factor NaN");
    }

    @Test
    void aCrossedBoundIsRefusedWithItsFamilyOwnerAndHour() {
        LpBuilder lp = new LpBuilder(5);
        lp.column("capacity", "DE.solar", 1, 0, 1);
        lp.hourlyColumns("out", "DE.solar", 0, hour -> hour == 3 ? -1 : 1);

        assertThatIllegalArgumentException().isThrownBy(lp::build).withMessageContaining("out[DE.solar,3]");
    }

    @Test
    void mpsHasTheConstantTheBoundsAndNamesWithoutSpaces(@TempDir Path folder) throws IOException {
        LpBuilder lp = new LpBuilder(1);
        lp.addConstantCost(7);
        lp.atMost("limit", "A", Hourly.constant(4)).plus(2, lp.column("size", "my plant", 3, 1, 5));

        MpsWriter.write(lp.build(), folder.resolve("lp.mps"));

        assertThat(Files.readString(folder.resolve("lp.mps"))).isEqualTo("""
                NAME bevsweep
                ROWS
                 N cost
                 L limit[A,0]
                COLUMNS
                 size[my+plant] cost 3.0
                 size[my+plant] limit[A,0] 2.0
                RHS
                 rhs cost -7.0
                 rhs limit[A,0] 4.0
                BOUNDS
                 LO bound size[my+plant] 1.0
                 UP bound size[my+plant] 5.0
                ENDATA
                """);
    }

    @Test
    void productsWithoutTheMatrixAgreeWithIt() {
        LpBuilder builder = new LpBuilder(3);
        Block level = builder.hourlyColumns("level", "a", hour -> 1 + hour, Hourly.ZERO, Hourly.UNLIMITED);
        Block size = builder.column("size", "a", 7, 0, 9);
        builder.equalTo("filling", "a", Hourly.ZERO)
                .plus(1, level)
                .plusPrevious(hour -> -0.25 * hour - 0.5, level)
                .plus(hour -> hour, size);
        builder.totalAtMost("total", "a", 1).plus(2, level).plus(3, size);
        LinearProgram lp = builder.build();
        double[] x = {1, 10, 100, 1000};
        double[] y = {2, -3, 5, 11};

        double[] reduced = lp.reducedCosts(y);
        double[] activity = lp.activity(x);

        assertThat(reduced)
                .containsExactly(IntStream.range(0, 4)
                        .mapToDouble(j -> lp.cost()[j] - lp.matrix().columnDot(j, y))
                        .toArray());
        assertThat(activity).containsExactly(-49, 1009.25, 2090, 3222);
        assertThat(lp.objective(x)).isEqualTo(7321);
    }
}
