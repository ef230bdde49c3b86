package org.bevsweep.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.bevsweep.inputs.ReferenceData;
import org.bevsweep.lp.Solver;
import org.bevsweep.lp.Status;
import org.bevsweep.model.Strategy;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Networks that others wrote, with the totals in millions that PyPSA 1.1.2 finds for them. */
class PublicNetworksTest {
    @ParameterizedTest
    @CsvSource({"ac-dc-meshed.nc, 18.441022", "storage-hvdc.nc, 15.881839", "eur-s6-lvopt.nc, 41.184006"})
    void bothEnginesFindPypsasTotal(String name, double total) {
        for (Solver engine : List.of(LpEngines.staged(), LpEngines.highs())) {
            assertThat(CsvNetwork.total(plain(name).engine(engine))).isCloseTo(total * 1e6, withinPercentage(1e-4));
        }
    }

    @Test
    void aYearInStepsOfThreeHoursHasIt() {
        assertThat(CsvNetwork.total(plain("model-energy.nc"))).isCloseTo(8078.135676e6, withinPercentage(1e-4));
    }

    @Tag("slow")
    @Test
    void soHasAWeekWithCarsAtTwoBuses() {
        CarScenario cars = plain("eur-s6-lvopt.nc")
                .set("inputs.pool", ReferenceData.path("data/emobpy"))
                .set("inputs.align-weekdays", false)
                .set("model.cars.buses.\"BE0 0\"", 2)
                .set("model.cars.buses.\"BE0 3\"", 1)
                .cars(Strategy.BIDIRECTIONAL, 1_000_000, 3)
                .sample(0);

        assertThat(CsvNetwork.total(cars)).isCloseTo(41.574832e6, withinPercentage(1e-4));
    }

    @Tag("slow")
    @Test
    void anInfeasibleOneIsCalledSo() {
        assertThat(plain("eur-s4.nc").solve())
                .isInstanceOfSatisfying(
                        SolveFailure.class,
                        failure -> assertThat(failure.status()).isEqualTo(Status.INFEASIBLE));
    }

    private static CarScenario plain(String name) {
        return CarScenario.inNetwork(ReferenceData.path("data/networks/" + name))
                .set("model.plain-network", true);
    }
}
