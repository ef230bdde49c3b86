package org.bevsweep.cli.option;

import com.typesafe.config.Config;
import java.nio.file.Path;
import java.util.List;
import org.bevsweep.inputs.Home;
import org.bevsweep.inputs.Problems;
import org.bevsweep.model.config.NetworkReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that {@code run}, {@code plan}, {@code solve} and {@code submit} share. */
public final class SweepOptions {
    public static final String NETWORK = "--network";

    @Option(names = "--weather", paramLabel = "DIR", description = "A weather folder. Default: a synthetic year.")
    private @Nullable String weather;

    @Option(names = "--pool", paramLabel = "DIR", description = "An export of emobpy. Default: a generated pool.")
    private @Nullable String pool;

    @Option(names = "--hours", paramLabel = "H", description = "Solve the first H hours only.")
    private @Nullable String hours;

    @Option(
            names = NETWORK,
            paramLabel = "FILE",
            description = "A PyPSA network, as a .nc file or a CSV folder, in place of the settings.")
    private @Nullable String network;

    @Option(
            names = "--plain-network",
            description = "Solve a network as its file has it, without the constraints that its workflow adds.")
    private boolean plainNetwork;

    @Mixin
    private SolverOptions solver;

    /** The file, or else the sweep that is shipped for a first try. */
    public Path orShipped(@Nullable Path file) {
        return file != null ? file : Home.path().resolve(hasNetwork() ? "conf/network.conf" : "conf/demo.conf");
    }

    public boolean hasNetwork() {
        return network != null;
    }

    /** The file, if there is one, and then the flags. Throws at once if the file cannot be parsed. */
    public List<Config> layers(@Nullable Path file, Problems problems) {
        List<Config> layers = FlagLayer.fileAndAssignments(file, List.of(), problems);
        layers.addAll(solver.layers(problems));
        layers.add(FlagLayer.text("--weather", "inputs.weather", weather));
        layers.add(FlagLayer.text("--pool", "inputs.pool", pool));
        layers.add(FlagLayer.text("--hours", "inputs.hours", hours));
        layers.add(FlagLayer.text(NETWORK, NetworkReader.OF_FLAG, network));
        layers.add(FlagLayer.text(NETWORK, "sweep.settings", hasNetwork() ? NetworkReader.KEY : null));
        layers.add(FlagLayer.text("--plain-network", "model." + NetworkReader.PLAIN, plainNetwork ? "true" : null));
        return layers;
    }
}
