package org.bevsweep.model.config;

import com.google.common.collect.Sets;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.bevsweep.inputs.PlugInHabit;
import org.bevsweep.inputs.Problems;
import org.bevsweep.inputs.Range;
import org.bevsweep.inputs.config.Section;
import org.bevsweep.inputs.config.Value;
import org.bevsweep.inputs.network.NetworkArchive;
import org.bevsweep.model.CarParameters;
import org.bevsweep.model.Setting;
import org.bevsweep.model.Strategy;
import org.bevsweep.model.Tariff;
import org.bevsweep.model.pypsa.PypsaSystem;
import org.bevsweep.model.system.Country;
import org.bevsweep.model.system.Economics;
import org.bevsweep.model.system.Interconnector;
import org.bevsweep.model.system.PowerSystem;

/** Resolves settings: the section {@code model} with a setting's overrides, cut to its countries and technologies. */
public final class SettingReader {
    public static final String KEY = "model";

    private static final String SETTINGS = "settings";
    private static final String OVERRIDES = "overrides";

    /** In Mt. The upper end is far above any emissions, so that an axis can have a cap that does not bind. */
    private static final Range CAP = Range.between(0, 1_000_000_000);

    private SettingReader() {}

    /** The names of all settings of a resolved configuration. */
    public static Set<String> names(Config config, Problems problems) {
        return settings(config, problems).keySet();
    }

    /** The names of all strategies that any setting may have: the built-in ones, and then the mixes and tariffs. */
    private static Set<String> strategyNames(Config config) {
        Set<String> names = new LinkedHashSet<>();
        Arrays.stream(Strategy.values()).forEach(strategy -> names.add(strategy.label()));
        for (String own : List.of(StrategyReader.MIXES, StrategyReader.TARIFFS)) {
            names.addAll(objectAt(config, KEY, FleetReader.CARS, own).keySet());
            objectAt(config, KEY, SETTINGS)
                    .keySet()
                    .forEach(
                            name -> names.addAll(objectAt(config, KEY, SETTINGS, name, OVERRIDES, FleetReader.CARS, own)
                                    .keySet()));
        }
        return names;
    }

    /** Whether there is such a strategy in any setting. If not, that is reported. */
    public static boolean isStrategy(String label, Config config, Object place, Problems problems) {
        Set<String> known = strategyNames(config);
        if (!known.contains(label)) {
            problems.add(
                    place,
                    "\"" + label + "\" is not one of " + String.join(", ", known),
                    Problems.suggestion(label, known)
                            + " Mixes are defined under model.cars.mixes, and tariffs under model.cars.tariffs.");
        }
        return known.contains(label);
    }

    /** As {@link #read}, and an unknown name is a fault at {@code place}. */
    public static Optional<Setting> require(
            Config config, String name, boolean withCars, Object place, Problems problems) {
        return isKnown(name, names(config, problems), place, problems)
                ? read(config, name, withCars, problems)
                : Optional.empty();
    }

    /** How the drivers of the setting {@code main} plug in, for commands that solve nothing. */
    public static PlugInHabit habit(Config config, Problems problems) {
        return read(config, "main", false, problems)
                .map(main -> main.cars().rules().habit())
                .orElse(PlugInHabit.ALWAYS);
    }

    /** Whether there is such a setting. If not, that is reported. */
    public static boolean isKnown(String name, Set<String> known, Object place, Problems problems) {
        if (!known.contains(name)) {
            problems.add(place, "there is no setting \"" + name + "\"", Problems.suggestion(name, known));
        }
        return known.contains(name);
    }

    /**
     * One setting; empty if there is none of this name, or after a fault. What it does not use is not looked at.
     *
     * @param withCars whether it is to be solved with cars. If not, their countries need not be among its own
     */
    public static Optional<Setting> read(Config config, String name, boolean withCars, Problems problems) {
        return problems.attempt(() -> {
                    Problems own = new Problems();
                    Optional<Setting> resolved = Optional.ofNullable(
                                    settings(config, own).get(name))
                            .map(value -> value.section(setting -> Section.read(
                                    overridden(config, setting),
                                    KEY,
                                    own,
                                    model -> resolve(model, name, setting, withCars))));
                    own.throwIfAny();
                    return resolved;
                })
                .flatMap(resolved -> resolved);
    }

