package org.bevsweep.cli.command;

import com.typesafe.config.Config;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.bevsweep.cli.option.OutputFile;
import org.bevsweep.cli.option.ScenarioFlags;
import org.bevsweep.cli.option.SweepOptions;
import org.bevsweep.cli.output.ExitCode;
import org.bevsweep.cli.output.PlanNotes;
import org.bevsweep.cli.output.SolveOutput;
import org.bevsweep.inputs.Problems;
import org.bevsweep.model.config.NetworkReader;
import org.bevsweep.scenario.SamplingMethod;
import org.bevsweep.schema.Commit;
import org.bevsweep.schema.Scenario;
import org.bevsweep.store.journal.Outcome;
import org.bevsweep.sweep.Forecast;
import org.bevsweep.sweep.SingleSolve;
import org.bevsweep.sweep.node.ScenarioName;
import org.bevsweep.sweep.plan.SweepPlan;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "solve", description = "Solve one scenario and its reference, with no Spark and no results folder.")
public final class SolveCommand extends Subcommand {
    private static final String WRITE_NETWORK = "--write-network";

    @Parameters(
            arity = "0..1",
            paramLabel = "CONF",
            description = "Parameters and inputs; its grids and axes are unused.")
    private @Nullable Path file;

    @Option(names = ScenarioFlags.SETTING, paramLabel = "NAME", description = "Default: main.")
    private @Nullable String setting;

    @Option(
            names = ScenarioFlags.STRATEGY,
            paramLabel = "NAME",
            description = "A built-in strategy or a mix. Default: smart.")
    private String strategy = "smart";

    @Option(names = ScenarioFlags.FLEET, paramLabel = "CARS", description = "Default: 15000000.")
    private String fleet = "15000000";

    @Option(names = ScenarioFlags.PROFILES, paramLabel = "N", description = "Default: 0, the reference without cars.")
    private int profiles;

    @Option(
            names = ScenarioFlags.SAMPLE,
            paramLabel = "K",
            description = "The sample of that number in a sweep. Default: 1.")
    private @Nullable Integer sample;

    @Option(
            names = ScenarioFlags.SAMPLING,
            paramLabel = "METHOD",
            description = "random or representative. Default: random.")
    private String sampling = SamplingMethod.RANDOM.label();

    @Option(names = "--first", description = "The pool's first N profiles, in place of a sample.")
    private boolean first;

    @Option(names = "--no-reference", description = "Leave out the solve without cars, and so the cost per car.")
    private boolean noReference;

    @Option(
            names = "--export",
            paramLabel = "FILE.mps",
            description = "Also write the LP, before solving it and whatever the limits.")
    private @Nullable Path export;

    @Option(
            names = WRITE_NETWORK,
            paramLabel = "DIR",
            description = "Also write the optimum as a CSV folder that PyPSA opens.")
    private @Nullable Path network;

    @Mixin
    private OutputFile output;

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    @Mixin
    private SweepOptions options;

    @Override
    public Integer call() {
        SweepPlan sweep = sweep();
        sweep.warnings().forEach(this::warn);
        Scenario scenario = SingleSolve.chosen(sweep);
        if (export == null && sweep.hasNetwork()) {
            Forecast.of(sweep).checkFit();
        }
        Commit commit;
        Optional<Commit> reference = Optional.empty();
        try (SingleSolve single = new SingleSolve(sweep)) {
            if (export != null) {
                single.export(scenario, export);
                output.written(export);
            }
            Path target = network;
            commit = target == null
                    ? single.solve(scenario, err())
                    : single.solveIntoNetwork(
                            scenario,
                            err(),
                            written -> output.copyFolder(
                                    WRITE_NETWORK, written, target, "a solved network, " + ScenarioName.of(scenario)));
            if (isSolved(commit) && scenario.getProfiles() > 0 && !noReference) {
                reference = Optional.of(single.solve(sweep.plan().scenarios().get(0), err()));
            }
        }
        if (json) {
            out().println(SolveOutput.json(sweep, scenario, commit, reference).toPrettyString());
        } else {
            SolveOutput.print(commit, reference, out());
        }
        PlanNotes.onHorizon(sweep.plan().variants(), json ? err() : out());
        out().flush();
        PlanNotes.onSynthetic(sweep.plan().variants(), err());
        return isSolved(commit) && reference.stream().allMatch(SolveCommand::isSolved)
                ? ExitCode.DONE
                : ExitCode.UNSOLVED;
    }

    private static boolean isSolved(Commit commit) {
        return Outcome.of(commit.getAttempt()) == Outcome.OPTIMAL;
    }

    private SweepPlan sweep() {
        Problems problems = new Problems();
        if (first && sample != null) {
            problems.add("--first", "it contradicts --sample", "Give one of the two.");
        }

        output.check("--export", export, problems);
        if (network != null) {
            problems.attempt(() -> output.checkFolder(WRITE_NETWORK, Objects.requireNonNull(network)));
        }
        if (setting != null && options.hasNetwork()) {
            problems.add(
                    SweepOptions.NETWORK,
                    "it contradicts --setting",
                    "Give one of the two. To join a network to that setting, set its key network.");
        }
        String name = Objects.requireNonNullElse(setting, options.hasNetwork() ? NetworkReader.KEY : "main");
        List<Config> layers = options.layers(file, problems);
        int number = first ? 0 : Optional.ofNullable(sample).orElse(1);
        return SweepPlan.of(
                ScenarioFlags.read(name, strategy, fleet, profiles, number, sampling, problems), layers, problems);
    }
}
