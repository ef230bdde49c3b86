package org.bevsweep.report;

import com.google.common.collect.Iterables;
import com.typesafe.config.Config;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.bevsweep.inputs.Problems;
import org.bevsweep.store.AtomicFile;
import org.bevsweep.sweep.sql.Views;

/**
 * A report that has been written.
 *
 * @param summary the answer for the terminal: a header, then a row for each variant, setting, fleet and strategy
 */
public record Report(Path page, List<List<String>> summary, List<String> warnings) {
    static final String ANSWER_FILE = "tables/answer.csv";

    /**
     * Reports on a results folder, which is only read.
     *
     * @param file where the section {@code report} comes from, in place of the sweep's own configuration
     * @param flags layers on top of that
     * @param problems what the caller has found wrong so far, to be reported along with the rest
     */
    public static Report write(Path dir, Path out, Optional<Path> file, List<Config> flags, Problems problems) {
        Optional<ReportFolder> folder = problems.attempt(() -> new ReportFolder(out));
        ReportSettings settings = ReportSettings.read(dir, file, flags, problems);
        Findings findings;
        try (Views views = Views.open(dir)) {
            findings = Findings.ask(views.spark(), settings);
        }
        String name = Objects.toString(dir.toAbsolutePath().normalize().getFileName(), "a sweep");
        return write(findings, name, folder.orElseThrow());
    }

    static Report write(Findings findings, String name, ReportFolder folder) {
        checkNames(findings.of(Query.ANSWER), findings.settings());
        List<Answer> answers = Answer.of(findings);
        List<Figure> figures = figures(findings);
        List<Listing> fleets = Listing.fleetTables(findings);
        List<Listing> health = Listing.health(findings);
        try {
            folder.begin();
            for (Query query : Query.values()) {
                folder.write(query.file(), query.text(findings.settings()));
            }
            for (Figure figure : figures) {
                String svg = figure.chart().svg(figure.caption().title(), Status.footnote(findings, figure));
                folder.write(figure.path() + ".svg", svg + "\n");
                folder.write(figure.path() + ".csv", figure.data().csv());
            }
            for (Listing table : Iterables.concat(fleets, health)) {
                folder.write(table.path() + ".csv", table.sheet().csv());
            }
            folder.write(ANSWER_FILE, Answer.sheet(answers).csv());
            folder.write("index.html", new Page(findings).html(name, answers, figures, fleets, health));
            folder.finish();
        } catch (IOException e) {
            throw AtomicFile.failure(folder.root(), e);
        }
        List<String> warnings = new ArrayList<>(Status.warnings(findings));
        folder.keptAside().forEach(kept -> warnings.add("A file that had been changed is kept as " + kept + "."));
        return new Report(folder.root().resolve("index.html"), Answer.summary(answers), warnings);
    }

    private static List<Figure> figures(Findings findings) {
        return Stream.of(
                        CostFigures.of(findings),
                        SystemFigures.of(findings),
                        FleetFigures.of(findings),
                        RuntimeFigures.of(findings),
                        HourlyFigures.of(findings),
                        AggregationFigures.of(findings),
                        SampleFigures.of(findings))
                .flatMap(List::stream)
                .toList();
    }

    /** A misspelt country or capacity would otherwise pass unnoticed. Only solved scenarios tell which there are. */
    static void checkNames(Facts measures, ReportSettings settings) {
        List<String> known = measures.where(fact -> !fact.text("kind").equals("cost")).stream()
                .map(fact -> fact.text("technology") + "." + fact.text("kind"))
                .distinct()
                .toList();
        Problems problems = new Problems();
        if (known.isEmpty() && !measures.isEmpty()) {
            String fault = "no solved scenario has the country \"" + settings.country() + "\"";
            problems.add("report.country", fault, "Give a country of the sweep's settings.");
        }
        for (ReportSettings.Own own : settings.tolerances().own()) {
            if (!known.isEmpty() && !known.contains(own.capacity())) {
                problems.add(
                        own.place(),
                        "no solved scenario has this capacity",
                        Problems.suggestion(own.capacity(), known));
            }
        }
        problems.throwIfAny();
    }
}
