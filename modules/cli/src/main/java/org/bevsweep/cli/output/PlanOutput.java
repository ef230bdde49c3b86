package org.bevsweep.cli.output;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.bevsweep.inputs.Wording;
import org.bevsweep.lp.LpBuilder;
import org.bevsweep.schema.Scenario;
import org.bevsweep.schema.Variant;
import org.bevsweep.store.PlanIndex;
import org.bevsweep.sweep.config.Engine;
import org.bevsweep.sweep.plan.SweepPlan;
import org.bevsweep.sweep.run.FrozenRun.Due;
import org.bevsweep.sweep.run.Progress;
import org.bevsweep.sweep.sql.TextTable;

/** What {@code plan} prints. */
public final class PlanOutput {
    /** What a whole sweep would take with one engine on one thread. The memory is that of its largest solve. */
    private record Estimate(double coreHours, double longestSeconds, double memoryMb, long overTimeLimit) {}

    private PlanOutput() {}

    public static ObjectNode json(SweepPlan sweep) {
        List<Variant> variants = sweep.plan().variants();
        ObjectNode plan = JsonNodes.object()
                .put("scenarios", sweep.plan().scenarios().size())
                .put("references", references(sweep))
                .put("solves", sweep.plan().solves().size())
                .put("designs", sweep.plan().designs().size())
                .put("variants", variants.size())
                .put("weather_synthetic", variants.stream().anyMatch(Variant::getWeatherSynthetic))
                .put("pool_synthetic", variants.stream().anyMatch(Variant::getPoolSynthetic))
                .put("engine", sweep.settings().choice().label())
                .put("placement", sweep.settings().placement().mode().label());
        sizes(sweep)
                .forEach(each -> plan.putObject(each.getKey() + "_lp")
                        .put("rows", each.getValue().rows())
                        .put("columns", each.getValue().columns())
                        .put("nonzeros", each.getValue().nonzeros()));
        plan.put("highs_barrier", sweep.settings().hipo() ? "hipo" : "ipx");
        ObjectNode engines = plan.putObject("engines");
        for (Engine engine : Engine.values()) {
            Estimate estimate = estimate(sweep, engine);
            engines.putObject(engine.label())
                    .put("core_hours", estimate.coreHours())
                    .put("longest_seconds", estimate.longestSeconds())
                    .put("memory_mb", estimate.memoryMb())
                    .put("over_time_limit", estimate.overTimeLimit());
        }
        return plan;
    }

    public static void print(SweepPlan sweep, PrintWriter out) {
        PlanIndex plan = sweep.plan();
        out.printf(
                Locale.ROOT,
                "%s, of which %,d without cars.%n",
                Wording.count(plan.scenarios().size(), "scenario"),
                references(sweep));
        if (!plan.designs().isEmpty()) {
            out.printf(
                    Locale.ROOT,
                    "%,d of them are dispatched on %s, and the others choose their own capacities.%n",
                    plan.scenarios().stream()
                            .filter(each -> each.getDesignId().isPresent())
                            .count(),
                    Wording.count(plan.designs().size(), "design"));
        }
        if (plan.solves().size() < plan.scenarios().size()) {
            out.println("They take " + Wording.count(plan.solves().size(), "solve") + ", since some are the same LP.");
        }
        out.println();
        TextTable sizes = new TextTable(List.of("LP", "rows", "columns", "nonzeros"));
        sizes(sweep)
                .forEach(each -> sizes.add(List.of(
                        each.getKey(),
                        whole(each.getValue().rows()),
                        whole(each.getValue().columns()),
                        whole(each.getValue().nonzeros()))));
        sizes.print(out);
        out.println();
        TextTable costs = new TextTable(List.of("estimate", "core-hours", "longest solve", "largest solve, MiB"));
        for (Engine engine : Engine.values()) {
            Estimate estimate = estimate(sweep, engine);
            costs.add(List.of(
                    engine.label() + (engine == Engine.HIGHS && sweep.settings().hipo() ? " (HiPO)" : ""),
                    String.format(Locale.ROOT, "%,.2f", estimate.coreHours()),
                    Progress.roughly(Duration.ofSeconds(Math.round(estimate.longestSeconds()))),
                    whole(Math.round(estimate.memoryMb()))));
        }
        costs.print(out);
    }

    private static Estimate estimate(SweepPlan sweep, Engine engine) {
        PlanIndex plan = sweep.plan();
        List<Due> attempts = plan.solves().stream()
                .map(each -> Due.first(each, engine, sweep.settings(), plan))
                .toList();
        DoubleSummaryStatistics seconds =
                attempts.stream().mapToDouble(Due::expectedSeconds).summaryStatistics();
        double memoryMb = plan.scenarios().stream()
                .mapToDouble(each -> sweep.settings().profile(engine).memoryMb().at(each, plan.hours(each)))
                .reduce(0, Math::max);
        long overTimeLimit = attempts.stream().filter(Due::isOverTimeLimit).count();
        return new Estimate(seconds.getSum() / 3600, seconds.getMax(), memoryMb, overTimeLimit);
    }

    private static List<Map.Entry<String, LpBuilder.Size>> sizes(SweepPlan sweep) {
        List<Scenario> scenarios = sweep.plan().scenarios();
        Comparator<Scenario> bySize = Comparator.comparing(Scenario::getLpColumns);
        return List.of(
                Map.entry("smallest", sweep.size(Collections.min(scenarios, bySize))),
                Map.entry("largest", sweep.size(Collections.max(scenarios, bySize))));
    }

    private static long references(SweepPlan sweep) {
        return sweep.plan().scenarios().stream()
                .filter(scenario -> scenario.getProfiles() == 0)
                .count();
    }

    private static String whole(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }
}
