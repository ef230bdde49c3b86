package org.bevsweep.sweep.node;

import com.google.common.collect.Iterables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.bevsweep.schema.Attempt;
import org.bevsweep.schema.Commit;
import org.bevsweep.schema.Scenario;
import org.bevsweep.store.ResultsFolder;
import org.bevsweep.store.file.AtomicFile;
import org.bevsweep.store.journal.Marker;
import org.bevsweep.store.journal.Outcome;
import org.bevsweep.sweep.config.AttemptLimits;
import org.bevsweep.sweep.config.Engine;
import org.bevsweep.sweep.host.Scratch;
import org.bevsweep.sweep.plan.SweepPlan;
import org.bevsweep.sweep.solver.FrozenScenario;
import org.bevsweep.sweep.solver.SolverReport;
import org.bevsweep.sweep.solver.SolverRequest;
import org.bevsweep.sweep.solver.SolverWork;

/** Stands in for the solver process and its watcher. It takes time and no processor, and uses the folder as they do. */
public final class SolverDouble {
    private final SolverReport report;
    private final byte[] reportFile;

    /** It will answer with the real results of this sweep's last scenario. */
    public SolverDouble(SweepPlan sweep) {
        try (Scratch scratch = new Scratch()) {
            ResultsFolder folder = ResultsFolder.create(scratch.path());
            sweep.freeze(folder);
            Scenario scenario = Iterables.getLast(sweep.plan().scenarios());
            AttemptRunner runner =
                    new AttemptRunner(folder, sweep.plan(), sweep.settings(), "", Installation.current());
            Node.Lease lease = new Node.Lease(List.of(), 1, 1000);
            Marker marker =
                    runner.begin(scenario, new AttemptLimits(Engine.HIGHS, 0, Duration.ofHours(1), 1000), lease);
            new SolverWork(new SolverRequest(
                            FrozenScenario.of(folder, sweep.plan(), scenario),
                            marker.attempt(),
                            Instant.now(),
                            0,
                            false,
                            false,
                            Duration.ZERO,
                            marker.report().toString(),
                            null,
                            null,
                            null))
                    .run();
            report = SolverReport.read(marker);
            reportFile = Files.readAllBytes(marker.report());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Commit solve(AttemptRunner attempts, Scenario scenario, Marker marker, Duration time) {
        return attempts.commit(scenario, marker, () -> {
            Files.writeString(
                    attempts.folder().root().resolve(marker.attempt().getLog()),
                    "solving\n",
                    StandardOpenOption.APPEND);
            AtomicFile.write(marker.report(), hidden -> Files.write(hidden, reportFile));
            Duration left = time;
            for (; left.compareTo(Marker.HEARTBEAT) > 0; left = left.minus(Marker.HEARTBEAT)) {
                Uninterruptibles.sleepUninterruptibly(Marker.HEARTBEAT);
                marker.touch();
            }
            Uninterruptibles.sleepUninterruptibly(left);
            AtomicFile.write(marker.report(), hidden -> Files.write(hidden, reportFile));
            if (Files.notExists(marker.report()) || Files.readAllBytes(marker.report()).length == 0) {
                throw new IOException("the report has been taken away");
            }
            Commit solved = report.commit();
            Attempt attempt = Attempt.newBuilder(marker.attempt())
                    .setOutcome(report.outcome().label())
                    .build();
            return new Commit(
                    attempt,
                    solved.getTotals().orElseThrow(),
                    solved.getCapacities(),
                    solved.getEnergy(),
                    solved.getBills().orElseThrow(),
                    solved.getPrices().orElseThrow());
        });
    }

    /** Takes some time, and commits an outcome that has no results. */
    public static Commit end(AttemptRunner attempts, Scenario scenario, Marker marker, Duration time, Outcome outcome) {
        return attempts.commit(scenario, marker, () -> {
            Uninterruptibles.sleepUninterruptibly(time);
            Attempt attempt = Attempt.newBuilder(marker.attempt())
                    .setOutcome(outcome.label())
                    .build();
            return Commit.newBuilder()
                    .setAttempt(attempt)
                    .setCapacities(List.of())
                    .setEnergy(List.of())
                    .build();
        });
    }
}
