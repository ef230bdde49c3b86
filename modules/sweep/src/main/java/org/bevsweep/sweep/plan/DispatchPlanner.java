package org.bevsweep.sweep.plan;

import com.google.common.collect.Iterables;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.avro.Schema;
import org.bevsweep.inputs.Limits;
import org.bevsweep.inputs.Problems;
import org.bevsweep.inputs.Wording;
import org.bevsweep.model.Design;
import org.bevsweep.model.network.Network;
import org.bevsweep.scenario.ScenarioId;
import org.bevsweep.scenario.ScenarioSet;
import org.bevsweep.schema.FrozenDesign;
import org.bevsweep.schema.Plan;
import org.bevsweep.schema.Scenario;
import org.bevsweep.store.ResultTable;
import org.bevsweep.sweep.node.ScenarioName;
import org.bevsweep.sweep.solver.ResultRecords;

/** Adds to a plan of free solves the dispatch of each scenario on each design, if all designs fit. */
final class DispatchPlanner {
    private final DesignSource source;
    private final Problems problems;
    private final Consumer<String> warnings;
    private final Set<String> takenIds = new HashSet<>();

    /** What has been said, so that a fault which all designs share is named for one of them. */
    private final Set<String> said = new HashSet<>();

    /** By variant, setting and design: the sizes that it fixes, or nothing if it does not fit. */
    private final Map<List<String>, Optional<List<Double>>> sizes = new HashMap<>();

    DispatchPlanner(DesignSource source, Problems problems, Consumer<String> warnings) {
        this.source = source;
        this.problems = problems;
        this.warnings = warnings;
    }

    void addTo(Plan plan, List<FrozenDesign> designs, Function<Scenario, ScenarioSet> sets) {
        List<Scenario> free = List.copyOf(plan.getScenarios());
        if ((double) free.size() * (designs.size() + 1) > Limits.SCENARIOS) {
            problems.add(
                    source.place(),
                    Wording.count(free.size(), "scenario") + " on " + Wording.count(designs.size(), "design")
                            + " are above the limit of " + Limits.SCENARIOS,
                    "Select fewer designs with where.");
            return;
        }
        ResultTable.RESULTS.schema(List.of()).getFields().stream()
                .map(Schema.Field::name)
                .filter(name -> name.matches("design_.*|regret_.*|free_id|scarce_hours")
                        && plan.getVariants().get(0).getAxes().containsKey(name))
                .forEach(name -> problems.add(
                        source.place(),
                        "an axis is named " + name + ", like a column of the dispatch",
                        "Give the axis another name."));
        for (Scenario scenario : free) {
            for (FrozenDesign design : designs) {
                if (source.pairs(scenario, design.getScenario())) {
                    sizes.computeIfAbsent(
                                    List.of(
                                            scenario.getVariant(),
                                            scenario.getSetting(),
                                            design.getScenario().getScenarioId()),
                                    unused -> fit(design, scenario, sets.apply(scenario)))
                            .ifPresent(
                                    fixed -> plan.getScenarios().add(dispatch(scenario, design.getScenario(), fixed)));
                }
            }
        }
        if (sizes.isEmpty()) {
            problems.add(
                    source.place(),
                    "no design matches any scenario",
                    "Give the sweep the designs' values, or take them out of matching.");
        }
        plan.setDesigns(designs);
    }

    private Optional<List<Double>> fit(FrozenDesign stored, Scenario scenario, ScenarioSet set) {
        Network network = Objects.requireNonNull(set.settings().get(scenario.getSetting()))
                .system()
                .outline();
        Design design = ResultRecords.design(stored);
        String subject = "the design " + stored.getScenario().getScenarioId() + " ("
                + ScenarioName.of(stored.getScenario()) + ") ";
        String setting = "the setting " + scenario.getSetting()
                + (scenario.getVariant().contains("=") ? " with " + scenario.getVariant() : "");
        List<String> misfits = design.misfits(network);
        if (!misfits.isEmpty()) {
            if (said.add(scenario.getSetting() + withoutNumbers(misfits))) {
                problems.add(
                        source.place(),
                        subject + "does not fit " + setting + ": it " + listed(misfits),
                        "Give this sweep the countries, technologies and bounds of the designs, or select others with where.");
            }
            return Optional.empty();
        }
        List<String> overruled = design.overruled(network);
        if (!overruled.isEmpty() && said.add(withoutNumbers(overruled))) {
            warnings.accept(source.place() + ": " + subject + listed(overruled) + ". A size that is fixed in " + setting
                    + " stays as it is.");
        }
        if (stored.getHours() < set.hours() && said.add("hours")) {
            warnings.accept(source.place() + ": " + subject + "was planned on only " + stored.getHours() + " of the "
                    + set.hours() + " hours that it is dispatched in.");
        }
        return Optional.of(design.sizes(network));
    }

    /** Its id goes by the sizes. A second design with the very same ones gets an id into which its own goes. */
    private Scenario dispatch(Scenario free, Scenario design, List<Double> fixed) {
        String id = ScenarioId.withSizes(free.getScenarioId(), fixed);
        return Scenario.newBuilder(free)
                .setScenarioId(
                        takenIds.add(id)
                                ? id
                                : ScenarioId.withSizes(free.getScenarioId() + design.getScenarioId(), fixed))
                .setLpId(free.getLpId()
                        .map(lp -> ScenarioId.withSizes(lp, fixed))
                        .orElse(null))
                .setLpColumns(free.getLpColumns() - fixed.size())
                .setFreeId(free.getScenarioId())
                .setDesignId(design.getScenarioId())
                .setDesignSetting(design.getSetting())
                .setDesignStrategy(design.getStrategy())
                .setDesignFleet(design.getFleet())
                .setDesignProfiles(design.getProfiles())
                .setDesignSample(design.getSample())
                .setDesignSampling(design.getSampling())
                .setDesignVariant(design.getVariant())
                .build();
    }

    private static String listed(List<String> clauses) {
        return String.join(", and ", Iterables.limit(clauses, 3))
                + (clauses.size() > 3 ? ", and so for " + (clauses.size() - 3) + " more" : "");
    }

    private static String withoutNumbers(List<String> clauses) {
        return clauses.toString().replaceAll("\\d+\\.\\d+", "");
    }
}
