package org.bevsweep.sweep.solver;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.bevsweep.barrier.StagedBarrier;
import org.bevsweep.highs.HighsSolver;
import org.bevsweep.lp.AwakeClock;
import org.bevsweep.lp.LinearProgram;
import org.bevsweep.lp.Solver;
import org.bevsweep.lp.Verification;
import org.bevsweep.model.CheckedSolution;
import org.bevsweep.model.PowerModel;
import org.bevsweep.scenario.VerifiedSolve;
import org.bevsweep.schema.Attempt;
import org.bevsweep.store.file.AtomicFile;
import org.bevsweep.store.journal.Outcome;
import org.bevsweep.store.tables.HourlyFile;
import org.bevsweep.sweep.config.AttemptLimits;
import org.bevsweep.sweep.config.Engine;
import org.bevsweep.sweep.host.ProcFiles;

/** The work of a solver process on one request: load, build, solve, verify, report. */
public final class SolverWork {
    private final SolverRequest request;
    private final SolverReport report;
    private final Attempt attempt;
    private final long start;
    private long lapStart;

    public SolverWork(SolverRequest request) {
        this.request = request;
        start = request.isReused() ? AwakeClock.nanos() : AwakeClock.nanosAtStart(request.startedAt());
        lapStart = start;
        report = SolverReport.begun(request.attempt());
        attempt = report.attempt();
    }

    /** Says whether the scenario was solved. */
    public boolean run() {
        try {
            solve();
        } catch (AtomicFile.Failure e) {
            throw e;
        } catch (RuntimeException | LinkageError e) {
            e.printStackTrace(System.out);
            report.end(Outcome.CRASHED, e.toString());
        }
        report.noteUsage(ProcessHandle.current(), request.cpuBefore());
        report.write(Path.of(request.report()));
        return report.outcome() == Outcome.OPTIMAL;
    }

    private void solve() {
        AttemptLimits limits = AttemptLimits.of(attempt);
        Solver engine = loadEngine(limits.engine());
        PowerModel model = request.scenario().load();
        attempt.setLoadSeconds(lap());
        LinearProgram lp = model.lp();
        attempt.setBuildSeconds(lap());
        attempt.setLpRows((long) lp.rows().size());
        attempt.setLpColumns((long) lp.columns().size());
        attempt.setLpNonzeros((long) lp.nonzeros());
        report.write(Path.of(request.report()));

        lapStart = AwakeClock.nanos();
        Duration left = limits.time().minusNanos(lapStart - start);
        VerifiedSolve solve =
                VerifiedSolve.once(engine, model, left, attempt.getThreads(), limits.optionsNumber(), answer -> {
                    attempt.setSolveSeconds(lap());
                    attempt.setIterations(answer.iterations());
                    // Verification's arrays should take the engine's place in the heap, and not add to it.
                    System.gc();
                });
        solve.checked().ifPresent(this::keep);
        attempt.setWriteSeconds(lap());
        report.end(Outcome.valueOf(solve.status().name()), solve.message());
    }

    private Solver loadEngine(Engine which) {
        Solver engine = switch (which) {
            case HIGHS ->
                new HighsSolver(Optional.ofNullable(request.highsLibrary()).map(Path::of));
            case STAGED -> new StagedBarrier();
        };
        attempt.setEngineVersion(engine.version());
        attempt.setOptionsCount(engine.optionSets());
        attempt.setOptions(engine.describe(attempt.getOptionsNumber()));
        ProcFiles.affinity(ProcessHandle.current().pid()).ifPresent(attempt::setAffinity);
        return engine;
    }

    /** Keeps the residuals of a claimed optimum, and its results if it passed. */
    private void keep(CheckedSolution solution) {
        Verification check = solution.verification();
        attempt.setPrimalResidual(check.primalResidual());
        attempt.setDualResidual(check.dualResidual());
        attempt.setDualityGap(check.gap());
        if (solution.failure().isPresent()) {
            return;
        }
        if (request.stagedHourly() != null) {
            HourlyFile.stage(Path.of(request.stagedHourly()), Lists.transform(solution.hourly(), ResultRecords::line));
        }
        if (request.network() != null) {
            try {
                solution.writeNetwork(Files.createDirectories(Path.of(request.network())));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        ResultRecords.fill(report.commit(), solution.results());
        attempt.setHasPrices(check.dualsPass());
        attempt.setHasHourly(request.stagedHourly() != null);
    }

    /** The seconds since the last call. */
    private double lap() {
        long before = lapStart;
        lapStart = AwakeClock.nanos();
        return SolverReport.seconds(Duration.ofNanos(lapStart - before));
    }
}
