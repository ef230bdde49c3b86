package org.bevsweep.report;

import com.typesafe.config.Config;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.bevsweep.inputs.InputException;
import org.bevsweep.inputs.Problems;
import org.bevsweep.report.answer.Answer;
import org.bevsweep.report.answer.AnswerTables;
import org.bevsweep.report.answer.CapacityNameCheck;
import org.bevsweep.report.answer.Caveats;
import org.bevsweep.report.figure.CaptionedTable;
import org.bevsweep.report.figure.Figure;
import org.bevsweep.report.figure.FigureSet;
import org.bevsweep.report.page.ReportPage;
import org.bevsweep.report.query.QueryResults;
import org.bevsweep.report.query.QueryRows;
import org.bevsweep.report.query.ReportOptions;
import org.bevsweep.report.query.ReportQuery;
import org.bevsweep.store.file.AtomicFile;
import org.bevsweep.sweep.sql.Views;

/**
 * A report that has been written.
 *
 * @param summary the answer for the terminal: a header, then a row for each variant, setting, fleet and strategy.
 *     It has the profiles needed, or the cost per car if the sweep has only one N, or the regret if it has designs
 */
public record Report(Path page, List<List<String>> summary, List<String> warnings) {
    private static final Duration PROGRESS_INTERVAL = Duration.ofSeconds(5);
    private static final String PAGE = "index.html";
    private static final String OUT_OF_DATE_FILE = "OUT-OF-DATE.txt";
    private static final String OUT_OF_DATE =
            "This report is out of date: the results folder has changed since. bevsweep report renews it.";

    /**
     * Reports on a results folder, which is only read.
     *
     * @param planId that of an earlier sweep of the folder
     * @param file where the section {@code report} comes from, in place of the sweep's own configuration
     * @param flags layers on top of that
     * @param problems what the caller has found wrong so far, to be reported along with the rest
     * @param notes takes a line on the progress every few seconds, and one if the JVM is told to end
     */
    public static Report write(
            Path dir,
            Optional<String> planId,
            Path out,
            Optional<Path> file,
            List<Config> flags,
            Problems problems,
            Consumer<String> notes) {
        try (StopGuard guard = new StopGuard(notes);
                StepTicker steps = new StepTicker(PROGRESS_INTERVAL, notes)) {
            Optional<ReportFolder> folder = problems.attempt(() -> new ReportFolder(out));
            ReportOptions options = ReportOptions.read(dir, planId, file, flags, problems);
            QueryResults results;
            try (Views views = Views.open(dir, planId)) {
                results = QueryResults.ask(views.spark(), views.plan(), options, steps::begin);
            }
            String name = Objects.toString(dir.toAbsolutePath().normalize().getFileName(), "a sweep");
            return write(results, name, folder.orElseThrow(), steps::begin, guard::write);
        }
    }

    /**
     * Marks the report in a results folder's {@code report/}, before its tables change. The next report removes the mark.
     *
     * @return whether there is a report, and it had no mark yet
     */
    public static boolean markOutOfDate(Path dir) {
        Path report = dir.resolve("report");
        if (!Files.isRegularFile(report.resolve(PAGE)) || isOutOfDate(dir)) {
            return false;
        }
        try {
            ReportFolder folder = new ReportFolder(report);
            folder.begin();
            folder.amend(
                    PAGE,
                    page -> page.replaceFirst(
                            "<ul id=\"warnings\">", "$0<li><strong>" + OUT_OF_DATE + "</strong></li>"));
            folder.write(OUT_OF_DATE_FILE, OUT_OF_DATE + "\n");
        } catch (IOException | InputException | AtomicFile.Failure expected) {
            // A report that we may not change must not stop the sweep. The caller's note is then all that marks it.
        }
        return true;
    }

    /** Whether the report in a results folder bears the mark of {@link #markOutOfDate}. */
    public static boolean isOutOfDate(Path dir) {
        return Files.exists(dir.resolve("report").resolve(OUT_OF_DATE_FILE));
    }

    /** All is drawn before the first file is touched, so that {@code writer}, which holds up Ctrl-C, has only a short task. */
    static Report write(
            QueryResults results, String name, ReportFolder folder, Consumer<String> steps, Consumer<Runnable> writer) {
        CapacityNameCheck.check(results.of(ReportQuery.ANSWER), results.options());
        List<Answer> answers = Answer.of(results);
        Map<String, String> files = files(results, name, answers, steps);
        steps.accept("Writing the files");
        writer.accept(() -> folder.replace(files));
        List<String> warnings = new ArrayList<>(Caveats.warnings(results));
        folder.keptAside().forEach(kept -> warnings.add("A file that had been changed is kept as " + kept + "."));
        QueryRows<ReportQuery.StrategyTableRow> regrets = results.of(ReportQuery.REGRET_MEANS);
        List<List<String>> summary = !regrets.isEmpty()
                ? AnswerTables.regrets(regrets).lines()
                : results.shape().variesProfiles() ? AnswerTables.summary(answers) : AnswerTables.costs(results);
        return new Report(folder.root().resolve(PAGE), summary, warnings);
    }

    /** The text of each file by its name, the page last. */
    private static Map<String, String> files(
            QueryResults results, String name, List<Answer> answers, Consumer<String> steps) {
        steps.accept("Laying out the figures");
        List<Figure> figures = FigureSet.of(results);
        List<CaptionedTable> tables = CaptionedTable.all(results);
        Map<String, String> files = new LinkedHashMap<>();
        for (ReportQuery<?> query : ReportQuery.all()) {
            files.put(query.file(), query.text(results.options()));
        }
        int drawn = 0;
        for (Figure figure : figures) {
            steps.accept("Drawing figure " + ++drawn + " of " + figures.size());
            String svg = figure.chart().svg(figure.caption().title(), figure.footnote(results));
            files.put(figure.path() + ".svg", svg + "\n");
            files.put(figure.path() + ".csv", figure.data().csv());
        }
        for (CaptionedTable table : tables) {
            files.put(table.path() + ".csv", table.data().csv());
        }
        files.put("tables/answer.csv", AnswerTables.verdicts(answers).csv());
        steps.accept("Making the page");
        files.put(PAGE, ReportPage.html(name, results, answers, figures, tables));
        return files;
    }
}
