package org.bevsweep.sweep.plan;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.bevsweep.inputs.Limits;
import org.bevsweep.inputs.config.Section;
import org.bevsweep.inputs.config.Value;
import org.bevsweep.model.Strategy;
import org.bevsweep.schema.Scenario;

/** Values along the five standard axes. An axis that a section does not give has none. */
record Grid(
        Choice<String> settings,
        Choice<Strategy> strategies,
        Choice<Long> fleets,
        Choice<Integer> profiles,
        Choice<Integer> samples) {
    private static final long MOST_CARS = 10_000_000_000L;

    /** The values, and where they were given. */
    record Choice<T>(List<T> values, String place) {
        Choice<T> orElse(Choice<T> other) {
            return values.isEmpty() ? other : this;
        }

        boolean admits(T value) {
            return values.isEmpty() || values.contains(value);
        }
    }

    static Grid read(Section section) {
        return new Grid(
                choice(section, "settings", value -> value.list(Value::text)),
                choice(section, "strategies", value -> value.list(each -> each.choice(Strategy.class))),
                choice(section, "fleets", value -> value.list(each -> each.wholeNumber(1, MOST_CARS))),
                choice(section, "profiles", Grid::profiles),
                choice(section, "samples", Grid::samples));
    }

    /** This grid, with the other's values on the axes where it has none. */
    Grid orElse(Grid other) {
        return new Grid(
                settings.orElse(other.settings),
                strategies.orElse(other.strategies),
                fleets.orElse(other.fleets),
                profiles.orElse(other.profiles),
                samples.orElse(other.samples));
    }

    /** As a filter: whether the scenario lies on every axis that has values. */
    boolean matches(Scenario scenario) {
        return settings.admits(scenario.getSetting())
                && strategies.admits(Strategy.labelled(scenario.getStrategy()).orElseThrow())
                && fleets.admits(scenario.getFleet())
                && profiles.admits(scenario.getProfiles())
                && samples.admits(scenario.getSample());
    }

    /** How many combinations there are, as a double, since a mistake can make them overflow a long. */
    double size() {
        return List.of(settings, strategies, fleets, profiles, samples).stream()
                .mapToDouble(choice -> choice.values.size())
                .reduce(1, (a, b) -> a * b);
    }

    int mostProfiles() {
        return strategies.values.equals(List.of(Strategy.NONE))
                ? 0
                : profiles.values.stream().reduce(0, Math::max);
    }

    private static <T> Choice<T> choice(Section section, String key, Function<Value, List<T>> reader) {
        Optional<Value> given = section.optional(key);
        List<T> values = given.map(reader).orElse(List.of());
        if (values.isEmpty()) {
            given.ifPresent(value -> value.reject("the list is empty", "Give at least one value."));
        }
        return new Choice<>(
                values.stream().distinct().toList(), given.map(Value::place).orElse(key));
    }

    private static List<Integer> profiles(Value value) {
        if (!value.isSection()) {
            return value.list(each -> each.integer(0, Limits.PROFILES));
        }
        return value.section(range -> {
            int from = range.get("from").integer(0, Limits.PROFILES);
            int to = range.get("to").integer(from, Limits.PROFILES);
            int step = range.get("step").integer(1, Limits.PROFILES);
            return IntStream.iterate(from, n -> n <= to, n -> n + step).boxed().toList();
        });
    }

    private static List<Integer> samples(Value value) {
        return value.isList()
                ? value.list(each -> each.integer(0, Limits.SCENARIOS))
                : IntStream.rangeClosed(1, value.integer(1, Limits.SCENARIOS))
                        .boxed()
                        .toList();
    }
}
