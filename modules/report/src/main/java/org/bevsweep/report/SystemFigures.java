package org.bevsweep.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.bevsweep.report.Figure.Caption;
import org.bevsweep.report.chart.Axis;
import org.bevsweep.report.chart.Bars;
import org.bevsweep.report.chart.Chart;
import org.bevsweep.report.chart.Mark;
import org.bevsweep.report.chart.Numbers;
import org.bevsweep.report.chart.Panel;

/** The references' mixes, and how the cars change them. */
final class SystemFigures {
    private static final double SMALLEST_BAR = 0.05;
    private static final String CHANGE = "Each value less that of the reference without cars." + Swarms.KEY;

    private final Findings findings;
    private final String country;
    private final List<Figure> figures = new ArrayList<>();

    private SystemFigures(Findings findings) {
        this.findings = findings;
        country = "Country " + findings.settings().country() + ".";
    }

    static List<Figure> of(Findings findings) {
        SystemFigures system = new SystemFigures(findings);
        system.addChanges(Query.CAPACITY, "capacity", "Li-ion power and energy", Names::capacity);
        system.addChanges(Query.GENERATION, "generation", "Li-ion discharging and charging", Names::flow);
        findings.of(Query.REFERENCES).by("variant", "mix").forEach(system::addMix);
        return system.figures;
    }

    private void addChanges(Query query, String quantity, String liIon, Function<Fact, String> title) {
        Caption caption = new Caption(
                Topic.SYSTEM,
                query,
                "Change in " + quantity,
                CHANGE + " Technologies that do not change are left out.");
        for (Facts view : Scope.split(findings.of(query))) {
            Scope scope = Scope.of(view.first());
            for (Facts each : Swarms.strategies(view)) {
                // The query also keeps what changes only in another fleet.
                Facts changing = Swarms.changing(each);
                List<Panel> panels = Swarms.byTechnology(
                        changing.isEmpty() ? each : changing, title, "Change", Swarms.BY_N::byStrategy);
                figures.add(new Figure(
                        scope,
                        quantity + "-" + each.first().text("strategy"),
                        caption.about(Palette.strategy(each.first()).label()),
                        country,
                        Chart.grid(Swarms.BY_N.axis(), panels),
                        each.sheet()));
            }
            Facts battery = view.where("technology", "li_ion");
            if (!battery.isEmpty()) {
                List<Panel> panels = new ArrayList<>();
                for (Facts part : Swarms.papersThenAll(battery)) {
                    String row = panels.isEmpty() ? "" : ", all strategies";
                    panels.addAll(Swarms.byTechnology(
                            part, title.andThen(name -> name + row), "Change", Swarms.BY_N::byStrategy));
                }
                int columns = battery.distinct("kind").size();
                figures.add(new Figure(
                        scope,
                        "li-ion-" + quantity,
                        new Caption(Topic.SYSTEM, query, "Change in " + liIon, CHANGE),
                        country,
                        new Chart(Swarms.BY_N.axis(), panels, columns, 190, false),
                        battery.sheet()));
            }
        }
    }

    private void addMix(Facts mix) {
        List<Facts> technologies = mix.sorted(Names.BY_TECHNOLOGY).by("technology").stream()
                .filter(each -> each.stream().anyMatch(fact -> fact.number("value") >= SMALLEST_BAR))
                .toList();
        if (technologies.isEmpty()) {
            return;
        }
        List<String> known = Status.settings(findings);
        List<String> settings =
                known.stream().filter(mix.distinct("setting")::contains).toList();
        double thickness = 0.8 / settings.size();
        List<Mark> marks = new ArrayList<>();
        for (String setting : settings) {
            double offset = (settings.indexOf(setting) + 0.5) * thickness - 0.4;
            List<Bars.Bar> bars = new ArrayList<>();
            for (int row = 0; row < technologies.size(); row++) {
                for (Fact fact : technologies.get(row).where("setting", setting).list()) {
                    bars.add(new Bars.Bar(row + offset, fact.number("value"), tip(fact)));
                }
            }
            marks.add(new Bars(Palette.nth(known.indexOf(setting), setting), thickness, bars));
        }
        String name = mix.first().text("mix");
        Axis rows = new Axis.Categories(
                "",
                technologies.stream()
                        .map(each -> Names.technology(each.first()))
                        .toList());
        Axis amount = new Axis.Linear(name.equals("capacity") ? "Capacity (GW)" : "Generation (TWh/a)", true);
        int height = technologies.size() * (6 + 11 * settings.size());
        figures.add(new Figure(
                new Scope(mix.first().text("variant"), "", 0),
                "reference-" + name,
                new Caption(
                        Topic.SYSTEM,
                        Query.REFERENCES,
                        "The references' " + name,
                        "Each setting without cars. For a storage, what it delivers to the grid."),
                country,
                new Chart(amount, List.of(new Panel("", rows, marks)), 1, height, false),
                mix.sheet()));
    }

    private static String tip(Fact fact) {
        return Numbers.rounded(fact.number("value"), 2) + " " + fact.text("unit") + "\n" + Names.technology(fact)
                + "\nreference of setting " + fact.text("setting") + "\nscenario " + fact.text("scenario_id");
    }
}
