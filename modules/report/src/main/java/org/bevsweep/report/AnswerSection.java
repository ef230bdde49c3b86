package org.bevsweep.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.bevsweep.report.chart.Markup;
import org.bevsweep.report.chart.Numbers;

/**
 * The top of the page. Each row carries its verdicts for all tolerances, worked out here, so that the script only has to
 * look one up when a reader changes a tolerance.
 */
final class AnswerSection {
    /** Its yardstick is an aggregate too, so a small N here does not mean a right result. */
    private static final String AGGREGATED = "keeps its error of aggregating";

    private final Markup html;
    private final ReportSettings settings;

    AnswerSection(Markup html, ReportSettings settings) {
        this.html = html;
        this.settings = settings;
    }

    void write(List<Answer> answers) {
        html.open("section", "id", "answer").element("h2", "How many profiles do I need?");
        writeControls();
        for (Scope scope : answers.stream().map(Answer::scope).distinct().toList()) {
            List<Answer> own =
                    answers.stream().filter(each -> each.scope().equals(scope)).toList();
            html.open("div", Page.shownFor(scope, "class", "answers"));
            writeSummary(own);
            html.element("p", rule(scope.fleet()) + setups(own), "class", "small");
            own.stream().filter(Answer::hasYardstick).forEach(this::writeCapacities);
            html.close();
        }
        html.open("p", "class", "small")
                .text("The yardstick is the mean at the largest N with at least " + settings.minSamples()
                        + " different solved samples. The answer is the smallest such N from which no larger N of the"
                        + " sweep strays further from the yardstick than the tolerance, and the yardstick's N must be at"
                        + " least " + Numbers.rounded(settings.margin(), 2) + " times as large. Samples from one pool"
                        + " overlap, so at large N they agree better than independent ones would. At the tolerances"
                        + " that this report was written with: ")
                .element("a", "CSV", "href", Report.ANSWER_FILE)
                .text(" · ")
                .element("a", "SQL", "href", Query.ANSWER.file())
                .close()
                .close();
    }

    private void writeControls() {
        ReportSettings.Tolerances tolerances = settings.tolerances();
        html.open("p", "class", "controls").open("label").text("Keep ").open("select", "id", "judge");
        for (Judge judge : Judge.values()) {
            html.element("option", judge.words(), "value", judge.label(), "selected", judge == settings.judge());
        }
        html.close().close().text(" within ");
        writeNumber(tolerances.costEur(), " EUR per car and year in cost,", "id", "cost-tolerance");
        html.text(" and each capacity within ");
        writeNumber(tolerances.capacityPercent(), "% of its size,", "id", "capacity-percent");
        html.text(" but at least ");
        writeNumber(tolerances.floorGw(), " GW", "id", "floor-GW");
        html.text(" or ");
        writeNumber(tolerances.floorGwh(), " GWh.", "id", "floor-GWh");
        html.close();
    }

    private void writeSummary(List<Answer> answers) {
        html.open("table", "class", "summary");
        writeHeader("Strategy", "For");
        for (Answer answer : answers) {
            String strategy = answer.progress().text("strategy");
            List<Verdict> possible = answer.possible();
            String verdicts = Page.json(possible.stream().map(answer::cells).toList());
            html.open("tbody", "data-strategy", strategy, "data-verdicts", verdicts);
            html.open("tr", answer.cost().map(cost -> steps(cost, possible)).orElse(new Object[] {"class", "cost"}));
            html.open("th", "rowspan", 2)
                    .text(Palette.strategy(answer.progress()).label());
            if (Palette.strategyOf(answer.progress()).aggregates()) {
                html.element("small", AGGREGATED, "class", "warning");
            }
            if (answer.isProvisional()) {
                String solved = answer.progress().text("solved") + " of "
                        + answer.progress().text("planned");
                html.element("small", "provisional: " + solved + " solved", "class", "warning");
            }
            html.close().open("td").text("Cost");
            answer.cost()
                    .map(Measure::fact)
                    .filter(cost -> cost.has("yardstick_delta"))
                    .ifPresent(cost -> html.element(
                            "small",
                            Numbers.signed(cost.number("yardstick_delta"), 1) + " EUR per car at N = "
                                    + cost.text("largest")));
            html.close();
            writeCells(answer, answer.cost());
            Optional<Measure> decisive = answer.mostDemanding();
            html.close().open("tr", "class", "all").open("td").text("All capacities");
            html.element(
                    "small",
                    decisive.filter(each -> answer.hasYardstick())
                            .map(each -> "decided by " + Names.capacity(each.fact()))
                            .orElse(""));
            html.close();
            writeCells(answer, decisive);
            html.close().close();
        }
        html.close();
    }

