package org.bevsweep.scenario;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Function;
import org.bevsweep.inputs.Profile;
import org.bevsweep.inputs.Source;
import org.bevsweep.inputs.Weather;
import org.bevsweep.lp.LinearProgram;
import org.bevsweep.model.CarParameters;
import org.bevsweep.model.Fleet;
import org.bevsweep.model.OtherVehicles;
import org.bevsweep.model.PowerModel;
import org.bevsweep.model.Setting;
import org.bevsweep.model.StrategyMix;
import org.bevsweep.model.pypsa.PypsaSystem;

/**
 * The scenarios of one configuration with their settings and inputs, which {@link ScenarioResolver} found to be sound.
 *
 * @param scenarios each reference comes before the scenarios that need it
 * @param weather cut to the horizon
 * @param weatherWarnings the doubts about the series that are used
 * @param sampler empty if no scenario has cars
 * @param vehiclePools by {@link VehiclePool#key}
 */
public record ScenarioSet(
        Set<ScenarioSpec> scenarios,
        Map<String, Setting> settings,
        Weather weather,
        List<String> weatherWarnings,
        long seed,
        Optional<PoolSampler> sampler,
        WeekdayShifts shifts,
        SortedMap<String, VehiclePool> vehiclePools,
        ConfigurationUse use) {

    public int hours() {
        return weather.hours();
    }

    /** One of the PyPSA networks that make up the settings, if these have no countries. All have the same snapshots. */
    public Optional<PypsaSystem> importedAlone() {
        return settings.values().stream()
                .findFirst()
                .flatMap(each -> each.system().importedAlone());
    }

    public Setting setting(ScenarioSpec scenario) {
        return Objects.requireNonNull(settings.get(scenario.setting()));
    }

    public StrategyMix strategy(ScenarioSpec scenario) {
        return setting(scenario).strategy(scenario.strategy()).orElseThrow();
    }

    /** A scenario's profiles over the horizon, country after country, each on the weekdays of its country's load. */
    public List<Profile> sample(ScenarioSpec scenario) {
        CarParameters cars = setting(scenario).cars();
        return scenario.hasCars()
                ? sampler.orElseThrow()
                        .with(cars.rules().habit())
                        .sample(scenario.sample(), List.copyOf(cars.shares().keySet()), shifts)
                : List.of();
    }

    /** The profiles of a setting's other vehicles. */
    public Function<OtherVehicles, List<Profile>> pools(Setting setting) {
        return vehicles -> Objects.requireNonNull(vehiclePools.get(VehiclePool.key(setting, vehicles)))
                .profiles();
    }

    public Fleet fleet(ScenarioSpec scenario) {
        return Fleet.of(setting(scenario).cars(), strategy(scenario), scenario.fleet(), sample(scenario));
    }

    public PowerModel model(ScenarioSpec scenario) {
        return setting(scenario).model(weather, fleet(scenario), pools(setting(scenario)), hours());
    }

    /** The scenario's {@link ProbeLp}. */
    public LinearProgram probe(ScenarioSpec scenario) {
        return ProbeLp.of(
                setting(scenario), strategy(scenario), scenario.sample().profiles(), pools(setting(scenario)));
    }

    public Source poolSource() {
        return sampler.map(each -> each.pool().source()).orElse(new Source("none", false));
    }

    /** The whole pool over the horizon, once for each number of days by which cars move, the lowest first. */
    public List<Profile> movedPools() {
        return sampler.stream()
                .flatMap(cars -> shifts.distinct().stream().flatMap(days -> cars.profiles(days).stream()))
                .toList();
    }

    /** The start of {@link #movedPools}: each profile that the user asked for, once. */
    public List<Profile> statedPool() {
        return movedPools()
                .subList(0, sampler.map(each -> each.pool().statedSize()).orElse(0));
    }
}
