package org.bevsweep.scenario;

import com.typesafe.config.Config;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.bevsweep.generator.weather.SyntheticYear;
import org.bevsweep.inputs.Limits;
import org.bevsweep.inputs.Problems;
import org.bevsweep.inputs.Source;
import org.bevsweep.inputs.config.Section;
import org.bevsweep.inputs.config.Value;

/**
 * The section {@code inputs}: where weather and cars come from, and the horizon.
 *
 * @param hoursPlace where the horizon was given, for a message
 * @param givesHours whether it was given at all. Only then does it cut a PyPSA network
 */
public record InputConfig(
        Optional<Path> weatherFolder,
        Optional<Path> poolFolder,
        int hours,
        String hoursPlace,
        boolean givesHours,
        boolean alignsWeekdays,
        boolean reusesProfiles,
        boolean allowsIdleCapacity,
        boolean allowsInfeasibleProfiles) {
    public static final String KEY = "inputs";
    public static final String POOL = KEY + ".pool";
    public static final String ALIGN_WEEKDAYS = KEY + ".align-weekdays";
    public static final String REUSE_PROFILES = KEY + ".reuse-profiles";
    public static final String ALLOW_IDLE_CAPACITY = KEY + ".allow-idle-capacity";
    public static final String ALLOW_INFEASIBLE_PROFILES = KEY + ".allow-infeasible-profiles";

    /** The top-level keys that make the synthetic year. */
    public static final List<String> WEATHER_GENERATOR_KEYS = List.of(SyntheticYear.KEY, SyntheticYear.DEMAND_KEY);

    public static InputConfig read(Config config, Problems problems) {
        return Section.read(config, KEY, problems, inputs -> {
            Value hours = inputs.get("hours");
            return new InputConfig(
                    inputs.optional("weather").map(Value::path).map(Path::toAbsolutePath),
                    inputs.optional("pool").map(Value::path).map(Path::toAbsolutePath),
                    hours.integer(1, Limits.HOURS),
                    hours.place(),
                    !hours.isDefault(),
                    inputs.get("align-weekdays").flag(),
                    inputs.get("reuse-profiles").flag(),
                    inputs.get("allow-idle-capacity").flag(),
                    inputs.get("allow-infeasible-profiles").flag());
        });
    }

    InputConfig withHours(int other) {
        return new InputConfig(
                weatherFolder,
                poolFolder,
                other,
                hoursPlace,
                givesHours,
                alignsWeekdays,
                reusesProfiles,
                allowsIdleCapacity,
                allowsInfeasibleProfiles);
    }

    /** Whether an input of this length covers the horizon. If not, that is reported. */
    boolean isCoveredBy(Source source, int length, Problems problems) {
        if (length < hours) {
            problems.add(
                    hoursPlace,
                    "the horizon is " + hours + " hours, but " + source.description() + " has only " + length,
                    "Give longer series, or --hours " + length + ".");
        }
        return length >= hours;
    }
}
