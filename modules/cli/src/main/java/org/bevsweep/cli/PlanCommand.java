package org.bevsweep.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.bevsweep.inputs.Problems;
import org.bevsweep.lp.LpBuilder;
import org.bevsweep.schema.Scenario;
import org.bevsweep.schema.Variant;
import org.bevsweep.sweep.plan.Estimate;
import org.bevsweep.sweep.plan.Study;
import org.bevsweep.sweep.run.Progress;
import org.bevsweep.sweep.solver.Engine;
import org.bevsweep.sweep.solver.Placement;
import org.bevsweep.sweep.sql.TextTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "plan", description = "Validate a sweep, count its scenarios and estimate their cost.")
final class PlanCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "CONF", description = "The sweep. Default: conf/demo.conf.")
    private @Nullable Path file;

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    @Mixin
    private SweepOptions options;

    @Override
    public Integer call() {
        Problems problems = new Problems();
        Study study = Study.read(options.layers(SweepOptions.orDemo(file), problems), problems);
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        if (json) {
            out.println(json(study).toPrettyString());
        } else {
            print(study, out);
        }
        out.flush();
        Notes.onInputs(study, err);
        Notes.onSynthetic(study.plan().variants(), err);
        Notes.onSlowEngine(study, err);
        warnOfWaste(study, err);
        return Bevsweep.DONE;
    }

    private static ObjectNode json(Study study) {
        List<Variant> variants = study.plan().variants();
        ObjectNode plan = Json.object()
                .put("scenarios", study.plan().scenarios().size())
                .put("references", references(study))
                .put("variants", variants.size())
                .put("weather_synthetic", variants.stream().anyMatch(Variant::getWeatherSynthetic))
                .put("pool_synthetic", variants.stream().anyMatch(Variant::getPoolSynthetic))
                .put("engine", study.settings().engine().label())
                .put("placement", study.settings().placement().mode().label());
        sizes(study)
                .forEach(each -> plan.putObject(each.getKey() + "_lp")
                        .put("rows", each.getValue().rows())
                        .put("columns", each.getValue().columns())
                        .put("nonzeros", each.getValue().nonzeros()));
        ObjectNode engines = plan.putObject("engines");
        for (Engine engine : Engine.values()) {
            Estimate estimate = Estimate.of(study, engine);
            engines.putObject(engine.label())
                    .put("core_hours", estimate.coreHours())
                    .put("longest_seconds", estimate.longestSeconds())
                    .put("memory_mb", estimate.memoryMb())
                    .put("over_time_limit", estimate.overTimeLimit());
        }
        return plan;
    }

    private static void print(Study study, PrintWriter out) {
        out.printf(
                Locale.ROOT,
                "%,d scenarios, of which %,d without cars.%n%n",
                study.plan().scenarios().size(),
                references(study));
        TextTable sizes = new TextTable(List.of("LP", "rows", "columns", "nonzeros"));
        sizes(study)
                .forEach(each -> sizes.add(List.of(
                        each.getKey(),
                        whole(each.getValue().rows()),
                        whole(each.getValue().columns()),
                        whole(each.getValue().nonzeros()))));
        sizes.print(out);
        out.println();
        TextTable costs = new TextTable(List.of("estimate", "core-hours", "longest solve", "largest solve, MiB"));
        for (Engine engine : Engine.values()) {
            Estimate estimate = Estimate.of(study, engine);
            costs.add(List.of(
                    engine.label(),
                    String.format(Locale.ROOT, "%,.2f", estimate.coreHours()),
                    Progress.roughly(Duration.ofSeconds(Math.round(estimate.longestSeconds()))),
                    whole(Math.round(estimate.memoryMb()))));
        }
        costs.print(out);
    }

    private static void warnOfWaste(Study study, PrintWriter err) {
        Estimate estimate = Estimate.of(study, study.settings().engine());
        if (estimate.overTimeLimit() > 0) {
            err.println(
                    "Note: " + whole(estimate.overTimeLimit()) + " scenarios are expected to exceed the time limit of "
                            + Progress.roughly(study.settings().timeLimit()) + ". --time-limit raises it.");
        }
        Placement placement = study.settings().placement();
        if (placement.mode() == Placement.Mode.TIMING && study.settings().engine() == Engine.HIGHS) {
            long hours = (long) Math.ceil(estimate.coreHours());
            err.println("Note: the bundled HiGHS uses one core, so the placement timing leaves most of each node idle."
                    + " It takes about " + whole(hours) + " node-hours, or " + whole(hours * placement.threads())
                    + " core-hours at " + placement.threads() + " threads. With --set placement.mode=throughput it is"
                    + " about " + whole(hours) + " core-hours.");
        }
    }

    private static List<Map.Entry<String, LpBuilder.Size>> sizes(Study study) {
        List<Scenario> scenarios = study.plan().scenarios();
        Comparator<Scenario> bySize = Comparator.comparing(Scenario::getLpColumns);
        return List.of(
                Map.entry("smallest", study.size(Collections.min(scenarios, bySize))),
                Map.entry("largest", study.size(Collections.max(scenarios, bySize))));
    }

    private static long references(Study study) {
        return study.plan().scenarios().stream()
                .filter(scenario -> scenario.getProfiles() == 0)
                .count();
    }

    private static String whole(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }
}
