package org.bevsweep.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.LongStream;
import org.bevsweep.inputs.InputException;
import org.bevsweep.inputs.Weather;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class DesignTest {
    private static final String GAS =
            "generators.gas.investment-eur-per-kw = 5000, countries.A.generators-gw.gas = [0, 10]\n";

    private static final String BATTERY = """
            generators.sun.investment-eur-per-kw = 1
            storages.battery {
              lifetime-years = 1, variable-eur-per-mwh = 0
              in { investment-eur-per-kw = 2, fixed-eur-per-kw-year = 0, efficiency = 1 }
              out { investment-eur-per-kw = 3, fixed-eur-per-kw-year = 0, efficiency = 1 }
              energy { investment-eur-per-kwh = 5, fixed-eur-per-kwh-year = 0 }
            }
            countries.A { generators-gw.sun = [0, unlimited], storages.battery.out-gw = [0, unlimited] }
            """;

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("systems", 60));
    }

    /** A design leaves no slack at the peak, so its own dispatch has all but no inside. */
    @Tag("slow")
    @ParameterizedTest
    @MethodSource("seeds")
    void ownDesignHasNoRegretInEitherEngine(long seed) {
        RandomSystem system = new RandomSystem(seed, true);
        PowerModel plain = system.model();
        PowerModel ruled = system.modelWithRules(solve(Engines.STAGED, plain).total(Total.EMISSIONS_MT));
        for (Engines planner : Engines.values()) {
            Results free = solve(planner, ruled);
            for (Engines dispatcher : Engines.values()) {
                Results dispatched = solve(dispatcher, ruled.dispatching(new Design(free.capacities())));
                assertThat(dispatched.objectiveMeur())
                        .as("%s on a design of %s", dispatcher, planner)
                        .isCloseTo(free.objectiveMeur(), within(2e-6 * Math.max(1, free.objectiveMeur())));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void tooSmallADesignShedsLoadInScarceHours(Engines engine) {
        Results planned = solve(engine, gas("", 2000, 2000, 2000, 1000).model());
        PowerModel harder =
                gas("lost-load-eur-per-mwh = 4000", 3000, 3000, 1500, 1000).model();

        Results free = solve(engine, harder);
        Results dispatched = solve(engine, harder.dispatching(new Design(planned.capacities())));

        // A GW is missing in half of the year. It would cost 5,000 million and 100 EUR/MWh, and its lack 4,000 EUR/MWh.
        assertThat(dispatched.objectiveMeur() - free.objectiveMeur())
                .isCloseTo(4.38 * (4000 - 100) - 5000, within(0.01));
        assertThat(dispatched.total(Total.SCARCE_HOURS)).isEqualTo(2);
        assertThat(free.total(Total.SCARCE_HOURS)).isZero();
        assertThat(dispatched.capacities().get(0).value()).isCloseTo(2, within(1e-5));
    }

    @Test
    void designMustHaveTheSettingsCapacitiesWithinItsBounds() {
        PowerModel model = gas("", 1000).model();
        Results.Capacity gas = new Results.Capacity("A", "gas", CapacityKind.OUT, 10);

        assertThatThrownBy(() -> model.dispatching(new Design(List.of())))
                .hasMessageContaining("lacks the capacity A gas out");
        assertThatThrownBy(() -> model.dispatching(
                        new Design(List.of(gas, new Results.Capacity("B", "gas", CapacityKind.OUT, 0)))))
                .hasMessageContaining("has the extra capacity B gas out");
        assertThatThrownBy(() ->
                        model.dispatching(new Design(List.of(new Results.Capacity("A", "gas", CapacityKind.OUT, 11)))))
                .hasMessageContaining("has 11.000 GW of A gas out, where the setting takes 10.000");
    }

    /** One sunny hour must charge 3 GWh, for a load of 1 GW in the three others. */
    @ParameterizedTest
    @CsvSource({
        "STAGED, 6, false, 3, 1, 6", "HIGHS, 6, false, 3, 1, 6",
        "STAGED, 2, false, 3, 1.5, 3", "HIGHS, 2, false, 3, 1.5, 3",
        "STAGED, null, true, 3, 3, 3", "HIGHS, null, true, 3, 3, 3",
        "STAGED, 4, true, 3, 3, 12", "HIGHS, 4, true, 3, 3, 12"
    })
    void tiedSizesFollowThePowerOut(
            Engines engine, String hours, boolean oneInverter, double in, double out, double energy) {
        TinySystem.Optimum optimum = battery("""
                storages.battery { duration-hours = %s, one-inverter = %s }
                countries.A.storages.battery { in-gw = [0, unlimited], energy-gwh = [0, unlimited] }
                """.formatted(hours, oneInverter)).solve(engine);

        assertThat(optimum.capacity("battery", CapacityKind.IN)).isCloseTo(in, within(1e-4));
        assertThat(optimum.capacity("battery", CapacityKind.OUT)).isCloseTo(out, within(1e-4));
        assertThat(optimum.capacity("battery", CapacityKind.ENERGY)).isCloseTo(energy, within(1e-4));
        assertThat(optimum.objective()).isCloseTo(4 + 2 * in + 3 * out + 5 * energy, within(1e-4));
    }

    @Test
    void sizesThatFollowMayBeLeftOutButMustNotContradict() {
        String tied = "storages.battery { duration-hours = 4, one-inverter = true }\n";

        assertThat(battery(tied).solve(Engines.STAGED).capacity("battery", CapacityKind.ENERGY))
                .isCloseTo(12, within(1e-4));
        assertThatThrownBy(() -> battery(tied + "countries.A.storages.battery { out-gw = 1, energy-gwh = 5 }")
                        .model())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("storages.battery: these sizes cannot keep to");
    }

    private static TinySystem gas(String more, double... loadMw) {
        return new TinySystem(GAS + more).series("A", Weather.LOAD, loadMw);
    }

    private static TinySystem battery(String more) {
        return new TinySystem(BATTERY + more)
                .series("A", Weather.LOAD, 1000, 1000, 1000, 1000)
                .series("A", "sun", 1, 0, 0, 0);
    }

    private static Results solve(Engines engine, PowerModel model) {
        return model.results(engine.solve(model));
    }
}
