package org.bevsweep.scenario;

import com.google.common.collect.Iterables;
import com.typesafe.config.Config;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.bevsweep.inputs.PlugInHabit;
import org.bevsweep.inputs.Pool;
import org.bevsweep.inputs.Problems;
import org.bevsweep.inputs.Profile;
import org.bevsweep.inputs.Weather;
import org.bevsweep.inputs.config.Configuration;
import org.bevsweep.inputs.config.Section;
import org.bevsweep.inputs.network.NetworkCheck;
import org.bevsweep.model.OtherVehicles;
import org.bevsweep.model.Setting;
import org.bevsweep.model.config.SettingReader;
import org.bevsweep.model.system.PowerSystem;

/**
 * Turns a configuration and grids into scenarios that can be solved. It reads and checks the settings, the weather and
 * the samples that they use, and no others. Sweeps, {@code solve} and Java programs all go through it.
 */
public final class ScenarioResolver {
    /** The largest whole number that HOCON and JSON hold exactly. */
    private static final long LARGEST_SEED = 1L << 53;

    /** A sample, with the countries that have cars and their habit in a setting that takes it. */
    private record UsedSample(SampleSpec spec, List<String> countries, PlugInHabit habit) {
        /** Its profiles in all countries together, or 0 if it is for one country. */
        int dividedSize() {
            return countries.size() > 1 ? spec.profiles() * countries.size() : 0;
        }
    }

    private final Problems problems;
    private final Consumer<String> warnings;
    private final InputLoader loader;
    private final Optional<Weather> ownWeather;
    private final Optional<Pool> ownPool;
    private final FleetChecks checks;

    public ScenarioResolver(Problems problems, Consumer<String> warnings) {
        this(problems, warnings, Optional.empty(), Optional.empty());
    }

    /** A program's own weather and pool take the place of what the configuration names. */
    public ScenarioResolver(
            Problems problems, Consumer<String> warnings, Optional<Weather> ownWeather, Optional<Pool> ownPool) {
        this.problems = problems;
        this.warnings = warnings;
        this.ownWeather = ownWeather;
        this.ownPool = ownPool;
        loader = new InputLoader(problems, warnings);
        checks = new FleetChecks(problems);
    }

    /** Checks all that can be checked. The result is empty if there is any problem, also one from before this call. */
    public Optional<ScenarioSet> resolve(Config config, List<ScenarioGrid> grids) {
        Configuration.rejectUnknownSections(config, problems);
        InputConfig given = InputConfig.read(config, problems);
        long seed = seed(config, problems);
        Set<ScenarioSpec> scenarios = new LinkedHashSet<>();
        grids.forEach(grid -> scenarios.addAll(grid.scenarios()));

        Map<String, Setting> settings = settings(config, grids);
        boolean hasCars = grids.stream().anyMatch(ScenarioGrid::hasCars);
        Optional<NetworkTime> time = NetworkTime.fit(settings, hasCars, given, problems);
        if (time.isEmpty()
                && settings.values().stream()
                        .anyMatch(each -> each.system().importedAlone().isPresent())) {
            return Optional.empty();
        }
        InputConfig inputs = time.map(each -> given.withHours(each.steps())).orElse(given);
        List<PowerSystem> systems =
                settings.values().stream().map(Setting::system).toList();
        if (!systems.isEmpty() && scenarios.stream().allMatch(each -> settings.containsKey(each.setting()))) {
            SettingReader.rejectIdleShares(config, systems, problems);
        }
        systems.stream()
                .flatMap(system -> system.imported().stream())
                .flatMap(network -> NetworkCheck.warnings(network.contents()).stream())
                .forEach(warnings);
        Optional<Weather> year = time.map(NetworkTime::weather).or(() -> weather(config, inputs, systems));

        Set<UsedSample> samples = samples(scenarios, settings);
        int divided = samples.stream().mapToInt(UsedSample::dividedSize).reduce(0, Math::max);
        Optional<PoolSampler> sampler = hasCars
                ? load(config, inputs, divided).flatMap(pool -> sampler(pool, inputs, seed, time))
                : Optional.empty();
        WeekdayShifts shifts = WeekdayShifts.NONE;
        if (sampler.isPresent()) {
            LoadedPool pool = sampler.get().pool();
            if (year.isPresent()) {
                List<String> countries = samples.stream()
                        .flatMap(each -> each.countries.stream())
                        .distinct()
                        .sorted()
                        .toList();
                shifts = shifts(pool, year.get(), countries, inputs, time);
            }
            if (offersAll(sampler.get(), grids, settings)) {
                for (UsedSample each : samples) {
                    List<Profile> sample = sampler.get().with(each.habit).sample(each.spec, each.countries, shifts);
                    checks.checkFeasible(sample, pool.source());
                    checks.checkWeights(sample, each.spec, pool.source());
                }
            }
        }
        checks.checkTariffs(scenarios, settings, inputs);
        SortedMap<String, VehiclePool> vehiclePools = new TreeMap<>();
        settings.values()
                .forEach(setting -> setting.presentVehicles()
                        .forEach(vehicles -> vehiclePool(vehicles, inputs, year, time)
                                .ifPresent(pool -> vehiclePools.put(VehiclePool.key(setting, vehicles), pool))));
        if (!problems.isEmpty()) {
            return Optional.empty();
        }

        List<String> doubts = systems.stream()
                .flatMap(system -> year.orElseThrow().warnings(system.requiredSeries()).stream())
                .distinct()
                .toList();
        sampler.ifPresent(cars -> warnOfCars(cars, grids, divided));
        shifts.warning().ifPresent(warnings);
        doubts.forEach(warnings);
        Weather weather = loader.first(inputs.hours(), year.orElseThrow());
        ConfigurationUse use = ConfigurationUse.of(scenarios, ownWeather.isPresent(), ownPool.isPresent());
        return Optional.of(
                new ScenarioSet(scenarios, settings, weather, doubts, seed, sampler, shifts, vehiclePools, use));
    }

