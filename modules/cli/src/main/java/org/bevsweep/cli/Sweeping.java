package org.bevsweep.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import org.bevsweep.store.Frozen;
import org.bevsweep.store.Outcome;
import org.bevsweep.store.ResultsFolder;
import org.bevsweep.sweep.plan.Study;
import org.bevsweep.sweep.run.Cluster;
import org.bevsweep.sweep.run.Driver;
import org.bevsweep.sweep.run.Order;
import org.bevsweep.sweep.run.Progress;
import org.bevsweep.sweep.run.Status;
import picocli.CommandLine;

/** What the commands that solve a sweep tell their user before and after. */
final class Sweeping {
    private final PrintWriter out;
    private final PrintWriter err;

    Sweeping(CommandLine command) {
        out = command.getOut();
        err = command.getErr();
    }

    /** Freezes a study in a folder, and says so if that takes earlier results out of the tables. */
    Order place(Study study, Path dir) {
        Notes.onInputs(study, err);
        Notes.onSlowEngine(study, err);
        Optional<Frozen.Current> before = ResultsFolder.create(dir).frozen().findCurrent();
        Order order = Order.place(study, dir);
        long leftOver = Status.of(order, order.folder().history()).leftOver();
        before.filter(earlier -> leftOver > 0 && !earlier.planId().equals(order.planId()))
                .ifPresent(earlier -> err.println("Note: " + leftOver + " scenarios that were solved in this folder"
                        + " have other inputs or parameters, or are outside this sweep. They are kept, but only the"
                        + " table attempts shows them. To see the last sweep's tables, run it again or use sql --plan "
                        + earlier.planId() + "."));
        return order;
    }

    /** Runs an order, prints the summary, and returns the exit code. */
    int run(Order order, Cluster cluster) {
        return summarise(order, Driver.run(order, cluster, Progress.on(err)));
    }

    int summarise(Order order, Driver.Result result) {
        Status status = result.status();
        if (order.folder().frozen().current().planId().equals(order.planId())) {
            CostSummary.print(order, out, err);
        } else {
            err.println("Another sweep has been run into this folder meanwhile, and the tables show that one."
                    + " For this one, use sql --plan " + order.planId() + ".");
        }
        StatusText.printFailures(status, order.folder().root(), err);
        err.println(
                status.solved() + " of " + status.total() + " scenarios are solved; this run made " + result.attempts()
                        + " attempts. The tables are in " + order.folder().root() + ".");
        switch (result.ending()) {
            case DEADLINE, SIGNAL -> err.println("Stopped early. The same command carries on from here.");
            case STUCK -> err.println("Stopped, as no attempt came to an end. Spark's log is in the folder's logs/.");
            case FINISHED -> {
                if (!status.failures().isEmpty()) {
                    err.println("`bevsweep rerun` tries failures again, with other limits or another engine.");
                }
                if (status.counts().containsKey(Outcome.PENDING)) {
                    err.println("Some scenarios have had no attempt. `bevsweep run` solves them.");
                }
            }
        }
        return status.isComplete() ? Bevsweep.DONE : Bevsweep.UNSOLVED;
    }
}
