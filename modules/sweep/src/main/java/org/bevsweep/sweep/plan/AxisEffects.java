package org.bevsweep.sweep.plan;

import com.typesafe.config.Config;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.bevsweep.inputs.Problems;
import org.bevsweep.scenario.ConfigurationUse;
import org.bevsweep.scenario.Fingerprints;
import org.bevsweep.scenario.IdleKeys;
import org.bevsweep.scenario.ScenarioKeys;

/** Checks that each extra axis changes some LP. If it did not, its equal results would look like a finding. */
final class AxisEffects {
    private final List<Config> layers;
    private final List<ExtraAxis> axes;
    private final ConfigurationUse use;

    /** In the order of the axes' Cartesian product, like the variants. */
    private final List<List<ExtraAxis.Point>> combinations;

    /** Of each variant's LPs. A single variant has nothing to be compared with. */
    private final List<String> fingerprints;

    AxisEffects(
            List<Config> layers,
            List<ExtraAxis> axes,
            List<ResolvedVariant> variants,
            ConfigurationUse use,
            Fingerprints inputs) {
        this.layers = layers;
        this.axes = axes;
        this.use = use;
        combinations = ExtraAxis.combinations(axes);
        fingerprints = variants.size() > 1
                ? variants.stream()
                        .map(variant -> variant.lpFingerprint(inputs))
                        .toList()
                : List.of("");
    }

    /** Reports each axis that changes no LP, and returns a warning for each value that only repeats another. */
    List<String> check(Problems problems) {
        List<String> warnings = new ArrayList<>();
        for (ExtraAxis axis : axes) {
            Collection<List<String>> alike = labelsWithEqualLps(axis);
            if (axis.isTable()) {
                axis.keys().stream()
                        .filter(key -> isIdle(axis, key))
                        .forEach(key -> warnings.add(axis.place() + ": the column " + key
                                + " has no effect on any LP, since " + reason(key) + "."));
            }
            if (!axis.isTable()
                    && (axis.points().size() > 1
                            ? alike.size() == 1
                            : isIdle(axis, axis.keys().get(0)))) {
                problems.add(
                        axis.place(),
                        "an axis on " + axis.keys().get(0) + " changes no LP, since "
                                + reason(axis.keys().get(0)),
                        "Remove the axis, or change the sweep so that it uses this key.");
            } else {
                alike.stream()
                        .filter(labels -> labels.size() > 1)
                        .forEach(
                                labels -> warnings.add(axis.place() + (axis.isTable() ? ": the rows " : ": the values ")
                                        + String.join(" and ", labels) + " give the same LPs."));
            }
        }
        return warnings;
    }

    private Collection<List<String>> labelsWithEqualLps(ExtraAxis axis) {
        int position = axes.indexOf(axis);
        Map<String, List<String>> lpsByLabel = new LinkedHashMap<>();
        for (int variant = 0; variant < combinations.size(); variant++) {
            lpsByLabel
                    .computeIfAbsent(combinations.get(variant).get(position).label(), unused -> new ArrayList<>())
                    .add(fingerprints.get(variant));
        }
        return lpsByLabel.keySet().stream()
                .collect(Collectors.groupingBy(lpsByLabel::get, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    private String reason(String key) {
        return new IdleKeys(layers, ExtraAxis.layers(axes), use).reason(key);
    }

    /** Whether a key of the model or the inputs is set by some of the axis's values, and is idle in each. */
    private boolean isIdle(ExtraAxis axis, String key) {
        List<ExtraAxis> others =
                axes.stream().filter(other -> !other.equals(axis)).toList();
        List<ExtraAxis.Point> setting = axis.points().stream()
                .filter(point -> point.layer().hasPathOrNull(key))
                .toList();
        return !setting.isEmpty()
                && ScenarioKeys.parse(key, (fault, remedy) -> {}).isPresent()
                && setting.stream()
                        .allMatch(point -> new IdleKeys(
                                        ExtraAxis.over(layers, List.of(point)), ExtraAxis.layers(others), use)
                                .isIdle(key));
    }
}
