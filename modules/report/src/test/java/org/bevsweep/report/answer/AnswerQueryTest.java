package org.bevsweep.report.answer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.bevsweep.report.MadeUpReport;
import org.bevsweep.report.query.ConvergenceRow;
import org.bevsweep.report.query.QueryRows;
import org.bevsweep.report.query.ReportOptions;
import org.bevsweep.report.query.ReportQuery;
import org.bevsweep.report.query.TabularData;
import org.bevsweep.report.query.ToleranceCriterion;
import org.bevsweep.sweep.sql.Statements;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/**
 * answer.sql and the verdicts, on costs per car that can be judged by eye. The tolerance is 10. Unless a case says
 * otherwise, the pool has 1,000 profiles, one country has cars, and the horizon is a year.
 */
@Tag("spark")
class AnswerQueryTest {
    private static final long FLEET = 10_000_000;
    private static final String UNKNOWN = "cannot tell";
    private static final String SCATTERED = "20: 47 50 53; 40: 48 50 52";

    /**
     * The verdicts are those of the N that are marked r, as representative, if there are any.
     *
     * @param costs each N with the costs of its samples; a star marks a repeat of the first sample's profiles
     */
    record Case(
            String name,
            String costs,
            String bySamples,
            String byMean,
            String comment,
            int pool,
            int countries,
            int hours) {
        Case(String name, String costs, String bySamples, String byMean, String comment) {
            this(name, costs, bySamples, byMean, comment, 1000, 1, 8760);
        }
    }

    static final List<Case> CASES = List.of(
            new Case(
                    "settles",
                    "5: 150 180 210; 10: 58 60 62; 20: 49 50 51; 40: 49 50 51; 80: 50 50 50",
                    "20",
                    "20",
                    "fewer than"),
            new Case(
                    "mean settles first",
                    "10: 44 50 56; 40: 49 50 51; 80: 50 50 50; 5: 90 90 90",
                    "40",
                    "10",
                    "agrees"),
            new Case("on the tolerance", "10: 61 61 61; 20: 60 60 60; 40: 50 50 50", "20", "20", "fewer"),
            new Case("strays again", "5: 50 50 50; 10: 70 70 70; 20: 50 50 50; 40: 50 50 50", "20", "20", "fewer"),
            new Case("the rule", "20: 90 90 90; 40: 50 50 50; 80: 50 50 50", "40", "40", "agrees with"),
            new Case("above the rule", "50: 90 90 90; 60: 50 50 50; 90: 50 50 50", "60", "60", "more than the paper"),
            new Case("starts high", "60: 50 50 50; 90: 50 50 50", "60 or fewer", "60 or fewer", "untested"),
            new Case(
                    "only itself",
                    "5: 90 90 90; 10: 70 70 70; 20: 50 50 50",
                    UNKNOWN,
                    UNKNOWN,
                    "itself; add random samples of N = 30 or more"),
            new Case("one N", "20: 50 50 50", UNKNOWN, UNKNOWN, "itself"),
            new Case("drifts", "60: 90 90 90; 115: 53 53 53; 120: 50 50 50", UNKNOWN, UNKNOWN, "too near"),
            new Case("scatters", "10: 50 50 50; 40: 30 50 70", "more than 40", UNKNOWN, "or above; add larger N"),
            new Case(
                    "all within, but few",
                    "20: 43 50 57; 40: 45 50 55",
                    UNKNOWN,
                    UNKNOWN,
                    "too thin; add samples and larger N"),
            new Case(
                    "as wide, and many",
                    "20:" + " 45 50 55".repeat(8) + "; 40:" + " 46 50 54".repeat(8),
                    "20 or fewer",
                    "20 or fewer",
                    "fewer"),
            new Case(
                    "often far out",
                    "20:" + " 50".repeat(32) + " 61 39 61 39; 40:" + " 50".repeat(36),
                    UNKNOWN,
                    "20 or fewer",
                    "itself"),
            new Case("large pool", SCATTERED, "20 or fewer", "20 or fewer", "fewer"),
            new Case("small pool", SCATTERED, UNKNOWN, UNKNOWN, "from a larger pool", 50, 1, 8760),
            new Case("many countries", SCATTERED, UNKNOWN, UNKNOWN, "from a larger pool", 1000, 20, 8760),
            new Case("pool used up", SCATTERED, UNKNOWN, UNKNOWN, "whole pool; use a larger pool", 200, 11, 8760),
            new Case("52 weeks", SCATTERED, "20 or fewer", "20 or fewer", "fewer", 1000, 1, 8736),
            new Case(
                    "a week",
                    SCATTERED,
                    UNKNOWN + ": the horizon is short",
                    UNKNOWN + ": the horizon is short",
                    "solve a whole year",
                    1000,
                    1,
                    168),
            new Case("two samples", "5: 50 50; 10: 50 50; 40: 50 50", UNKNOWN, UNKNOWN, "no N has 3"),
            new Case("repeats", "5: 50 *50 50; 40: 50 *50 *50", UNKNOWN, UNKNOWN, "no N has 3"),
            new Case(
                    "thin N", "5: 90 90 90; 10: 50; 20: 50 50 50; 40: 50 50 50", "20 or fewer", "20 or fewer", "fewer"),
            new Case("thin top", "5: 50 50 50; 10: 50 50 50; 40: 75", "more than 10", "5 or fewer", "still differ"),
            new Case("whole pool", "10: 90 90 90; 20: 48 50 52; 1000: 50", "20", "20", "fewer"),
            new Case("chosen", "r5: 70 70 70; r10: 52 53 54; 10: 80 90 100; 1000: 50", "10", "10", "fewer"),
            new Case(
                    "chosen from few",
                    "r5: 70 70 70; r10: 52 53 54; 10: 80 90 100; 40: 50",
                    UNKNOWN,
                    UNKNOWN,
                    "from a larger pool",
                    40,
                    1,
                    8760),
            new Case(
                    "chosen with a bias",
                    "r5: 30 30 30; r10: 30 30 30; 40: 50 50 50",
                    "more than 10",
                    "more than 10",
                    "still differ"),
            new Case("chosen once", "r10: 50; 40: 50 50 50", UNKNOWN, UNKNOWN, "no N has 3"),
            new Case("chosen alone", "r10: 30 30 30; r40: 30 30 30", UNKNOWN, UNKNOWN, "add 3 random samples"));

