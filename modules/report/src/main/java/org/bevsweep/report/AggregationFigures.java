package org.bevsweep.report;

import java.util.ArrayList;
import java.util.List;
import org.bevsweep.report.Figure.Caption;
import org.bevsweep.report.chart.Axis;
import org.bevsweep.report.chart.Chart;
import org.bevsweep.report.chart.Panel;

/** The error of merging a sample into one battery. */
final class AggregationFigures {
    private static final String NOTE = "One aggregate battery less the same sample's individual profiles.";
    private static final String TEXT = NOTE + " One battery can use any car's plug and room for any other's trips,"
            + " so it promises more flexibility than the cars have." + Swarms.KEY;

    private AggregationFigures() {}

    static List<Figure> of(Findings findings) {
        List<Figure> figures = new ArrayList<>();
        for (Facts view : Scope.split(findings.of(Query.AGGREGATION))) {
            Facts cost = view.where("kind", "cost");
            Axis error = new Axis.Linear("Error in cost (EUR per car and year)", true);
            figures.add(figure("cost", NOTE, List.of(new Panel("", error, Swarms.BY_N.byStrategy(cost))), cost));

            Facts capacities =
                    Swarms.changing(view.where(fact -> !fact.text("kind").equals("cost")));
            if (!capacities.isEmpty()) {
                List<Panel> panels = Swarms.byTechnology(capacities, Names::capacity, "Error", Swarms.BY_N::byStrategy);
                figures.add(figure(
                        "capacity", NOTE + " Country " + findings.settings().country() + ".", panels, capacities));
            }
        }
        return figures;
    }

    private static Figure figure(String quantity, String note, List<Panel> panels, Facts facts) {
        return new Figure(
                Scope.of(facts.first()),
                "aggregation-" + quantity,
                new Caption(Topic.AGGREGATION, Query.AGGREGATION, "The error of aggregating: " + quantity, TEXT),
                note,
                Chart.grid(Swarms.BY_N.axis(), panels),
                facts.sheet());
    }
}
