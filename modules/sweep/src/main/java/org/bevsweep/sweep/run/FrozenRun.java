package org.bevsweep.sweep.run;

import com.google.common.collect.Maps;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigValueFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import org.bevsweep.inputs.Problems;
import org.bevsweep.inputs.config.Section;
import org.bevsweep.inputs.config.Value;
import org.bevsweep.schema.Attempt;
import org.bevsweep.schema.Scenario;
import org.bevsweep.store.PlanIndex;
import org.bevsweep.store.ResultsFolder;
import org.bevsweep.store.frozen.FrozenFiles;
import org.bevsweep.store.journal.History;
import org.bevsweep.store.journal.Outcome;
import org.bevsweep.store.tables.Tables;
import org.bevsweep.sweep.config.AttemptLimits;
import org.bevsweep.sweep.config.Engine;
import org.bevsweep.sweep.config.FrozenConfig;
import org.bevsweep.sweep.config.SolverSettings;
import org.bevsweep.sweep.plan.SweepPlan;

/**
 * A run as it is frozen in a results folder: a plan, and how to solve it. Its file is {@code frozen/order-ID.conf}. Any
 * process can open it and carry on, since what is left to do follows from the folder's history alone.
 *
 * @param id empty text until it is frozen
 * @param retryRound attempts of one round count against the same caps on retries
 * @param originalId for a rerun, the id of the run of the whole sweep
 * @param selection for a rerun, its scenarios by id with their first limits
 * @param config the whole resolved configuration
 */