    /** The configuration as it is frozen: with the prices of a setting's tariffs, and the name of its network's frozen copy. */
    public static Config frozen(Config config, Setting setting) {
        Map<String, CarParameters> owners = new HashMap<>(Map.of(FleetReader.CARS, setting.cars()));
        setting.vehicles()
                .forEach(each -> owners.put(ConfigUtil.joinPath(FleetReader.VEHICLES, each.name()), each.drivers()));
        Config written = config;
        if (setting.system().imported().isPresent()) {
            PypsaSystem network = setting.system().imported().get();
            written = ConfigFactory.parseMap(Map.of(
                            NetworkReader.KEY,
                            NetworkArchive.fileName(network.file()),
                            NetworkReader.REPEAT,
                            network.repeated()))
                    .atPath(ConfigUtil.joinPath(KEY, SETTINGS, setting.name()))
                    .withFallback(config);
        }
        for (Map.Entry<String, CarParameters> owner : owners.entrySet()) {
            for (Tariff tariff : owner.getValue().tariffs()) {
                String key = String.join(
                        ".",
                        ConfigUtil.joinPath(KEY, SETTINGS, setting.name(), OVERRIDES),
                        owner.getKey(),
                        ConfigUtil.joinPath(StrategyReader.TARIFFS, tariff.label()));
                written = written.withValue(key, StrategyReader.keysOf(tariff));
            }
        }
        return written;
    }

    /** Reports a renewable share that would go unheeded, since its country is in none of the systems to be solved. */
    public static void rejectIdleShares(Config config, Collection<PowerSystem> systems, Problems problems) {
        Set<String> solved = new TreeSet<>();
        systems.forEach(system -> solved.addAll(system.countryNames()));
        for (String name :
                Sets.difference(new TreeSet<>(objectAt(config, KEY, "countries").keySet()), solved)) {
            ConfigValue share = objectAt(config, KEY, "countries", name).get(TechnologyCatalogue.RENEWABLE_SHARE);
            if (share != null && share.valueType() != ConfigValueType.NULL) {
                problems.add(
                        share.origin().description() + ": "
                                + String.join(".", KEY, "countries", name, TechnologyCatalogue.RENEWABLE_SHARE),
                        name + " is in no setting that is to be solved",
                        "Choose a setting that has it, or one of the countries " + String.join(", ", solved) + ".");
            }
        }
    }

    /** Empty if there is no object at this path. */
    private static ConfigObject objectAt(Config config, String... path) {
        ConfigObject object = config.root();
        for (String key : path) {
            object = object.get(key) instanceof ConfigObject child
                    ? child
                    : ConfigFactory.empty().root();
        }
        return object;
    }

    private static SortedMap<String, Value> settings(Config config, Problems problems) {
        return Section.read(config, KEY, problems, model -> {
            model.ignoreOtherKeys();
            return model.get(SETTINGS).entries((name, value) -> value);
        });
    }

    private static Config overridden(Config config, Section setting) {
        Config base = config.withoutPath(KEY + "." + SETTINGS);
        Optional<Value> overrides = setting.optional(OVERRIDES);
        if (overrides.flatMap(Value::raw).orElse(null) instanceof ConfigObject object) {
            return object.atKey(KEY).withFallback(base);
        }
        overrides.ifPresent(value -> value.reject("not an object", "Give its keys in braces."));
        return base;
    }

