package org.bevsweep.report;

import java.util.ArrayList;
import java.util.List;
import org.bevsweep.report.Figure.Caption;
import org.bevsweep.report.chart.Axis;
import org.bevsweep.report.chart.Chart;
import org.bevsweep.report.chart.Mark;
import org.bevsweep.report.chart.Numbers;
import org.bevsweep.report.chart.Panel;
import org.bevsweep.report.chart.Rule;
import org.bevsweep.report.chart.Style;
import org.bevsweep.report.chart.Style.Symbol;
import org.bevsweep.report.chart.Swarm;

/** How the samples differ before anything is solved. */
final class SampleFigures {
    private static final Caption DEVIATIONS = new Caption(
            Topic.SAMPLES,
            Query.SAMPLES,
            "The samples' deviations",
            "How far each sample's driving energy and battery lie from the mean of all samples of the sweep.");
    private static final Caption TOTALS = new Caption(
            Topic.SAMPLES,
            Query.SAMPLES,
            "The samples' totals",
            "Each sample's driving energy and battery, scaled to the fleet.");

    private SampleFigures() {}

    static List<Figure> of(Findings findings) {
        double corridor = findings.settings().corridorPercent();
        List<Figure> figures = new ArrayList<>();
        for (Facts fleet : findings.of(Query.SAMPLES).by("variant", "fleet")) {
            Scope scope = new Scope(
                    fleet.first().text("variant"), "", (long) fleet.first().number("fleet"));
            List<Panel> deviations = List.of(
                    deviations("Driving energy", fleet, "driving_deviation_percent", corridor),
                    deviations("Battery", fleet, "battery_deviation_percent", corridor));
            List<Panel> totals = List.of(
                    totals("Driving energy", fleet, "driving_twh", "TWh/a"),
                    totals("Battery", fleet, "battery_gwh", "GWh"));
            Axis n = Swarms.BY_N.axis();
            figures.add(
                    new Figure(scope, "sample-deviations", DEVIATIONS, "", Chart.grid(n, deviations), fleet.sheet()));
            figures.add(new Figure(scope, "sample-totals", TOTALS, "", Chart.grid(n, totals), fleet.sheet()));
        }
        return figures;
    }

    private static Panel deviations(String title, Facts samples, String column, double corridor) {
        String width = Numbers.rounded(corridor, 2) + "%";
        Style edge = new Style("±" + width, Palette.BLACK, Symbol.CIRCLE, true);
        Style within = new Style("Sample within " + width, Palette.BLUE);
        Style outside = new Style("Sample outside", Palette.VERMILION, Symbol.TRIANGLE, false);
        return new Panel(
                title,
                new Axis.Linear("Deviation from the mean (%)", true),
                List.of(
                        dots(within, samples.where(fact -> Math.abs(fact.number(column)) <= corridor), column, "%"),
                        dots(outside, samples.where(fact -> Math.abs(fact.number(column)) > corridor), column, "%"),
                        new Rule(edge, corridor),
                        new Rule(edge, -corridor)));
    }

    private static Panel totals(String title, Facts samples, String column, String unit) {
        return new Panel(
                title,
                new Axis.Linear("Whole fleet (" + unit + ")", false),
                List.of(
                        dots(new Style("Sample", Palette.BLUE), samples, column, unit),
                        new Rule(
                                new Style("Mean of all samples", Palette.VERMILION),
                                samples.first().number("mean_" + column))));
    }

    private static Mark dots(Style style, Facts samples, String column, String unit) {
        List<Swarm.Dot> dots = samples.stream()
                .map(fact -> new Swarm.Dot(
                        fact.number("profiles"),
                        fact.number(column),
                        Numbers.rounded(fact.number(column), 2) + " " + unit + "\nN = " + fact.text("profiles")
                                + ", sample " + fact.text("sample")))
                .toList();
        return new Swarm(style, dots, List.of());
    }
}
