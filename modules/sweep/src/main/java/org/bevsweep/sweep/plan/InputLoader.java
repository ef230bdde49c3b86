package org.bevsweep.sweep.plan;

import com.typesafe.config.Config;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.bevsweep.api.internal.InputChoice;
import org.bevsweep.api.internal.PoolSampler;
import org.bevsweep.inputs.Pool;
import org.bevsweep.inputs.Problems;
import org.bevsweep.inputs.Weather;
import org.bevsweep.inputs.Weekdays;
import org.bevsweep.mobility.ProfileGenerator;

/** Reads or generates the weather years and pools of a sweep, each once however many variants share it. */
final class InputLoader {

    /** What could be had; what could not has been reported. */
    record Loaded(
            int hours,
            Optional<FingerprintedWeather> year,
            Optional<FingerprintedPool> pool,
            Optional<String> weekdayWarning) {}

    private record Cut(Object origin, int hours) {}

    private final Problems problems;
    private final Map<Object, Optional<Weather>> weathers = new HashMap<>();
    private final Map<Object, Optional<Pool>> pools = new HashMap<>();
    private final Map<Cut, FingerprintedWeather> years = new HashMap<>();
    private final Map<Cut, FingerprintedPool> cars = new HashMap<>();
    private final Map<Object, Optional<String>> weekdayWarnings = new HashMap<>();
    private final Map<Object, PoolSampler> samplers = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private final Set<String> checkedCars = new HashSet<>();

    InputLoader(Problems problems) {
        this.problems = problems;
    }

    Loaded load(Config config, Set<String> countries, boolean needsCars) {
        InputChoice choice = InputChoice.read(config, problems);
        Object weatherOrigin = choice.weatherFolder().isPresent()
                ? List.of(choice.weatherFolder(), countries)
                : InputChoice.WEATHER_GENERATOR_KEYS.stream()
                        .map(config.root()::get)
                        .toList();
        Optional<Weather> weather = once(weathers, weatherOrigin, () -> choice.weather(config, countries));
        Optional<FingerprintedWeather> year = weather.filter(
                        whole -> choice.isCoveredBy(whole.source(), whole.hours(), problems))
                .map(whole -> years.computeIfAbsent(
                        new Cut(weatherOrigin, choice.hours()), cut -> FingerprintedWeather.of(whole, choice.hours())));
        if (!needsCars) {
            return new Loaded(choice.hours(), year, Optional.of(FingerprintedPool.NONE), Optional.empty());
        }

        Object poolOrigin = choice.poolFolder().isPresent()
                ? choice.poolFolder()
                : Optional.ofNullable(config.root().get(ProfileGenerator.KEY));
        Optional<Pool> pool = once(pools, poolOrigin, () -> choice.pool(config, warnings::add));
        return new Loaded(
                choice.hours(),
                year,
                pool.filter(whole -> choice.isCoveredBy(whole.source(), whole.hours(), problems))
                        .map(whole -> cars.computeIfAbsent(
                                new Cut(poolOrigin, choice.hours()),
                                cut -> new FingerprintedPool(
                                        FingerprintedCars.of(whole, choice.hours()),
                                        Optional.of(samplers.computeIfAbsent(
                                                poolOrigin, unused -> new PoolSampler(whole)))))),
                weekdayWarnings.computeIfAbsent(
                        List.of(weatherOrigin, countries, poolOrigin),
                        unused ->
                                weather.flatMap(load -> pool.flatMap(all -> Weekdays.mismatch(load, countries, all)))));
    }

    /** What is odd about the files that were read so far. */
    List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Reports each profile of a sample that no charging can keep going. */
    void checkFeasible(FingerprintedCars sample) {
        for (FingerprintedCars.Car car : sample.cars()) {
            if (checkedCars.add(car.fingerprint())) {
                new Pool(List.of(car.profile()), sample.source())
                        .reportInfeasible(car.profile().hours(), problems);
            }
        }
    }

    private <T> Optional<T> once(Map<Object, Optional<T>> known, Object origin, Supplier<T> load) {
        return known.computeIfAbsent(origin, unused -> problems.attempt(load));
    }
}
