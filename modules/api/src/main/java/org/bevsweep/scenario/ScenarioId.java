package org.bevsweep.scenario;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.bevsweep.model.CarParameters;
import org.bevsweep.model.CarRules;
import org.bevsweep.model.ChargingRule;
import org.bevsweep.model.OtherVehicles;
import org.bevsweep.model.Setting;
import org.bevsweep.model.Strategy;
import org.bevsweep.model.StrategyMix;
import org.bevsweep.model.network.Bounds;
import org.bevsweep.model.system.CapacityCost;
import org.bevsweep.model.system.Converter;
import org.bevsweep.model.system.Country;
import org.bevsweep.model.system.Equipment;
import org.bevsweep.model.system.Hydrogen;
import org.bevsweep.model.system.Plant;
import org.bevsweep.model.system.PowerSystem;
import org.bevsweep.model.system.RenewableShare;
import org.bevsweep.model.system.Storage;

/**
 * A scenario's id: a hash of all that decides its optimum. Users' folders rest on every byte that is written here, names
 * and order included, so none may change.
 *
 * <p>A parameter that is off by default is written only when it is in use, after all others and under a name. A new one
 * thus changes no id until somebody sets it.
 */
public final class ScenarioId {
    /** Raise it when the same parameters and inputs come to mean another optimum, so that older results stop counting. */
    private static final int FORMULATION = 1;

    private final Hasher hasher = Hashing.sha256().newHasher();
    private final Queue<Runnable> named = new ArrayDeque<>();

    private ScenarioId() {}

    /**
     * The id of a scenario.
     *
     * @param parameters from {@link #parameters}
     * @param profiles the fingerprint of the sample
     * @param variant empty, unless an earlier variant of the sweep has the same LP
     */
    public static String of(ScenarioSpec scenario, String parameters, int hours, String profiles, String variant) {
        SampleSpec sample = scenario.sample();
        List<?> parts = List.of(
                FORMULATION,
                parameters,
                hours,
                profiles,
                scenario.strategy(),
                scenario.fleet(),
                sample.number(),
                scenario.setting());
        return Fingerprints.ofText(parts
                + (sample.method() == SamplingMethod.RANDOM
                        ? ""
                        : sample.method().label())
                + variant);
    }

    /**
     * What all scenarios of one setting and strategy share.
     *
     * @param weather the fingerprint of the series in use
     * @param pools that of the profiles of other vehicles
     */
    public static String parameters(
            Setting setting, StrategyMix mix, String weather, Function<OtherVehicles, String> pools) {
        return hash(id -> id.system(setting.system(), setting.cars(), mix))
                + weather
                + (mix.isBuiltIn() ? "" : hash(id -> id.mix(mix)))
                + ofVehicles(setting, pools);
    }

    /**
     * The same without what names a scenario or cannot change its results, as the cars' parameters cannot in a reference.
     * It is the first part of {@link #ofLp}.
     */
    public static String lpParameters(
            Setting setting, StrategyMix mix, String weather, Function<OtherVehicles, String> pools) {
        return hash(id -> {
                    id.countries(setting.system());
                    id.policy(setting.system());
                    id.carsInUse(setting.cars(), mix);
                })
                + weather
                + ofVehicles(setting, pools);
    }

    /** Equal for scenarios that have the same LP and the same results, whatever they are called. */
    public static String ofLp(String lpParameters, int hours, long fleet, String profiles) {
        return Fingerprints.ofText(
                List.of(FORMULATION, lpParameters, hours, fleet, profiles).toString());
    }

    /** The id, or the LP's id, of a scenario whose chosen capacities are fixed at these sizes. */
    public static String withSizes(String free, List<Double> sizes) {
        return Fingerprints.ofText(free + hash(id -> id.each(sizes, id::numbers)));
    }

    private static String ofVehicles(Setting setting, Function<OtherVehicles, String> pools) {
        return setting.presentVehicles().stream()
                .map(each -> hash(id -> id.vehicles(each)) + pools.apply(each))
                .collect(Collectors.joining());
    }

