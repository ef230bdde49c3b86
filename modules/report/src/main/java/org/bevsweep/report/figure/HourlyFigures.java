package org.bevsweep.report.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.bevsweep.inputs.Series;
import org.bevsweep.model.network.Role;
import org.bevsweep.report.chart.Axis;
import org.bevsweep.report.chart.Chart;
import org.bevsweep.report.chart.Mark;
import org.bevsweep.report.chart.Panel;
import org.bevsweep.report.chart.Style;
import org.bevsweep.report.chart.Traces;
import org.bevsweep.report.chart.Traces.Form;
import org.bevsweep.report.chart.Traces.Trace;
import org.bevsweep.report.figure.Figure.Caption;
import org.bevsweep.report.query.HourlySeriesRow;
import org.bevsweep.report.query.QueryRows;
import org.bevsweep.report.query.ReportOptions;
import org.bevsweep.report.query.ReportQuery;
import org.bevsweep.report.query.SweepSlice;
import org.bevsweep.report.query.TabularData;

/** The hourly figures of one slice, which all show the same stretch. */
record HourlyFigures(FigureSet set, SweepSlice slice, Axis.HourRange stretch) {
    private static final Axis POWER = new Axis.Linear("Power (GW)", true);
    private static final String DAYS = "Day of the year";
    private static final Style CHARGING = new Style("Cars charging", Palette.BLUE);

    // Beside single profiles the totals are grey, so that a colour means a profile and nothing else.
    private static final Style TOTAL_DRIVING = new Style("Driving", "#777777");
    private static final Style TOTAL_CHARGING = new Style(CHARGING.label(), "#bbbbbb");

    private static final Caption SPIKES = caption(
            "Long trips with the fewest profiles",
            "All cars of a profile drive at once, so one long trip is a spike in driving, in charging, and in whatever"
                    + " supplies it. Charging is drawn below zero.");
    private static final Caption SMOOTHING =
            caption("Driving by number of profiles", "What the whole fleet's driving takes from its batteries.");

    private static final Caption DISPATCH = caption(
            "Dispatch and residual load",
            "Supply is drawn above zero, and charging, electrolysis and exports below. Their balance is the residual"
                    + " load: the load without cars, less sun, wind and rivers after curtailment.");

    static void addAll(FigureSet set) {
        QueryRows<HourlySeriesRow> all = set.results
                .of(ReportQuery.HOURLY)
                .sorted(Comparator.comparing(HourlySeriesRow::sampledStrategy)
                        .thenComparingInt(HourlySeriesRow::profiles)
                        .thenComparingInt(row -> row.technology().length())
                        .thenComparing(HourlySeriesRow::technology));
        for (QueryRows<HourlySeriesRow> rows : all.by(HourlySeriesRow::slice)) {
            List<List<HourlyScenario>> strategies = rows.by(HourlySeriesRow::sampledStrategy).stream()
                    .map(each -> each.by(HourlySeriesRow::profiles).stream()
                            .map(HourlyScenario::new)
                            .toList())
                    .toList();
            Axis.HourRange stretch =
                    stretch(strategies.get(0).get(0), set.results.options().stretch());
            HourlyFigures hourly = new HourlyFigures(set, rows.first().slice(), stretch);
            hourly.addDriving(strategies.get(0));
            strategies.forEach(hourly::addStrategy);
        }
    }

    /** The days that the user names, or else those around the scenario's highest peak of charging. */
    private static Axis.HourRange stretch(HourlyScenario scenario, ReportOptions.Stretch wanted) {
        int days = wanted.days();
        int day = wanted.firstDay().orElseGet(() -> 1 + scenario.hourOfPeakCharging() / 24 - days / 2);
        int start = Math.max(0, Math.min(24 * (day - 1), scenario.hours() - 24 * days));
        return new Axis.HourRange(DAYS, start, Math.min(start + 24 * days, scenario.hours() - 1));
    }

    private void addDriving(List<HourlyScenario> scenarios) {
        List<Trace> traces = IntStream.range(0, scenarios.size())
                .mapToObj(i -> trace(
                        Palette.nth(i, scenarios.get(i).title()),
                        scenarios.get(i).of("bev", "driving")))
                .toList();
        Panel panel = new Panel("", new Axis.Linear("Driving (GW)", true), List.of(new Traces(Form.LINES, traces)));
        add("hourly-driving", SMOOTHING, "", new Chart(stretch, List.of(panel), 1, 220, false));
    }

