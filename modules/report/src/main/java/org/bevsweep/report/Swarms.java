package org.bevsweep.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.bevsweep.model.Strategy;
import org.bevsweep.report.chart.Axis;
import org.bevsweep.report.chart.Mark;
import org.bevsweep.report.chart.Numbers;
import org.bevsweep.report.chart.Panel;
import org.bevsweep.report.chart.Style;
import org.bevsweep.report.chart.Swarm;

/** Draws the rows of any query that gives each scenario a value, a unit, and the mean, low and high of its N. */
record Swarms(Axis axis, ToDoubleFunction<Fact> x) {
    static final Swarms BY_N =
            new Swarms(new Axis.Count("Number of profiles, N", true), fact -> fact.number("profiles"));
    static final Swarms BY_CARS = new Swarms(
            new Axis.Logarithmic("Cars per profile (thousands)"), fact -> fact.number("cars_per_profile") / 1000);

    /** For a caption. */
    static final String KEY = " A dot is one sample, a line joins the means, and a band spans the range.";

    /** In GW, GWh or TWh. */
    static final double SMALLEST_CHANGE = 0.05;

    Swarm of(Style style, Facts facts) {
        List<Swarm.Summary> summaries = facts.by("profiles").stream()
                .map(Facts::first)
                .map(n -> new Swarm.Summary(x.applyAsDouble(n), n.number("mean"), n.number("low"), n.number("high")))
                .sorted(Comparator.comparingDouble(Swarm.Summary::x))
                .toList();
        return new Swarm(style, dots(facts), summaries);
    }

    List<Swarm.Dot> dots(Facts facts) {
        return facts.stream()
                .map(fact -> new Swarm.Dot(x.applyAsDouble(fact), fact.number("value"), tip(fact)))
                .toList();
    }

    List<Mark> byStrategy(Facts facts) {
        return strategies(facts).stream()
                .<Mark>map(each -> of(Palette.strategy(each.first()), each))
                .toList();
    }

    /** A swarm for each of the column's values, which keep their look from panel to panel. */
    List<Mark> by(String column, List<String> values, Function<String, String> label, Facts facts) {
        List<Mark> marks = new ArrayList<>();
        IntStream.range(0, values.size()).forEach(i -> {
            Facts own = facts.where(column, values.get(i));
            if (!own.isEmpty()) {
                marks.add(of(Palette.nth(i, label.apply(values.get(i))), own));
            }
        });
        return marks;
    }

    static List<Facts> strategies(Facts facts) {
        return facts.sorted(Palette.BY_STRATEGY).by("strategy");
    }

    /** A panel for each strategy that has several values in a column to compare; for all of them if none has. */
    static List<Panel> across(String column, Facts facts, Axis y, Function<Facts, List<Mark>> marks) {
        List<Facts> all = strategies(facts);
        List<Facts> compared =
                all.stream().filter(each -> each.distinct(column).size() > 1).toList();
        return (compared.isEmpty() ? all : compared)
                .stream()
                        .map(each -> new Panel(Palette.strategy(each.first()).label(), y, marks.apply(each)))
                        .toList();
    }

    static List<Panel> acrossSettings(Facts facts, Axis y, List<String> settings) {
        return across("setting", facts, y, each -> BY_N.by("setting", settings, name -> name, each));
    }

    /** The paper's two strategies alone, where others would crowd them, and then all. */
    static List<Facts> papersThenAll(Facts facts) {
        Facts papers = facts.where(
                fact -> List.of(Strategy.SMART, Strategy.BIDIRECTIONAL).contains(Palette.strategyOf(fact)));
        return papers.isEmpty() || papers.list().size() == facts.list().size()
                ? List.of(facts)
                : List.of(papers, facts);
    }

    /** The rows of each technology and kind that would not be a flat line at 0. */
    static Facts changing(Facts facts) {
        List<Fact> rows = facts.by("technology", "kind").stream()
                .filter(each -> each.stream().anyMatch(fact -> Math.abs(fact.number("value")) >= SMALLEST_CHANGE))
                .flatMap(Facts::stream)
                .toList();
        return new Facts(facts.columns(), rows);
    }

    /** A panel for each technology and kind, whose axis is named for the quantity and the rows' unit. */
    static List<Panel> byTechnology(
            Facts facts, Function<Fact, String> title, String quantity, Function<Facts, List<Mark>> marks) {
        return facts.sorted(Names.BY_CAPACITY).by("technology", "kind").stream()
                .map(each -> new Panel(
                        title.apply(each.first()),
                        new Axis.Linear(
                                quantity + " (" + each.first().text("unit").replace(" a year", "/a") + ")", true),
                        marks.apply(each)))
                .toList();
    }

    private static String tip(Fact fact) {
        return Numbers.rounded(fact.number("value"), 2) + " " + fact.text("unit") + "\n" + scenario(fact);
    }

    static String scenario(Fact fact) {
        return fact.text("strategy") + ", N = " + fact.text("profiles") + ", sample " + fact.text("sample") + "\n"
                + Scope.of(fact).words() + "\nscenario " + fact.text("scenario_id");
    }
}
