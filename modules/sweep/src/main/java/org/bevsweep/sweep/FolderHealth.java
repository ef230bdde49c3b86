package org.bevsweep.sweep;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bevsweep.inputs.Problems;
import org.bevsweep.inputs.Wording;
import org.bevsweep.inputs.network.NetworkArchive;
import org.bevsweep.schema.Variant;
import org.bevsweep.store.PlanIndex;
import org.bevsweep.store.ResultsFolder;
import org.bevsweep.store.frozen.FrozenFiles;
import org.bevsweep.store.journal.History;
import org.bevsweep.store.tables.Tables;
import org.bevsweep.sweep.config.FrozenConfig;

/**
 * What has been deleted from a folder, damaged in it or added to it, in sentences that each name a remedy.
 *
 * @param lost results that were there, and must be solved again
 * @param damaged files that a run restores without solving
 * @param strays what the user has put into the tables
 */
public record FolderHealth(List<String> lost, List<String> damaged, List<String> strays) {
    private static final int MOST_NAMED = 10;

    /** Throws if the plan or the journal cannot be read, since nothing is known without them. */
    public static FolderHealth of(ResultsFolder folder, String planId) {
        Tables tables = new Tables(folder, planId);
        boolean shown = folder.frozen()
                .findCurrent()
                .filter(current -> current.planId().equals(planId))
                .isPresent();
        // Count these before reading the journal. Otherwise what a run solves in between would look lost.
        long published = shown ? tables.publishedResults() : 0;
        List<String> lost = lost(folder, tables.plan(), published);

        Problems frozen = new Problems();
        checkFrozen(folder, tables.plan(), frozen);
        List<String> damaged = new ArrayList<>(frozen.list());
        List<Path> files = shown ? tables.damagedFiles() : List.of();
        if (!files.isEmpty()) {
            damaged.add(
                    files.get(0)
                            + (files.size() == 1
                                    ? " is"
                                    : " and " + Wording.count(files.size() - 1, "more file") + " of the tables are")
                            + " missing or damaged. `bevsweep run` or `rerun` restores the tables without solving anything again.");
        }
        return new FolderHealth(lost, List.copyOf(damaged), strays(tables.strays()));
    }

    /** Reports each frozen input or model of a plan that cannot be read. */
    static void checkFrozen(ResultsFolder folder, PlanIndex plan, Problems problems) {
        FrozenFiles frozen = folder.frozen();
        each(plan, Variant::getWeatherFingerprint).forEach(id -> problems.attempt(() -> frozen.weather(id)));
        each(plan, Variant::getPoolFingerprint).forEach(id -> problems.attempt(() -> frozen.pool(id)));
        each(plan, Variant::getVariantId)
                .forEach(id -> problems.attempt(() -> FrozenConfig.asWritten(frozen.model(id)))
                        .ifPresent(model -> model.entrySet().stream()
                                .map(key -> key.getValue().unwrapped().toString())
                                .filter(NetworkArchive::isFileName)
                                .forEach(name -> problems.attempt(() -> frozen.network(name)))));
    }

    public List<String> all() {
        return Stream.of(lost, damaged, strays).flatMap(List::stream).toList();
    }

    /** What a run cannot mend by rewriting files. */
    public List<String> lasting() {
        return Stream.concat(lost.stream(), strays.stream()).toList();
    }

    private static List<String> strays(List<Path> paths) {
        if (paths.isEmpty()) {
            return List.of();
        }
        String named = paths.stream().limit(MOST_NAMED).map(Path::toString).collect(Collectors.joining(", "))
                + (paths.size() > MOST_NAMED ? " and " + (paths.size() - MOST_NAMED) + " more" : "");
        return List.of(
                "Among the folder's data lies what bevsweep did not write: " + named
                        + ". Move that elsewhere. bevsweep passes over it, but pandas, R and DuckDB read all that lies in a table.");
    }

    private static List<String> lost(ResultsFolder folder, PlanIndex plan, long published) {
        History history = folder.history();
        List<String> lost = new ArrayList<>();
        long missing = published
                - plan.scenarios().stream()
                        .filter(scenario -> history.solution(scenario).isPresent())
                        .count();
        if (missing > 0) {
            lost.add("The results of " + Wording.count(missing, "scenario") + " have gone from "
                    + folder.root().resolve("journal/attempts")
                    + ". Restore the files from a copy, or have `bevsweep run` solve again what is lost.");
        }
        Set<String> lacking = folder.journal().hourly().lost();
        long hourly = plan.scenarios().stream()
                .filter(scenario -> lacking.contains(scenario.getScenarioId()) && !history.isSolved(scenario))
                .count();
        if (hourly > 0) {
            lost.add(
                    "The hourly results of " + Wording.count(hourly, "scenario") + " in "
                            + folder.root().resolve("journal/hourly")
                            + " are missing or damaged. Restore the files from a copy, or have `bevsweep run` solve again what is lost.");
        }
        return List.copyOf(lost);
    }

    private static Stream<String> each(PlanIndex plan, Function<Variant, String> id) {
        return plan.variants().stream().map(id).distinct();
    }
}
