package org.bevsweep.report.query;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.bevsweep.schema.Scenario;
import org.bevsweep.schema.Variant;
import org.bevsweep.store.NetworkSpan;
import org.bevsweep.store.PlanIndex;
import org.bevsweep.store.file.Partition;

/**
 * What a sweep's plan says: what it varies, and what is wrong with its inputs.
 *
 * @param axesByVariant the value of each extra axis in each variant, in the plan's order
 * @param variesProfiles whether any strategy is solved with more than one N, without which nobody can tell how many
 *     profiles are needed
 * @param offWeekdays the variants whose cars and load start on different weekdays
 * @param networkSpans the variants that are a PyPSA network, each with what must be said of its span
 */
public record SweepShape(
        Map<String, SortedMap<String, String>> axesByVariant,
        boolean variesProfiles,
        List<String> inputWarnings,
        Set<String> offWeekdays,
        Map<String, Optional<String>> networkSpans) {
    static SweepShape of(PlanIndex plan) {
        Map<String, SortedMap<String, String>> axes = new LinkedHashMap<>();
        Set<String> warnings = new LinkedHashSet<>();
        Set<String> offWeekdays = new HashSet<>();
        Map<String, Optional<String>> spans = new LinkedHashMap<>();
        for (Variant variant : plan.variants()) {
            axes.put(variant.getVariant(), new TreeMap<>(variant.getAxes()));
            variant.getSpanHours().ifPresent(hours -> spans.put(variant.getVariant(), NetworkSpan.note(variant)));
            variant.getWeekdayWarning().ifPresent(warning -> {
                warnings.add(warning);
                offWeekdays.add(variant.getVariant());
            });
            for (String doubt : variant.getInputWarnings().orElse(List.of())) {
                warnings.add("The import of the weather left a doubt about " + doubt);
            }
        }
        boolean variesProfiles = plan.scenarios().stream()
                .collect(Collectors.groupingBy(
                        Partition::of, Collectors.mapping(Scenario::getProfiles, Collectors.toSet())))
                .values()
                .stream()
                .anyMatch(sizes -> sizes.size() > 1);
        return new SweepShape(axes, variesProfiles, List.copyOf(warnings), offWeekdays, spans);
    }

    /** A variant's values on all axes but one, in the form of a variant's name. */
    public String otherAxes(String variant, String axis) {
        String others = Objects.requireNonNull(axesByVariant.get(variant)).entrySet().stream()
                .filter(entry -> !entry.getKey().equals(axis))
                .map(Map.Entry::toString)
                .collect(Collectors.joining(", "));
        return others.isEmpty() ? SweepSlice.ONLY_VARIANT : others;
    }

    /** The variants that have these values on all axes but one. */
    public List<String> along(String axis, String otherAxes) {
        return axesByVariant.keySet().stream()
                .filter(variant -> otherAxes(variant, axis).equals(otherAxes))
                .toList();
    }

    /** The names of the extra axes. */
    public List<String> axes() {
        return axesByVariant.values().stream()
                .flatMap(values -> values.keySet().stream())
                .distinct()
                .toList();
    }
}
