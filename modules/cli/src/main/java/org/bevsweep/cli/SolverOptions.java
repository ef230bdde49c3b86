package org.bevsweep.cli;

import com.typesafe.config.Config;
import java.util.ArrayList;
import java.util.List;
import org.bevsweep.inputs.Problems;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that a {@code rerun} has too. */
final class SolverOptions {
    @Option(names = "--engine", paramLabel = "highs|staged", description = "The solver. Default: highs.")
    private @Nullable String engine;

    @Option(names = "--time-limit", paramLabel = "TIME", description = "For a first attempt, such as 90s or 12h.")
    private @Nullable String timeLimit;

    @Option(names = "--memory", paramLabel = "SIZE", description = "For a first attempt, such as 8G.")
    private @Nullable String memory;

    @Option(names = "--threads", paramLabel = "T", description = "Threads for each solve.")
    private @Nullable String threads;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Any key of conf/defaults. May be repeated.")
    private List<String> assignments = new ArrayList<>();

    List<Config> layers(Problems problems) {
        List<Config> layers = new ArrayList<>();
        assignments.forEach(
                each -> problems.attempt(() -> Flag.assignment(each)).ifPresent(layers::add));
        layers.add(Flag.text("--engine", "solver.engine", engine));
        layers.add(Flag.text("--time-limit", "solver.time-limit", timeLimit));
        layers.add(Flag.text("--memory", "solver.memory", memory));
        layers.add(Flag.text("--threads", "solver.threads", threads));
        return layers;
    }
}
