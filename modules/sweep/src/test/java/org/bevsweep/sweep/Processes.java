package org.bevsweep.sweep;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.bevsweep.sweep.solver.SolverMain;

/** For tests that do things to the processes that they have started. */
public final class Processes {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private Processes() {}

    public static List<ProcessHandle> solversUnder(ProcessHandle parent) {
        return parent.children()
                .filter(child -> child.info().command().orElse("").endsWith("/java"))
                .filter(child -> child.info().commandLine().orElse("").endsWith(SolverMain.class.getName()))
                .toList();
    }

    public static ProcessHandle awaitSolverUnder(ProcessHandle parent) {
        return await("a solver process", () -> solversUnder(parent).stream().findAny());
    }

    /** Waits until it is dead. An orphan may stay a zombie, if nobody reaps it. */
    public static void awaitDeath(ProcessHandle process) {
        await("the end of " + process, () -> {
            try {
                return Optional.of(Files.readString(Path.of("/proc", "" + process.pid(), "status")))
                        .filter(status -> status.contains("zombie"));
            } catch (IOException e) {
                return Optional.of("gone");
            }
        });
    }

    public static void signal(ProcessHandle process, String name) {
        run("sh", "-c", "kill -" + name + " " + process.pid());
    }

    /** Returns whether the command succeeded. */
    public static boolean run(String... command) {
        try {
            return new ProcessBuilder(command).start().onExit().join().exitValue() == 0;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static <T> CompletableFuture<T> inBackground(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, task -> new Thread(task).start());
    }

    public static <T> T await(String what, Supplier<Optional<T>> look) {
        for (Instant end = Instant.now().plus(PATIENCE); Instant.now().isBefore(end); ) {
            Optional<T> found = look.get();
            if (found.isPresent()) {
                return found.get();
            }
            LockSupport.parkNanos(Duration.ofMillis(30).toNanos());
        }
        throw new AssertionError("Waited in vain for " + what);
    }
}
