package org.bevsweep.sweep.plan;

import com.typesafe.config.Config;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.bevsweep.inputs.EmobpyExport;
import org.bevsweep.inputs.Limits;
import org.bevsweep.inputs.Pool;
import org.bevsweep.inputs.Problems;
import org.bevsweep.inputs.Source;
import org.bevsweep.inputs.Weather;
import org.bevsweep.inputs.WeatherFolder;
import org.bevsweep.inputs.Weekdays;
import org.bevsweep.inputs.config.Section;
import org.bevsweep.inputs.config.Value;
import org.bevsweep.inputs.synthetic.SyntheticYear;
import org.bevsweep.mobility.ProfileGenerator;

/** Reads or generates the weather years and pools of a sweep, each once however many variants share it. */
final class Inputs {
    private static final String KEY = "inputs";
    private static final String DEMAND = "demand-twh";

    /** The top-level keys that decide what the inputs are. */
    static final List<String> KEYS = List.of(KEY, SyntheticYear.KEY, DEMAND, ProfileGenerator.KEY);

    /** What could be had; what could not has been reported. */
    record Loaded(int hours, Optional<Year> year, Optional<Cars> pool) {}

    private record Choice(Optional<Path> weather, Optional<Path> pool, int hours, String hoursPlace) {
        static Choice read(Section inputs) {
            Value hours = inputs.get("hours");
            return new Choice(
                    inputs.optional("weather").map(Value::path).map(Path::toAbsolutePath),
                    inputs.optional("pool").map(Value::path).map(Path::toAbsolutePath),
                    hours.integer(1, Limits.HOURS),
                    hours.place());
        }
    }

    private record Cut(Object origin, int hours) {}

    private final Problems problems;
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Map<Object, Optional<Weather>> weathers = new HashMap<>();
    private final Map<Object, Optional<Pool>> pools = new HashMap<>();
    private final Map<Cut, Year> years = new HashMap<>();
    private final Map<Cut, Cars> cars = new HashMap<>();

    Inputs(Problems problems) {
        this.problems = problems;
    }

    Loaded load(Config config, boolean needsCars) {
        Choice choice = Section.read(config, KEY, problems, Choice::read);
        Object weatherOrigin = origin(choice.weather, config, SyntheticYear.KEY, DEMAND);
        Optional<Weather> weather = once(
                weathers,
                weatherOrigin,
                () -> choice.weather.map(WeatherFolder::read).orElseGet(() -> SyntheticYear.generate(config)));
        Optional<Year> year = weather.filter(whole -> reaches(whole.source(), whole.hours(), choice))
                .map(whole -> years.computeIfAbsent(
                        new Cut(weatherOrigin, choice.hours), cut -> Year.of(whole, choice.hours)));
        if (!needsCars && choice.pool.isEmpty()) {
            return new Loaded(choice.hours, year, Optional.of(Cars.NONE));
        }
        Object poolOrigin = origin(choice.pool, config, ProfileGenerator.KEY);
        Optional<Pool> pool = once(
                pools,
                poolOrigin,
                () -> choice.pool.map(EmobpyExport::read).orElseGet(() -> ProfileGenerator.generate(config)));
        if (weather.isPresent() && pool.isPresent()) {
            Weekdays.mismatch(weather.get(), pool.get()).ifPresent(warnings::add);
        }
        return new Loaded(
                choice.hours,
                year,
                pool.filter(whole -> reaches(whole.source(), whole.hours(), choice))
                        .map(whole -> cars.computeIfAbsent(new Cut(poolOrigin, choice.hours), cut -> {
                            whole.reportInfeasible(choice.hours, problems);
                            return Cars.of(whole, choice.hours);
                        })));
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** What tells two inputs apart: the folder, or else the generator's configuration. */
    private static Object origin(Optional<Path> folder, Config config, String... generatorKeys) {
        return folder.isPresent()
                ? folder.get()
                : Arrays.stream(generatorKeys).map(config.root()::get).toList();
    }

    private <T> Optional<T> once(Map<Object, Optional<T>> known, Object origin, Supplier<T> load) {
        return known.computeIfAbsent(origin, unused -> problems.attempt(load));
    }

    private boolean reaches(Source source, int hours, Choice choice) {
        if (hours < choice.hours) {
            problems.add(
                    choice.hoursPlace,
                    "the horizon is " + choice.hours + " hours, but " + source.description() + " has only " + hours,
                    "Give longer series, or --hours " + hours + ".");
        }
        return hours >= choice.hours;
    }
}
