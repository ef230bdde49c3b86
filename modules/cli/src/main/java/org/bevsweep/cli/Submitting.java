package org.bevsweep.cli;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.bevsweep.inputs.Problems;
import org.bevsweep.inputs.config.Configuration;
import org.bevsweep.slurm.BatchScript;
import org.bevsweep.slurm.Fit;
import org.bevsweep.slurm.Queue;
import org.bevsweep.slurm.Site;
import org.bevsweep.slurm.Submission;
import org.bevsweep.sweep.run.Cluster;
import org.bevsweep.sweep.run.Order;
import org.bevsweep.sweep.solver.Allowance;
import org.bevsweep.sweep.solver.SolverSettings;
import picocli.CommandLine;

/** What {@code submit} and {@code rerun --submit} share. */
record Submitting(CommandLine command, Path dir, boolean dryRun) {
    /** Checks what bears on Slurm in these layers, and returns the one to put on top of them. */
    Config prepare(List<Config> layers, Problems problems) {
        Submission.check(dir, problems);
        return problems.attempt(() -> Configuration.overDefaults(layers))
                .map(config -> Site.read(config, problems)
                        .retryLimit(SolverSettings.read(config, problems).grace()))
                .orElse(ConfigFactory.empty());
    }

    /**
     * Prints the job's id, or in a dry run its script, and returns the exit code.
     *
     * @param config found to be sound
     * @param attempts what the scenarios get at first
     * @param placing writes the order, which is put off until nothing stands against it
     */
    int submit(Config config, SolverSettings settings, List<Allowance> attempts, Supplier<Order> placing) {
        PrintWriter err = command.getErr();
        Site site = Site.read(config, new Problems());
        Fit.of(site, settings).check(attempts).forEach(warning -> err.println("Warning: " + warning));
        Submission submission = Submission.in(dir, site);
        BatchScript script = new BatchScript(site, settings.placement().mode(), submission);
        if (dryRun) {
            command.getOut().print(script.text());
            command.getOut().flush();
            return Bevsweep.DONE;
        }
        Order order = placing.get();
        int due = order.remaining(order.folder().history()).size();
        if (due == 0) {
            err.println("No scenario is due, so no job is submitted.");
            return new Sweeping(command).run(order, Cluster.local());
        }
        Queue.of(Submission.all(dir), Duration.ofSeconds(10))
                .jobs()
                .forEach(job -> err.println("Note: job " + job.id() + " is in the queue for this folder too."));
        List<String> remarks = new ArrayList<>();
        String id = submission.start(order, script, remarks);
        remarks.forEach(err::println);
        command.getOut().println(id);
        err.println("Submitted job " + id + " for " + due + " scenarios. Its log will be " + submission.log(id) + ".");
        err.println("`bevsweep status` follows the sweep, and `bevsweep cancel` ends it.");
        return Bevsweep.DONE;
    }
}
