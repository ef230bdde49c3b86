package org.bevsweep.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.bevsweep.store.History;
import org.bevsweep.sweep.run.Order;
import org.bevsweep.sweep.run.Status;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "status", description = "Show what is solved, what runs, and why anything failed.")
final class StatusCommand implements Callable<Integer> {
    private static final long WATCH_MILLIS = 2000;

    /** A cluster's scheduler is shared, so a watch asks it only so often. */
    private static final int ROUNDS_PER_SQUEUE = 10;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "The results folder.")
    private Path dir;

    @Option(names = "--json", description = "Print a JSON object; with --watch, one a line.")
    private boolean json;

    @Option(names = "--watch", description = "Print again at each change, until nothing runs and nothing is due.")
    private boolean watch;

    @Override
    public Integer call() throws InterruptedException {
        Order order = Order.current(dir);
        List<Object> shown = List.of();
        Optional<SlurmStatus> slurm = Optional.empty();
        boolean hadJobs = false;
        for (int round = 0; ; round++) {
            if (round % ROUNDS_PER_SQUEUE == 0) {
                slurm = SlurmStatus.of(dir);
            }
            History history = order.folder().history();
            Status status = Status.of(order, history);
            List<Object> state = List.of(status.counts(), status.running(), slurm);
            if (!state.equals(shown)) {
                print(status, slurm, order.folder().root());
                shown = state;
            }
            boolean hasJobs = slurm.filter(SlurmStatus::hasJobs).isPresent();
            hadJobs |= hasJobs;
            boolean jobsEnded = hadJobs && slurm.filter(SlurmStatus::isOver).isPresent();
            boolean idle = status.running().isEmpty() && !hasJobs;
            if (!watch || (idle && (jobsEnded || order.remaining(history).isEmpty()))) {
                return status.isComplete() ? Bevsweep.DONE : Bevsweep.UNSOLVED;
            }
            Thread.sleep(WATCH_MILLIS);
            if (!order.folder().frozen().current().orderId().equals(order.id())) {
                order = Order.current(dir);
            }
        }
    }

    private void print(Status status, Optional<SlurmStatus> slurm, Path folder) {
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            ObjectNode object = Json.object().put("total", status.total()).put("solved", status.solved());
            status.counts().forEach(object.putObject("outcomes")::put);
            object.put(
                    "seconds_left", status.timeLeft().map(Duration::toSeconds).orElse(null));
            add(status.running(), object.putArray("running"), folder);
            object.withArray("running").forEach(entry -> ((ObjectNode) entry).remove(List.of("outcome", "message")));
            add(status.failures(), object.putArray("failures"), folder);
            slurm.ifPresent(jobs -> jobs.addTo(object));
            out.println(object);
        } else {
            StatusText.print(status, folder, out);
            slurm.ifPresent(jobs -> jobs.print(out));
            out.print(watch ? "\n" : "");
        }
        out.flush();
    }

    private static void add(List<Status.Entry> entries, ArrayNode array, Path folder) {
        entries.forEach(entry -> array.add(Json.of(entry.attempt())
                .put("log", folder.resolve(entry.attempt().getLog()).toString())));
    }
}
