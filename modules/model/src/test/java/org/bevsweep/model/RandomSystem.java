package org.bevsweep.model;

import com.google.common.collect.ImmutableTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import org.bevsweep.inputs.ImmediateCharging;
import org.bevsweep.inputs.PlugInHabit;
import org.bevsweep.inputs.Profile;
import org.bevsweep.inputs.Series;
import org.bevsweep.inputs.Source;
import org.bevsweep.inputs.Weather;
import org.bevsweep.model.network.Bounds;
import org.bevsweep.model.system.CapacityCost;
import org.bevsweep.model.system.Converter;
import org.bevsweep.model.system.Country;
import org.bevsweep.model.system.Economics;
import org.bevsweep.model.system.Equipment;
import org.bevsweep.model.system.Hydrogen;
import org.bevsweep.model.system.Interconnector;
import org.bevsweep.model.system.Plant;
import org.bevsweep.model.system.PowerSystem;
import org.bevsweep.model.system.RenewableShare;
import org.bevsweep.model.system.Storage;

/** A small, feasible system drawn from a seed, with every awkward case likely. */
final class RandomSystem {
    private static final int[] HOURS = {1, 2, 3, 5, 7, 8, 9, 13, 24, 31, 48, 97, 131};
    private static final double[] PRICE_LEVELS = {1e-3, 1, 1, 1e3};

    final int hours;
    final double priceLevel;
    final PowerSystem system;
    final Weather weather;
    final Strategy strategy;

    private final double dischargeEurPerMwh;
    private final List<Profile> profiles = new ArrayList<>();
    private final long cars;

    private final Random random;

    private final boolean tied;

    RandomSystem(long seed) {
        this(seed, false);
    }

    /** If {@code tied}, its storages are likely to have a fixed duration and one inverter. */
    RandomSystem(long seed, boolean tied) {
        this.tied = tied;
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        hours = HOURS[random.nextInt(HOURS.length)];
        priceLevel = PRICE_LEVELS[random.nextInt(PRICE_LEVELS.length)];
        ImmutableTable.Builder<String, String, Series> series = ImmutableTable.builder();
        List<Country> countries = new ArrayList<>();
        List<Interconnector> links = new ArrayList<>();
        for (String name : List.of("A", "B", "C").subList(0, 1 + random.nextInt(3))) {
            for (Country other : countries) {
                links.add(new Interconnector(name, other.name(), orZero(5000)));
                links.add(new Interconnector(other.name(), name, orZero(5000)));
            }
            countries.add(country(name));
            double load = between(5000, 60000);
            series.put(name, Weather.LOAD, Series.tabulate(hours, hour -> load * between(0.5, 1)));
            series.put(name, "sun", Series.tabulate(hours, hour -> orZero(1)));
            series.put(name, "wind", Series.tabulate(hours, hour -> between(0, 1)));
            series.put(name, "rain_mw", Series.tabulate(hours, hour -> orZero(2000)));
        }
        Economics economics = new Economics(orZero(0.1), price(200), priceLevel * between(500, 10000));
        system = new PowerSystem(economics, countries, links, Optional.empty(), Optional.empty());
        dischargeEurPerMwh = price(30);
        weather = new Weather(series.buildOrThrow(), new Source("random", true));
        strategy = List.of(Strategy.values()).get(random.nextInt(Strategy.values().length));
        for (int i = strategy == Strategy.NONE ? 0 : 1 + random.nextInt(12); i > 0; i--) {
            boolean twin = !profiles.isEmpty() && random.nextInt(4) == 0;
            profiles.add(twin ? profiles.get(0) : car("ev" + i));
        }
        cars = strategy == Strategy.NONE ? 0 : 1_000_000L * (1 + random.nextInt(20));
    }

    PowerModel model() {
        CarParameters plain = new CarParameters(
                "A",
                new TreeMap<>(),
                new CarRules(dischargeEurPerMwh, 0, 0, PlugInHabit.ALWAYS, Double.POSITIVE_INFINITY),
                new TreeMap<>());
        return PowerModel.of(system, weather, Fleet.of(plain, StrategyMix.of(strategy), cars, profiles), hours);
    }

    /** The same system with a mix, floors, cars in several countries, renewable shares and a cap, each of them likely. */
    PowerModel modelWithRules(double uncappedEmissionsMt) {
        CarParameters rules = new CarParameters(
                "A",
                random.nextBoolean()
                        ? shares(system.countries().stream().map(Country::name).toList())
                        : new TreeMap<>(),
                new CarRules(dischargeEurPerMwh, fraction(), fraction(), PlugInHabit.ALWAYS, Double.POSITIVE_INFINITY),
                new TreeMap<>());
        PowerSystem ruled = new PowerSystem(
                system.economics(),
                system.countries().stream().map(this::withShare).toList(),
                system.interconnectors(),
                random.nextInt(3) == 0 ? Optional.empty() : Optional.of(cap(Math.max(0, uncappedEmissionsMt))),
                Optional.empty());
        if (strategy == Strategy.NONE) {
            return PowerModel.of(ruled, weather, Fleet.NONE, hours);
        }
        List<Profile> sample = new ArrayList<>(profiles);
        while (sample.size() < rules.shares().size() * profiles.size()) {
            sample.add(car("abroad" + sample.size()));
        }
        StrategyMix mix = random.nextBoolean()
                ? new StrategyMix("mixed", Map.copyOf(shares(StrategyMix.PARTS)))
                : StrategyMix.of(strategy);
        return PowerModel.of(ruled, weather, Fleet.of(rules, mix, cars, sample), hours);
    }

    /** Its cars, even if its strategy has none. */
    List<Profile> cars() {
        if (profiles.isEmpty()) {
            profiles.add(car("ev1"));
        }
        return profiles;
    }