    private void addStrategy(List<HourlyScenario> scenarios) {
        HourlyScenario fewest = scenarios.get(0);
        String name = fewest.common().sampledStrategy().key();
        String strategy = fewest.common().sampledStrategy().title();
        String note = strategy + ". " + set.results.countryNote(slice);
        Axis.HourRange whole = new Axis.HourRange(DAYS, 0, fewest.hours() - 1);
        Chart year = byN(
                whole,
                scenarios,
                120,
                scenario -> List.of(
                        area(Form.STACK, CHARGING, scenario.of("bev", "in")),
                        area(Form.STACK_DOWN, new Style(discharging(), Palette.PURPLE), discharge(scenario))));
        Chart dispatch = byN(stretch, scenarios, 165, scenario -> DispatchLayer.marks(scenario, scenarios, set.labels));
        add("hourly-spikes-" + name, SPIKES.about(strategy), fewest.title() + ". " + note, spikes(fewest));
        add(
                "hourly-year-" + name,
                caption(
                                "Charging and " + (hasLiIon() ? "Li-ion" : "storage")
                                        + " discharging over the whole horizon",
                                "The fleet's charging, and below zero the output of the stationary "
                                        + (hasLiIon() ? "batteries." : "storage."))
                        .about(strategy),
                note + " Discharging is drawn below zero.",
                year);
        String sides = " Supply is drawn above zero, and charging and other uses below.";
        add("hourly-dispatch-" + name, DISPATCH.about(strategy), note + sides, dispatch);
    }

    /** Without the model's batteries, as in a PyPSA network, the figures show all storage. */
    private boolean hasLiIon() {
        return set.labels.roles().containsKey("li_ion") || !set.labels.roles().containsValue(Role.STORAGE);
    }

    private String discharging() {
        return (hasLiIon() ? "Li-ion" : "Storage") + " discharging";
    }

    private Series discharge(HourlyScenario scenario) {
        return scenario.sum(row -> row.quantity().equals("out")
                && (hasLiIon()
                        ? row.technology().equals("li_ion")
                        : set.labels.role(row.technology()) == Role.STORAGE));
    }

    private Chart spikes(HourlyScenario scenario) {
        List<Panel> panels = new ArrayList<>();
        List<String> profiles = scenario.series()
                .where(row -> row.quantity().equals("profile_driving"))
                .distinct(HourlySeriesRow::technology);
        if (!profiles.isEmpty()) {
            List<Trace> traces = IntStream.range(0, profiles.size())
                    .mapToObj(i -> trace(
                            Palette.nth(i, "Profile " + profiles.get(i)),
                            scenario.of(profiles.get(i), "profile_driving")))
                    .toList();
            panels.add(new Panel("Driving of each profile", POWER, List.of(new Traces(Form.LINES, traces))));
        }
        panels.add(new Panel(
                "Driving of the fleet, and below zero its charging",
                POWER,
                List.of(
                        unlabelled(Form.STACK, TOTAL_DRIVING, scenario.of("bev", "driving")),
                        unlabelled(Form.STACK_DOWN, TOTAL_CHARGING, scenario.of("bev", "in")))));
        Mark battery = unlabelled(Form.STACK, new Style(discharging(), "#777777"), discharge(scenario));
        panels.add(new Panel(discharging(), POWER, List.of(battery)));
        return new Chart(stretch, panels, 1, 120, false);
    }

    private static Chart byN(
            Axis.HourRange hours,
            List<HourlyScenario> scenarios,
            int height,
            Function<HourlyScenario, List<Mark>> marks) {
        List<Panel> panels = scenarios.stream()
                .map(scenario -> new Panel(scenario.title(), POWER, marks.apply(scenario)))
                .toList();
        return new Chart(hours, panels, 1, height, true);
    }

    /** Its data are the hours that its file shows, with a column for each trace. */
    private void add(String name, Caption caption, String note, Chart chart) {
        List<String> header = new ArrayList<>(List.of("hour"));
        List<Series> columns = new ArrayList<>();
        for (Panel panel : chart.panels()) {
            panel.marks().stream()
                    .flatMap(mark -> ((Traces) mark).traces().stream())
                    .forEach(trace -> {
                        header.add((panel.title().isEmpty() ? "" : panel.title() + ": ") + trace.name() + " (GW)");
                        columns.add(trace.values());
                    });
        }
        Axis.HourRange hours = (Axis.HourRange) chart.x();
        List<List<Number>> rows = new ArrayList<>();
        for (int hour = hours.first(); hour <= hours.last(); hour++) {
            List<Number> row = new ArrayList<>(List.of(hour));
            for (Series column : columns) {
                row.add(Math.round(column.at(hour) * 1000) / 1000.0);
            }
            rows.add(row);
        }
        set.add(slice, name, caption, note, chart, new TabularData(header, rows));
    }

    private static Trace trace(Style style, Series values) {
        return new Trace(style.label(), style, values);
    }

    private static Mark area(Form form, Style style, Series values) {
        return new Traces(form, List.of(trace(style, values)));
    }

    /** The panel's title names it, which leaves the legend to the profiles. */
    private static Mark unlabelled(Form form, Style style, Series values) {
        return new Traces(form, List.of(new Trace(style.label(), style.labelled(""), values)));
    }

    private static Caption caption(String title, String text) {
        return new Caption(FigureTopic.HOURLY, ReportQuery.HOURLY, title, text);
    }
}
