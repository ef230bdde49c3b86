package org.bevsweep.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.bevsweep.report.Figure.Caption;
import org.bevsweep.report.chart.Axis;
import org.bevsweep.report.chart.Chart;
import org.bevsweep.report.chart.Mark;
import org.bevsweep.report.chart.Panel;
import org.bevsweep.report.chart.Swarm;

/** Run times. Each engine, CPU model, placement and thread count has figures of its own. */
final class RuntimeFigures {
    private static final int SAMPLE_PANELS = 6;
    private static final Axis LINEAR = new Axis.Linear("Run time (s)", true);
    private static final Axis LOGARITHMIC = new Axis.Logarithmic("Run time (s)");
    private static final Swarms BY_SAMPLE = new Swarms(new Axis.Count("Sample", false), fact -> fact.number("sample"));
    private static final String TEXT =
            "From the start of a scenario's own process to its end: loading, building, solving"
                    + " and verifying. Only solved scenarios count, so where some timed out the curve is too low.";

    private final Setups setups;
    private final List<Figure> figures = new ArrayList<>();

    private RuntimeFigures(Setups setups) {
        this.setups = setups;
    }

    static List<Figure> of(Findings findings) {
        RuntimeFigures all = new RuntimeFigures(Setups.of(findings));
        for (Facts setup : all.setups.runtimes()) {
            for (Facts view : Scope.split(setup)) {
                all.add(Scope.of(view.first()), "runtime", "by number of profiles", Swarms.KEY, byN(view), view);
                all.addBySample(view);
            }
            for (Facts fleet : setup.by("variant", "fleet")) {
                if (fleet.distinct("setting").size() > 1) {
                    Chart chart = bySetting(fleet, Status.settings(findings));
                    all.add(
                            Scope.of(fleet.first()).allSettings(),
                            "runtime",
                            "in each setting",
                            Swarms.KEY,
                            chart,
                            fleet);
                }
            }
        }
        return all.figures;
    }

    private static Chart byN(Facts view) {
        List<Mark> marks = Swarms.BY_N.byStrategy(view);
        return Chart.grid(
                Swarms.BY_N.axis(),
                List.of(new Panel("Linear scale", LINEAR, marks), new Panel("Logarithmic scale", LOGARITHMIC, marks)));
    }

    private void addBySample(Facts view) {
        List<Facts> all = view.sorted(Comparator.comparingInt(fact -> fact.whole("profiles")))
                .by("profiles");
        List<Facts> chosen = IntStream.range(0, SAMPLE_PANELS)
                .map(i -> Math.round(i * (all.size() - 1f) / (SAMPLE_PANELS - 1)))
                .distinct()
                .mapToObj(all::get)
                .toList();
        List<Panel> panels = chosen.stream()
                .map(n -> new Panel("N = " + n.first().text("profiles"), LINEAR, dots(n)))
                .toList();
        Facts shown =
                new Facts(view.columns(), chosen.stream().flatMap(Facts::stream).toList());
        add(
                Scope.of(view.first()),
                "runtime-by-sample",
                "of each sample",
                "",
                Chart.grid(BY_SAMPLE.axis(), panels),
                shown);
    }

    private static List<Mark> dots(Facts n) {
        return Swarms.strategies(n).stream()
                .<Mark>map(each -> new Swarm(Palette.strategy(each.first()), BY_SAMPLE.dots(each), List.of()))
                .toList();
    }

    private static Chart bySetting(Facts fleet, List<String> settings) {
        List<Panel> panels = Swarms.acrossSettings(fleet, LOGARITHMIC, settings);
        return Chart.grid(Swarms.BY_N.axis(), panels).sharingY();
    }

    private void add(Scope scope, String name, String subject, String key, Chart chart, Facts facts) {
        Fact timed = facts.first();
        int setup = setups.number(timed);
        figures.add(new Figure(
                scope,
                setup == 1 ? name : name + "-" + setup,
                new Caption(Topic.RUNTIME, Query.RUNTIME, "Run time " + subject + setups.tag(timed), TEXT + key),
                "Timed with the engine " + timed.text("timed_on") + setups.tag(timed) + ".",
                chart,
                facts.sheet()));
    }
}
