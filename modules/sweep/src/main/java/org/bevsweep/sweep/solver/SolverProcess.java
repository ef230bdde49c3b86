package org.bevsweep.sweep.solver;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.bevsweep.schema.Attempt;
import org.bevsweep.schema.Commit;
import org.bevsweep.store.AtomicFile;
import org.bevsweep.store.Marker;
import org.bevsweep.store.Outcome;
import org.bevsweep.store.ResultsFolder;

/** Watches one solver process from outside, holds it to its limits, and finds out how it ended. */
final class SolverProcess {
    private static final long POLL_MILLIS = 100;
    private static final int SIGNALLED = 128;
    private static final int SIGKILL = 9;

    /** SIGHUP, SIGINT and SIGTERM: somebody, or Slurm, asked it to stop. */
    private static final Set<Integer> POLITE_SIGNALS = Set.of(1, 2, 15);

    private record End(Outcome outcome, String message) {}

    private final Marker marker;
    private final Duration grace;
    private final Attempt seen;
    private final Optional<String> memoryKillsBefore = Proc.memoryKills();
    private final long startNanos = System.nanoTime();

    SolverProcess(Marker marker, Duration grace) {
        this.marker = marker;
        this.grace = grace;
        seen = Attempt.newBuilder(marker.attempt()).build();
    }

    /** Returns once the process is gone. {@code stop} is asked several times a second. */
    Commit run(ProcessBuilder command, Request request, BooleanSupplier stop) throws IOException {
        Process process = command.start();
        Optional<End> killed;
        try {
            send(request, process);
            killed = watch(process, stop);
        } finally {
            process.destroyForcibly().onExit().join();
        }
        double totalSeconds = seconds(elapsed());
        Commit commit = Files.exists(marker.report())
                ? Commit.fromByteBuffer(ByteBuffer.wrap(Files.readAllBytes(marker.report())))
                : ResultsFolder.withoutResults(seen);
        Attempt attempt = commit.getAttempt();
        attempt.setTotalSeconds(totalSeconds);
        if (Outcome.of(attempt) == Outcome.INTERRUPTED) {
            End end = killed.orElseGet(() -> death(process.exitValue()));
            attempt.setOutcome(end.outcome.label());
            attempt.setMessage(end.message);
            seen.getPeakRssMb().ifPresent(attempt::setPeakRssMb);
            seen.getCpuSeconds().ifPresent(attempt::setCpuSeconds);
        }
        return commit;
    }

    /** Enters what a process has used so far. */
    static void measure(ProcessHandle process, Attempt attempt) {
        Proc.peakRssMb(process.pid()).ifPresent(attempt::setPeakRssMb);
        process.info().totalCpuDuration().map(SolverProcess::seconds).ifPresent(attempt::setCpuSeconds);
    }

    static double seconds(Duration duration) {
        return (double) duration.toMillis() / 1000;
    }

    private static void send(Request request, Process process) {
        try {
            ObjectOutputStream stream = new ObjectOutputStream(process.getOutputStream());
            stream.writeObject(request);
            stream.flush();
        } catch (IOException expected) {
            // It has died already, and its exit code will say how.
        }
    }

    /** Waits until the process ends by itself, or there is a reason to kill it. */
    private Optional<End> watch(Process process, BooleanSupplier stop) {
        End stopped = new End(Outcome.INTERRUPTED, "the run was stopped");
        Duration touched = Duration.ZERO;
        try {
            while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                measure(process.toHandle(), seen);
                if (stop.getAsBoolean()) {
                    return Optional.of(stopped);
                }
                if (seen.getPeakRssMb().orElse(0.0) > (double) seen.getMemoryLimitMb()) {
                    return Optional.of(outOfMemory("killed for using more than"));
                }
                if (elapsed().compareTo(Allowance.of(seen).time().plus(grace)) > 0) {
                    return Optional.of(new End(
                            Outcome.TIMED_OUT,
                            String.format(
                                    Locale.ROOT,
                                    "killed, as it had not stopped %.1f s after its limit of %.1f s",
                                    seconds(grace),
                                    seen.getTimeLimitSeconds())));
                }
                if (elapsed().minus(touched).compareTo(Marker.HEARTBEAT) > 0) {
                    marker.touch();
                    touched = elapsed();
                }
            }
            return Optional.empty();
        } catch (InterruptedException e) {
            // The flag stays cleared, or it would close the file of the commit that follows.
            return Optional.of(stopped);
        }
    }

    private End death(int exitCode) {
        int signal = exitCode - SIGNALLED;
        if (exitCode == SolverMain.CANNOT_WRITE) {
            throw AtomicFile.failure(
                    marker.report(),
                    new IOException("the solver process could not store its results, as on a full disk"));
        }
        if (exitCode == SolverMain.HEAP_FULL) {
            return outOfMemory("the Java heap was full at");
        }
        if (signal == SIGKILL && !Proc.memoryKills().equals(memoryKillsBefore)) {
            return outOfMemory("the system ran out of memory and killed it, below");
        }
        if (POLITE_SIGNALS.contains(signal)) {
            return new End(Outcome.INTERRUPTED, "the solver process was told to stop by signal " + signal);
        }
        return new End(
                Outcome.CRASHED,
                "the solver process " + (signal > 0 ? "died of signal " + signal : "ended with exit code " + exitCode));
    }

    private End outOfMemory(String how) {
        return new End(Outcome.OUT_OF_MEMORY, how + " its limit of " + seen.getMemoryLimitMb() + " MiB");
    }

    private Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - startNanos);
    }
}
