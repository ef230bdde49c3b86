package org.bevsweep.cli.output;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import org.bevsweep.inputs.Wording;
import org.bevsweep.scenario.NumericalError;
import org.bevsweep.scenario.SamplingMethod;
import org.bevsweep.schema.Scenario;
import org.bevsweep.store.PlanIndex;
import org.bevsweep.store.tables.CostRow;
import org.bevsweep.sweep.run.FrozenRun;
import org.bevsweep.sweep.sql.TextTable;

/** The table with which a run ends: what a car adds to the system's cost, by strategy and N. */
final class CostSummary {
    private static final List<String> COLUMNS =
            List.of("variant", "setting", "fleet", "strategy", "sampling", "N", "samples", "mean", "min", "max");
    private static final int MOST_ROWS = 50;

    /** Less than this is no lost load: a barrier only comes near to the bound of zero. */
    private static final double NOTABLE_LOST_LOAD_GWH = 0.01;

    private CostSummary() {}

    static void print(FrozenRun run, PrintWriter out, PrintWriter err) {
        PlanIndex plan = run.plan();
        List<CostRow> rows = CostRow.read(run.folder(), plan);
        SortedMap<Scenario, DoubleSummaryStatistics> groups =
                new TreeMap<>(Comparator.comparing(Scenario::getVariant, plan.variantOrder())
                        .thenComparing(Scenario::getSetting)
                        .thenComparing(Scenario::getFleet)
                        .thenComparing(Scenario::getStrategy)
                        .thenComparing(Scenario::getSampling)
                        .thenComparing(Scenario::getProfiles));
        rows.forEach(row -> row.deltaEurPerBev()
                .ifPresent(delta -> groups.computeIfAbsent(row.scenario(), unused -> new DoubleSummaryStatistics())
                        .accept(delta)));
        // A column that would only say "base" or "random" is left out.
        List<String> header = new ArrayList<>(COLUMNS);
        if (plan.axes().isEmpty()) {
            header.remove("variant");
        }
        if (plan.scenarios().stream().allMatch(each -> each.getSampling().equals(SamplingMethod.RANDOM.label()))) {
            header.remove("sampling");
        }
        TextTable table = new TextTable(header);
        groups.entrySet().stream()
                .limit(MOST_ROWS)
                .map(group -> cells(group.getKey(), group.getValue()))
                .forEach(cells -> table.add(
                        header.stream().map(COLUMNS::indexOf).map(cells::get).toList()));
        if (!groups.isEmpty()) {
            out.println("Change in system cost against the reference, in EUR per car and year:");
            table.print(out);
        }
        if (groups.size() > MOST_ROWS) {
            err.println("That leaves out " + Wording.count(groups.size() - MOST_ROWS, "row")
                    + ". `bevsweep sql` gives all.");
        }
        RegretSummary.print(rows, out);
        double error = rows.stream().mapToDouble(CostRow::errorEurPerBev).max().orElse(0);
        if (NumericalError.matters(error)) {
            out.println(NumericalError.caveat(error));
        }
        long shedding = rows.stream()
                .filter(row -> row.lostLoadGwh() > NOTABLE_LOST_LOAD_GWH)
                .count();
        if (shedding > 0) {
            out.println("Load is lost in " + Wording.count(shedding, "scenario")
                    + ": see lost_load_gwh in the table results.");
        }
        PlanNotes.onHorizon(plan.variants(), out);
        PlanNotes.onSynthetic(plan.variants(), out);
        out.flush();
    }

    private static List<String> cells(Scenario scenario, DoubleSummaryStatistics deltas) {
        return List.of(
                scenario.getVariant(),
                scenario.getSetting(),
                String.format(Locale.ROOT, "%,d", scenario.getFleet()),
                scenario.getStrategy(),
                scenario.getSampling(),
                Integer.toString(scenario.getProfiles()),
                Long.toString(deltas.getCount()),
                euros(deltas.getAverage()),
                euros(deltas.getMin()),
                euros(deltas.getMax()));
    }

    private static String euros(double value) {
        return String.format(Locale.ROOT, "%+.1f", value);
    }
}
