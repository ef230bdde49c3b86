package org.bevsweep.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.bevsweep.slurm.Queue;
import org.bevsweep.slurm.Submission;

/**
 * Slurm's side of a folder's status. It adds to what the folder says, and no count depends on it.
 *
 * @param ending why the last submission came to its end
 */
record SlurmStatus(Queue queue, Optional<String> ending, Optional<Path> log) {
    private static final Duration PATIENCE = Duration.ofSeconds(3);

    /** Empty, and without a call to Slurm, for a folder that was never submitted. */
    static Optional<SlurmStatus> of(Path folder) {
        List<Submission> all = Submission.all(folder);
        return all.stream()
                .reduce((earlier, later) -> later)
                .map(last -> new SlurmStatus(Queue.of(all, PATIENCE), last.ending(), last.lastLog()));
    }

    boolean hasJobs() {
        return !queue.jobs().isEmpty();
    }

    /** Whether Slurm has said that it has no job for the folder. */
    boolean isOver() {
        return !hasJobs() && queue.unknown().isEmpty();
    }

    void print(PrintWriter out) {
        queue.unknown().ifPresent(why -> out.println("Slurm: the state of the jobs is unknown, as " + why + "."));
        queue.jobs()
                .forEach(job -> out.println("Slurm: job " + job.id() + " is "
                        + job.state().toLowerCase(Locale.ROOT)
                        + (job.reason().equals("None") ? "." : " (" + job.reason() + ").")));
        if (isOver()) {
            out.println("Slurm: no job is waiting or running.");
        }
        ending.ifPresent(text -> out.println("  " + text));
        log.ifPresent(file -> out.println("  log: " + file));
    }

    void addTo(ObjectNode status) {
        ObjectNode slurm = status.putObject("slurm");
        ArrayNode jobs = slurm.putArray("jobs");
        queue.jobs()
                .forEach(job -> jobs.addObject()
                        .put("id", job.id())
                        .put("state", job.state())
                        .put("reason", job.reason()));
        slurm.put("unknown", queue.unknown().orElse(null))
                .put("ending", ending.orElse(null))
                .put("log", log.map(Path::toString).orElse(null));
    }
}