    /** Reports a grid's unknown settings and strategies, and returns its known strategies. */
    public List<String> checkNames(Config config, ScenarioGrid grid) {
        Set<String> known = SettingReader.names(config, problems);
        grid.settings()
                .values()
                .forEach(name ->
                        SettingReader.isKnown(name, known, grid.settings().place(), problems));
        return grid.strategies().values().stream()
                .filter(label -> SettingReader.isStrategy(
                        label, config, grid.strategies().place(), problems))
                .toList();
    }

    /** The grids' settings, apart from faulty ones. Each must have the strategies that it is solved with. */
    Map<String, Setting> settings(Config config, List<ScenarioGrid> grids) {
        Map<String, Boolean> hasCars = new LinkedHashMap<>();
        grids.forEach(grid ->
                grid.settings().values().forEach(name -> hasCars.merge(name, grid.hasCars(), Boolean::logicalOr)));
        Map<String, Setting> settings = new TreeMap<>();
        hasCars.forEach((name, withCars) ->
                SettingReader.read(config, name, withCars, problems).ifPresent(found -> settings.put(name, found)));
        for (ScenarioGrid grid : grids) {
            for (String label : checkNames(config, grid)) {
                settingsOf(grid, settings)
                        .filter(setting -> grid.hasCars())
                        .forEach(setting ->
                                setting.strategy(label, grid.strategies().place(), problems));
            }
        }
        return settings;
    }

    /** The pool, if it can be had and covers the horizon. */
    Optional<LoadedPool> pool(Config config, InputConfig inputs, int divided) {
        return load(config, inputs, divided).filter(pool -> inputs.isCoveredBy(pool.source(), pool.hours(), problems));
    }

    private Optional<LoadedPool> load(Config config, InputConfig inputs, int divided) {
        return ownPool.map(LoadedPool::of).or(() -> loader.pool(config, inputs, divided));
    }

    /** Empty unless the pool covers the horizon. */
    private Optional<PoolSampler> sampler(LoadedPool pool, InputConfig inputs, long seed, Optional<NetworkTime> time) {
        boolean covers = (time.isPresent() && pool.hours() >= CarCalendar.WHOLE_YEAR)
                || inputs.isCoveredBy(pool.source(), pool.hours(), problems);
        return covers
                ? Optional.of(new PoolSampler(
                        pool, inputs, seed, PlugInHabit.ALWAYS, time.map(each -> each.calendar(pool.firstDay()))))
                : Optional.empty();
    }

    /** In a network's time the calendar moves the cars, so nothing is left to shift. */
    private static WeekdayShifts shifts(
            LoadedPool pool, Weather year, List<String> countries, InputConfig inputs, Optional<NetworkTime> time) {
        WeekdayShifts shifts = WeekdayShifts.of(pool.firstDay(), year, countries, inputs.alignsWeekdays());
        return time.map(each -> new WeekdayShifts(shifts.daysLater(), each.weekdayWarning(pool.firstDay())))
                .orElse(shifts);
    }