    /** Rules for drivers with floors, a habit and a limit on feeding back, each of them likely. */
    CarRules driverRules() {
        return new CarRules(
                dischargeEurPerMwh,
                orZero(0.5),
                fraction(),
                new PlugInHabit(fraction()),
                random.nextBoolean() ? orZero(15) : Double.POSITIVE_INFINITY);
    }

    /** A tariff with a few prices that repeat, or with many, some of them below 0. */
    Tariff tariff() {
        int levels = random.nextBoolean() ? 3 : 1000;
        return new Tariff("tariff", Series.tabulate(hours, hour -> random.nextInt(levels) - 1), false);
    }

    /** The system with such cars in the country A. */
    PowerModel model(CarRules rules, StrategyMix mix, List<Profile> sample) {
        CarParameters inA = new CarParameters("A", new TreeMap<>(), rules, new TreeMap<>());
        return PowerModel.of(system, weather, Fleet.of(inA, mix, 5_000_000, sample), hours);
    }

    private double cap(double emissionsMt) {
        return switch (random.nextInt(8)) {
            case 0 -> 0;
            case 1 -> 1e9;
            default -> between(0, 1.2) * emissionsMt;
        };
    }

    private Country withShare(Country country) {
        List<String> renewables = country.all(Plant.class).stream()
                .map(Plant::name)
                .filter(name -> random.nextBoolean())
                .toList();
        Optional<RenewableShare> share =
                random.nextBoolean() ? Optional.of(new RenewableShare(fraction(), renewables)) : Optional.empty();
        return new Country(country.name(), country.equipment(), share);
    }

    /** Shares that sum to 1, for the first of the keys and most of the others. */
    private <K> SortedMap<K, Double> shares(List<K> keys) {
        SortedMap<K, Double> shares = new TreeMap<>();
        keys.forEach(key -> shares.put(key, shares.isEmpty() ? between(0.001, 1) : orZero(1)));
        shares.values().removeIf(share -> share == 0);
        double total = shares.values().stream().mapToDouble(Double::doubleValue).sum();
        shares.replaceAll((key, share) -> share / total);
        return shares;
    }

    private double fraction() {
        return random.nextInt(5) == 0 ? 1 : orZero(1);
    }

    private Country country(String name) {
        List<Equipment> equipment = new ArrayList<>();
        for (int i = random.nextInt(5); i > 0; i--) {
            Optional<String> availability = Optional.ofNullable(new String[] {"sun", "wind", null}[random.nextInt(3)]);
            Plant.Technology technology =
                    new Plant.Technology(cost(2000), between(0.3, 1), price(50), price(5), orZero(0.4), availability);
            equipment.add(new Plant("plant" + i, technology, bounds(40)));
        }
        for (int i = random.nextInt(4); i > 0; i--) {
            boolean charges = random.nextInt(4) > 0;
            Storage.Technology technology = new Storage.Technology(
                    charges ? Optional.of(converter()) : Optional.empty(),
                    converter(),
                    cost(150),
                    random.nextBoolean() ? Optional.of("rain_mw") : Optional.empty(),
                    tied && random.nextBoolean() ? Optional.of(between(1, 20)) : Optional.empty(),
                    tied && charges && random.nextBoolean());
            Bounds any = new Bounds(0, Double.POSITIVE_INFINITY);
            Bounds inGw = technology.oneInverter() ? any : charges ? bounds(10) : new Bounds(0, 0);
            equipment.add(new Storage(
                    "store" + i,
                    technology,
                    inGw,
                    bounds(10),
                    technology.durationHours().isPresent() ? any : bounds(200)));
        }
        if (random.nextBoolean()) {
            equipment.add(hydrogen());
        }
        return new Country(name, equipment, Optional.empty());
    }

    private Hydrogen hydrogen() {
        double demandTwh = orZero(30);
        Bounds electrolyser = demandTwh > 0 ? new Bounds(0, Double.POSITIVE_INFINITY) : bounds(10);
        Hydrogen.Technology technology = new Hydrogen.Technology(converter(), converter(), cost(3), converter());
        return new Hydrogen(technology, electrolyser, bounds(10), bounds(1e6), bounds(20), demandTwh);
    }

    private Profile car(String id) {
        boolean parked = random.nextInt(6) == 0;
        while (true) {
            Series driving = Series.tabulate(hours, hour -> parked || random.nextInt(6) > 0 ? 0 : between(0, 20));
            Series rating = Series.tabulate(hours, hour -> parked || random.nextInt(4) == 0 ? 0 : between(3, 22));
            Profile car = new Profile(id, between(40, 80), 0.9, 0.95, driving, rating);
            if (ImmediateCharging.of(car).shortfall().isEmpty()) {
                return car;
            }
        }
    }

    private Bounds bounds(double size) {
        double some = between(0, size);
        return switch (random.nextInt(6)) {
            case 0 -> new Bounds(0, 0);
            case 1 -> new Bounds(some, some);
            case 2 -> new Bounds(0, some);
            case 3 -> new Bounds(some / 100, some);
            default -> new Bounds(0, Double.POSITIVE_INFINITY);
        };
    }

    private Converter converter() {
        return new Converter(cost(600), random.nextInt(8) == 0 ? 1 : between(0.4, 1), price(5));
    }

    private CapacityCost cost(double most) {
        return new CapacityCost(priceLevel * between(most / 20, most), price(most / 50), between(10, 60));
    }

    private double price(double most) {
        return priceLevel * orZero(most);
    }

    private double orZero(double most) {
        return random.nextInt(3) == 0 ? 0 : between(0, most);
    }

    private double between(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }
}