    private static ReportOptions options;
    private static QueryRows<ConvergenceRow> convergence;
    private static List<Row> answers;

    @BeforeAll
    static void ask() {
        MadeUpReport shared = MadeUpReport.get();
        String own = "report.tolerance.capacities { \"it's\".out = 1 }";
        options = shared.options(own + "\nreport.tolerance.cost-eur-per-car = 10");
        SparkSession spark = shared.views().spark().newSession();
        spark.sql(
                        CASES.stream()
                                .flatMap(each -> rows(each).stream())
                                .collect(
                                        Collectors.joining(
                                                ", ",
                                                "SELECT *, 'main' setting, " + FLEET
                                                        + " fleet, 'smart' strategy, string(NULL) design_id,"
                                                        + " 40000D + cost_delta_eur_per_bev * 10 objective_meur FROM VALUES ",
                                                " AS t(variant, sampling, profiles, profile_ids, cost_delta_eur_per_bev, pool_size, hours)")))
                .createOrReplaceTempView("results");
        spark.sql("""
                SELECT variant, setting, fleet, strategy, sampling, profiles, 'DE' country, technology, kind, unit,
                       size + cost_delta_eur_per_bev - 50 value, 0D delta, design_id, 1 sample, monotonically_increasing_id() scenario_id
                FROM results, VALUES ('solar', 'out', 'GW', 700), ('ccgt', 'out', 'GW', 20), ('it\\'s', 'out', 'GW', 700),
                                     ('li_ion', 'energy', 'GWh', 20) AS t(technology, kind, unit, size)
                WHERE variant = 'settles'
                """).createOrReplaceTempView("capacities");
        List<Dataset<Row>> statements = Statements.of(ReportQuery.ANSWER.text(options)).all().stream()
                .map(spark::sql)
                .toList();
        answers = statements.get(statements.size() - 1).collectAsList();
        convergence = QueryRows.read(TabularData.collect(spark.table("convergence")), ConvergenceRow.class);
    }

