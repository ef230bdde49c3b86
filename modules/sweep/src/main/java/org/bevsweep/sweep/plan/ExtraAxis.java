package org.bevsweep.sweep.plan;

import com.google.common.collect.Lists;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigRenderOptions;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.bevsweep.inputs.Problems;
import org.bevsweep.inputs.config.Section;
import org.bevsweep.inputs.config.Value;
import org.bevsweep.scenario.ScenarioKeys;
import org.bevsweep.store.AxisColumns;

/** An extra axis: one configuration key and the values that it takes in turn, or the keys and rows of a table. */
record ExtraAxis(String name, List<String> keys, boolean isTable, List<Point> points, String place) {

    /** One value of an axis, as the tables show it and as a layer of configuration. */
    record Point(String axis, String label, Config layer) {}

    /** Every combination of the axes' values. Without axes there is one, which is empty. */
    static List<List<Point>> combinations(List<ExtraAxis> axes) {
        return Lists.cartesianProduct(Lists.transform(axes, ExtraAxis::points));
    }

    /** Some layers of configuration with the values of a combination on top. */
    static List<Config> over(List<Config> layers, List<Point> combination) {
        return Stream.concat(layers.stream(), combination.stream().map(Point::layer))
                .toList();
    }

    private static Config layer(List<Point> combination) {
        return combination.stream()
                .map(Point::layer)
                .reduce(ConfigFactory.empty(), (below, above) -> above.withFallback(below));
    }

    /** Each combination as one layer of configuration. */
    static List<Config> layers(List<ExtraAxis> axes) {
        return combinations(axes).stream().map(ExtraAxis::layer).toList();
    }

    /** Those of {@code sweep.axes} and {@code sweep.table}, apart from faulty ones. */
    static List<ExtraAxis> readAll(Config config, Problems problems) {
        return Section.read(config, ScenarioKeys.SWEEP, problems, sweep -> {
            sweep.ignoreOtherKeys();
            List<ExtraAxis> axes = new ArrayList<>();
            sweep.optional("axes")
                    .ifPresent(all -> all.entries(ExtraAxis::read).values().forEach(axis -> axis.ifPresent(axes::add)));
            if (axes.stream().map(ExtraAxis::keys).distinct().count() < axes.size()) {
                sweep.get("axes").reject("two axes have the same key", "Merge them.");
            }
            sweep.optional("table")
                    .flatMap(file -> file.file(VariantTable::read))
                    .ifPresent(table -> {
                        axes.stream()
                                .filter(table::clashesWith)
                                .forEach(axis -> problems.add(
                                        axis.place,
                                        "the axis " + axis.name + " has a key or the name of the table " + table.place,
                                        "Remove it from one of them, or rename the axis."));
                        axes.add(table);
                    });
            return List.copyOf(axes);
        });
    }

    /** Whether setting one key sets the other too. */
    static boolean overlap(String key, String other) {
        return (key + ".").startsWith(other + ".") || other.startsWith(key + ".");
    }

    private boolean clashesWith(ExtraAxis other) {
        return name.equals(other.name) || keys.stream().anyMatch(key -> overlap(key, other.keys.get(0)));
    }

    /** Empty if the axis is faulty, which is reported. */
    private static Optional<ExtraAxis> read(String name, Value value) {
        if (!name.matches("[a-z][a-z0-9_]*")) {
            value.reject("an axis is named like a column", "Use lower-case letters, digits and underscores.");
        } else if (AxisColumns.reserved().contains(name)) {
            value.reject("the tables have a column of this name already", "Give the axis another name.");
        }
        return value.section(section -> read(name, section));
    }

    private static Optional<ExtraAxis> read(String name, Section section) {
        Value given = section.get("key");
        Optional<String> key = ScenarioKeys.parse(given.text(), given::reject);
        // With a faulty key, any path will do to check the values.
        String path = key.orElse(ScenarioKeys.SEED);
        Value values = section.get("values");
        if (values.raw().isEmpty()) {
            values.reject("missing", "Give a list, or an object that names each value.");
            return Optional.empty();
        }
        List<Point> points = values.isSection()
                ? List.copyOf(values.entries((label, each) ->
                                new Point(name, label, raw(each).atPath(path)))
                        .values())
                : values.list(
                        each -> new Point(name, label(raw(each)), raw(each).atPath(path)));
        if (points.isEmpty() || points.stream().map(Point::label).distinct().count() < points.size()) {
            values.reject("the values are none, or repeat", "Give each value once.");
            return Optional.empty();
        }
        return key.map(found -> new ExtraAxis(name, List.of(found), false, points, given.place()));
    }

    private static ConfigValue raw(Value value) {
        return value.raw().orElseThrow();
    }

    private static String label(ConfigValue value) {
        return Set.of(ConfigValueType.STRING, ConfigValueType.NUMBER).contains(value.valueType())
                ? value.atKey("label").getString("label")
                : value.render(ConfigRenderOptions.concise());
    }
}
