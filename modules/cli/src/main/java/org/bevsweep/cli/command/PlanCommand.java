package org.bevsweep.cli.command;

import java.nio.file.Path;
import org.bevsweep.cli.option.SweepOptions;
import org.bevsweep.cli.output.ExitCode;
import org.bevsweep.cli.output.ForecastNotes;
import org.bevsweep.cli.output.PlanNotes;
import org.bevsweep.cli.output.PlanOutput;
import org.bevsweep.inputs.Problems;
import org.bevsweep.sweep.Forecast;
import org.bevsweep.sweep.plan.SweepPlan;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "plan", description = "Validate a sweep, count its scenarios and estimate their cost.")
public final class PlanCommand extends Subcommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "CONF",
            description = "The sweep. Default: conf/demo.conf, or conf/network.conf with --network.")
    private @Nullable Path file;

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    @Mixin
    private SweepOptions options;

    @Override
    public Integer call() {
        Problems problems = new Problems();
        SweepPlan sweep = SweepPlan.read(options.layers(options.orShipped(file), problems), problems);
        if (json) {
            out().println(PlanOutput.json(sweep).toPrettyString());
        } else {
            PlanOutput.print(sweep, out());
        }
        out().flush();
        sweep.warnings().forEach(this::warn);
        PlanNotes.onHorizon(sweep.plan().variants(), err());
        PlanNotes.onSynthetic(sweep.plan().variants(), err());
        Forecast forecast = Forecast.of(sweep);
        ForecastNotes.announce(forecast, err());
        forecast.checkFit();
        return ExitCode.DONE;
    }
}
