package org.bevsweep.sweep;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bevsweep.inputs.Problems;
import org.bevsweep.inputs.config.Configuration;
import org.bevsweep.schema.Attempt;
import org.bevsweep.schema.Scenario;
import org.bevsweep.store.ResultTable;
import org.bevsweep.store.journal.History;
import org.bevsweep.store.journal.Outcome;
import org.bevsweep.sweep.config.AttemptLimits;
import org.bevsweep.sweep.config.Engine;
import org.bevsweep.sweep.config.SolverSettings;
import org.bevsweep.sweep.node.LibraryProbe;
import org.bevsweep.sweep.plan.SweepPlan;
import org.bevsweep.sweep.run.FrozenRun;
import org.bevsweep.sweep.sql.Views;

/**
 * Another try at a folder's unsolved scenarios. Each starts with more of what its last attempt lacked, unless the
 * overrides say otherwise.
 *
 * @param outcomes labels of outcomes, or pending; none means every failure that another attempt could mend
 * @param where a condition on the view {@code scenarios}
 * @param overrides layers over the frozen configuration, which must leave the scenarios as they are
 */
public record Rerun(Set<String> outcomes, Optional<String> where, List<Config> overrides) {
    private static final List<Outcome> MENDABLE =
            List.of(Outcome.TIMED_OUT, Outcome.OUT_OF_MEMORY, Outcome.IMPRECISE, Outcome.CRASHED, Outcome.INTERRUPTED);

    /**
     * A rerun that has been checked, and is not yet frozen.
     *
     * @param selection its scenarios by id, with their first limits
     */
    public record Draft(
            FrozenRun before, Config config, SolverSettings settings, SortedMap<String, AttemptLimits> selection) {
        /** Freezes it as the folder's current run. */
        public FrozenRun freeze() {
            return before.again(config, settings, selection);
        }
    }

    /** Validates, along with the caller's problems so far, and chooses the scenarios. */
    public Draft draft(Path dir, Problems problems) {
        FrozenRun before = FrozenRun.current(dir).original();
        List<Config> layers = new ArrayList<>(List.of(before.config()));
        layers.addAll(overrides);
        Config config = Configuration.overDefaults(layers);
        Config given = overrides.stream().reduce(ConfigFactory.empty(), Config::withFallback);

        Configuration.rejectUnknownSections(config, problems);
        SolverSettings settings = LibraryProbe.checkedSettings(config, problems);

        check(given, problems);
        FolderHealth.checkFrozen(before.folder(), before.plan(), problems);
        Optional<Predicate<Scenario>> wanted = problems.attempt(() -> filter(dir));
        problems.throwIfAny();

        History history = before.folder().history();
        List<String> chosen = outcomes.isEmpty() ? mendable(given, settings) : List.copyOf(outcomes);
        SortedMap<String, AttemptLimits> selection = new TreeMap<>();
        before.plan().scenarios().stream()
                .filter(scenario -> chosen.contains(history.outcome(scenario)))
                .filter(wanted.orElseThrow())
                .forEach(scenario -> selection.put(
                        scenario.getScenarioId(),
                        limits(scenario, before.plan().hours(scenario), history.failure(scenario), settings, given)));
        return new Draft(before, settings.withAbsolutePaths(config), settings, selection);
    }

    private static List<String> mendable(Config given, SolverSettings settings) {
        boolean toHighs = settings.retries().handsOver(Engine.STAGED)
                || (given.hasPath("solver.engine") && settings.engine() == Engine.HIGHS);
        return Stream.concat(MENDABLE.stream(), toHighs ? Stream.of(Outcome.UNSUPPORTED) : Stream.empty())
                .map(Outcome::label)
                .toList();
    }

    private void check(Config given, Problems problems) {
        List<String> known = new ArrayList<>(List.of(Outcome.PENDING));
        Arrays.stream(Outcome.values())
                .filter(outcome -> outcome != Outcome.OPTIMAL)
                .forEach(outcome -> known.add(outcome.label()));
        outcomes.stream()
                .filter(label -> !known.contains(label))
                .forEach(label -> problems.add(
                        "--outcome",
                        "\"" + label + "\" is not one of " + String.join(", ", known),
                        Problems.suggestion(label, known)));
        given.root().keySet().stream()
                .filter(SweepPlan::decidesScenarios)
                .forEach(key -> problems.add(
                        key, "a rerun cannot change which scenarios there are", "Use run with the new value."));
    }

    private Predicate<Scenario> filter(Path dir) {
        if (where.isEmpty()) {
            return scenario -> true;
        }
        try (Views views = Views.open(dir)) {
            Set<String> ids = views.scenarioIds("--where", ResultTable.SCENARIOS, where.get());
            return scenario -> ids.contains(scenario.getScenarioId());
        }
    }

    private static AttemptLimits limits(
            Scenario scenario, int hours, Optional<Attempt> failure, SolverSettings settings, Config given) {
        if (failure.isEmpty()) {
            return settings.first(settings.engine(scenario, hours), scenario, hours);
        }
        AttemptLimits next = settings.retries().remedy(failure.get());
        Engine engine = given.hasPath("solver.engine") ? settings.engine() : next.engine();
        AttemptLimits fresh = settings.first(engine, scenario, hours);
        next = (engine == next.engine() ? next : fresh)
                .withTime(
                        given.hasPath("solver.time-limit") ? fresh.time() : settings.limitAfter(failure.get(), fresh));
        return given.hasPathOrNull("solver.memory") ? next.withMemory(fresh.memoryMb()) : next;
    }
}
