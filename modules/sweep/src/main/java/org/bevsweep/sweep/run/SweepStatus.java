package org.bevsweep.sweep.run;

import com.google.common.collect.Maps;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.bevsweep.schema.Attempt;
import org.bevsweep.schema.Scenario;
import org.bevsweep.store.PlanIndex;
import org.bevsweep.store.journal.History;
import org.bevsweep.store.journal.Outcome;
import org.bevsweep.sweep.config.Engine;

/**
 * How far a sweep has come, from its folder alone.
 *
 * @param counts scenarios by outcome, pending and running among them
 * @param failures the unsolved scenarios that are not running, each with its last attempt
 * @param timeLeft at the pace so far and with as many solves at once as now; empty while nothing runs
 * @param leftOver solved scenarios of earlier configurations, which only the table attempts shows
 */
public record SweepStatus(
        int total,
        SortedMap<String, Integer> counts,
        List<ScenarioAttempt> running,
        List<ScenarioAttempt> failures,
        Optional<Duration> timeLeft,
        long leftOver) {
    private static final String RUNNING = "running";

    public record ScenarioAttempt(Scenario scenario, Attempt attempt) {}

    public static SweepStatus of(FrozenRun run, History history) {
        List<Scenario> scenarios = run.plan().scenarios();
        Map<String, Scenario> byId = Maps.uniqueIndex(scenarios, Scenario::getScenarioId);
        List<ScenarioAttempt> running = history.running().stream()
                .flatMap(attempt -> Optional.ofNullable(byId.get(attempt.getScenarioId())).stream()
                        .map(scenario -> new ScenarioAttempt(scenario, attempt)))
                .sorted(Comparator.comparing(entry -> entry.attempt.getAttemptId()))
                .toList();
        Set<String> busy = running.stream()
                .filter(entry -> !history.isSolved(entry.scenario))
                .map(entry -> PlanIndex.solveOf(entry.scenario))
                .collect(Collectors.toSet());
        SortedMap<String, Integer> counts = new TreeMap<>();
        scenarios.forEach(scenario -> counts.merge(
                busy.contains(PlanIndex.solveOf(scenario)) && !history.isSolved(scenario)
                        ? RUNNING
                        : history.outcome(scenario),
                1,
                Integer::sum));
        List<ScenarioAttempt> failures = scenarios.stream()
                .filter(scenario -> !busy.contains(PlanIndex.solveOf(scenario)))
                .flatMap(
                        scenario -> history.failure(scenario).stream().map(last -> new ScenarioAttempt(scenario, last)))
                .toList();
        long leftOver = history.solvedIds().filter(id -> !byId.containsKey(id)).count();
        return new SweepStatus(scenarios.size(), counts, running, failures, timeLeft(run, history, running), leftOver);
    }

    public int solved() {
        return counts.getOrDefault(Outcome.OPTIMAL.label(), 0);
    }

    public boolean isComplete() {
        return solved() == total;
    }

    /** The expected times of what is left, each scaled by its engine's {@link #pace}. */
    private static Optional<Duration> timeLeft(FrozenRun run, History history, List<ScenarioAttempt> running) {
        if (running.isEmpty()) {
            return Optional.empty();
        }
        Map<Engine, Double> paces = Maps.toMap(List.of(Engine.values()), engine -> pace(run, history, engine));
        Map<String, FrozenRun.Due> due = new HashMap<>();
        run.remaining(history).forEach(next -> due.put(next.scenario().getScenarioId(), next));
        double seconds = 0;
        for (ScenarioAttempt entry : running) {
            due.remove(entry.scenario.getScenarioId());
            long spent = Duration.between(entry.attempt.getStartedAt(), Instant.now())
                    .toSeconds();
            Engine engine = Engine.labelled(entry.attempt.getEngine());
            double expected = paces.getOrDefault(engine, 1.0) * expectedSeconds(run, entry.scenario, engine);
            // The clock that dated the attempt may be ahead of ours.
            seconds += Math.max(0, expected - (double) Math.max(0, spent));
        }
        for (FrozenRun.Due next : due.values()) {
            seconds += paces.getOrDefault(next.limits().engine(), 1.0) * next.expectedSeconds();
        }
        return Optional.of(Duration.ofSeconds((long) Math.ceil(seconds / running.size())));
    }

    /** How long the solved scenarios took, as a multiple of what was expected. */
    private static double pace(FrozenRun run, History history, Engine engine) {
        double expected = 0;
        double taken = 0;
        for (Scenario scenario : run.plan().solves()) {
            Optional<Attempt> solution = history.solution(scenario)
                    .filter(attempt -> attempt.getEngine().equals(engine.label()));
            if (solution.isPresent()) {
                expected += expectedSeconds(run, scenario, engine);
                taken += solution.get().getTotalSeconds().orElse(0.0);
            }
        }
        return taken > 0 ? taken / expected : 1;
    }

    private static double expectedSeconds(FrozenRun run, Scenario scenario, Engine engine) {
        return FrozenRun.Due.first(scenario, engine, run.settings(), run.plan()).expectedSeconds();
    }
}
