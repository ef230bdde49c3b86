package org.bevsweep.store.journal;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.bevsweep.schema.Attempt;
import org.bevsweep.schema.Scenario;

/** What had become of each scenario at one moment. An attempt that began and was lost counts as interrupted. */
public final class History {
    private final Map<String, List<Attempt>> ended = new HashMap<>();
    private final ListMultimap<String, Attempt> byLp = ArrayListMultimap.create();
    private final List<Attempt> running = new ArrayList<>();

    /** List the markers before reading the journal, or an attempt that ends in between would be in neither. */
    public History(List<Marker> markers, List<Attempt> committed) {
        committed.forEach(attempt -> attemptsOf(attempt).add(attempt));
        for (Marker marker : markers) {
            Attempt begun = marker.attempt();
            List<Attempt> attempts = attemptsOf(begun);
            if (attempts.stream().noneMatch(attempt -> attempt.getAttemptId().equals(begun.getAttemptId()))) {
                (marker.alive() ? running : attempts).add(begun);
                attempts.sort(Comparator.comparing(Attempt::getAttemptId));
            }
        }
        ended.values().stream()
                .flatMap(List::stream)
                .forEach(attempt -> attempt.getLpId().ifPresent(lp -> byLp.put(lp, attempt)));
    }

    /** The history of one scenario, with attempts added that may have ended since this history was read. */
    public History only(Scenario scenario, List<Attempt> later) {
        SortedMap<String, Attempt> byId = new TreeMap<>();
        Stream.concat(of(scenario).stream(), later.stream())
                .forEach(attempt -> byId.merge(
                        attempt.getAttemptId(),
                        attempt,
                        (known, other) -> Outcome.of(known) == Outcome.INTERRUPTED ? other : known));
        return new History(List.of(), List.copyOf(byId.values()));
    }

    /** The attempts that have ended, oldest first. Those of another scenario with the same LP count as its own. */
    public List<Attempt> of(Scenario scenario) {
        Stream<Attempt> shared = scenario.getLpId().stream()
                .flatMap(lp -> byLp.get(lp).stream())
                .filter(attempt -> !attempt.getScenarioId().equals(scenario.getScenarioId()));
        return Stream.concat(ended.getOrDefault(scenario.getScenarioId(), List.of()).stream(), shared)
                .sorted(Comparator.comparing(Attempt::getAttemptId))
                .toList();
    }

    /** The attempts that have ended, of this plan or an earlier one. */
    public List<Attempt> all() {
        return ended.values().stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparing(Attempt::getAttemptId))
                .toList();
    }

    /** The ids of the solved scenarios, of this plan or an earlier one. */
    public Stream<String> solvedIds() {
        return ended.entrySet().stream()
                .filter(each -> solution(each.getValue()).isPresent())
                .map(Map.Entry::getKey);
    }

    public List<Attempt> running() {
        return List.copyOf(running);
    }

    /** The one attempt whose results stand for the scenario: its first optimum, one with hourly results if any. */
    public Optional<Attempt> solution(Scenario scenario) {
        return solution(of(scenario));
    }

    private static Optional<Attempt> solution(List<Attempt> attempts) {
        return attempts.stream()
                .filter(attempt -> Outcome.of(attempt) == Outcome.OPTIMAL)
                .reduce((first, later) -> later.getHasHourly() && !first.getHasHourly() ? later : first);
    }

    /** Whether it has all results that the plan asks for, the hourly ones included. */
    public boolean isSolved(Scenario scenario) {
        return solution(scenario)
                .filter(attempt -> attempt.getHasHourly() || !scenario.getKeepsHourly())
                .isPresent();
    }

    /** The latest attempt of an unsolved scenario, if that failed. */
    public Optional<Attempt> failure(Scenario scenario) {
        List<Attempt> attempts = of(scenario);
        return attempts.isEmpty() || isSolved(scenario)
                ? Optional.empty()
                : Optional.of(attempts.get(attempts.size() - 1)).filter(last -> Outcome.of(last) != Outcome.OPTIMAL);
    }

    /** The label of an {@link Outcome}, or {@link Outcome#PENDING}. */
    public String outcome(Scenario scenario) {
        return isSolved(scenario)
                ? Outcome.OPTIMAL.label()
                : failure(scenario).map(Attempt::getOutcome).orElse(Outcome.PENDING);
    }

    private List<Attempt> attemptsOf(Attempt attempt) {
        return ended.computeIfAbsent(attempt.getScenarioId(), id -> new ArrayList<>());
    }
}
