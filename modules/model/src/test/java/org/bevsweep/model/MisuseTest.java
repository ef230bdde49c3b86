package org.bevsweep.model;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.ImmutableTable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.bevsweep.inputs.InputException;
import org.bevsweep.inputs.PlugInHabit;
import org.bevsweep.inputs.Profile;
import org.bevsweep.inputs.Series;
import org.bevsweep.inputs.Source;
import org.bevsweep.inputs.Weather;
import org.bevsweep.lp.Solution;
import org.bevsweep.lp.Status;
import org.bevsweep.model.network.Bounds;
import org.bevsweep.model.system.CapacityCost;
import org.bevsweep.model.system.Converter;
import org.bevsweep.model.system.Country;
import org.bevsweep.model.system.Economics;
import org.bevsweep.model.system.Interconnector;
import org.bevsweep.model.system.Plant;
import org.bevsweep.model.system.PowerSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What a program that calls the model wrongly is told. */
class MisuseTest {
    private static final CapacityCost COST = new CapacityCost(1, 1, 20);
    private static final Economics PRICES = new Economics(0.04, 130, 10_000);
    private static final Plant GAS = new Plant("gas", technology(0.5, Optional.empty()), new Bounds(0, 9));
    private static final Country GERMANY = new Country("DE", List.of(GAS), Optional.empty());
    private static final PowerSystem SYSTEM =
            new PowerSystem(PRICES, List.of(GERMANY), List.of(), Optional.empty(), Optional.empty());

    static Stream<Arguments> impossibleValues() {
        return Stream.of(
                refused(
                        "de is not one of the countries [DE]",
                        () -> PowerModel.of(SYSTEM, weather("DE"), carsIn("de"), 1)),
                refused(
                        "must differ",
                        () -> new PowerSystem(
                                PRICES, List.of(GERMANY, GERMANY), List.of(), Optional.empty(), Optional.empty())),
                refused(
                        "leaves the countries",
                        () -> new PowerSystem(
                                PRICES,
                                List.of(GERMANY),
                                List.of(new Interconnector("DE", "FR", 1)),
                                Optional.empty(),
                                Optional.empty())),
                refused(
                        "dischargeEurPerMwh is -1",
                        () -> new CarRules(-1, 0, 0, PlugInHabit.ALWAYS, Double.POSITIVE_INFINITY)),
                refused("to itself", () -> new Interconnector("DE", "DE", 1)),
                refused("must differ", () -> new Country("DE", List.of(GAS, GAS), Optional.empty())),
                refused(
                        "something else",
                        () -> new Country(
                                "DE", List.of(new Plant("bev", GAS.technology(), GAS.capacityGw())), Optional.empty())),
                refused("interestRate is 4", () -> new Economics(4, 130, 10_000)),
                refused("upper bound", () -> new Bounds(5, 2)),
                refused("upper bound is NaN", () -> new Bounds(0, Double.NaN)),
                refused("lifetimeYears is 0", () -> new CapacityCost(1, 1, 0)),
                refused("efficiency is 58", () -> technology(58, Optional.empty())),
                refused("is a power", () -> technology(1, Optional.of("load_mw"))),
                refused("efficiency is 0", () -> new Converter(COST, 0, 0)),
                refused("the weather has 2", () -> PowerModel.of(SYSTEM, weather("DE"), Fleet.NONE, 3)),
                refused("profile ev1 has 1", () -> PowerModel.of(SYSTEM, weather("DE"), carsIn("DE"), 2)));
    }

    @ParameterizedTest
    @MethodSource
    void impossibleValues(String message, Runnable building) {
        assertThatIllegalArgumentException().isThrownBy(building::run).withMessageContaining(message);
    }

    @Test
    void weatherThatLacksACountryIsNamed() {
        assertThatThrownBy(() -> PowerModel.of(SYSTEM, weather("FR"), Fleet.NONE, 2))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no weather for DE");
    }

    @Test
    void nothingIsReadFromASolutionThatIsNoVerifiedOptimum() {
        PowerModel model = PowerModel.of(SYSTEM, weather("DE"), Fleet.NONE, 2);
        Solution optimum = Engines.STAGED.solve(model);
        Map<String, Solution> claims = Map.of(
                "TIMED_OUT", Solution.failed(Status.TIMED_OUT, "late", 3),
                "IMPRECISE", new Solution(Status.IMPRECISE, "stuck", 3, optimum.primal(), optimum.dual()),
                "is violated", new Solution(Status.OPTIMAL, "", 3, new double[optimum.primal().length], optimum.dual()),
                "duality gap",
                        new Solution(Status.OPTIMAL, "", 3, optimum.primal(), new double[optimum.dual().length]));
        claims.forEach((message, claim) -> {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> model.results(claim))
                    .withMessageContaining(message);
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> model.check(claim).hourly())
                    .withMessageContaining(message);
        });
    }

    private static Arguments refused(String message, Runnable building) {
        return Arguments.of(message, building);
    }

    private static Plant.Technology technology(double efficiency, Optional<String> availability) {
        return new Plant.Technology(COST, efficiency, 20, 0, 0, availability);
    }

    private static Fleet carsIn(String country) {
        Profile car = new Profile("ev1", 50, 1, 1, Series.of(0), Series.of(0));
        return new Fleet(List.of(new VehicleGroup(
                "bev",
                country,
                Strategy.SMART,
                new CarRules(15, 0, 0, PlugInHabit.ALWAYS, Double.POSITIVE_INFINITY),
                1,
                List.of(car))));
    }

    private static Weather weather(String country) {
        return new Weather(ImmutableTable.of(country, Weather.LOAD, Series.of(1000, 2000)), new Source("test", false));
    }
}
