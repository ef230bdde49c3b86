package org.bevsweep.report.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.samskivert.mustache.MustacheException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bevsweep.report.MadeUpRows;
import org.bevsweep.report.answer.Answer;
import org.bevsweep.report.answer.Caveats;
import org.bevsweep.report.figure.CaptionedTable;
import org.bevsweep.report.figure.FigureSet;
import org.bevsweep.report.query.QueryResults;
import org.bevsweep.report.query.SweepShape;
import org.bevsweep.report.query.SweepSlice;
import org.bevsweep.report.query.ToleranceCriterion;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The templates, filled with {@link MadeUpRows}. */
class ReportPageTest {
    record ExampleValues(String present, @Nullable String absent, List<Integer> items) {}

    @Test
    void keepsUsersTextTextInElementsAndAttributes() {
        String page = page("</script><i a=\"&'>{{name}}", 1);

        String escaped = "&lt;/script&gt;&lt;i a=&quot;&amp;&apos;&gt;{{name}}";
        assertThat(page)
                .doesNotContain("<i a=")
                .contains("<h1>Report on " + escaped + "</h1>", "<option value=\"" + escaped + "\">")
                .contains("<td class=\"text\">" + escaped + "</td>", "timed with the engine " + escaped)
                .contains("data-scope=\"[&quot;&lt;/script&gt;&lt;i a=\\&quot;");
    }

    @Test
    void showsTheAnswerWithItsVerdictsForOtherTolerances() {
        assertThat(page("a", 0))
                .contains("provisional: 10 of 12 solved", "+4 EUR per car at N = 40", "decided by Li-ion power out")
                .contains("data-samples=\"[[0.0,4],[1.0,3],[4.0,2],[8.0,1],[50.0,0]]\"")
                .contains("no results yet", "20 to 25 profiles for 5 million cars");
    }

    @Test
    void saysBesideTheAnswerOfAVariantThatItsWeekdaysDiffer() {
        QueryResults usual = MadeUpRows.results("a", ToleranceCriterion.SAMPLES, 0);
        SweepShape shape = new SweepShape(usual.shape().axesByVariant(), true, List.of(), Set.of("a"), Map.of());
        QueryResults results = new QueryResults(usual.options(), shape, usual.byQuery());

        assertThat(AnswerSection.of(Answer.of(results), results).slices().get(0).caveats())
                .contains("The cars and the load start on different weekdays.");
        assertThat(Caveats.besideAnswer(results, new SweepSlice("b", "", 0), List.of()))
                .isEmpty();
    }

    @Test
    void cutsALongTableShortAndSaysSo() {
        String page = page("a", 61);

        assertThat(page).contains("These are the first 60 of 61 rows");
        assertThat(page.lines().filter(line -> line.contains(">crashed<"))).hasSize(60);
        assertThat(page("a", 60)).doesNotContain("These are the first");
    }

    @Test
    void insertsOnlyOurOwnStyleSheetAndScriptsUnescaped() throws IOException {
        Pattern unescaped = Pattern.compile(".*\\{\\{\\s*[{&=].*");
        List<String> lines = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("src/main/resources/org/bevsweep/report/page"))) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".mustache")).toList()) {
                unescaped
                        .matcher(Files.readString(file))
                        .results()
                        .map(MatchResult::group)
                        .forEach(lines::add);
            }
        }
        assertThat(lines)
                .map(String::strip)
                .containsExactly("<style>{{{styleSheet}}}</style>", "{{#scripts}}<script>{{{.}}}</script>{{/scripts}}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{{misspelt}}",
                "{{absent}}",
                "{{#misspelt}}x{{/misspelt}}",
                "{{^misspelt}}x{{/misspelt}}",
                "{{#items}}{{present}}{{/items}}"
            })
    void failsOnAMissingValue(String template) {
        ExampleValues values = new ExampleValues("here", null, List.of(1));

        assertThatThrownBy(() -> PageTemplates.COMPILER.compile(template).execute(values))
                .isInstanceOf(MustacheException.Context.class);
    }

    private static String page(String name, int failures) {
        QueryResults results = MadeUpRows.results(name, ToleranceCriterion.SAMPLES, failures);
        return ReportPage.html(name, results, Answer.of(results), FigureSet.of(results), CaptionedTable.all(results));
    }
}
