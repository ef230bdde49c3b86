package org.bevsweep.sweep;

import com.google.common.collect.Lists;
import com.google.common.collect.Ordering;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.bevsweep.inputs.InputException;
import org.bevsweep.inputs.Problems;
import org.bevsweep.lp.LinearProgram;
import org.bevsweep.schema.Scenario;
import org.bevsweep.store.PlanIndex;
import org.bevsweep.sweep.config.Engine;
import org.bevsweep.sweep.config.SolverSettings;
import org.bevsweep.sweep.host.Machine;
import org.bevsweep.sweep.plan.EngineRefusals;
import org.bevsweep.sweep.plan.SweepPlan;
import org.bevsweep.sweep.run.FrozenRun;
import org.bevsweep.sweep.run.FrozenRun.Due;
import org.bevsweep.sweep.run.Progress;
import org.bevsweep.sweep.solver.FrozenScenario;

/** What the scenarios that are due are expected to take on one thread each, and whether they can be solved at all. */
public final class Forecast {
    private final SolverSettings settings;
    private final PlanIndex plan;

    /** Each with the engine that will really solve it. */
    private final List<Due> attempts = new ArrayList<>();

    /** By setting and strategy, the smallest scenario that no engine will take, and why. */
    private final Map<List<String>, String> unsupported = new LinkedHashMap<>();

    private Forecast(SolverSettings settings, PlanIndex plan, List<Due> due, Function<Scenario, LinearProgram> probe) {
        this.settings = settings;
        this.plan = plan;
        Map<String, String> refusals = EngineRefusals.of(
                due.stream()
                        .filter(each -> each.limits().engine() == Engine.STAGED)
                        .map(Due::scenario)
                        .toList(),
                probe);
        for (Due each : Ordering.natural()
                .onResultOf((Due next) -> next.scenario().getProfiles())
                .sortedCopy(due)) {
            String refusal = refusals.get(each.scenario().getScenarioId());
            attempts.add(refusal == null ? each : refused(each, refusal));
        }
    }

    /** Of a whole sweep. */
    public static Forecast of(SweepPlan sweep) {
        SolverSettings settings = sweep.settings();
        PlanIndex plan = sweep.plan();
        List<Due> due = Lists.transform(
                plan.solves(), each -> Due.first(each, settings.engine(each, plan.hours(each)), settings, plan));
        return new Forecast(settings, plan, due, sweep::probe);
    }

    /** Of what a folder still lacks of a sweep. It writes nothing. */
    public static Forecast of(SweepPlan sweep, Path dir) {
        return FrozenRun.dueIfFrozen(sweep, dir)
                .map(due -> new Forecast(sweep.settings(), sweep.plan(), due, sweep::probe))
                .orElseGet(() -> of(sweep));
    }

    public static Forecast of(Rerun.Draft rerun) {
        PlanIndex plan = rerun.before().plan();
        List<Scenario> selected =
                rerun.selection().keySet().stream().map(plan::scenario).toList();
        List<Due> due = Lists.transform(
                PlanIndex.solves(selected),
                each -> Due.of(
                        each,
                        Objects.requireNonNull(rerun.selection().get(each.getScenarioId())),
                        rerun.settings(),
                        plan));
        return new Forecast(
                rerun.settings(),
                plan,
                due,
                each -> FrozenScenario.of(rerun.before().folder(), plan, each).probe());
    }

    public SolverSettings settings() {
        return settings;
    }

    public int scenarios() {
        return attempts.size();
    }

    public long scenarios(Engine engine) {
        return attempts.stream().filter(due -> due.limits().engine() == engine).count();
    }

    /** The time of all, one after another. */
    public Duration total() {
        return duration(attempts.stream().mapToDouble(Due::expectedSeconds).sum());
    }

    /** The same if one engine took them all. */
    public Duration total(Engine engine) {
        return duration(attempts.stream()
                .mapToDouble(
                        due -> Due.first(due.scenario(), engine, settings, plan).expectedSeconds())
                .sum());
    }

    public Duration longest() {
        return duration(
                attempts.stream().mapToDouble(Due::expectedSeconds).max().orElse(0));
    }

    public Duration longestLimit() {
        return attempts.stream()
                .map(due -> due.limits().time())
                .max(Comparator.naturalOrder())
                .orElse(Duration.ZERO);
    }

    /** How many are expected to outlast the time limit of their next attempt. */
    public long overTimeLimit() {
        return attempts.stream().filter(Due::isOverTimeLimit).count();
    }

    /** Throws if the LP of a PyPSA network is expected to need more memory than a machine has for solves. */
    public void checkFit(long memoryMb) {
        Due largest = attempts.stream()
                .filter(due -> due.scenario().getHasNetwork().orElse(false))
                .max(Comparator.comparingDouble(this::expectedMb))
                .orElse(null);
        if (largest != null && settings.memoryMb().isEmpty() && expectedMb(largest) > (double) memoryMb) {
            throw new InputException(
                    "the setting " + largest.scenario().getSetting(),
                    String.format(
                            Locale.ROOT,
                            "its network with N = %d is expected to need %,.0f MiB, and there are %,d for solves",
                            largest.scenario().getProfiles(),
                            expectedMb(largest),
                            memoryMb),
                    "Cluster the network, put cars at fewer buses, lower N, or use a larger machine. With a --memory of your own, the sweep starts all the same.");
        }
    }

    /** The same for this machine. */
    public void checkFit() {
        checkFit(settings.placement().memoryMb(Machine.current()));
    }

    private double expectedMb(Due due) {
        return settings.profile(due.limits().engine()).memoryMb().at(due.scenario(), plan.hours(due.scenario()));
    }

    /** Throws if no engine will take some scenario, or if one will outlast a time limit that the user never set. */
    public void check() {
        Problems problems = new Problems();
        unsupported
                .values()
                .forEach(fault -> problems.add(
                        "solver.engine", fault, "Give --engine auto, which hands only such LPs to HiGHS."));
        settings.placement()
                .longestRetry()
                .filter(room -> settings.timeLimit().isEmpty() && longest().compareTo(room) > 0)
                .ifPresent(room -> problems.add(
                        "slurm.walltime",
                        "the longest solve is expected to take " + Progress.roughly(longest())
                                + ", and an allocation leaves an attempt " + Progress.roughly(room)
                                + " (placement.longest-retry)",
                        "Submit with --walltime " + (longest().toHours() * 2 + 1) + "h"
                                + (scenarios(Engine.STAGED) == 0 ? ", or give --engine auto" : "")
                                + ". With a --time-limit of your own, the sweep starts all the same."));
        problems.throwIfAny();
    }

    /** The attempt that will follow if the staged barrier refuses this one. */
    private Due refused(Due due, String why) {
        Scenario scenario = due.scenario();
        if (settings.retries().handsOver(Engine.STAGED)) {
            return Due.first(scenario, Engine.HIGHS, settings, plan);
        }
        unsupported.putIfAbsent(
                List.of(scenario.getSetting(), scenario.getStrategy()),
                "in the setting " + scenario.getSetting() + " with the strategy " + scenario.getStrategy() + " and N = "
                        + scenario.getProfiles() + ", " + why);
        return due;
    }

    private static Duration duration(double seconds) {
        return Duration.ofMillis(Math.round(seconds * 1000));
    }
}
