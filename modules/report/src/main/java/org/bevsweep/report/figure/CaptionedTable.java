package org.bevsweep.report.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.bevsweep.inputs.Wording;
import org.bevsweep.report.answer.AnswerTables;
import org.bevsweep.report.chart.Numbers;
import org.bevsweep.report.figure.Figure.Caption;
import org.bevsweep.report.query.ProgressRow;
import org.bevsweep.report.query.QueryResults;
import org.bevsweep.report.query.QueryRows;
import org.bevsweep.report.query.ReportQuery;
import org.bevsweep.report.query.ReportQuery.AttemptSummaryRow;
import org.bevsweep.report.query.ReportQuery.FleetTableRow;
import org.bevsweep.report.query.ReportQuery.TroubleRow;
import org.bevsweep.report.query.StrategyRow;
import org.bevsweep.report.query.SweepSlice;
import org.bevsweep.report.query.TabularData;

/**
 * A table on the page and in a CSV file.
 *
 * @param path of the file, without its extension
 */
public record CaptionedTable(SweepSlice slice, String path, Caption caption, TabularData data) {
    private static final String MEANS = " Each figure is the mean over the samples of the largest N.";
    private static final Caption DRIVERS = new Caption(
            FigureTopic.DRIVERS,
            ReportQuery.DRIVERS,
            "What drivers pay",
            "A year of one car at the hourly prices, without taxes and grid fees."
                    + " The cost of discharging is no part of the net payment. Drivers on a tariff pay what tariff_eur shows."
                    + " The peak is that of a whole group, where the system does not control it." + MEANS);
    private static final Caption REGRET = new Caption(
            FigureTopic.REGRET,
            ReportQuery.REGRET_MEANS,
            "Regret of each kind of design",
            RegretFigures.MEANING + " The scarce hours are the mean.");
    private static final Caption PRICES = new Caption(
            FigureTopic.DRIVERS,
            ReportQuery.PRICES,
            "Load-weighted prices",
            "In EUR/MWh, with and without cars." + MEANS);
    private static final Caption FLEETS = new Caption(
            FigureTopic.FLEETS,
            ReportQuery.FLEET_TABLE,
            "Profiles by fleet and cars per profile",
            "The N at which a profile stands for so many cars, and in brackets how many of the sweep's"
                    + " scenarios with that N are solved. An N without brackets is not in the sweep.");

    /** All tables for which the sweep has data. */
    public static List<CaptionedTable> all(QueryResults results) {
        List<CaptionedTable> tables = new ArrayList<>();
        results.of(ReportQuery.REGRET_MEANS)
                .groups(StrategyRow::slice)
                .forEach((slice, rows) -> tables.add(ofSlice(slice, REGRET, AnswerTables.regrets(rows))));
        results.of(ReportQuery.DRIVERS).by(StrategyRow::slice).forEach(rows -> tables.add(ofSlice(DRIVERS, rows)));
        results.of(ReportQuery.PRICES).by(StrategyRow::slice).forEach(rows -> tables.add(ofSlice(PRICES, rows)));
        results.of(ReportQuery.FLEET_TABLE)
                .groups(row -> row.slice().allFleets())
                .forEach((slice, rows) -> tables.add(ofSlice(slice, FLEETS, fleetTable(rows))));
        tables.addAll(health(results));
        return tables;
    }

    private static CaptionedTable ofSlice(Caption caption, QueryRows<? extends StrategyRow> rows) {
        TabularData data = rows.sorted(StrategyRow.ORDER).table().without("variant", "setting", "fleet");
        return ofSlice(rows.first().slice(), caption, data);
    }

    private static CaptionedTable ofSlice(SweepSlice slice, Caption caption, TabularData data) {
        return new CaptionedTable(
                slice, "figures/" + slice.folder() + "/" + caption.query().name(), caption, data);
    }

    /** The paper's first table, for the fleets of one setting. */
    private static TabularData fleetTable(QueryRows<FleetTableRow> setting) {
        List<String> header = new ArrayList<>(List.of("fleet"));
        setting.distinct(FleetTableRow::carsPerProfile).forEach(cars -> header.add(Numbers.rounded(cars, 0)));
        List<List<String>> rows = new ArrayList<>();
        setting.groups(FleetTableRow::fleet).forEach((fleet, cells) -> {
            List<String> row = new ArrayList<>(List.of(Numbers.cars(fleet)));
            cells.stream().map(CaptionedTable::fleetCell).forEach(row::add);
            rows.add(row);
        });
        return new TabularData(header, rows);
    }

    private static String fleetCell(FleetTableRow row) {
        return row.profiles() + (row.planned() == 0 ? "" : " (" + row.solved() + " of " + row.planned() + ")");
    }

    private static List<CaptionedTable> health(QueryResults results) {
        QueryRows<TroubleRow> failed = results.of(ReportQuery.TROUBLE).where(row -> row.lostLoadGwh() == null);
        QueryRows<TroubleRow> losing = results.of(ReportQuery.TROUBLE).where(row -> row.lostLoadGwh() != null);
        QueryRows<ProgressRow> progress = results.progress();
        QueryRows<AttemptSummaryRow> attempts = results.of(ReportQuery.ATTEMPTS);
        return List.of(
                health(
                        "Progress",
                        ReportQuery.PROGRESS,
                        progress.table(),
                        ProgressRow.solvedOf(progress) + "; " + progress.sum(ProgressRow::retried)
                                + " had more than one attempt. A reference has the strategy none."),
                health(
                        "Failures",
                        ReportQuery.TROUBLE,
                        failed.table().without("lost_load_gwh"),
                        failed.isEmpty()
                                ? "No scenario stands as failed."
                                : "Each with its last attempt's message, and its log within the results folder."),
                health(
                        "Attempts",
                        ReportQuery.ATTEMPTS,
                        attempts.table(),
                        Wording.count(attempts.sum(AttemptSummaryRow::attempts), "attempt")
                                + ", by outcome, engine and host. The residual is in GW or GWh, and the gap is relative."),
                health(
                        "Lost load",
                        ReportQuery.TROUBLE,
                        losing.table().without("outcome", "attempts", "message", "log"),
                        losing.isEmpty()
                                ? "No solved scenario loses load."
                                : "The solved scenarios that leave load unserved, in GWh a year."),
                health(
                        "Inputs",
                        ReportQuery.INPUTS,
                        results.inputs().table(),
                        "What the sweep was computed from. A weekday shift says how many days later a country's"
                                + " cars were moved, so that their weekdays are those of its load."));
    }

    private static CaptionedTable health(String title, ReportQuery<?> query, TabularData data, String text) {
        String path = "tables/" + title.toLowerCase(Locale.ROOT).replace(' ', '-');
        return new CaptionedTable(
                SweepSlice.EVERYTHING, path, new Caption(FigureTopic.HEALTH, query, title, text), data);
    }
}
