package org.bevsweep.store;

import com.google.common.collect.Comparators;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.bevsweep.schema.FrozenDesign;
import org.bevsweep.schema.Plan;
import org.bevsweep.schema.Sample;
import org.bevsweep.schema.Scenario;
import org.bevsweep.schema.Variant;

/** A plan in which a scenario's variant and sample can be looked up. */
public final class PlanIndex {
    private record SampleKey(String variant, int profiles, int sample, String sampling, Optional<String> setting) {}

    private final Plan plan;
    private final Map<String, Variant> variants;
    private final Map<String, Scenario> scenarios;
    private final Map<SampleKey, Sample> samples;

    public PlanIndex(Plan plan) {
        this.plan = plan;
        scenarios = Maps.uniqueIndex(plan.getScenarios(), Scenario::getScenarioId);
        variants = Maps.uniqueIndex(plan.getVariants(), Variant::getVariant);
        samples = Maps.uniqueIndex(
                plan.getSamples(),
                each -> new SampleKey(
                        each.getVariant(),
                        each.getProfiles(),
                        each.getSample(),
                        each.getSampling(),
                        each.getSetting()));
    }

    public List<Scenario> scenarios() {
        return plan.getScenarios();
    }

    /** A scenario that is known to be in the plan. */
    public Scenario scenario(String id) {
        return Objects.requireNonNull(scenarios.get(id));
    }

    /** One scenario for each solve that the plan takes. */
    public List<Scenario> solves() {
        return solves(scenarios());
    }

    /** Of the scenarios that are the same LP, the first that keeps hourly results, or else the first. */
    public static List<Scenario> solves(List<Scenario> scenarios) {
        Map<String, Scenario> byLp = new LinkedHashMap<>();
        scenarios.forEach(each -> byLp.merge(
                solveOf(each),
                each,
                (first, later) -> later.getKeepsHourly() && !first.getKeepsHourly() ? later : first));
        return List.copyOf(byLp.values());
    }

    /** Equal for the scenarios that share a solve. */
    public static String solveOf(Scenario scenario) {
        return scenario.getLpId().orElse(scenario.getScenarioId());
    }

    /** Whether another plan gives the same results, whichever release made it and whichever solves it shares. */
    public boolean showsTheSame(PlanIndex other) {
        return variants().equals(other.variants()) && withoutLpIds().equals(other.withoutLpIds());
    }

    private List<Scenario> withoutLpIds() {
        return Lists.transform(
                scenarios(), each -> Scenario.newBuilder(each).setLpId(null).build());
    }

    /** None unless the sweep has {@code capacities-from}. */
    public List<FrozenDesign> designs() {
        return plan.getDesigns().orElse(List.of());
    }

    /** The design that a scenario is dispatched on, if any. */
    public Optional<FrozenDesign> design(Scenario scenario) {
        return scenario.getDesignId()
                .flatMap(id -> designs().stream()
                        .filter(each -> each.getScenario().getScenarioId().equals(id))
                        .findFirst());
    }

    public List<Variant> variants() {
        return plan.getVariants();
    }

    /** The names of the extra axes, which all variants share. */
    public Set<String> axes() {
        return variants().get(0).getAxes().keySet();
    }

    /** Orders the variants' names by their axes, with numbers as numbers. */
    public Comparator<String> variantOrder() {
        return Comparator.comparing(
                name -> new TreeMap<>(Objects.requireNonNull(variants.get(name)).getAxes()).values(),
                Comparators.lexicographical(AxisColumns.LABEL_ORDER));
    }

    public Variant variant(Scenario scenario) {
        return Objects.requireNonNull(variants.get(scenario.getVariant()));
    }

    /** The horizon of a scenario. */
    public int hours(Scenario scenario) {
        return variant(scenario).getHours();
    }

    public Sample sample(Scenario scenario) {
        return Stream.of(Optional.of(scenario.getSetting()), Optional.<String>empty())
                .map(setting -> new SampleKey(
                        scenario.getVariant(),
                        scenario.getProfiles(),
                        scenario.getSample(),
                        scenario.getSampling(),
                        setting))
                .map(samples::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
    }
}