    @ParameterizedTest
    @FieldSource("CASES")
    void judgesCosts(Case example) {
        String sampling = example.costs.contains("r") ? "representative" : "random";
        ConvergenceCurve cost =
                new ConvergenceCurve(convergence.where(row -> row.variant().equals(example.name)
                        && row.isCost()
                        && row.sampling().label().equals(sampling)));
        Verdict verdict = cost.verdict(ToleranceCriterion.SAMPLES, cost.tolerance());

        assertThat(verdict.words()).isEqualTo(example.bySamples);
        assertThat(verdict.reason(FLEET, options) + "; " + verdict.remedy(options))
                .contains(example.comment);
        assertThat(cost.verdict(ToleranceCriterion.MEAN, cost.tolerance()).words())
                .isEqualTo(example.byMean);
        assertThat(answers)
                .filteredOn(row -> row.getAs("variant").equals(example.name)
                        && row.getAs("kind").equals("cost")
                        && row.getAs("sampling").equals(sampling))
                .singleElement()
                .extracting(row -> row.<Integer>getAs("profiles_needed"))
                .isEqualTo(verdict.kind() == Verdict.Kind.SETTLED ? verdict.profiles() : null);
    }

    /**
     * At N = 20 and 40 the variances are 9 and 4, which with a pool of 1,000 measure 20 × 9 / 0.98 and 40 × 4 / 0.96 for
     * one profile. Their mean has four degrees of freedom, for which Student's t is 2.132.
     */
    @Test
    void givesThePredictionInterval() {
        double ofOneProfile = (20 * 9 / 0.98 + 40 * 4 / 0.96) / 2;
        double ofYardstick = ofOneProfile / 40 * (0.96 / 3 + 0.04);
        ConvergenceRow twenty = convergence
                .where(row -> row.variant().equals("large pool") && row.profiles() == 20)
                .first();

        assertThat(twenty.gapOfSamples())
                .isCloseTo(2.132 * Math.sqrt(ofOneProfile / 20 * (1 + 0.98 / 3) + ofYardstick), within(0.01));
        assertThat(twenty.gapOfMean())
                .isCloseTo(2.132 * Math.sqrt(ofOneProfile / 20 * (1 + 0.98) / 3 + ofYardstick), within(0.01));
    }

    /** The gaps are 183 from N = 5, 38 from 10, 3 from 20, 1.7 from 40 and 1.4 at 80. */
    @Test
    void givesEachCapacityItsTolerance() {
        assertThat(answers)
                .filteredOn(row -> !row.getAs("kind").equals("cost"))
                .extracting(row -> Stream.of("technology", "tolerance", "profiles_needed")
                        .map(row::<Object>getAs)
                        .toList()
                        .toString())
                .containsExactly("[ccgt, 2.0, 40]", "[it's, 1.0, null]", "[li_ion, 10.0, 20]", "[solar, 35.0, 20]");
    }

    @Test
    void refusesACapacityOrCountryThatNoScenarioHas() {
        ReportOptions misspelt = MadeUpReport.get().options("report.tolerance.capacities.li_iom.energy = 1");
        assertThatThrownBy(() -> CapacityNameCheck.check(convergence, misspelt))
                .hasMessageContainingAll("li_iom.energy", "Did you mean \"li_ion.energy\"?");
        assertThatThrownBy(() -> CapacityNameCheck.check(convergence.where(ConvergenceRow::isCost), misspelt))
                .hasMessageContaining("no solved scenario has the country \"DE\"");
    }

    private static List<String> rows(Case example) {
        List<String> rows = new ArrayList<>();
        for (String group : example.costs.split("; ", -1)) {
            String[] words = group.split(":? ", -1);
            for (int sample = 1; sample < words.length; sample++) {
                rows.add(String.format(
                        Locale.ROOT,
                        "('%s', '%s', %s, array_repeat('ev%d', %d), %sD, %d, %d)",
                        example.name,
                        words[0].startsWith("r") ? "representative" : "random",
                        words[0].replace("r", ""),
                        words[sample].startsWith("*") ? 1 : sample,
                        Integer.parseInt(words[0].replace("r", "")) * example.countries,
                        words[sample].replace("*", ""),
                        example.pool,
                        example.hours));
            }
        }
        return rows;
    }
}
