package org.bevsweep.sweep;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.bevsweep.inputs.Problems;
import org.bevsweep.inputs.Wording;
import org.bevsweep.store.PlanIndex;
import org.bevsweep.store.ResultsFolder;
import org.bevsweep.store.frozen.FrozenFiles;
import org.bevsweep.store.journal.RunMarker;
import org.bevsweep.sweep.plan.SweepPlan;
import org.bevsweep.sweep.run.Cluster;
import org.bevsweep.sweep.run.Driver;
import org.bevsweep.sweep.run.FrozenRun;
import org.bevsweep.sweep.run.NodeOwner;
import org.bevsweep.sweep.run.Progress;

/**
 * The steps of {@code run} and {@code rerun}: refuse what cannot work, freeze the run in its folder, and solve it. Every
 * refusal comes before the folder's tables change.
 *
 * @param queuedJobs says in words which batch job waits or runs for a folder, if any
 * @param outdateReport marks a folder's report as out of date, and says whether there was one to mark
 */
public record SweepWorkflow(
        Progress progress, Function<Path, Optional<String>> queuedJobs, Predicate<Path> outdateReport) {
    /** Solves what the folder lacks of a sweep. Only with {@code replace} may another sweep's results leave its tables. */
    public Driver.Result run(SweepPlan sweep, Path dir, boolean replace, Cluster cluster) {
        boolean isSolved = new Problems()
                .attempt(() -> ResultsFolder.open(dir).history())
                .filter(history -> sweep.plan().scenarios().stream().allMatch(history::isSolved))
                .isPresent();
        Supplier<Driver.Result> work = () -> solve(ResultsFolder.create(dir), sweep.plan(), cluster, () -> {
            if (!replace) {
                refuseLoss(sweep, dir);
            }
            return freeze(sweep, dir);
        });
        return isSolved ? work.get() : Driver.ifPossible(sweep.settings().placement(), cluster, work);
    }

    public Driver.Result rerun(Rerun.Draft draft, Cluster cluster) {
        Supplier<Driver.Result> work =
                () -> solve(draft.before().folder(), draft.before().plan(), cluster, () -> {
                    FrozenRun run = freeze(draft);
                    progress.notice(Wording.count(draft.selection().size(), "scenario") + " to try again.");
                    return run;
                });
        return draft.selection().isEmpty()
                ? work.get()
                : Driver.ifPossible(draft.settings().placement(), cluster, work);
    }

    /** Throws if freezing the sweep would take results, solved or under way, out of the folder's tables. */
    public void refuseLoss(SweepPlan sweep, Path dir) {
        new Problems()
                .attempt(() -> ResultsFolder.open(dir))
                .ifPresent(folder -> new PlanChange(folder, sweep.plan()).refuseLoss(() -> queuedJobs.apply(dir)));
    }

    /** Freezes a sweep in a folder, and says what was wrong with the folder and what leaves its tables. */
    public FrozenRun freeze(SweepPlan sweep, Path dir) {
        sweep.warnings().forEach(warning -> progress.notice("Warning: " + warning));
        ResultsFolder folder = ResultsFolder.create(dir);
        FrozenFiles frozen = folder.frozen();
        Optional<String> earlier = frozen.findCurrent().map(FrozenFiles.Current::planId);
        Optional<FolderHealth> health =
                earlier.flatMap(id -> new Problems().attempt(() -> FolderHealth.of(folder, id)));
        PlanChange change = new PlanChange(folder, sweep.plan());
        FrozenRun run = FrozenRun.freeze(sweep, dir);
        health.ifPresent(this::noteDamage);
        change.notes().forEach(this::note);
        boolean samePlan = earlier.flatMap(frozen::findPlan)
                .map(PlanIndex::new)
                .filter(run.plan()::showsTheSame)
                .isPresent();
        if (!samePlan || !run.remaining(run.folder().history()).isEmpty()) {
            markReport(folder);
        }
        return run;
    }

    /** Freezes a rerun, and says what was wrong with its folder. */
    public FrozenRun freeze(Rerun.Draft draft) {
        FrozenRun before = draft.before();
        noteDamage(FolderHealth.of(before.folder(), before.planId()));
        FrozenRun run = draft.freeze();
        if (!draft.selection().isEmpty()) {
            markReport(before.folder());
        }
        return run;
    }

    /** The run is marked before it is frozen, so that of two sweeps that start together at least one sees the other. */
    private Driver.Result solve(ResultsFolder folder, PlanIndex plan, Cluster cluster, Supplier<FrozenRun> freezing) {
        RunMarker marker = folder.markRun(PlanChange.sweepId(plan.scenarios()));
        try (marker) {
            return Driver.run(freezing.get(), cluster, progress, NodeOwner.NONE);
        }
    }

    private void noteDamage(FolderHealth health) {
        health.lasting().forEach(this::note);
        if (!health.damaged().isEmpty()) {
            note("Some files of the folder were missing or damaged, and are written again.");
        }
    }

    private void markReport(ResultsFolder folder) {
        if (outdateReport.test(folder.root())) {
            note("The report in " + folder.root().resolve("report")
                    + " is now out of date, and says so. `bevsweep report` renews it.");
        }
    }

    private void note(String text) {
        progress.notice("Note: " + text);
    }
}
