package org.bevsweep.sweep;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.bevsweep.scenario.Fallback;
import org.bevsweep.schema.Attempt;
import org.bevsweep.schema.Commit;
import org.bevsweep.schema.Scenario;
import org.bevsweep.store.ResultsFolder;
import org.bevsweep.store.journal.Marker;
import org.bevsweep.store.journal.Outcome;
import org.bevsweep.sweep.config.AttemptLimits;
import org.bevsweep.sweep.config.Engine;
import org.bevsweep.sweep.config.Retries;
import org.bevsweep.sweep.config.SolverSettings;
import org.bevsweep.sweep.host.Scratch;
import org.bevsweep.sweep.node.AttemptRunner;
import org.bevsweep.sweep.node.Installation;
import org.bevsweep.sweep.node.MpsExport;
import org.bevsweep.sweep.node.Node;
import org.bevsweep.sweep.plan.SweepPlan;
import org.bevsweep.sweep.solver.FrozenScenario;
import org.jspecify.annotations.Nullable;

/** Solves single scenarios as a sweep would, but with no Spark, no pinning and nothing kept. */
public final class SingleSolve implements AutoCloseable {
    private final Scratch scratch = new Scratch();
    private final AttemptRunner attempts;

    public SingleSolve(SweepPlan sweep) {
        ResultsFolder folder = ResultsFolder.create(scratch.path());
        sweep.freeze(folder);
        attempts = new AttemptRunner(folder, sweep.plan(), sweep.settings(), "", Installation.current());
    }

    /** The scenario that was asked for, in a plan of that scenario and its reference. */
    public static Scenario chosen(SweepPlan sweep) {
        List<Scenario> scenarios = sweep.plan().scenarios();
        return scenarios.get(scenarios.size() - 1);
    }

    /** Writes the scenario's LP as MPS. The limits of a solve do not apply. */
    public void export(Scenario scenario, Path file) {
        MpsExport.write(
                FrozenScenario.of(attempts.folder(), attempts.plan(), scenario),
                file,
                attempts.settings().placement().memoryMb(attempts.machine()));
    }

    /** Solves, and copies the engine's log to {@code log}. Only a {@link Fallback} is tried, and never more time or memory. */
    public Commit solve(Scenario scenario, PrintWriter log) {
        return solve(scenario, log, null);
    }

    /** The same, and an optimum is handed on as a PyPSA folder. That lasts only for the call. */
    public Commit solveIntoNetwork(Scenario scenario, PrintWriter log, Consumer<Path> keep) {
        Path folder = scratch.path().resolve("network");
        Commit commit = solve(scenario, log, folder);
        if (Outcome.of(commit.getAttempt()) == Outcome.OPTIMAL) {
            keep.accept(folder);
        }
        return commit;
    }

    private Commit solve(Scenario scenario, PrintWriter log, @Nullable Path network) {
        SolverSettings settings = attempts.settings();
        int hours = attempts.plan().hours(scenario);
        Function<Engine, AttemptLimits> first = engine -> settings.first(engine, scenario, hours);
        List<Attempt> failures = new ArrayList<>();
        AttemptLimits limits = first.apply(settings.engine(scenario, hours));
        while (true) {
            Commit commit = attempt(scenario, limits, log, network);
            failures.add(commit.getAttempt());
            Optional<AttemptLimits> next = settings.retries().after(failures, first);
            if (Retries.fallback(commit.getAttempt(), true) == Fallback.NONE || next.isEmpty()) {
                return commit;
            }
            limits = next.get();
        }
    }

    @Override
    public void close() {
        attempts.close();
        scratch.close();
    }

    private Commit attempt(Scenario scenario, AttemptLimits limits, PrintWriter log, @Nullable Path network) {
        SolverSettings settings = attempts.settings();
        Node.Lease lease = new Node.Lease(
                List.of(),
                settings.placement().threads(),
                settings.memoryMb().orElse(settings.placement().memoryMb(attempts.machine())));
        Marker marker = attempts.begin(scenario, limits, lease);
        Echo echo = new Echo(attempts.folder().root().resolve(marker.attempt().getLog()), log);
        try {
            return attempts.finish(scenario, marker, lease, network, () -> {
                echo.catchUp();
                return false;
            });
        } finally {
            echo.catchUp();
        }
    }

    /** Copies a file as it grows. */
    private static final class Echo {
        private final Path file;
        private final PrintWriter to;
        private long copied;

        Echo(Path file, PrintWriter to) {
            this.file = file;
            this.to = to;
        }

        void catchUp() {
            try (InputStream in = Files.newInputStream(file)) {
                in.skipNBytes(copied);
                byte[] news = in.readAllBytes();
                copied += news.length;
                to.print(new String(news, StandardCharsets.UTF_8));
                to.flush();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
