package org.bevsweep.sweep.solver;

import com.google.common.collect.Maps;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.bevsweep.inputs.Problems;
import org.bevsweep.inputs.Profile;
import org.bevsweep.lp.LinearProgram;
import org.bevsweep.lp.MpsWriter;
import org.bevsweep.lp.Solution;
import org.bevsweep.lp.SolveOptions;
import org.bevsweep.lp.Solver;
import org.bevsweep.lp.Status;
import org.bevsweep.lp.Verification;
import org.bevsweep.model.Fleet;
import org.bevsweep.model.ModelParameters;
import org.bevsweep.model.PowerModel;
import org.bevsweep.model.PowerSystem;
import org.bevsweep.model.Results;
import org.bevsweep.model.Strategy;
import org.bevsweep.schema.Attempt;
import org.bevsweep.schema.Commit;
import org.bevsweep.store.AtomicFile;
import org.bevsweep.store.Frozen;
import org.bevsweep.store.HourlyFile;
import org.bevsweep.store.Outcome;
import org.bevsweep.store.ResultsFolder;
import org.bevsweep.sweep.FrozenConfig;

/** The work of a solver process: load, build, solve, verify, report. */
final class Solving {
    private final Request request;
    private final Attempt attempt;
    private final Commit commit;
    private Instant lapStart;

    Solving(Request request) {
        this.request = request;
        attempt = request.attempt();
        commit = ResultsFolder.withoutResults(attempt);
        lapStart = attempt.getStartedAt();
    }

    void run() {
        try {
            solve();
        } catch (AtomicFile.Failure e) {
            throw e;
        } catch (RuntimeException | LinkageError e) {
            e.printStackTrace(System.out);
            end(Outcome.CRASHED, e.toString());
        }
        SolverProcess.measure(ProcessHandle.current(), attempt);
        report();
    }

    private void solve() {
        ResultsFolder folder = ResultsFolder.open(Path.of(request.folder()));
        Allowance allowance = Allowance.of(attempt);
        Solver solver = allowance
                .engine()
                .load(Optional.ofNullable(request.highsLibrary()).map(Path::of));
        attempt.setEngineVersion(solver.version());
        attempt.setOptionsCount(solver.variants());
        attempt.setOptions(solver.describe(allowance.optionsNumber()));
        Proc.affinity(ProcessHandle.current().pid()).ifPresent(attempt::setAffinity);
        PowerModel model = load(folder.frozen());
        attempt.setLoadSeconds(lap());

        LinearProgram lp = model.lp();
        attempt.setLpRows((long) lp.rows().size());
        attempt.setLpColumns((long) lp.columns().size());
        attempt.setLpNonzeros((long) lp.matrix().nonzeros());
        attempt.setBuildSeconds(lap());
        if (request.export() != null) {
            AtomicFile.write(Path.of(request.export()), file -> MpsWriter.write(lp, file));
        }
        // So much is known even if the process is killed.
        report();

        lapStart = Instant.now();
        Duration left = allowance.time().minus(Duration.between(attempt.getStartedAt(), lapStart));
        Solution solution = left.isNegative()
                ? Solution.failed(Status.TIMED_OUT, "the time was up before the solve began", 0)
                : solver.solve(lp, new SolveOptions(left, attempt.getThreads(), allowance.optionsNumber()));
        attempt.setSolveSeconds(lap());
        attempt.setIterations(solution.iterations());

        if (solution.status() == Status.OPTIMAL) {
            verify(model, solution);
        } else {
            end(Outcome.valueOf(solution.status().name()), solution.message());
        }
        attempt.setWriteSeconds(lap());
    }

    private PowerModel load(Frozen frozen) {
        Problems problems = new Problems();
        ModelParameters parameters =
                ModelParameters.read(FrozenConfig.read(frozen.model(request.variantId())), problems);
        problems.throwIfAny();
        PowerSystem system = Objects.requireNonNull(parameters.settings().get(attempt.getSetting()));
        Map<String, Profile> pool = Maps.uniqueIndex(frozen.pool(attempt.getPoolFingerprint()), Profile::id);
        Fleet fleet = new Fleet(
                Strategy.labelled(attempt.getStrategy()).orElseThrow(),
                attempt.getFleet(),
                request.profileIds().stream().map(pool::get).toList());
        return PowerModel.of(system, frozen.weather(attempt.getWeatherFingerprint()), fleet, attempt.getHours());
    }

    private void verify(PowerModel model, Solution solution) {
        Verification check = Verification.of(model.lp(), solution);
        attempt.setPrimalResidual(check.primalResidual());
        attempt.setDualResidual(check.dualResidual());
        attempt.setDualityGap(check.gap());
        if (check.failure().isPresent()) {
            end(Outcome.IMPRECISE, "verification failed: " + check.failure().get());
            return;
        }
        Results results = model.results(solution);
        if (!results.breakdownMatches()) {
            end(
                    Outcome.IMPRECISE,
                    String.format(
                            Locale.ROOT,
                            "verification failed: the costs sum to %.6f, and the objective is %.6f",
                            results.costs().totalMeur(),
                            results.objectiveMeur()));
            return;
        }
        if (request.stagedHourly() != null) {
            HourlyFile.stage(
                    Path.of(request.stagedHourly()), ResultRecords.lines(model.hourly(solution, check.dualsPass())));
            attempt.setHasHourly(true);
        }
        attempt.setHasPrices(check.dualsPass());
        ResultRecords.fill(commit, results);
        end(Outcome.OPTIMAL, "solved and verified");
    }

    private void end(Outcome outcome, String message) {
        attempt.setOutcome(outcome.label());
        attempt.setMessage(message);
    }

    private void report() {
        AtomicFile.write(
                Path.of(request.report()),
                file -> Files.write(file, commit.toByteBuffer().array()));
    }

    private double lap() {
        Instant before = lapStart;
        lapStart = Instant.now();
        return SolverProcess.seconds(Duration.between(before, lapStart));
    }
}
