package org.bevsweep.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.ImmutableTable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.assertj.core.data.Offset;
import org.bevsweep.inputs.Series;
import org.bevsweep.inputs.Source;
import org.bevsweep.inputs.Weather;
import org.bevsweep.lp.Hourly;
import org.bevsweep.model.network.Bounds;
import org.bevsweep.model.network.Bus;
import org.bevsweep.model.network.Component;
import org.bevsweep.model.network.Cost;
import org.bevsweep.model.network.Generator;
import org.bevsweep.model.network.Horizon;
import org.bevsweep.model.network.Label;
import org.bevsweep.model.network.Link;
import org.bevsweep.model.network.Load;
import org.bevsweep.model.network.Network;
import org.bevsweep.model.network.Rating;
import org.bevsweep.model.network.Role;
import org.bevsweep.model.network.Store;
import org.bevsweep.model.network.YearlyLimit;
import org.bevsweep.model.system.CapacityCost;
import org.bevsweep.model.system.Country;
import org.bevsweep.model.system.CountryGrid;
import org.bevsweep.model.system.Economics;
import org.bevsweep.model.system.Equipment;
import org.bevsweep.model.system.Plant;
import org.bevsweep.model.system.PowerSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Networks that no key describes, over two hours that each stand for half a year. */
class NetworkTest {
    private static final Offset<Double> CLOSE = within(1e-4);

    /** The million euros a year that a GW in one of the two hours costs at 1 EUR/MWh. */
    private static final double HALF_YEAR = 4.38;

    private static final Bus GRID = Bus.power("A");
    private static final Bounds ANY_SIZE = new Bounds(0, Double.POSITIVE_INFINITY);
    private static final CapacityCost ONE_A_YEAR = new CapacityCost(1, 0, 1);

    /** A kind of flexible load that the model does not know. Its series {@code power_per_heat} is 1 over the COP. */
    private record HeatPump() implements Equipment {
        @Override
        public String name() {
            return "heat_pump";
        }

        @Override
        public List<Component> components(CountryGrid grid) {
            Label label = new Label(name(), Role.FLEXIBLE_LOAD);
            Bus heat = new Bus(grid.country(), "heat", "");
            Hourly powerPerHeat = grid.series("power_per_heat");
            Hourly cop = hour -> 1 / powerPerHeat.at(hour);
            return List.of(
                    new Link(label, grid.power(), heat, cop, grid.capacity(ANY_SIZE, ONE_A_YEAR), List.of()),
                    new Store(label, heat, grid.capacity(ANY_SIZE, ONE_A_YEAR)),
                    new Load(label, heat, grid.gigawatts("heat_mw")));
        }
    }

    private static PowerSystem withHeatPump() {
        Plant.Technology gas = new Plant.Technology(new CapacityCost(0, 0, 1), 1, 0, 100, 0, Optional.empty());
        Country country =
                new Country("A", List.of(new Plant("gas", gas, new Bounds(9, 9)), new HeatPump()), Optional.empty());
        return new PowerSystem(
                new Economics(0, 0, 1000), List.of(country), List.of(), Optional.empty(), Optional.empty());
    }

    private static PowerModel heating(Series powerPerHeat) {
        Weather weather = new Weather(
                ImmutableTable.<String, String, Series>builder()
                        .put("A", Weather.LOAD, Series.of(0, 0))
                        .put("A", "heat_mw", Series.of(0, 4000))
                        .put("A", "power_per_heat", powerPerHeat)
                        .buildOrThrow(),
                new Source("test", false));
        return PowerModel.of(withHeatPump(), weather, Fleet.NONE, 2);
    }

    @Test
    void newEquipmentBringsItsSeriesAndItsRole() {
        assertThat(withHeatPump().requiredSeries().get("A")).containsExactly("heat_mw", "load_mw", "power_per_heat");
        assertThat(withHeatPump().roles())
                .isEqualTo(Map.of("load", Role.LOAD, "gas", Role.PLANT, "heat_pump", Role.FLEXIBLE_LOAD));
    }

    @ParameterizedTest
    @EnumSource
    void aHeatPumpWithAConstantCopRunsAtOnce(Engines engine) {
        PowerModel model = heating(Series.of(0.25, 0.25));

        // Half the pump and a store of 2 GWh would cost 2.5, and the whole pump costs 1.
        assertThat(model.results(engine.solve(model)).objectiveMeur()).isCloseTo(1 + 100 * HALF_YEAR, CLOSE);
    }