    private Optional<VehiclePool> vehiclePool(
            OtherVehicles vehicles, InputConfig inputs, Optional<Weather> year, Optional<NetworkTime> time) {
        return loader.pool(vehicles.pool())
                .flatMap(pool -> sampler(pool, inputs, 0, time))
                .filter(sampler -> year.isPresent())
                .map(sampler -> {
                    LoadedPool pool = sampler.pool();
                    WeekdayShifts shifts = shifts(pool, year.orElseThrow(), List.of(vehicles.country()), inputs, time);
                    shifts.warning()
                            .ifPresent(
                                    warning -> warnings.accept("model.vehicles." + vehicles.name() + ": " + warning));
                    int daysLater = shifts.of(vehicles.country());
                    List<Profile> profiles = sampler.profiles(daysLater);
                    checks.checkFeasible(profiles, pool.source());
                    return new VehiclePool(profiles, daysLater);
                });
    }

    /** The value of {@code sweep.seed}. Of the section's other keys, only the names are checked. */
    static long seed(Config config, Problems problems) {
        return Section.read(config, ScenarioKeys.SWEEP, problems, sweep -> {
            ScenarioGrid.KEYS.forEach(sweep::optional);
            List.of("grids", "axes", "table", "capacities-from", "hourly").forEach(sweep::optional);
            return sweep.get("seed").wholeNumber(-LARGEST_SEED, LARGEST_SEED);
        });
    }

    /** The whole year, checked for what the systems need of it. */
    private Optional<Weather> weather(Config config, InputConfig inputs, List<PowerSystem> systems) {
        Set<String> countries = new TreeSet<>();
        systems.forEach(system -> countries.addAll(system.countryNames()));
        Optional<Weather> weather = ownWeather.or(() -> loader.weather(config, inputs, countries));
        weather.ifPresent(year -> {
            for (PowerSystem system : systems) {
                system.check(year, problems);
                if (!inputs.allowsIdleCapacity()) {
                    system.checkIdle(year, problems);
                }
            }
            inputs.isCoveredBy(year.source(), year.hours(), problems);
        });
        return weather;
    }

    /** Each sample once. Faulty settings have none. */
    private static Set<UsedSample> samples(Set<ScenarioSpec> scenarios, Map<String, Setting> settings) {
        Set<UsedSample> samples = new LinkedHashSet<>();
        for (ScenarioSpec scenario : scenarios) {
            Setting setting = settings.get(scenario.setting());
            if (setting != null && scenario.hasCars()) {
                samples.add(new UsedSample(
                        scenario.sample(),
                        List.copyOf(setting.cars().shares().keySet()),
                        setting.cars().rules().habit()));
            }
        }
        return samples;
    }

    /** Checks each grid for its setting with the most countries that have cars, or for one country if all are faulty. */
    private boolean offersAll(PoolSampler sampler, List<ScenarioGrid> grids, Map<String, Setting> settings) {
        boolean offered = true;
        for (ScenarioGrid grid : grids) {
            int countries = settingsOf(grid, settings)
                    .mapToInt(each -> each.cars().shares().size())
                    .reduce(1, Math::max);
            offered &= !grid.hasCars() || grid.isOfferedBy(sampler, countries, problems);
        }
        return offered;
    }

    private void warnOfCars(PoolSampler sampler, List<ScenarioGrid> grids, int divided) {
        for (ScenarioGrid grid : Iterables.filter(grids, ScenarioGrid::hasCars)) {
            NumericalError.ofFleet(Collections.min(grid.fleets().values()))
                    .ifPresent(warning -> warnings.accept(grid.fleets().place() + ": " + warning));
            if (grid.sampling().values().contains(SamplingMethod.REPRESENTATIVE)) {
                sampler.search().warning().ifPresent(warnings);
            }
        }
        if (divided > sampler.pool().size()) {
            warnings.accept("Some profiles drive in several countries, so their long trips fall on the same hours. To"
                    + " give each country its own, set " + InputConfig.REUSE_PROFILES + " = false.");
        }
    }

    private static Stream<Setting> settingsOf(ScenarioGrid grid, Map<String, Setting> settings) {
        return grid.settings().values().stream().map(settings::get).filter(Objects::nonNull);
    }
}
