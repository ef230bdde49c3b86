package org.bevsweep.report.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.bevsweep.model.Strategy;
import org.bevsweep.report.answer.TimingSetups;
import org.bevsweep.report.chart.Axis;
import org.bevsweep.report.chart.Chart;
import org.bevsweep.report.chart.Mark;
import org.bevsweep.report.chart.Panel;
import org.bevsweep.report.figure.Figure.Caption;
import org.bevsweep.report.query.QueryResults;
import org.bevsweep.report.query.QueryRows;
import org.bevsweep.report.query.ScenarioValueRow;
import org.bevsweep.report.query.StrategyRow;
import org.bevsweep.report.query.SweepSlice;
import org.bevsweep.report.query.TabularData;
import org.bevsweep.report.query.TechnologyLabels;
import org.bevsweep.report.query.TechnologyRow;

/** Collects the figures of a report, and has the ways of dividing rows among panels that several of them share. */
public final class FigureSet {
    private static final Set<String> OF_THE_PAPER = Set.of(Strategy.SMART.label(), Strategy.BIDIRECTIONAL.label());

    final QueryResults results;
    final TechnologyLabels labels;
    final SwarmPlot byN;
    final List<Figure> figures = new ArrayList<>();

    private FigureSet(QueryResults results) {
        this.results = results;
        labels = results.technologies();
        byN = new SwarmPlot(SwarmPlot.LINEAR_N, ScenarioValueRow::profiles, Palette.of(results));
    }

    /** All figures for which the sweep has data. */
    public static List<Figure> of(QueryResults results) {
        FigureSet set = new FigureSet(results);
        new AnswerFigures(set).addAll();
        RegretFigures.addAll(set);
        new CostFigures(set).addAll();
        new ApproximationFigures(set).addAll();
        new SpreadFigures(set).addAll();
        new SystemFigures(set).addAll();
        AxisFigures.addAll(set);
        new FleetFigures(set).addAll();
        new RuntimeFigures(set, TimingSetups.of(results)).addAll();
        HourlyFigures.addAll(set);
        SampleFigures.addAll(set);
        return set.figures;
    }

    void add(SweepSlice slice, String name, Caption caption, String note, Chart chart, TabularData data) {
        figures.add(new Figure(slice, name, caption, note, chart, data, Optional.empty()));
    }

    /** A panel for each strategy that has several values in a column to compare; for all of them if none has. */
    static List<Panel> across(
            Function<StrategyRow, ?> column,
            QueryRows<ScenarioValueRow> rows,
            Axis y,
            Function<QueryRows<ScenarioValueRow>, List<Mark>> marks) {
        List<QueryRows<ScenarioValueRow>> all = StrategyRow.byStrategy(rows);
        boolean anyVaries = all.stream().anyMatch(each -> each.varies(column));
        return all.stream()
                .filter(each -> !anyVaries || each.varies(column))
                .map(each -> new Panel(each.first().sampledStrategy().title(), y, marks.apply(each)))
                .toList();
    }

    List<Panel> acrossSettings(QueryRows<ScenarioValueRow> rows, Axis y) {
        List<String> settings = results.settingNames();
        return across(
                StrategyRow::setting, rows, y, each -> byN.by(StrategyRow::setting, settings, name -> name, each));
    }

    /** A panel for each technology and kind, whose axis is named for the quantity and the rows' unit. */
    List<Panel> byTechnology(
            QueryRows<ScenarioValueRow> rows,
            Function<TechnologyRow, String> title,
            String quantity,
            Function<QueryRows<ScenarioValueRow>, List<Mark>> marks) {
        return labels.split(rows).stream()
                .map(part -> new Panel(
                        title.apply(part.first()),
                        new Axis.Linear(quantity + " (" + part.first().unit().replace(" a year", "/a") + ")", true),
                        marks.apply(part)))
                .toList();
    }

    /** The paper's two strategies alone, where others would crowd them, and then all. */
    static List<QueryRows<ScenarioValueRow>> papersThenAll(QueryRows<ScenarioValueRow> rows) {
        QueryRows<ScenarioValueRow> papers = rows.where(row -> OF_THE_PAPER.contains(row.strategy()));
        return papers.isEmpty() || papers.size() == rows.size() ? List.of(rows) : List.of(papers, rows);
    }

    /** The rows of each technology and kind that would not be a flat line at 0. */
    static QueryRows<ScenarioValueRow> changing(QueryRows<ScenarioValueRow> rows) {
        return rows.with(rows.by(TechnologyRow::technologyAndKind).stream()
                .filter(each -> each.any(row -> Math.abs(row.value()) >= TechnologyRow.SMALLEST_CHANGE))
                .flatMap(QueryRows::stream));
    }
}
