package org.bevsweep.cli;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.bevsweep.inputs.Problems;
import org.bevsweep.sweep.run.Cluster;
import org.bevsweep.sweep.run.Order;
import org.bevsweep.sweep.run.Rerun;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "rerun", description = "Try failed, timed-out and lost scenarios again.")
final class RerunCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "The results folder.")
    private Path dir;

    @Option(
            names = "--outcome",
            split = ",",
            paramLabel = "OUTCOME",
            description = "Only these, such as timed_out. Default: all failures but infeasible and unbounded.")
    private Set<String> outcomes = new LinkedHashSet<>();

    @Option(names = "--where", paramLabel = "SQL", description = "Only rows of the view scenarios that meet this.")
    private @Nullable String where;

    @Mixin
    private SolverOptions solver;

    @Mixin
    private SparkOptions spark;

    @Override
    public Integer call() {
        Problems problems = new Problems();
        Cluster cluster = spark.cluster(problems);
        Order order = new Rerun(outcomes, Optional.ofNullable(where), solver.layers(problems)).order(dir, problems);
        int chosen = order.remaining(order.folder().history()).size();
        spec.commandLine().getErr().println(chosen + " scenarios to try again.");
        return new Sweeping(spec.commandLine()).run(order, cluster);
    }
}