    /** The parameters of drivers whose effect depends on the profiles, and which a {@link ProbeLp} may therefore miss. */
    static String ofDrivers(CarRules rules, StrategyMix mix) {
        return hash(id -> id.drivers(rules, mix));
    }

    private static String hash(Consumer<ScenarioId> contents) {
        ScenarioId id = new ScenarioId();
        contents.accept(id);
        while (!id.named.isEmpty()) {
            id.named.remove().run();
        }
        return id.hasher.hash().toString();
    }

    private void system(PowerSystem system, CarParameters cars, StrategyMix mix) {
        countries(system);
        cars(cars, mix, system.places());
        policy(system);
    }

    private void countries(PowerSystem system) {
        numbers(
                system.economics().interestRate(),
                system.economics().carbonEurPerTonne(),
                system.economics().lostLoadEurPerMwh());
        each(system.countries(), country -> country(country, system.countries().indexOf(country)));
        each(system.interconnectors(), link -> {
            text(link.from());
            text(link.to());
            numbers(link.capacityMw());
        });
    }

    private void policy(PowerSystem system) {
        system.imported().ifPresent(network -> named("/network", () -> text(network.fingerprint())));
        if (system.carbonCapMt().isPresent()) {
            named("/carbonCapMt", () -> optional(system.carbonCapMt(), this::numbers));
        }
    }

    private void country(Country country, int place) {
        text(country.name());
        each(country.all(Plant.class), this::generator);
        each(country.all(Storage.class), this::storage);
        each(country.all(Hydrogen.class), this::hydrogen);
        for (Equipment other : country.equipment()) {
            checkArgument(
                    other instanceof Plant || other instanceof Storage || other instanceof Hydrogen,
                    "The id must cover the parameters of %s",
                    other.name());
        }
        if (country.renewableShare().isPresent()) {
            String name = "/countries/" + place + "/renewableShare";
            named(name, () -> optional(country.renewableShare(), rule -> renewableShare(name + "/0", rule)));
        }
    }

    private void generator(Plant plant) {
        Plant.Technology technology = plant.technology();
        text(plant.name());
        cost(technology.cost());
        numbers(
                technology.efficiency(),
                technology.fuelEurPerMwhFuel(),
                technology.variableEurPerMwh(),
                technology.carbonTonnesPerMwhFuel());
        optional(technology.availability(), this::text);
        bounds(plant.capacityGw());
    }

    private void storage(Storage storage) {
        Storage.Technology technology = storage.technology();
        text(storage.name());
        optional(technology.in(), this::converter);
        converter(technology.out());
        cost(technology.energy());
        optional(technology.inflow(), this::text);
        bounds(storage.inGw(), storage.outGw(), storage.energyGwh());
        technology
                .durationHours()
                .ifPresent(hours -> named("/storages/" + storage.name() + "/durationHours", () -> numbers(hours)));
        if (technology.oneInverter()) {
            named("/storages/" + storage.name() + "/oneInverter", () -> {});
        }
    }

    private void hydrogen(Hydrogen chain) {
        converter(chain.technology().electrolyser());
        converter(chain.technology().compressor());
        cost(chain.technology().cavern());
        converter(chain.technology().turbine());
        bounds(chain.electrolyserGw(), chain.compressorGw(), chain.cavernGwh(), chain.turbineGw());
        numbers(chain.demandTwh());
    }

    private void renewableShare(String name, RenewableShare rule) {
        if (!rule.renewables().isEmpty()) {
            named(name + "/renewables", () -> each(rule.renewables(), this::text));
        }
        unlessZero(name + "/share", rule.share());
    }

