package org.bevsweep.sweep.plan;

import com.google.common.collect.Maps;
import com.typesafe.config.Config;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.bevsweep.inputs.InputException;
import org.bevsweep.inputs.Problems;
import org.bevsweep.inputs.Wording;
import org.bevsweep.inputs.config.Section;
import org.bevsweep.inputs.config.Value;
import org.bevsweep.scenario.ScenarioKeys;
import org.bevsweep.schema.Attempt;
import org.bevsweep.schema.Commit;
import org.bevsweep.schema.FrozenDesign;
import org.bevsweep.schema.Scenario;
import org.bevsweep.store.PlanIndex;
import org.bevsweep.store.ResultTable;
import org.bevsweep.store.ResultsFolder;
import org.bevsweep.store.file.Partition;
import org.bevsweep.store.journal.History;
import org.bevsweep.sweep.sql.Views;

/**
 * The key {@code sweep.capacities-from}: the solved scenarios of another folder on whose capacities a sweep is dispatched.
 *
 * @param where a condition on that folder's view {@code results}
 * @param matching the columns in which a scenario must agree with a design to be dispatched on it
 */
public record DesignSource(Path results, String where, List<SharedColumn> matching, String place) {
    public static final String KEY = "capacities-from";

    enum SharedColumn {
        SETTING,
        STRATEGY,
        FLEET
    }

    /** Empty if the sweep has none. */
    public static Optional<DesignSource> read(Config config, Problems problems) {
        return Section.read(config, ScenarioKeys.SWEEP, problems, sweep -> {
            sweep.ignoreOtherKeys();
            return sweep.optional(
                    KEY,
                    from -> new DesignSource(
                            from.get("results").path(),
                            from.optional("where").map(Value::text).orElse("true"),
                            from.optional("matching")
                                    .map(all -> all.list(each -> each.choice(SharedColumn.class)))
                                    .orElse(List.of()),
                            from.place()));
        });
    }

    /** The designs in the order of their ids. There is at least one. */
    public List<FrozenDesign> load(Consumer<String> warnings) {
        if (!Files.exists(results)) {
            throw new InputException(
                    place, "there is no folder " + results, "Give the --out of the sweep that made the designs.");
        }
        ResultsFolder folder = ResultsFolder.open(results);
        try (Views views = Views.open(results)) {
            PlanIndex plan = views.plan();
            Set<String> ids = new TreeSet<>(views.scenarioIds(place + ".where", ResultTable.RESULTS, where));
            History history = folder.history();
            long solved = plan.scenarios().stream()
                    .filter(each -> history.solution(each).isPresent())
                    .count();
            if (ids.isEmpty()) {
                throw new InputException(
                        place,
                        "the condition " + Wording.quoted(where) + " selects none of the "
                                + Wording.count(solved, "solved scenario") + " of " + results,
                        "Try it with `bevsweep sql` on the view results of that folder.");
            }
            if (solved < plan.scenarios().size()) {
                warnings.accept(place + ": only " + solved + " of the "
                        + plan.scenarios().size() + " scenarios of " + results
                        + " are solved, and the others give no design.");
            }
            Map<Partition, Map<String, Commit>> commits = new HashMap<>();
            return ids.stream()
                    .map(plan::scenario)
                    .map(scenario -> {
                        Attempt solution = history.solution(scenario).orElseThrow();
                        Map<String, Commit> byAttempt = commits.computeIfAbsent(
                                Partition.of(solution),
                                partition -> Maps.uniqueIndex(
                                        folder.journal().commits(partition),
                                        commit -> commit.getAttempt().getAttemptId()));
                        Commit commit = Objects.requireNonNull(byAttempt.get(solution.getAttemptId()));
                        return new FrozenDesign(scenario, plan.hours(scenario), commit.getCapacities());
                    })
                    .toList();
        }
    }

    /** Whether it names the same designs as a frozen source, whose path is as the user typed it. */
    public boolean selectsLike(DesignSource frozen) {
        return where.equals(frozen.where) && Objects.equals(results.getFileName(), frozen.results.getFileName());
    }

    /** Whether a scenario is dispatched on a design. */
    boolean pairs(Scenario scenario, Scenario design) {
        return matching.stream()
                .map(column -> column.name().toLowerCase(Locale.ROOT))
                .allMatch(column -> scenario.get(column).equals(design.get(column)));
    }
}
