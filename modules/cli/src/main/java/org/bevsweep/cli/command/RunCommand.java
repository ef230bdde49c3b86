package org.bevsweep.cli.command;

import com.typesafe.config.Config;
import java.nio.file.Path;
import java.util.List;
import org.bevsweep.cli.option.ReplaceOption;
import org.bevsweep.cli.option.SparkOptions;
import org.bevsweep.cli.option.SweepOptions;
import org.bevsweep.cli.output.ForecastNotes;
import org.bevsweep.inputs.Problems;
import org.bevsweep.store.ResultsFolder;
import org.bevsweep.sweep.FolderPlan;
import org.bevsweep.sweep.Forecast;
import org.bevsweep.sweep.plan.SweepPlan;
import org.bevsweep.sweep.run.Cluster;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Solve what is not yet solved of a sweep.")
public final class RunCommand extends Subcommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "CONF",
            description = "The sweep. Default: conf/demo.conf, or conf/network.conf with --network.")
    private @Nullable Path file;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The results folder. Default: results, or demo-results without CONF.")
    private @Nullable Path folder;

    @Mixin
    private ReplaceOption replace;

    @Mixin
    private SweepOptions options;

    @Mixin
    private SparkOptions spark;

    @Override
    public Integer call() {
        Path out =
                folder != null ? folder : Path.of(file == null && !options.hasNetwork() ? "demo-results" : "results");
        Problems problems = new Problems();
        List<Config> layers = options.layers(options.orShipped(file), problems);
        Cluster cluster = spark.cluster(problems);
        ResultsFolder.check(out, problems);
        SweepPlan sweep = FolderPlan.read(layers, out, problems);
        Forecast forecast = Forecast.of(sweep, out);
        ForecastNotes.announce(forecast, err());
        forecast.checkFit();
        return narration().summarise(narration().workflow().run(sweep, out, replace.isGiven(), cluster));
    }
}