    private static Setting resolve(Section model, String name, Section setting, boolean withCars) {
        Economics economics = new Economics(
                TechnologyReader.number(model.get("interest-rate"), Range.FRACTION),
                TechnologyReader.number(model.get("carbon-price-eur-per-t"), Range.NON_NEGATIVE),
                TechnologyReader.number(model.get("lost-load-eur-per-mwh"), Range.POSITIVE));
        TechnologyCatalogue catalogue = TechnologyCatalogue.read(model);
        Set<String> kept = setting.optional("technologies")
                .map(list -> chosen(list, catalogue.names()))
                .orElse(catalogue.names());

        SortedMap<String, Value> known = new TreeMap<>(model.get("countries").entries((country, value) -> value));
        Optional.ofNullable(known.remove(""))
                .ifPresent(value -> value.reject("a country needs a name", "Give it one."));
        Optional<Value> networkKey = setting.optional(NetworkReader.KEY);
        Value countryList = setting.get("countries");
        Set<String> chosen =
                networkKey.isPresent() && setting.optional("countries").isEmpty()
                        ? Set.of()
                        : chosen(countryList, known.keySet());
        List<Country> countries = known.entrySet().stream()
                .filter(country -> chosen.contains(country.getKey()))
                .map(country ->
                        country.getValue().section(section -> catalogue.country(country.getKey(), section, kept)))
                .toList();
        List<Interconnector> links = interconnectors(model.get("interconnectors-mw"), known.keySet(), chosen);
        Optional<Double> cap = model.optional("carbon-cap-mt").map(value -> TechnologyReader.number(value, CAP));

        Optional<PypsaSystem> network = NetworkReader.read(model, setting, FleetReader.clockAheadHours(model))
                .flatMap(read -> countries.isEmpty()
                        ? Optional.of(read)
                        : NetworkReader.joining(read, countries, networkKey.orElseThrow()));
        CarParameters given = model.get(FleetReader.CARS)
                .section(section ->
                        FleetReader.cars(section, name, known.keySet(), withCars ? chosen : known.keySet(), network));
        CarParameters cars = network.filter(
                        unused -> countries.isEmpty() && given.countries().isEmpty())
                .map(alone -> given.dividedBy(alone.loadShares()))
                .orElse(given);
        boolean isKnown = known.containsKey(cars.country());
        if (networkKey.isPresent() && chosen.isEmpty()) {
            if (withCars && network.isPresent() && cars.countries().isEmpty()) {
                networkKey
                        .get()
                        .reject(
                                "no bus of power has a load, by which to divide the cars",
                                "Name their buses in model.cars.buses.");
            }
        } else if (withCars && isKnown && cars.countries().isEmpty() && !chosen.contains(cars.country())) {
            countryList.reject(
                    "the cars' country " + cars.country() + " is not among them",
                    "Add it, or set overrides.cars.country in this setting.");
        } else if (chosen.isEmpty()) {
            countryList.reject("there are no countries", "Give at least one.");
        }
        PowerSystem system = new PowerSystem(
                economics,
                countries,
                links,
                cap,
                network.map(each ->
                        each.withGrids(Sets.union(chosen, cars.countries().keySet()))));
        return new Setting(
                name,
                system,
                cars,
                FleetReader.vehicles(model, cars, new LinkedHashSet<>(system.places()), catalogue.names()));
    }

    /** Reads {@code from { to = MW }}. A setting of one country has no use for the table. */
    private static List<Interconnector> interconnectors(Value table, Set<String> known, Set<String> chosen) {
        List<Interconnector> links = new ArrayList<>();
        if (chosen.size() < 2) {
            return links;
        }
        table.entries((from, row) -> row.entries((to, capacity) -> capacity))
                .forEach((from, row) -> row.forEach((to, capacity) -> {
                    if (!chosen.contains(from) && !chosen.contains(to)) {
                        return;
                    }
                    Stream.of(from, to)
                            .filter(end -> !known.contains(end))
                            .forEach(end -> capacity.reject(
                                    "there is no country \"" + end + "\"", Problems.suggestion(end, known)));
                    if (from.equals(to)) {
                        capacity.reject("it links a country to itself", "Remove it.");
                    } else if (chosen.contains(from) && chosen.contains(to)) {
                        links.add(new Interconnector(from, to, TechnologyReader.number(capacity, Range.NON_NEGATIVE)));
                    }
                }));
        return links;
    }

    private static Set<String> chosen(Value list, Set<String> known) {
        return new TreeSet<>(list.list(value -> value.oneOf(known)).stream()
                .flatMap(Optional::stream)
                .toList());
    }
}
