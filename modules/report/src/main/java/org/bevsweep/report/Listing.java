package org.bevsweep.report;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.bevsweep.report.chart.Markup;
import org.bevsweep.report.chart.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A table on the page and in a CSV file.
 *
 * @param path of the file, without its extension
 * @param text what it shows, or that there is nothing to show
 */
record Listing(Scope scope, String path, Query query, String title, String text, Sheet sheet) {
    private static final int ROWS_ON_PAGE = 60;

    /** The paper's first table, for the fleets of each setting. */
    static List<Listing> fleetTables(Findings findings) {
        List<Listing> tables = new ArrayList<>();
        for (Facts setting : findings.of(Query.FLEET_TABLE).by("variant", "setting")) {
            List<String> header = new ArrayList<>(List.of("fleet"));
            setting.by("cars_per_profile")
                    .forEach(each -> header.add(Numbers.rounded(each.first().number("cars_per_profile"), 0)));
            List<List<String>> rows = new ArrayList<>();
            for (Facts fleet : setting.by("fleet")) {
                List<String> row = new ArrayList<>(
                        List.of(Names.fleet(Scope.of(fleet.first()).fleet())));
                fleet.stream().map(Listing::fleetCell).forEach(row::add);
                rows.add(row);
            }
            Scope scope = Scope.of(setting.first()).allFleets();
            tables.add(new Listing(
                    scope,
                    "figures/" + scope.folder() + "/fleet-table",
                    Query.FLEET_TABLE,
                    "Profiles by fleet and cars per profile",
                    "The N at which a profile stands for so many cars, and in brackets how many of the sweep's"
                            + " scenarios with that N are solved. An N without brackets is not in the sweep.",
                    new Sheet(header, rows)));
        }
        return tables;
    }

    static List<Listing> health(Findings findings) {
        Facts trouble = findings.of(Query.TROUBLE);
        Facts failed = trouble.where(fact -> !fact.has("lost_load_gwh")).without("lost_load_gwh");
        Facts losing =
                trouble.where(fact -> fact.has("lost_load_gwh")).without("outcome", "attempts", "message", "log");
        Facts progress = findings.of(Query.PROGRESS);
        Facts attempts = findings.of(Query.ATTEMPTS);
        return List.of(
                health(
                        "Progress",
                        Query.PROGRESS,
                        progress,
                        Status.solved(progress) + "; " + progress.sum("retried")
                                + " had more than one attempt. A reference has the strategy none."),
                health(
                        "Failures",
                        Query.TROUBLE,
                        failed,
                        failed.isEmpty()
                                ? "No scenario stands as failed."
                                : "Each with its last attempt's message, and its log within the results folder."),
                health(
                        "Attempts",
                        Query.ATTEMPTS,
                        attempts,
                        Names.count(attempts.sum("attempts"), "attempt")
                                + ", by outcome, engine and host. The residual is in GW or GWh, and the gap is relative."),
                health(
                        "Lost load",
                        Query.TROUBLE,
                        losing,
                        losing.isEmpty()
                                ? "No solved scenario loses load."
                                : "The solved scenarios that leave load unserved, in GWh a year."),
                health("Inputs", Query.INPUTS, findings.of(Query.INPUTS), "What the sweep was computed from."));
    }

    void write(Markup html) {
        html.open("figure", Page.shownFor(scope, "class", "listing", "data-name", path));
        html.open("figcaption").element("b", title + ". ").text(text + " ");
        if (sheet.rows().size() > ROWS_ON_PAGE) {
            html.text("These are the first " + ROWS_ON_PAGE + " of "
                    + sheet.rows().size() + " rows; the file has all. ");
        }
        html.element("a", "CSV", "href", path + ".csv").text(" · ").element("a", "SQL", "href", query.file());
        html.close();
        if (!sheet.rows().isEmpty()) {
            html.open("table").open("thead").open("tr");
            sheet.header().forEach(name -> html.element("th", name.replace('_', ' ')));
            html.close().close().open("tbody");
            for (List<?> row : Iterables.limit(sheet.rows(), ROWS_ON_PAGE)) {
                html.open("tr");
                row.forEach(
                        cell -> html.element("td", words(cell), "class", cell instanceof Number ? "number" : "text"));
                html.close();
            }
            html.close().close();
        }
        html.close();
    }

    private static Listing health(String title, Query query, Facts facts, String text) {
        String name = title.toLowerCase(Locale.ROOT).replace(' ', '-');
        return new Listing(Scope.EVERYTHING, "tables/" + name, query, title, text, facts.sheet());
    }

    private static String fleetCell(Fact fact) {
        return fact.text("profiles")
                + (fact.whole("planned") == 0 ? "" : " (" + fact.text("solved") + " of " + fact.text("planned") + ")");
    }

    private static String words(@Nullable Object cell) {
        if (cell instanceof Number number) {
            double value = number.doubleValue();
            boolean plain = value == 0 || (Math.abs(value) >= 0.001 && Double.isFinite(value));
            return plain ? Numbers.brief(value) : String.format(Locale.ROOT, "%.1e", value);
        }
        return cell instanceof Boolean flag ? (flag ? "yes" : "no") : Objects.toString(cell, "");
    }
}