    /** The division of the fleet counts only if there are cars, and the floors only if they can change what some do. */
    private void cars(CarParameters cars, StrategyMix mix, List<String> countries) {
        CarRules rules = cars.rules();
        text(countries.contains(cars.country()) ? cars.country() : countries.get(0));
        numbers(rules.dischargeEurPerMwh());
        drivers(rules, mix);
        boolean divided = !cars.countries().isEmpty() && mix.hasCars();
        boolean floors = rules.hasFloors() && mix.has(ChargingRule::heedsFloors);
        if (!divided && !floors) {
            return;
        }
        named("/carRules", () -> {
            if (divided) {
                named("/carRules/countryShares", () -> shares(cars.countries(), this::text));
            }
            if (floors) {
                unlessZero("/carRules/departureLevelShare", rules.departureLevelShare());
                unlessZero("/carRules/minLevelShare", rules.minLevelShare());
            }
        });
    }

    private void carsInUse(CarParameters cars, StrategyMix mix) {
        if (!mix.hasCars()) {
            return;
        }
        CarRules rules = cars.rules();
        shares(cars.shares(), this::text);
        shares(mix.shares(), part -> text(part.label()));
        if (mix.has(part -> part.strategy().discharges())) {
            numbers(rules.dischargeEurPerMwh());
        }
        if (mix.has(ChargingRule::heedsFloors)) {
            numbers(rules.minLevelShare(), rules.departureLevelShare());
        }
        drivers(rules, mix);
    }

    private void drivers(CarRules rules, StrategyMix mix) {
        if (rules.habit().skipsPlugs() && mix.hasCars()) {
            named("/plugInBelowShare", () -> numbers(rules.habit().belowShare()));
        }
        if (rules.limitsDischarge() && mix.has(part -> part.strategy().discharges())) {
            named("/maxDischargeKw", () -> numbers(rules.maxDischargeKw()));
        }
        mix.tariffs()
                .forEach(tariff -> named(
                        "/tariffs/" + tariff.label(), () -> tariff.eurPerMwh().hashInto(hasher)));
    }

    private void vehicles(OtherVehicles vehicles) {
        text(vehicles.name());
        hasher.putLong(vehicles.count());
        cars(vehicles.drivers(), vehicles.strategy(), List.of(vehicles.country()));
        mix(vehicles.strategy());
    }

    private void mix(StrategyMix mix) {
        named("/label", () -> text(mix.label()));
        named(
                "/shares",
                () -> shares(
                        mix.shares(), part -> text(part instanceof Strategy builtIn ? builtIn.name() : part.label())));
    }

    private void converter(Converter converter) {
        cost(converter.cost());
        numbers(converter.efficiency(), converter.variableEurPerMwh());
    }

    private void cost(CapacityCost cost) {
        numbers(cost.investment(), cost.fixedPerYear(), cost.lifetimeYears());
    }

    private void bounds(Bounds... all) {
        for (Bounds bounds : all) {
            numbers(bounds.min(), bounds.max());
        }
    }

    private <K> void shares(Map<K, Double> shares, Consumer<K> key) {
        hasher.putInt(shares.size());
        for (Map.Entry<K, Double> pair : shares.entrySet()) {
            hasher.putInt(2);
            key.accept(pair.getKey());
            numbers(pair.getValue());
        }
    }

    private void unlessZero(String name, double value) {
        if (value != 0) {
            named(name, () -> numbers(value));
        }
    }

    private void named(String name, Runnable value) {
        named.add(() -> {
            text(name);
            value.run();
        });
    }

    private <T> void optional(Optional<T> value, Consumer<T> write) {
        each(value.stream().toList(), write);
    }

    private <T> void each(Collection<T> values, Consumer<T> write) {
        hasher.putInt(values.size());
        values.forEach(write);
    }

    private void text(String text) {
        hasher.putInt(text.length()).putString(text, UTF_8);
    }

    /** As bits, since the decimal form differs between Java versions, and with −0 as 0. */
    private void numbers(double... values) {
        for (double value : values) {
            hasher.putDouble(value + 0.0);
        }
    }
}
