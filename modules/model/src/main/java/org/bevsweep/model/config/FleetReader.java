package org.bevsweep.model.config;

import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Sets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.bevsweep.inputs.Limits;
import org.bevsweep.inputs.PlugInHabit;
import org.bevsweep.inputs.Problems;
import org.bevsweep.inputs.Range;
import org.bevsweep.inputs.config.Section;
import org.bevsweep.inputs.config.Value;
import org.bevsweep.model.CarParameters;
import org.bevsweep.model.CarRules;
import org.bevsweep.model.OtherVehicles;
import org.bevsweep.model.Strategy;
import org.bevsweep.model.network.TechnologyNames;
import org.bevsweep.model.pypsa.PypsaSystem;

/** Reads the keys under {@code model.cars} and {@code model.vehicles}. What has a fault is reported and left out. */
final class FleetReader {
    static final String CARS = "cars";
    static final String VEHICLES = "vehicles";

    private static final String COUNTRY = "country";
    private static final String CLOCK = "clock-ahead-hours";
    private static final String DISCHARGE_COST = "discharge-eur-per-mwh";

    private static final Range WEIGHT = Range.between(0, 1_000_000_000_000L);

    private FleetReader() {}

    /** {@code known} are all configured countries, and {@code chosen} those of the setting. */
    static CarParameters cars(
            Section cars, String setting, Set<String> known, Set<String> chosen, Optional<PypsaSystem> network) {
        Optional<Value> buses = cars.optional("buses")
                .filter(table ->
                        network.isPresent() && !entries(Optional.of(table)).isEmpty());
        Optional<Value> countries = cars.optional("countries");
        cars.optional(CLOCK);
        Set<String> ofNetwork = network.map(PypsaSystem::buses).orElse(Set.of());
        SortedMap<String, Double> shares = buses.isPresent()
                ? shares(buses, "bus", setting, Sets.union(ofNetwork, chosen), Sets.union(ofNetwork, chosen))
                : shares(countries, COUNTRY, setting, Sets.union(known, ofNetwork), Sets.union(chosen, ofNetwork));
        return new CarParameters(
                cars.get(COUNTRY).oneOf(known).orElse(""),
                shares,
                rules(cars, cars.get(DISCHARGE_COST)),
                StrategyReader.read(cars, List.of()));
    }

    /** The key is the cars', and the network keeps it, since it says how their time and its own fit together. */
    static Optional<Integer> clockAheadHours(Section model) {
        return model.get(CARS).section(cars -> {
            cars.ignoreOtherKeys();
            return cars.optional(CLOCK).map(hours -> hours.integer(-24, 24));
        });
    }

    /**
     * Their strategy may also be a mix or a tariff of the cars.
     *
     * @param countries those of the setting
     * @param technologies the names that the results use already
     */
    static List<OtherVehicles> vehicles(
            Section model, CarParameters cars, Set<String> countries, Set<String> technologies) {
        Map<String, Value> defaults = model.get("vehicle-defaults")
                .section(keys -> Map.of(COUNTRY, keys.get(COUNTRY), DISCHARGE_COST, keys.get(DISCHARGE_COST)));
        List<OtherVehicles> all = new ArrayList<>();
        entries(model.optional(VEHICLES)).forEach((name, value) -> {
            if (technologies.contains(name) || TechnologyNames.RESERVED.contains(name)) {
                value.reject("the results already use this name for something else", "Choose another.");
            } else if (!StrategyReader.NAME.matcher(name).matches()) {
                value.reject("this cannot name vehicles", StrategyReader.NAME_REMEDY);
            } else {
                value.section(keys -> vehicles(name, keys, defaults, cars, countries))
                        .ifPresent(all::add);
            }
        });
        return all;
    }

    private static Optional<OtherVehicles> vehicles(
            String name, Section keys, Map<String, Value> defaults, CarParameters cars, Set<String> countries) {
        long count = keys.get("count").wholeNumber(0, Limits.VEHICLES);
        Function<String, Value> given = key -> keys.optional(key).orElse(Objects.requireNonNull(defaults.get(key)));
        String country = given.apply(COUNTRY).text();
        Optional<String> home =
                countries.stream().filter(country.strip()::equalsIgnoreCase).findFirst();
        if (home.isEmpty()) {
            keys.reject(
                    "their country " + country + " is not among those of the setting, " + String.join(", ", countries),
                    "Give one of these as their country, or define them in the overrides of a setting that has theirs.");
        }
        CarParameters drivers = new CarParameters(
                home.orElse(country),
                ImmutableSortedMap.of(),
                rules(keys, given.apply(DISCHARGE_COST)),
                StrategyReader.read(keys, cars.tariffs()));
        Set<String> strategies = new LinkedHashSet<>();
        EnumSet.complementOf(EnumSet.of(Strategy.NONE)).forEach(each -> strategies.add(each.label()));
        strategies.addAll(Sets.union(drivers.mixes().keySet(), cars.mixes().keySet()));
        Path pool = keys.get("pool").path().toAbsolutePath();
        return keys.get("strategy")
                .oneOf(strategies)
                .flatMap(label -> drivers.strategy(label).or(() -> cars.strategy(label)))
                .map(strategy -> new OtherVehicles(name, pool, count, strategy, drivers));
    }

    private static CarRules rules(Section drivers, Value dischargeCost) {
        return new CarRules(
                TechnologyReader.number(dischargeCost, Range.NON_NEGATIVE),
                TechnologyReader.optional(drivers, "min-level-share", Range.FRACTION, 0),
                TechnologyReader.optional(drivers, "departure-level-share", Range.FRACTION, 0),
                new PlugInHabit(TechnologyReader.optional(drivers, "plug-in-below-share", Range.FRACTION, 1)),
                TechnologyReader.optional(drivers, "max-discharge-kw", Range.NON_NEGATIVE, Double.POSITIVE_INFINITY));
    }

    private static SortedMap<String, Double> shares(
            Optional<Value> table, String noun, String setting, Set<String> known, Set<String> chosen) {
        SortedMap<String, Value> given = entries(table);
        SortedMap<String, Double> weights = new TreeMap<>();
        given.forEach((country, value) -> {
            double weight = TechnologyReader.number(value, WEIGHT);
            if (!known.contains(country)) {
                value.reject("there is no " + noun + " \"" + country + "\"", Problems.suggestion(country, known));
            } else if (weight > 0 && !chosen.contains(country)) {
                value.reject(
                        country + " is not among the countries of the setting " + setting,
                        "Choose a setting that has it, or give these countries in the overrides of one setting.");
            } else {
                weights.put(country, weight);
            }
        });
        double total =
                weights.values().stream().mapToDouble(Double::doubleValue).sum();
        if (total == 0 && !given.isEmpty() && weights.size() == given.size()) {
            table.orElseThrow().reject("no " + noun + " has any cars", "Give at least one a number above 0.");
        }
        weights.values().removeIf(weight -> weight == 0);
        weights.replaceAll((country, weight) -> weight / total);
        return weights;
    }

    static SortedMap<String, Value> entries(Optional<Value> table) {
        return table.map(value -> value.entries((name, entry) -> entry)).orElseGet(TreeMap::new);
    }
}