    @ParameterizedTest
    @EnumSource
    void aHeatPumpStoresHeatFromTheHourWithTheBetterCop(Engines engine) {
        PowerModel model = heating(Series.of(0.25, 0.5));

        Results results = model.results(engine.solve(model));

        assertThat(results.objectiveMeur()).isCloseTo(1 + 4 + 100 * HALF_YEAR, CLOSE);
        assertThat(results.capacities())
                .filteredOn(capacity -> capacity.technology().equals("heat_pump"))
                .extracting(Results.Capacity::kind, capacity -> Math.round(capacity.value() * 1000))
                .containsExactly(tuple(CapacityKind.IN, 1000L), tuple(CapacityKind.ENERGY, 4000L));
        assertThat(results.energy())
                .filteredOn(energy -> energy.technology().equals("heat_pump"))
                .extracting(Results.Energy::quantity, energy -> Math.round(energy.gwh()))
                .containsExactlyInAnyOrder(tuple(Quantity.IN, 4380L), tuple(Quantity.DEMAND, 4 * 4380L));
    }

    @Test
    void anHourlyCostDecidesWhichGeneratorRunsAndSetsThePrice() {
        PowerModel model = twoHours(
                load(GRID),
                plant("market", GRID, hour -> hour == 0 ? 10 : 70),
                plant("gas", GRID, Hourly.constant(50)));

        CheckedSolution optimum = model.check(Engines.HIGHS.solve(model));

        assertThat(optimum.results().total(Total.VARIABLE_MEUR)).isCloseTo((10 + 50) * HALF_YEAR, CLOSE);
        assertThat(hourly(optimum, "A", "market", Quantity.OUT)).containsExactly(new double[] {1, 0}, CLOSE);
        assertThat(hourly(optimum, "A", "load", Quantity.PRICE)).containsExactly(new double[] {10, 50}, CLOSE);
    }

    @ParameterizedTest
    @EnumSource
    void aLinkBetweenGridsIsTradeAndEachEndSeesWhatPassesIt(Engines engine) {
        Bus abroad = Bus.power("B");
        Link cable = new Link(
                new Label("cable", Role.TRADE), GRID, abroad, Hourly.constant(0.8), Rating.UNLIMITED, List.of());
        PowerModel model = twoHours(plant("gas", GRID, Hourly.constant(40)), cable, load(abroad));

        CheckedSolution optimum = model.check(engine.solve(model));

        assertThat(hourly(optimum, "A", "interconnector", Quantity.IN))
                .containsExactly(new double[] {1.25, 1.25}, CLOSE);
        assertThat(hourly(optimum, "B", "interconnector", Quantity.OUT)).containsExactly(new double[] {1, 1}, CLOSE);
        assertThat(hourly(optimum, "B", "load", Quantity.PRICE)).containsExactly(new double[] {50, 50}, CLOSE);
    }

    @Test
    void anotherCarrierStaysOutOfThePowerBalance() {
        Bus heat = new Bus("A", "heat", "");
        PowerModel model = twoHours(plant("boiler", heat, Hourly.constant(30)), load(heat));

        assertThat(model.results(Engines.HIGHS.solve(model)).energy())
                .extracting(Results.Energy::quantity, energy -> Math.round(energy.gwh()))
                .containsExactlyInAnyOrder(tuple(Quantity.SUPPLY, 8760L), tuple(Quantity.DEMAND, 8760L));
    }

    @Test
    void aNetworkRefusesAComponentTwiceAndALimitOnAStranger() {
        Generator gas = plant("gas", GRID, Hourly.ZERO);
        YearlyLimit limit = new YearlyLimit("fuel", "A", List.of(new YearlyLimit.Contribution(gas, 1)), 1);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> twoHours(gas, gas))
                .withMessageContaining("twice");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Network(new Horizon(2), List.of(load(GRID)), List.of(limit)))
                .withMessageContaining("not in the network");
    }

    private static PowerModel twoHours(Component... components) {
        return PowerModel.of(new Network(new Horizon(2), List.of(components), List.of()));
    }

    private static Load load(Bus bus) {
        return new Load(new Label("load", Role.LOAD), bus, Hourly.constant(1));
    }

    private static Generator plant(String name, Bus bus, Hourly eurPerMwh) {
        return new Generator(
                new Label(name, Role.PLANT),
                bus,
                Rating.UNLIMITED,
                List.of(new Cost(Cost.Cause.VARIABLE, eurPerMwh)),
                0);
    }

    private static double[] hourly(CheckedSolution optimum, String country, String technology, Quantity quantity) {
        return new TinySystem.Optimum(optimum.results(), optimum.hourly()).hourly(country, technology, quantity);
    }
}
