package org.bevsweep.report;

import java.util.ArrayList;
import java.util.List;
import org.bevsweep.report.Figure.Caption;
import org.bevsweep.report.chart.Axis;
import org.bevsweep.report.chart.Chart;
import org.bevsweep.report.chart.Numbers;
import org.bevsweep.report.chart.Panel;

/** What the cars add to the system's cost, by N. */
final class CostFigures {
    static final Axis COST = new Axis.Linear("Cost difference (EUR per car and year)", true);

    private static final String MEANING = "The system's cost less that of its reference without cars, per car.";

    private CostFigures() {}

    static List<Figure> of(Findings findings) {
        List<Figure> figures = new ArrayList<>();
        Caption all =
                new Caption(Topic.COST, Query.COST, "Cost difference by number of profiles", MEANING + Swarms.KEY);
        Scope.split(findings.of(Query.COST)).forEach(view -> figures.add(byN(view, "cost", all, "")));

        String kept = "Only samples whose battery and driving energy are both within "
                + Numbers.rounded(findings.settings().corridorPercent(), 2) + "% of the mean of all samples.";
        Caption trimmed = new Caption(Topic.COST, Query.COST_TRIMMED, "Cost difference, trimmed", kept + Swarms.KEY);
        Scope.split(findings.of(Query.COST_TRIMMED))
                .forEach(view -> figures.add(byN(view, "cost-trimmed", trimmed, kept)));

        findings.of(Query.COST).by("variant", "fleet").stream()
                .filter(fleet -> fleet.distinct("setting").size() > 1)
                .forEach(fleet -> figures.add(bySetting(fleet, Status.settings(findings))));
        return figures;
    }

    private static Figure byN(Facts view, String name, Caption caption, String note) {
        List<Facts> parts = Swarms.papersThenAll(view);
        List<Panel> panels = parts.stream()
                .map(part -> new Panel(
                        parts.size() == 1 ? "" : part.equals(view) ? "All strategies" : "The paper's strategies",
                        COST,
                        Swarms.BY_N.byStrategy(part)))
                .toList();
        Chart chart = Chart.grid(Swarms.BY_N.axis(), panels);
        return new Figure(Scope.of(view.first()), name, caption, note, chart, view.sheet());
    }

    private static Figure bySetting(Facts fleet, List<String> settings) {
        List<Panel> panels = Swarms.acrossSettings(fleet, COST, settings);
        return new Figure(
                Scope.of(fleet.first()).allSettings(),
                "cost",
                new Caption(Topic.COST, Query.COST, "Cost difference in each setting", MEANING + Swarms.KEY),
                "",
                new Chart(Swarms.BY_N.axis(), panels, Math.min(2, panels.size()), 240, false),
                fleet.sheet());
    }
}
