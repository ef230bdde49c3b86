package org.bevsweep.sweep;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.bevsweep.inputs.InputException;
import org.bevsweep.inputs.Wording;
import org.bevsweep.schema.Plan;
import org.bevsweep.schema.Scenario;
import org.bevsweep.store.PlanIndex;
import org.bevsweep.store.ResultsFolder;
import org.bevsweep.store.frozen.FrozenFiles;
import org.bevsweep.store.journal.History;

/** What would leave a folder's tables if they came to show another plan. */
final class PlanChange {
    private final ResultsFolder folder;
    private final History history;
    private final String sweepId;
    private final Map<String, Scenario> planned;
    private final Optional<String> shownPlanId;
    /** Empty if the folder is new, or too damaged to tell. */
    private final Optional<List<Scenario>> shown;

    /** Looks at the folder as it is before the change. */
    PlanChange(ResultsFolder folder, PlanIndex plan) {
        this.folder = folder;
        history = folder.history();
        sweepId = sweepId(plan.scenarios());
        planned = Maps.uniqueIndex(plan.scenarios(), Scenario::getScenarioId);
        shownPlanId = folder.frozen().findCurrent().map(FrozenFiles.Current::planId);
        shown = shownPlanId.flatMap(folder.frozen()::findPlan).map(Plan::getScenarios);
    }

    /** A name for what a sweep solves, whichever release planned it and however it is solved. */
    static String sweepId(List<Scenario> scenarios) {
        return FrozenFiles.fingerprint(scenarios.stream()
                .map(scenario -> scenario.getScenarioId() + scenario.getKeepsHourly())
                .sorted()
                .collect(Collectors.joining()));
    }

    /**
     * Throws if the change would take a result out of the tables, or keep out one that is being solved.
     *
     * @param queued says which jobs wait or run for the folder, if any
     */
    void refuseLoss(Supplier<Optional<String>> queued) {
        Optional<String> shownId = shown.map(PlanChange::sweepId);
        if (shownId.equals(Optional.of(sweepId))) {
            return;
        }
        Set<String> running = folder.runningSweeps();
        running.remove(sweepId);
        boolean shownIsRunning = shownId.map(running::remove).orElse(false);
        boolean drops = shown.stream().flatMap(List::stream).anyMatch(this::isDropped);
        if (!running.isEmpty()
                || (drops && (shownIsRunning || !history.running().isEmpty()))) {
            throw busy("another sweep is running in this folder");
        }
        Optional<String> jobs = drops ? queued.get() : Optional.empty();
        if (jobs.isPresent()) {
            throw busy("the folder belongs to another sweep, and " + jobs.get());
        }
        List<String> losses = losses("would leave");
        if (!losses.isEmpty()) {
            throw new InputException(
                    folder.root(),
                    String.join(", and ", losses),
                    "Give this sweep a folder of its own with --out. Or add --replace to have the tables show it;"
                            + " the folder keeps all that was solved.");
        }
    }

    /** A sentence for each loss, for a change that has been made. */
    List<String> notes() {
        String wayBack = shownPlanId
                .map(id ->
                        " To see the last sweep's tables, use sql --plan " + id + ", or run it again with --replace.")
                .orElse("");
        return losses("leave").stream()
                .map(loss -> "Nothing is deleted, but " + loss + "." + wayBack)
                .toList();
    }

    private List<String> losses(String leave) {
        long solved = shown.map(scenarios -> scenarios.stream()
                        .filter(each -> history.solution(each).isPresent())
                        .map(Scenario::getScenarioId))
                .orElseGet(history::solvedIds)
                .filter(id -> !planned.containsKey(id))
                .count();
        long hourly = shown.stream()
                .flatMap(List::stream)
                .filter(before -> planned.containsKey(before.getScenarioId()))
                .filter(before -> isDropped(before) && history.isSolved(before))
                .count();
        List<String> losses = new ArrayList<>();
        if (solved > 0) {
            losses.add("the results of " + Wording.count(solved, "scenario") + " solved in this folder " + leave
                    + " the tables, since this sweep has other inputs, other parameters or fewer scenarios");
        }
        if (hourly > 0) {
            losses.add("the hourly results of " + Wording.count(hourly, "scenario") + " " + leave
                    + " the table hourly, since sweep.hourly does not ask for them");
        }
        return losses;
    }

    private boolean isDropped(Scenario before) {
        Scenario now = planned.get(before.getScenarioId());
        return now == null || (before.getKeepsHourly() && !now.getKeepsHourly());
    }

    private InputException busy(String fault) {
        return new InputException(
                folder.root(),
                fault + ". Its results would not reach the tables",
                "Give this sweep a folder of its own with --out. Or stop the other, or add --replace to have the"
                        + " tables show this one.");
    }
}
