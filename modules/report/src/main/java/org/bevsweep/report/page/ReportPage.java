package org.bevsweep.report.page;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.bevsweep.report.answer.Answer;
import org.bevsweep.report.answer.Caveats;
import org.bevsweep.report.figure.CaptionedTable;
import org.bevsweep.report.figure.Figure;
import org.bevsweep.report.figure.FigureTopic;
import org.bevsweep.report.query.ProgressRow;
import org.bevsweep.report.query.QueryResults;
import org.bevsweep.report.query.ReportQuery;
import org.bevsweep.report.query.ReportResources;
import org.bevsweep.report.query.SweepSlice;

/** Makes index.html. */
public final class ReportPage {
    private static final List<String> SCRIPTS = List.of("answer.js", "figures.js", "selector.js");

    /**
     * The values of page.mustache. Only the style sheet and the scripts go in unescaped.
     *
     * @param answerFirst false for a dispatch on designs, and for a sweep with one N, which cannot tell how many profiles
     *     are needed. The page then opens with {@code caveats}, and the regret or the figures along its axes
     */
    record PageValues(
            String name,
            String styleSheet,
            SliceSelector selector,
            String solved,
            List<String> caveats,
            List<String> notes,
            boolean answerFirst,
            AnswerSection answer,
            TopicSection opening,
            List<TopicSection> topics,
            TopicSection health,
            List<String> scripts) {

        boolean hasNotes() {
            return !notes.isEmpty();
        }
    }

    record TopicSection(
            String id, String heading, String needs, List<FigureOnPage> figures, List<TableOnPage> tables) {}

    private ReportPage() {}

    public static String html(
            String name,
            QueryResults results,
            List<Answer> answers,
            List<Figure> figures,
            List<CaptionedTable> tables) {
        Function<FigureTopic, TopicSection> section = topic -> section(topic, results, figures, tables);
        boolean hasRegret = !results.of(ReportQuery.REGRET).isEmpty();
        boolean answerFirst = results.shape().variesProfiles() && !hasRegret;
        FigureTopic opening = answerFirst ? FigureTopic.ANSWER : hasRegret ? FigureTopic.REGRET : FigureTopic.AXES;
        Set<FigureTopic> topics = new LinkedHashSet<>(answerFirst ? List.of() : List.of(FigureTopic.DRIVERS));
        topics.addAll(List.of(FigureTopic.values()));
        topics.removeAll(List.of(opening, FigureTopic.ANSWER, FigureTopic.REGRET, FigureTopic.HEALTH));
        PageValues page = new PageValues(
                name,
                ReportResources.text("page/page.css"),
                SliceSelector.of(results),
                ProgressRow.solvedOf(results.progress()),
                Caveats.besideAnswer(results, SweepSlice.EVERYTHING, List.of()),
                Caveats.warnings(results),
                answerFirst,
                AnswerSection.of(answers, results),
                section.apply(opening),
                topics.stream().map(section).toList(),
                section.apply(FigureTopic.HEALTH),
                SCRIPTS.stream()
                        .map(script -> ReportResources.text("page/" + script))
                        .toList());
        return PageTemplates.COMPILER.loadTemplate("page").execute(page);
    }

    private static TopicSection section(
            FigureTopic topic, QueryResults results, List<Figure> figures, List<CaptionedTable> tables) {
        return new TopicSection(
                topic.name().toLowerCase(Locale.ROOT),
                topic.heading(),
                topic.needs(),
                figures.stream()
                        .filter(figure -> figure.caption().topic() == topic)
                        .map(figure -> FigureOnPage.of(figure, results))
                        .toList(),
                tables.stream()
                        .filter(table -> table.caption().topic() == topic)
                        .map(TableOnPage::of)
                        .toList());
    }
}
