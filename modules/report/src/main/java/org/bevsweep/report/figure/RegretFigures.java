package org.bevsweep.report.figure;

import com.google.common.base.Joiner;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.bevsweep.report.chart.Axis;
import org.bevsweep.report.chart.Chart;
import org.bevsweep.report.chart.Mark;
import org.bevsweep.report.chart.Numbers;
import org.bevsweep.report.chart.Panel;
import org.bevsweep.report.chart.Swarm;
import org.bevsweep.report.figure.Figure.Caption;
import org.bevsweep.report.query.QueryRows;
import org.bevsweep.report.query.RegretRow;
import org.bevsweep.report.query.ReportQuery;
import org.bevsweep.report.query.StrategyRow;
import org.bevsweep.report.query.SweepSlice;
import org.jspecify.annotations.Nullable;

/**
 * Regret and scarce hours along one dimension: the design's N, the design's variant, or an axis such as the weather year.
 *
 * @param places the dimension's values, in the order in which they are shown
 */
record RegretFigures(String name, String label, List<String> places, Function<RegretRow, String> place) {
    static final String MEANING =
            "The regret is the system's cost on a design's capacities, less its cost with the best ones."
                    + " In a scarce hour, the price is that of lost load.";

    private static final String BY_N = "design-profiles";

    /** The share of a place's room over which the series are spread. */
    private static final double SPREAD = 0.6;

    static void addAll(FigureSet set) {
        QueryRows<RegretRow> all = set.results.of(ReportQuery.REGRET);
        all.groups(RegretRow::slice).forEach((slice, rows) -> {
            List<String> sizes = rows.sorted(Comparator.comparingInt(RegretRow::designProfiles))
                    .distinct(RegretFigures::size);
            new RegretFigures(BY_N, "The design's number of profiles", sizes, RegretFigures::size)
                    .add(set, slice, rows);
            if (rows.varies(RegretRow::designVariant)) {
                Function<RegretRow, String> variant =
                        row -> row.designVariant().replaceAll("(^|(?<=, ))[a-z][a-z0-9_]*=", "");
                new RegretFigures("design-variant", "The design's variant", rows.distinct(variant), variant)
                        .add(set, slice, rows);
            }
        });
        for (String axis : set.results.shape().axes()) {
            SweepDimension dimension = SweepDimension.extra(axis, set.results.shape());
            all.groups(dimension.rest()).forEach((slice, rows) -> {
                List<String> solved = dimension.values().stream()
                        .filter(rows.distinct(dimension.value())::contains)
                        .toList();
                if (solved.size() > 1) {
                    new RegretFigures(SweepSlice.fileName(axis), dimension.label(), solved, dimension.value()::apply)
                            .add(set, slice, rows);
                }
            });
        }
    }

    private void add(FigureSet set, SweepSlice slice, QueryRows<RegretRow> rows) {
        List<Panel> panels = List.of(
                panel("Regret", rows.first().unit(), rows, RegretRow::regret),
                panel("Scarce hours", "hours", rows, RegretRow::scarceHours));
        Caption caption = new Caption(
                FigureTopic.REGRET,
                ReportQuery.REGRET,
                "Regret and scarce hours by " + StringUtils.uncapitalize(label),
                MEANING + " A dot is one dispatch on one design, a dash marks the mean, and a bar spans the range.");
        List<Integer> sizes = rows.distinct(RegretRow::profiles);
        set.add(
                slice,
                "regret-by-" + name,
                caption,
                sizes.equals(List.of(0))
                        ? ""
                        : "Dispatched with N = " + Joiner.on(" or ").join(sizes) + ".",
                Chart.inPairs(new Axis.Categories(label, DimensionPlot.withoutFolder(places)), panels),
                rows.table());
    }

    private Panel panel(
            String title, String unit, QueryRows<RegretRow> rows, Function<RegretRow, @Nullable Double> measure) {
        Map<String, QueryRows<RegretRow>> series =
                rows.sorted(StrategyRow.ORDER).groups(seriesName(rows));
        List<Mark> marks = new ArrayList<>();
        series.forEach((text, own) -> {
            double offset = SPREAD * ((marks.size() + 0.5) / series.size() - 0.5);
            List<Swarm.Dot> dots = new ArrayList<>();
            List<Swarm.Summary> summaries = new ArrayList<>();
            own.where(row -> measure.apply(row) != null).groups(place).forEach((at, here) -> {
                double x = places.indexOf(at) + offset;
                ToDoubleFunction<RegretRow> value = row -> Objects.requireNonNull(measure.apply(row));
                here.stream()
                        .forEach(row -> dots.add(new Swarm.Dot(
                                x,
                                value.applyAsDouble(row),
                                Numbers.rounded(value.applyAsDouble(row), 2) + " " + unit + "\n" + tip(row))));
                DoubleSummaryStatistics range = here.stream().mapToDouble(value).summaryStatistics();
                summaries.add(new Swarm.Summary(x, range.getAverage(), range.getMin(), range.getMax()));
            });
            marks.add(new Swarm(Palette.nth(marks.size(), text), dots, summaries, false));
        });
        return new Panel(title, new Axis.Linear(StringUtils.capitalize(unit), true), marks);
    }

    /** It names all in which these rows differ, but for their samples, their designs' variants and this dimension. */
    private Function<RegretRow, String> seriesName(QueryRows<RegretRow> rows) {
        Map<Function<RegretRow, ?>, String> parts = new LinkedHashMap<>();
        parts.put(RegretRow::profiles, " with N = ");
        parts.put(row -> row.designSampling().label(), ", design ");
        parts.put(RegretRow::designSetting, ", design of ");
        parts.put(row -> Numbers.cars(row.designFleet()), ", design for ");
        if (!name.equals(BY_N)) {
            parts.put(RegretRow::designProfiles, ", design's N = ");
        }
        parts.keySet().removeIf(part -> !rows.varies(part));
        return row -> row.sampledStrategy().title()
                + (row.designStrategy().equals(row.strategy()) ? "" : " on " + row.designStrategy())
                + parts.entrySet().stream()
                        .map(part -> part.getValue() + part.getKey().apply(row))
                        .collect(Collectors.joining());
    }

    private static String size(RegretRow row) {
        return row.designProfiles() == 0 ? "no cars" : Integer.toString(row.designProfiles());
    }

    private static String tip(RegretRow row) {
        return "design: " + row.designedWith().key() + ", N = " + row.designProfiles() + ", sample "
                + row.designSample() + ", " + row.designVariant() + "\n"
                + row.slice().words() + "\nscenario " + row.scenarioId();
    }
}
