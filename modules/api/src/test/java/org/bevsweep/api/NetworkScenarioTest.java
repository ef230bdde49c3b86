package org.bevsweep.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.bevsweep.inputs.Home;
import org.bevsweep.inputs.Hours;
import org.bevsweep.inputs.Pool;
import org.bevsweep.inputs.Profile;
import org.bevsweep.inputs.Series;
import org.bevsweep.inputs.Source;
import org.bevsweep.model.CapacityKind;
import org.bevsweep.model.DriverBill;
import org.bevsweep.model.Quantity;
import org.bevsweep.model.Results;
import org.bevsweep.model.Strategy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkScenarioTest {
    private static final String SETTING = "model.settings.network.";

    /** A pool that starts on a Monday. Its car's driving at 08:00 tells the day of its year, in Wh above 1 kWh. */
    private static final Pool CALENDAR = new Pool(
            List.of(new Profile(
                    "diary",
                    50,
                    1,
                    1,
                    Series.tabulate(Hours.PER_YEAR, hour -> hour % 24 == 8 ? 1 + Math.floorDiv(hour, 24) / 1000.0 : 0),
                    Series.tabulate(Hours.PER_YEAR, hour -> hour % 24 == 8 ? 0 : 11))),
            new Source("diary", false, List.of(), Optional.of(DayOfWeek.MONDAY)));

    @TempDir
    Path dir;

    @Test
    void keysSetAndScaleByCarrierAndThenByName() {
        CarScenario scenario = CsvNetwork.in(dir)
                .with("generators", "name,bus,carrier,p_nom,marginal_cost|old,a,gas,100,50|new,a,gas,10,50")
                .scenario();

        assertThat(CsvNetwork.total(scenario.set(
                                SETTING + "set.generators",
                                Map.of("gas", Map.of("marginal_cost", 40), "new", Map.of("marginal_cost", 10)))
                        .set(SETTING + "scale.loads.town.p_set", 2)))
                .isCloseTo(20 * 10 + 40 * 40, withinPercentage(1e-4));
    }

    @Test
    void aFolderSavedByAGermanSpreadsheetIsTheSame() {
        CsvNetwork network = CsvNetwork.in(dir)
                .with("snapshots", "\uFEFFsnapshot;objective|01.01.2030 00:00;1,5|01.01.2030 01:00;1")
                .with("generators", "name;bus;p_nom;marginal_cost;p_nom_max\r|gas;a;100;50,5;inf\r|");

        assertThat(CsvNetwork.total(network.scenario())).isCloseTo(50.5 * (15 + 20), withinPercentage(1e-4));
    }

    @Test
    void resultsAreByBusAndCarrierWithTheFilesWeights() {
        VerifiedOptimum optimum = CsvNetwork.in(dir)
                .with("snapshots", "snapshot,weightings|1,2|2,3")
                .with("buses", "name,carrier|a,AC|b,AC|h,heat")
                .with("loads", "name,bus,p_set|town,b,0|homes,h,6")
                .with("lines", "name,bus0,bus1,x,s_nom|ab,a,b,1,99")
                .with("links", "name,bus0,bus1,carrier,p_nom,efficiency|pump,a,h,heat pump,9,3")
                .scenario()
                .solve()
                .orElseThrow();

        assertThat(optimum.results().energy())
                .filteredOn(each -> each.gwh() > 1e-6)
                .extracting(each -> String.join(
                        " ",
                        each.country(),
                        each.technology(),
                        each.component(),
                        each.quantity().label(),
                        "" + Math.round(each.gwh() * 1000)))
                .containsExactlyInAnyOrder(
                        "a gas gas out 90",
                        "a heat pump pump in 10",
                        "h heat pump pump supply 30",
                        "h load homes demand 30",
                        "a AC ab flow 80",
                        "a interconnector  in 80",
                        "b interconnector  out 80",
                        "b load town in 80");
        assertThat(optimum.hourly("h", "load", Quantity.PRICE).at(1)).isCloseTo(50.0 / 3, within(1e-4));
        assertThat(optimum.prices("b").loadWeightedEurPerMwh().orElseThrow()).isCloseTo(50, within(1e-4));
    }

    @Test
    void theBatteryTieMakesTheChargerAsLargeAsTheDischargersOutput() {
        VerifiedOptimum optimum = CsvNetwork.in(dir)
                .with("buses", "name,carrier|a,AC|b,battery")
                .with("generators-marginal_cost", ",gas|0,1|1,900")
                .with("stores", "name,bus,e_nom|cells,b,99")
                .with(
                        "links",
                        "name,bus0,bus1,carrier,p_nom_extendable,capital_cost,efficiency|a battery charger,a,b,in,True,1,1|a battery discharger,b,a,out,True,1,0.8")
                .scenario()
                .set(SETTING + "tie-batteries", true)
                .solve()
                .orElseThrow();

        assertThat(optimum.capacity("a", "in", CapacityKind.IN)).isCloseTo(0.025, within(1e-6));
        assertThat(optimum.capacity("b", "out", CapacityKind.IN)).isCloseTo(0.025 / 0.8, within(1e-6));
    }

    /** 1 March 2030 is a Friday, and day 59 of the pool a Thursday. */
    @ParameterizedTest
    @CsvSource({
        "2030-03-01T00:00, true, 0, 8, 60",
        "2030-03-01T06:00, true, 0, 2, 60",
        "2030-03-01T00:00, true, 3, 5, 60",
        "2030-03-01T06:00, false, 0, 8, 0",
        "2033-01-01T00:00, true, 0, 8, 362"
    })
    void carsStartOnTheNetworksDayWeekdayAndClock(String start, boolean aligns, int ahead, int hourOfTrip, int day) {
        Series driving = withCars(CsvNetwork.in(dir).withSteps(start, Duration.ofHours(3), 8))
                .set("inputs.align-weekdays", aligns)
                .set("model.cars.clock-ahead-hours", ahead)
                .solve()
                .orElseThrow()
                .hourly("a", "bev", Quantity.DRIVING);

        assertThat(driving.hours()).isEqualTo(24);
        assertThat(driving.at(hourOfTrip) * 1000).isCloseTo(1 + day / 1000.0, within(1e-9));
    }

    @Test
    void aDailyTariffFollowsTheCarsClock() {
        VerifiedOptimum optimum = withCars(CsvNetwork.in(dir).withSteps("2030-03-01T06:00", Duration.ofHours(1), 24))
                .cars("night", 1000, 1)
                .set(
                        "model.cars.tariffs.night.daily-eur-per-mwh",
                        IntStream.range(0, 24)
                                .mapToObj(hour -> hour == 2 ? 1 : 9)
                                .toList())
                .solve()
                .orElseThrow();

        assertThat(optimum.hourly("a", "bev", Quantity.IN).at(20) * 1000).isCloseTo(1.06, within(1e-9));
        assertThat(optimum.costPerCarEur()).isCloseTo(1.06 * 0.05, within(1e-5));
    }

    @Test
    void aSunFarFromTheCarsNoonNeedsTheirClock() {
        CarScenario scenario = withCars(CsvNetwork.in(dir)
                .withSteps("2030-03-01T00:00", Duration.ofHours(1), 24)
                .withSeries("generators-p_max_pu", "sun", 24, hour -> hour >= 14 ? 0.5 : 0)
                .with("generators", "name,bus,p_nom,marginal_cost|gas,a,100,50|sun,a,5,0"));

        assertThatThrownBy(scenario::solve)
                .hasMessageContainingAll("7.0 hours after the cars' noon", "clock-ahead-hours = -7");
        assertThat(scenario.set("model.cars.clock-ahead-hours", -7).solve()).isInstanceOf(VerifiedOptimum.class);
    }

    @Test
    void carsGoToTheBusesByTheirLoadOrAsGiven() {
        CarScenario scenario = withCars(CsvNetwork.in(dir)
                        .withSteps("2030-03-01T00:00", Duration.ofHours(1), 24)
                        .with("loads", "name,bus,p_set|town,a,0|city,b,30")
                        .with("lines", "name,bus0,bus1,s_nom|ab,a,b,99"))
                .set("inputs.reuse-profiles", true);

        assertThat(scenario.solve().orElseThrow().drivers())
                .extracting(DriverBill::country, DriverBill::cars)
                .containsExactly(tuple("a", 250.0), tuple("b", 750.0));
        assertThat(scenario.set("model.cars.buses.b", 1).solve().orElseThrow().drivers())
                .extracting(DriverBill::country, DriverBill::cars)
                .containsExactly(tuple("b", 1000.0));
    }

    @Test
    void aBusNamedLikeACountryIsThatCountry() {
        Path heat = Home.path().resolve("conf/networks/heat-pumps");
        VerifiedOptimum joined = CarScenario.inSetting("main")
                .set("model.settings.main.network", heat)
                .hours(48)
                .engine(LpEngines.staged())
                .solve()
                .orElseThrow();
        ToDoubleFunction<Quantity> atGrid = quantity -> joined.results().energy().stream()
                .filter(each -> each.country().equals("DE") && each.quantity() == quantity)
                .mapToDouble(Results.Energy::gwh)
                .sum();

        assertThat(joined.hourly("DE", "heat pump", Quantity.IN).sum()).isGreaterThan(100);
        assertThat(atGrid.applyAsDouble(Quantity.OUT))
                .isCloseTo(atGrid.applyAsDouble(Quantity.IN), withinPercentage(1e-4));
        assertThat(joined.capacity("DE heat", "heat store", CapacityKind.ENERGY))
                .isEqualTo(120);
    }

    private static CarScenario withCars(CsvNetwork network) {
        return network.scenario().pool(CALENDAR).cars(Strategy.SMART, 1000, 1);
    }
}
