package org.bevsweep.sweep.plan;

import com.typesafe.config.Config;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.bevsweep.inputs.Problems;
import org.bevsweep.inputs.config.Section;
import org.bevsweep.model.ModelParameters;
import org.bevsweep.model.PowerSystem;
import org.bevsweep.schema.Variant;
import org.bevsweep.store.Frozen;
import org.bevsweep.store.Partition;
import org.bevsweep.sweep.FrozenConfig;

/**
 * A variant with all that it stands for: the model and the inputs at one combination of the extra axes.
 *
 * @param modelJson the model's configuration, as solver processes will read it
 */
record World(Variant variant, Definition definition, ModelParameters model, String modelJson, Year year, Cars pool) {
    /** Checks all that can be checked, and is empty if a part is missing. Use it only if there are no problems. */
    static Optional<World> read(List<Axis.Point> points, Config config, Inputs inputs, Problems problems) {
        Definition definition = Section.read(config, Definition.KEY, problems, Definition::read);
        Optional<ModelParameters> model = problems.attempt(() -> {
            Problems own = new Problems();
            ModelParameters read = ModelParameters.read(config, own);
            checkNames(definition, read.settings().keySet(), problems);
            own.throwIfAny();
            return read;
        });
        Inputs.Loaded loaded = inputs.load(config, definition.hasCars());
        loaded.pool().ifPresent(pool -> checkSize(definition, pool, problems));
        if (model.isEmpty() || loaded.year().isEmpty()) {
            return Optional.empty();
        }
        Year year = loaded.year().get();
        definition.grids().stream()
                .flatMap(grid -> grid.settings().values().stream())
                .flatMap(name -> Optional.ofNullable(model.get().settings().get(name)).stream())
                .forEach(system -> system.check(year.weather(), problems));
        String json = FrozenConfig.json(config.root().withOnlyKey(ModelParameters.KEY));
        return loaded.pool()
                .map(pool -> new World(
                        variant(points, loaded.hours(), json, year, pool, definition.seed()),
                        definition,
                        model.get(),
                        json,
                        year,
                        pool));
    }

    PowerSystem system(String setting) {
        return Objects.requireNonNull(model.settings().get(setting));
    }

    void freeze(Frozen frozen) {
        frozen.putWeather(variant.getWeatherFingerprint(), year.weather());
        frozen.putPool(variant.getPoolFingerprint(), pool.profiles());
        frozen.putModel(variant.getVariantId(), modelJson);
    }

    private static Variant variant(List<Axis.Point> points, int hours, String json, Year year, Cars pool, long seed) {
        SortedMap<String, String> axes = new TreeMap<>();
        points.forEach(point -> axes.put(point.axis(), point.label()));
        String label = axes.isEmpty()
                ? "base"
                : axes.entrySet().stream().map(Map.Entry::toString).collect(Collectors.joining(", "));
        return Variant.newBuilder()
                .setVariant(label)
                .setVariantId(Frozen.fingerprint(List.of(label, json, seed, year.fingerprint(), pool.fingerprint())
                        .toString()))
                .setAxes(axes)
                .setHours(hours)
                .setWeather(year.weather().source().description())
                .setWeatherSynthetic(year.weather().source().synthetic())
                .setWeatherFingerprint(year.fingerprint())
                .setPool(pool.source().description())
                .setPoolSynthetic(pool.source().synthetic())
                .setPoolFingerprint(pool.fingerprint())
                .setPoolSize(pool.cars().size())
                .setPoolMeanBatteryKwh(pool.meanBatteryKwh())
                .setPoolMeanDrivingKwh(pool.meanDrivingKwh())
                .build();
    }

    private static void checkNames(Definition definition, Collection<String> known, Problems problems) {
        definition.settings().forEach(choice -> {
            for (String name : choice.values()) {
                if (!known.contains(name)) {
                    problems.add(
                            choice.place(), "there is no setting \"" + name + "\"", Problems.suggestion(name, known));
                } else if (!Partition.canHold(name)) {
                    problems.add(
                            choice.place(),
                            "\"" + name + "\" cannot name a directory of the tables",
                            "Give the setting a short name other than null.");
                }
            }
        });
    }

    private static void checkSize(Definition definition, Cars pool, Problems problems) {
        for (Grid grid : definition.grids()) {
            if (grid.mostProfiles() > pool.cars().size()) {
                problems.add(
                        grid.profiles().place(),
                        "a sample of " + grid.mostProfiles() + " different profiles cannot come from the "
                                + pool.cars().size() + " of " + pool.source().description(),
                        "Lower N, or use a larger pool.");
            }
        }
    }
}