    private void writeCapacities(Answer answer) {
        boolean open = !Palette.strategyOf(answer.progress()).aggregates();
        html.open("details", "data-strategy", answer.progress().text("strategy"), "open", open);
        html.element(
                "summary",
                "Each capacity in " + settings.country() + ": "
                        + Palette.strategy(answer.progress()).label());
        html.open("table");
        writeHeader("Capacity", "Yardstick", "Tolerance");
        List<Verdict> possible = answer.possible();
        for (Measure measure : answer.capacities()) {
            Fact fact = measure.fact();
            String unit = " " + fact.text("unit");
            String key = fact.text("technology") + "." + fact.text("kind");
            boolean own = settings.tolerances().own().stream()
                    .anyMatch(each -> each.capacity().equals(key));
            html.open("tr", steps(measure, possible)).element("th", Names.capacity(fact));
            html.open("td", "class", "number");
            html.text(fact.has("yardstick") ? Numbers.rounded(fact.number("yardstick"), 1) + unit : "");
            if (fact.has("yardstick_delta")) {
                html.element("span", " (" + Numbers.signed(fact.number("yardstick_delta"), 1) + ")", "class", "small");
            }
            html.close().open("td");
            writeNumber(measure.tolerance(), unit, "data-own", own);
            html.close();
            writeCells(answer, Optional.of(measure));
            html.close();
        }

        html.close()
                .open("p", "class", "small")
                .text("The yardstick is the mean at N = "
                        + answer.measures().get(0).fact().text("largest")
                        + ", with its change from the reference in brackets. ");
        html.text("Capacities that are the same in every solved scenario are not listed.");
        html.close().close();
    }

    private void writeHeader(String... leading) {
        html.open("thead").open("tr");
        List.of(leading).forEach(name -> html.element("th", name));
        Answer.HEADER.forEach(name -> html.element("th", name));
        html.close().close();
    }

    private void writeCells(Answer answer, Optional<Measure> measure) {
        answer.cells(measure).forEach(cell -> html.element("td", cell, "class", "verdict"));
    }

    private void writeNumber(double value, String unit, String attribute, Object content) {
        String text = BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
        html.open("label")
                .empty(
                        "input",
                        attribute,
                        content,
                        "type",
                        "number",
                        "min",
                        0,
                        "step",
                        "any",
                        "value",
                        text,
                        "required",
                        true)
                .text(unit)
                .close();
    }

    /** For each judge, pairs of a tolerance and the number of the verdict that holds from there up. */
    private static Object[] steps(Measure measure, List<Verdict> possible) {
        List<Object> attributes = new ArrayList<>(List.of("class", measure.isCost() ? "cost" : "capacity"));
        for (Judge judge : Judge.values()) {
            attributes.add("data-" + judge.label());
            attributes.add(measure.thresholds(judge)
                    .mapToObj(from -> "[" + from + "," + possible.indexOf(measure.verdict(judge, from)) + "]")
                    .collect(Collectors.joining(",", "[", "]")));
        }
        Fact fact = measure.fact();
        attributes.addAll(List.of("data-size", fact.has("yardstick") ? fact.text("yardstick") : "0"));
        attributes.addAll(List.of("data-unit", fact.text("unit"), "hidden", measure.staysTheSame()));
        return attributes.toArray();
    }

    private static String rule(long fleet) {
        return "The paper's rule of 200,000 to 250,000 cars per profile means "
                + Numbers.rounded((double) fleet / Verdict.RULE_MOST_CARS, 0) + " to "
                + Numbers.rounded((double) fleet / Verdict.RULE_FEWEST_CARS, 0) + " profiles for " + Names.fleet(fleet)
                + ".";
    }

    private static String setups(List<Answer> answers) {
        Setups setups = answers.get(0).setups();
        String named = answers.stream()
                .flatMap(answer -> answer.runtimes().stream())
                .map(fact -> fact.text("timed_on") + setups.tag(fact))
                .distinct()
                .collect(Collectors.joining("; "));
        return named.isEmpty() ? "" : " A run time is the mean for one scenario, timed with the engine " + named + ".";
    }
}
