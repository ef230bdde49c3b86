package org.bevsweep.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.bevsweep.report.Figure.Caption;
import org.bevsweep.report.chart.Chart;
import org.bevsweep.report.chart.Mark;
import org.bevsweep.report.chart.Panel;
import org.bevsweep.report.chart.Shade;
import org.bevsweep.report.chart.Style;

/** Results of all fleets on one scale: the cars that a profile stands for. */
final class FleetFigures {
    private static final String TEXT = "Each value less that of the reference without cars, for each fleet."
            + " Profiles grow fewer to the right." + Swarms.KEY;
    private static final Shade RULE = new Shade(
            new Style("The paper's rule", "#dddddd"), Verdict.RULE_FEWEST_CARS / 1000, Verdict.RULE_MOST_CARS / 1000);

    private FleetFigures() {}

    static List<Figure> of(Findings findings) {
        List<String> fleets = findings.of(Query.PROGRESS)
                .where(fact -> fact.number("fleet") > 0)
                .sorted(Comparator.comparingDouble(fact -> fact.number("fleet")))
                .distinct("fleet");
        List<Figure> figures = new ArrayList<>();
        for (Facts setting : findings.of(Query.COST).by("variant", "setting")) {
            List<Panel> panels = Swarms.across("fleet", setting, CostFigures.COST, each -> marks(each, fleets));
            figures.add(new Figure(
                    Scope.of(setting.first()).allFleets(),
                    "cost",
                    new Caption(Topic.FLEETS, Query.COST, "Cost difference by cars per profile", TEXT),
                    "",
                    new Chart(Swarms.BY_CARS.axis(), panels, Math.min(2, panels.size()), 240, false),
                    setting.sheet()));
        }
        Caption caption = new Caption(Topic.FLEETS, Query.CAPACITY, "Change in capacity by cars per profile", TEXT);
        for (Facts each :
                findings.of(Query.CAPACITY).sorted(Palette.BY_STRATEGY).by("variant", "setting", "strategy")) {
            // With one fleet, this would only mirror its figure by N.
            if (each.distinct("fleet").size() > 1) {
                String strategy = Palette.strategy(each.first()).label();
                List<Panel> panels = Swarms.byTechnology(each, Names::capacity, "Change", own -> marks(own, fleets));
                figures.add(new Figure(
                        Scope.of(each.first()).allFleets(),
                        "capacity-" + each.first().text("strategy"),
                        caption.about(strategy),
                        strategy + ". Country " + findings.settings().country() + ".",
                        Chart.grid(Swarms.BY_CARS.axis(), panels),
                        each.sheet()));
            }
        }
        return figures;
    }

    private static List<Mark> marks(Facts facts, List<String> fleets) {
        List<Mark> marks = new ArrayList<>(List.of(RULE));
        marks.addAll(Swarms.BY_CARS.by("fleet", fleets, cars -> Names.fleet(Long.parseLong(cars)), facts));
        return marks;
    }
}
