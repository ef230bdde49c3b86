package org.bevsweep.sweep.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bevsweep.inputs.Limits;
import org.bevsweep.inputs.config.Section;
import org.bevsweep.schema.Scenario;

/** The section {@code sweep}: a union of grids, solved at each combination of the extra axes. */
record Definition(long seed, List<Grid> grids, List<Axis> axes, List<Grid> hourly) {
    static final String KEY = "sweep";

    private static final int MOST_VARIANTS = 1000;
    private static final long LARGEST_SEED = 1L << 53;

    static Definition read(Section sweep) {
        Grid main = Grid.read(sweep);
        for (String key : List.of("settings", "strategies", "fleets", "profiles", "samples")) {
            if (sweep.optional(key).isEmpty()) {
                sweep.get(key).reject("missing", "Give at least one value.");
            }
        }
        List<Grid> grids = new ArrayList<>(List.of(main));
        sweep.optional("grids")
                .ifPresent(more -> grids.addAll(
                        more.entries((name, grid) -> grid.section(Grid::read).orElse(main))
                                .values()));
        List<Axis> axes = sweep.optional("axes").stream()
                .flatMap(all -> all.entries(Axis::read).values().stream())
                .flatMap(Optional::stream)
                .toList();
        if (axes.stream().map(Axis::key).distinct().count() < axes.size()) {
            sweep.get("axes").reject("two axes have the same key", "Merge them.");
        }
        double variants =
                axes.stream().mapToDouble(axis -> axis.points().size()).reduce(1, (a, b) -> a * b);
        boolean tooLarge = variants > MOST_VARIANTS
                || variants * grids.stream().mapToDouble(Grid::size).sum() > Limits.SCENARIOS;
        if (tooLarge) {
            sweep.reject(
                    "a sweep may have " + Limits.SCENARIOS + " scenarios and " + MOST_VARIANTS
                            + " combinations of extra axes, and this one has more",
                    "Split it over several folders.");
        }
        return new Definition(
                sweep.get("seed").wholeNumber(-LARGEST_SEED, LARGEST_SEED),
                List.copyOf(grids),
                tooLarge ? List.of() : axes,
                sweep.get("hourly").list(entry -> entry.section(Grid::read)));
    }

    boolean keepsHourly(Scenario scenario) {
        return hourly.stream().anyMatch(filter -> filter.matches(scenario));
    }

    boolean hasCars() {
        return grids.stream().anyMatch(grid -> grid.mostProfiles() > 0);
    }

    /** Each place that names settings. */
    Stream<Grid.Choice<String>> settings() {
        return Stream.concat(grids.stream(), hourly.stream()).map(Grid::settings);
    }
}
