package org.bevsweep.cli.command;

import com.typesafe.config.Config;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bevsweep.cli.option.ReplaceOption;
import org.bevsweep.cli.option.SlurmOptions;
import org.bevsweep.cli.option.SweepOptions;
import org.bevsweep.cli.output.ForecastNotes;
import org.bevsweep.inputs.Problems;
import org.bevsweep.slurm.submit.SubmitWorkflow;
import org.bevsweep.sweep.Forecast;
import org.bevsweep.sweep.plan.SweepPlan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "submit", description = "Have Slurm solve what is not yet solved of a sweep.")
public final class SubmitCommand extends Subcommand {
    @Parameters(paramLabel = "CONF", description = "The sweep.")
    private Path file;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The results folder, which all nodes see. Default: results.")
    private Path out = Path.of("results");

    @Mixin
    private ReplaceOption replace;

    @Mixin
    private SlurmOptions slurm;

    @Mixin
    private SweepOptions options;

    @Override
    public Integer call() {
        Problems problems = new Problems();

        List<Config> layers = new ArrayList<>();
        slurm.site(true, problems).ifPresent(layers::add);
        layers.addAll(options.layers(file, problems));
        layers.addAll(slurm.flags());
        SweepPlan sweep = SubmitWorkflow.plan(layers, out, problems);
        if (!replace.isGiven() && !slurm.isDryRun()) {
            narration().workflow().refuseLoss(sweep, out);
        }
        Forecast forecast = Forecast.of(sweep, out);
        ForecastNotes.announce(forecast, sweep.config(), err());
        SubmitWorkflow submission = SubmitWorkflow.of(sweep, out);
        submission.solvesMb().ifPresent(forecast::checkFit);
        return narration()
                .submit(
                        submission,
                        slurm.isDryRun(),
                        () -> narration().workflow().freeze(sweep, out));
    }
}