public record FrozenRun(
        ResultsFolder folder,
        String id,
        String planId,
        String retryRound,
        Optional<String> originalId,
        Optional<SortedMap<String, AttemptLimits>> selection,
        Config config,
        SolverSettings settings,
        PlanIndex plan) {
    private static final String KEY = "order";

    /** Which barrier the user's libhighs was found to run. It is frozen with the configuration, but is no key for users. */
    private static final String BARRIER = "solver.engines.highs-barrier";

    /** A scenario that is due, and what its next attempt gets. */
    public record Due(Scenario scenario, AttemptLimits limits, double expectedSeconds) {
        public static Due of(Scenario scenario, AttemptLimits limits, SolverSettings settings, PlanIndex plan) {
            return new Due(
                    scenario,
                    limits,
                    settings.profile(limits.engine()).seconds().at(scenario, plan.hours(scenario)));
        }

        /** A scenario's first attempt with an engine. */
        public static Due first(Scenario scenario, Engine engine, SolverSettings settings, PlanIndex plan) {
            return of(scenario, settings.first(engine, scenario, plan.hours(scenario)), settings, plan);
        }

        public boolean isOverTimeLimit() {
            return expectedSeconds > limits.seconds();
        }
    }

    /** What would be due if a sweep were frozen in this folder. It writes nothing, and is empty if there is no folder yet. */
    public static Optional<List<Due>> dueIfFrozen(SweepPlan sweep, Path out) {
        return new Problems()
                .attempt(() -> ResultsFolder.open(out))
                .map(folder -> of(sweep, folder, "").remaining(folder.history()));
    }

    /**
     * Freezes a sweep in a folder, whose tables show it from now on. The same sweep gives the same run, so that a
     * repeated command carries on within the same caps on retries.
     */
    public static FrozenRun freeze(SweepPlan sweep, Path out) {
        ResultsFolder folder = ResultsFolder.create(out);
        // A journal that cannot be read must stop us before anything has changed.
        folder.history();
        return of(sweep, folder, sweep.freeze(folder)).write();
    }

    private static FrozenRun of(SweepPlan sweep, ResultsFolder folder, String planId) {
        String round = roundOf(sweep, folder);
        return new FrozenRun(
                folder,
                "",
                planId,
                round,
                Optional.empty(),
                Optional.empty(),
                sweep.config(),
                sweep.settings(),
                sweep.plan());
    }

    /** The round of the folder's last run, unless the solver's keys have changed since. */
    private static String roundOf(SweepPlan sweep, ResultsFolder folder) {
        String limits = limits(sweep.config());
        // Compare the keys and not their fingerprints, which also change when a release adds a key.
        return folder.frozen()
                .findCurrent()
                .flatMap(current -> new Problems()
                        .attempt(() -> read(folder, current.orderId()).original()))
                .filter(before -> limits(before.config).equals(limits))
                .map(FrozenRun::retryRound)
                .orElseGet(() -> FrozenFiles.fingerprint(limits));
    }

    /** The keys whose change starts a new round of retries. */
    private static String limits(Config config) {
        return FrozenConfig.json(
                config.getConfig(SolverSettings.KEY).withoutPath("engines").root());
    }

    public static FrozenRun open(Path dir, String id) {
        return read(ResultsFolder.open(dir), id);
    }

    /** What was last run, rerun or submitted in a folder. */
    public static FrozenRun current(Path dir) {
        ResultsFolder folder = ResultsFolder.open(dir);
        return read(folder, folder.frozen().current().orderId());
    }

    /** The run of the whole sweep: this one, unless it is a rerun. */
    public FrozenRun original() {
        return originalId.map(other -> read(folder, other)).orElse(this);
    }

    /** Freezes a rerun of some of this run's scenarios, in a new round of retries. */
    public FrozenRun again(Config changed, SolverSettings changedSettings, SortedMap<String, AttemptLimits> chosen) {
        String round = FrozenFiles.fingerprint(UUID.randomUUID().toString());
        return new FrozenRun(
                        folder, "", planId, round, Optional.of(id), Optional.of(chosen), changed, changedSettings, plan)
                .write();
    }

    /** What is still due, those running included: each LP once, references first, then the longest expected first. */
    public List<Due> remaining(History history) {
        List<Scenario> open = plan.scenarios().stream()
                .filter(scenario -> next(scenario, history).isPresent())
                .toList();
        return PlanIndex.solves(open).stream()
                .flatMap(scenario ->
                        next(scenario, history).stream().map(limits -> Due.of(scenario, limits, settings, plan)))
                .sorted(Comparator.comparing((Due due) -> due.scenario.getProfiles() > 0)
                        .thenComparingDouble(due -> -due.expectedSeconds))
                .toList();
    }

    /** What the scenario's next attempt gets; empty if it is solved, not part of this run, or out of retries. */
    Optional<AttemptLimits> next(Scenario scenario, History history) {
        Optional<AttemptLimits> first = selection.isPresent()
                ? Optional.ofNullable(selection.get().get(scenario.getScenarioId()))
                : Optional.of(first(settings.engine(scenario, plan.hours(scenario)), scenario));
        if (first.isEmpty() || history.isSolved(scenario)) {
            return Optional.empty();
        }
        List<Attempt> failures = history.of(scenario).stream()
                .filter(attempt -> attempt.getSeriesId().equals(retryRound))
                .filter(attempt -> Outcome.of(attempt) != Outcome.INTERRUPTED && Outcome.of(attempt) != Outcome.OPTIMAL)
                .toList();
        return failures.isEmpty()
                ? first
                : settings.retries()
                        .after(failures, engine -> first(engine, scenario))
                        .flatMap(retry -> fitted(retry, failures.get(failures.size() - 1)));
    }

    /** Cuts the time of a retry to {@code placement.longest-retry}. Empty if that is no more than the last attempt had. */
    private Optional<AttemptLimits> fitted(AttemptLimits retry, Attempt last) {
        Duration longest = settings.placement().longestRetry().orElse(retry.time());
        if (Outcome.of(last) != Outcome.TIMED_OUT || retry.time().compareTo(longest) <= 0) {
            return Optional.of(retry);
        }
        return Optional.of(retry.withTime(longest)).filter(cut -> cut.seconds() > last.getTimeLimitSeconds());
    }

    private AttemptLimits first(Engine engine, Scenario scenario) {
        return settings.first(engine, scenario, plan.hours(scenario));
    }

    /** Makes this the folder's current run, and returns it as every other process will read it. */
    private FrozenRun write() {
        Map<String, Object> terms = new TreeMap<>(Map.of("plan", planId, "series", retryRound));
        originalId.ifPresent(other -> terms.put("original", other));
        selection.ifPresent(all -> terms.put("selection", Maps.transformValues(all, AttemptLimits::keys)));
        Config frozen = config.withValue(BARRIER, ConfigValueFactory.fromAnyRef(settings.hipo() ? "hipo" : "ipx"))
                .withValue(KEY, ConfigValueFactory.fromMap(terms));
        String newId = folder.frozen().putOrder(FrozenConfig.json(frozen.root()));
        Tables.show(folder, new FrozenFiles.Current(planId, newId));
        return read(folder, newId);
    }

    private static FrozenRun read(ResultsFolder folder, String id) {
        Config frozen = FrozenConfig.read(folder.frozen().order(id));
        Config config = frozen.withoutPath(KEY).withoutPath(BARRIER);
        boolean hipo = frozen.hasPath(BARRIER) && frozen.getString(BARRIER).equals("hipo");
        Problems problems = new Problems();
        SolverSettings settings = SolverSettings.read(config, problems).withHipo(hipo);
        FrozenRun run = Section.read(frozen, KEY, problems, terms -> {
            String planId = terms.get("plan").text();
            problems.throwIfAny();
            return new FrozenRun(
                    folder,
                    id,
                    planId,
                    terms.get("series").text(),
                    terms.optional("original").map(Value::text),
                    terms.optional("selection")
                            .map(all -> all.entries((scenario, each) -> each.section(AttemptLimits::read))),
                    config,
                    settings,
                    new PlanIndex(folder.frozen().plan(planId)));
        });
        problems.throwIfAny();
        return run;
    }
}
