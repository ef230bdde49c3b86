package org.bevsweep.sweep.plan;

import com.typesafe.config.Config;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.bevsweep.inputs.Limits;
import org.bevsweep.inputs.Problems;
import org.bevsweep.inputs.config.Section;
import org.bevsweep.scenario.SamplingMethod;
import org.bevsweep.scenario.ScenarioGrid;
import org.bevsweep.scenario.ScenarioKeys;
import org.bevsweep.scenario.ScenarioSpec;
import org.bevsweep.store.file.Partition;

/**
 * The section {@code sweep}: a union of grids, solved at each combination of the extra axes.
 *
 * @param hourly filters for the scenarios whose hourly results are kept
 */
record SweepDefinition(List<ScenarioGrid> grids, List<ExtraAxis> axes, List<ScenarioGrid> hourly) {
    static final int MOST_VARIANTS = 1000;

    static SweepDefinition read(Config config, List<ExtraAxis> axes, Problems problems) {
        SweepDefinition sweep = Section.read(config, ScenarioKeys.SWEEP, problems, section -> read(section, axes));
        for (ScenarioGrid grid : sweep.grids) {
            grid.settings().values().stream()
                    .filter(name -> !Partition.canHold(name))
                    .forEach(name -> problems.add(
                            grid.settings().place(),
                            "\"" + name + "\" cannot name a directory of the tables",
                            "Give the setting a short name other than null."));
        }
        return sweep;
    }

    /** A sweep that is too large is reported and left empty, so that none of its scenarios is ever listed. */
    private static SweepDefinition read(Section sweep, List<ExtraAxis> axes) {
        // The resolver reads the seed, and reports unknown keys.
        sweep.ignoreOtherKeys();
        ScenarioGrid main = ScenarioGrid.read(sweep);
        for (String key : ScenarioGrid.KEYS) {
            if (sweep.optional(key).isEmpty()) {
                sweep.get(key).reject("missing", "Give at least one value.");
            }
        }
        List<ScenarioGrid> grids = new ArrayList<>(List.of(main));
        sweep.optional("grids")
                .ifPresent(more -> grids.addAll(more.entries(
                                (name, grid) -> grid.section(ScenarioGrid::read).orElse(main))
                        .values()));
        if (axes.stream().anyMatch(axis -> axis.name().equals("sampling"))
                && grids.stream().anyMatch(grid -> grid.sampling().values().contains(SamplingMethod.REPRESENTATIVE))) {
            sweep.get("axes")
                    .reject(
                            "an axis is named sampling, like the column that marks representative samples",
                            "Give the axis another name.");
        }
        double variants =
                axes.stream().mapToDouble(axis -> axis.points().size()).reduce(1, (a, b) -> a * b);
        boolean tooLarge = variants > MOST_VARIANTS
                || variants * grids.stream().mapToDouble(ScenarioGrid::size).sum() > Limits.SCENARIOS;
        if (tooLarge) {
            sweep.reject(
                    "a sweep may have " + Limits.SCENARIOS + " scenarios and " + MOST_VARIANTS
                            + " combinations of extra axes and rows of its table, and this one has more",
                    "Split it over several folders.");
        }
        return new SweepDefinition(
                tooLarge ? List.of() : List.copyOf(grids),
                tooLarge ? List.of() : axes,
                sweep.get("hourly").list(entry -> entry.section(ScenarioGrid::read)));
    }

    boolean keepsHourly(ScenarioSpec scenario) {
        return hourly.stream().anyMatch(filter -> filter.matches(scenario));
    }

    /** A warning for each filter of {@code sweep.hourly} that matches none of the scenarios. */
    List<String> idleFilters(Set<ScenarioSpec> scenarios) {
        return IntStream.range(0, hourly.size())
                .filter(entry -> scenarios.stream().noneMatch(hourly.get(entry)::matches))
                .mapToObj(entry ->
                        "entry " + (entry + 1) + " of sweep.hourly has no effect, since it matches no scenario.")
                .toList();
    }
}
