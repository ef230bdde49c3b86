package org.bevsweep.slurm.submit;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.bevsweep.inputs.Problems;
import org.bevsweep.inputs.config.Configuration;
import org.bevsweep.slurm.client.Slurm;
import org.bevsweep.store.PlanIndex;
import org.bevsweep.store.ResultsFolder;
import org.bevsweep.sweep.FolderPlan;
import org.bevsweep.sweep.Rerun;
import org.bevsweep.sweep.config.AttemptLimits;
import org.bevsweep.sweep.config.SolverSettings;
import org.bevsweep.sweep.plan.SweepPlan;
import org.bevsweep.sweep.run.FrozenRun;

/** From configuration to a job in Slurm's queue. The folder changes only if Slurm takes the job. */
public final class SubmitWorkflow {
    private static final Duration SQUEUE_LIMIT = Duration.ofSeconds(10);

    /**
     * A job that has been handed in.
     *
     * @param remarks what Slurm said, and which other jobs work on the folder
     */
    public record SubmittedJob(String id, int scenarios, Path log, List<String> remarks) {}

    private final Path dir;
    private final IntSupplier due;
    private final List<String> warnings;
    private final Optional<Long> solvesMb;
    private final BatchScript script;

    private SubmitWorkflow(
            Path dir, Config config, SolverSettings settings, List<AttemptLimits> attempts, IntSupplier due) {
        this.dir = dir;
        this.due = due;
        Site site = Site.read(config, new Problems());
        AllocationCheck allocation = AllocationCheck.of(site, settings);
        warnings = allocation.check(attempts);
        solvesMb = allocation.solvesMb();
        script = new BatchScript(site, settings.placement().mode(), Submission.in(dir, site));
    }

    /** As {@link SweepPlan#read}, but it also checks the Slurm settings. */
    public static SweepPlan plan(List<Config> layers, Path dir, Problems problems) {
        List<Config> all = new ArrayList<>(layers);
        all.add(topLayer(layers, dir, problems));
        ResultsFolder.check(dir, problems);
        return FolderPlan.read(all, dir, problems);
    }

    /** As {@link Rerun#draft}, but it also checks the Slurm settings. */
    public static Rerun.Draft draft(Rerun rerun, Path dir, Problems problems) {
        List<Config> layers =
                new ArrayList<>(List.of(FrozenRun.current(dir).original().config()));
        layers.addAll(rerun.overrides());
        List<Config> overrides = new ArrayList<>(rerun.overrides());
        overrides.add(topLayer(layers, dir, problems));
        return new Rerun(rerun.outcomes(), rerun.where(), overrides).draft(dir, problems);
    }

    /** Throws if the sweep's attempts fit no allocation. */
    public static SubmitWorkflow of(SweepPlan sweep, Path dir) {
        SolverSettings settings = sweep.settings();
        PlanIndex plan = sweep.plan();
        List<AttemptLimits> attempts = plan.scenarios().stream()
                .map(scenario ->
                        settings.first(settings.engine(scenario, plan.hours(scenario)), scenario, plan.hours(scenario)))
                .toList();
        return new SubmitWorkflow(
                dir,
                sweep.config(),
                settings,
                attempts,
                () -> FrozenRun.dueIfFrozen(sweep, dir)
                        .map(List::size)
                        .orElse(plan.solves().size()));
    }

    /** Throws if the rerun's attempts fit no allocation. */
    public static SubmitWorkflow of(Rerun.Draft draft, Path dir) {
        Map<String, AttemptLimits> selection = draft.selection();
        return new SubmitWorkflow(
                dir, draft.config(), draft.settings(), List.copyOf(selection.values()), selection::size);
    }

    /** Whether a run came from {@code submit}, and so includes its site file. Older folders show that only by a submission. */
    public static boolean isSubmitted(FrozenRun frozenRun) {
        return frozenRun.settings().placement().submitted()
                || Submission.all(frozenRun.folder().root()).stream()
                        .anyMatch(each -> each.frozenRunId().equals(Optional.of(frozenRun.id())));
    }

    /** Says which job waits or runs for a folder. If Slurm cannot tell, any chain that has not ended may still have one. */
    public static Optional<String> queued(Path dir) {
        List<Submission> live =
                Submission.all(dir).stream().filter(each -> !each.isCancelled()).toList();
        SlurmQueue queue = SlurmQueue.of(Slurm.CURRENT, live, SQUEUE_LIMIT);
        return queue.jobs().stream()
                .filter(job -> !job.state().equals("COMPLETING"))
                .findFirst()
                .map(job -> "its job " + job.id() + " is " + job.state().toLowerCase(Locale.ROOT))
                .or(() -> queue.unknown()
                        .filter(why ->
                                live.stream().anyMatch(each -> each.ending().isEmpty()))
                        .map(why -> "its jobs may still be queued, as " + why));
    }

    public List<String> warnings() {
        return warnings;
    }

    /** What the largest node has for solves, if that is known. */
    public Optional<Long> solvesMb() {
        return solvesMb;
    }

    public String script() {
        return script.text();
    }

    /** Hands in the first job, and then freezes the run. It does neither if no scenario is due. */
    public Optional<SubmittedJob> submit(Supplier<FrozenRun> freezing) {
        int scenarios = due.getAsInt();
        if (scenarios == 0) {
            return Optional.empty();
        }
        List<String> remarks = new ArrayList<>();
        SlurmQueue.of(Slurm.CURRENT, Submission.all(dir), SQUEUE_LIMIT)
                .jobs()
                .forEach(job -> remarks.add("Note: job " + job.id() + " is in the queue for this folder too."));
        String id = script.submission().start(Slurm.CURRENT, freezing, script, remarks);
        return Optional.of(new SubmittedJob(id, scenarios, script.submission().log(id), remarks));
    }

    /** Checks the Slurm settings in these layers, and returns the layer that marks the sweep as submitted. */
    private static Config topLayer(List<Config> layers, Path dir, Problems problems) {
        Submission.check(dir, problems);
        return problems.attempt(() -> Configuration.overDefaults(layers))
                .map(config -> Site.read(config, problems)
                        .submitted(SolverSettings.read(config, problems).grace()))
                .orElse(ConfigFactory.empty());
    }
}
