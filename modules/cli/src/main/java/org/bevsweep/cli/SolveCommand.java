package org.bevsweep.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.typesafe.config.Config;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.bevsweep.inputs.Problems;
import org.bevsweep.inputs.config.Configuration;
import org.bevsweep.schema.Attempt;
import org.bevsweep.schema.Commit;
import org.bevsweep.schema.Scenario;
import org.bevsweep.schema.Totals;
import org.bevsweep.schema.Variant;
import org.bevsweep.store.Outcome;
import org.bevsweep.sweep.plan.Study;
import org.bevsweep.sweep.run.SingleSolve;
import org.bevsweep.sweep.sql.TextTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "solve", description = "Solve one scenario, with no Spark and no results folder.")
final class SolveCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            arity = "0..1",
            paramLabel = "CONF",
            description = "Parameters and inputs; its grids and axes are unused.")
    private @Nullable Path file;

    @Option(names = "--setting", paramLabel = "NAME", description = "Default: main.")
    private String setting = "main";

    @Option(names = "--strategy", paramLabel = "NAME", description = "Default: smart.")
    private String strategy = "smart";

    @Option(names = "--fleet", paramLabel = "CARS", description = "Default: 15000000.")
    private String fleet = "15000000";

    @Option(names = "--profiles", paramLabel = "N", description = "Default: 0, the reference without cars.")
    private int profiles;

    @Option(names = "--sample", paramLabel = "K", description = "The sample of that number in a sweep. Default: 1.")
    private @Nullable Integer sample;

    @Option(names = "--first", description = "The pool's first N profiles, in place of a sample.")
    private boolean first;

    @Option(names = "--export", paramLabel = "FILE.mps", description = "Also write the LP, before solving it.")
    private @Nullable Path export;

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    @Mixin
    private SweepOptions options;

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        Study study = study();
        Notes.onInputs(study, err);
        List<Scenario> planned = study.plan().scenarios();
        Scenario scenario = planned.get(planned.size() - 1);
        Commit commit = SingleSolve.solve(study, scenario, Optional.ofNullable(export), err);
        if (json) {
            out.println(json(study, scenario, commit).toPrettyString());
        } else {
            print(commit, out);
        }
        out.flush();
        Notes.onSynthetic(study.plan().variants(), err);
        return Outcome.of(commit.getAttempt()) == Outcome.OPTIMAL ? Bevsweep.DONE : Bevsweep.UNSOLVED;
    }

    /** A sweep of this one scenario and its reference. */
    private Study study() {
        Problems problems = new Problems();
        if (first && sample != null) {
            problems.add("--first", "it contradicts --sample", "Give one of the two.");
        }
        if (profiles > 0 && strategy.equals("none")) {
            problems.add("--strategy", "none has no cars", "Give another strategy, or --profiles 0.");
        }
        OutputFile.check("--export", export, problems);
        List<Config> layers = options.layers(file, problems);
        int number = first ? 0 : Optional.ofNullable(sample).orElse(1);
        layers.add(Configuration.text("sweep { grids = null, axes = null, hourly = [] }", "solve"));
        layers.add(Flag.text("--setting", "sweep.settings", setting));
        layers.add(Flag.text("--strategy", "sweep.strategies", strategy));
        // A reference has no fleet, so any size will do for it, 0 included.
        layers.add(Flag.text("--fleet", "sweep.fleets", profiles == 0 ? "1" : fleet));
        layers.add(Configuration.text("sweep.profiles = " + profiles, "--profiles"));
        layers.add(Configuration.text("sweep.samples = [" + number + "]", "--sample"));
        return Study.read(layers, problems);
    }

    private static ObjectNode json(Study study, Scenario scenario, Commit commit) {
        Variant variant = study.plan().variant(scenario);
        ObjectNode object = Json.of(commit.getAttempt());
        object.remove(List.of("log", "series_id", "has_hourly", "variant"));
        for (var field : Totals.getClassSchema().getFields()) {
            object.set(
                    field.name(),
                    Json.node(commit.getTotals()
                            .map(totals -> totals.get(field.pos()))
                            .orElse(null)));
        }
        object.put("weather_synthetic", variant.getWeatherSynthetic())
                .put("pool_synthetic", variant.getPoolSynthetic());
        object.set("profile_ids", Json.node(study.plan().sample(scenario).getProfileIds()));
        object.set("capacities", Json.node(commit.getCapacities()));
        object.set("energy", Json.node(commit.getEnergy()));
        return object;
    }

    private static void print(Commit commit, PrintWriter out) {
        Attempt attempt = commit.getAttempt();
        out.printf(
                Locale.ROOT,
                "%s: %s, in %.1f s%n",
                attempt.getOutcome(),
                TextTable.printable(attempt.getMessage()),
                attempt.getTotalSeconds().orElseThrow());
        commit.getTotals().ifPresent(totals -> {
            out.printf(
                    Locale.ROOT,
                    "%,.3f million EUR, %.2f Mt CO2 and %.2f GWh of lost load a year%n%n",
                    totals.getObjectiveMeur(),
                    totals.getEmissionsMt(),
                    Math.max(0, totals.getLostLoadGwh()));
            TextTable table = new TextTable(List.of("country", "technology", "kind", "capacity", "unit"));
            commit.getCapacities()
                    .forEach(each -> table.add(List.of(
                            each.getCountry(),
                            each.getTechnology(),
                            each.getKind(),
                            String.format(Locale.ROOT, "%.2f", Math.max(0, each.getValue())),
                            each.getUnit())));
            table.print(out);
        });
    }
}
