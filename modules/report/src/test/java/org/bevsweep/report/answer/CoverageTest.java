package org.bevsweep.report.answer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.bevsweep.report.MadeUpReport;
import org.bevsweep.report.query.ConvergenceRow;
import org.bevsweep.report.query.QueryRows;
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
 * Whether verdicts keep their promise, on simulated sweeps whose true cost is 0. A sample costs the mean of its cars,
 * which are skewed with a standard deviation of 30, plus a bias that falls with N.
 */
@Tag("spark")
class CoverageTest {
    private static final int SWEEPS = 100;
    private static final int FRESH = 100;
    private static final double TOLERANCE = 10;
    private static final List<Integer> SIZES = List.of(10, 20, 40, 60, 90, 120);

    record Design(String name, int pool, int samples) {}

    static final List<Design> DESIGNS =
            List.of(new Design("few samples", 1000, 3), new Design("small pool", 134, 4), new Design("many", 1000, 10));

    private static QueryRows<ConvergenceRow> convergence;

    @BeforeAll
    static void simulate() {
        Random random = new Random(1);
        List<Row> results = new ArrayList<>();
        for (Design design : DESIGNS) {
            IntStream.range(0, SWEEPS).forEach(number -> results.addAll(sweep(design, number, random)));
        }
        MadeUpReport shared = MadeUpReport.get();
        SparkSession spark = shared.views().spark().newSession();
        String columns =
                "setting string, variant string, profiles int, sample int, pool_size int, objective_meur double";
        spark.createDataFrame(results, StructType.fromDDL(columns))
                .selectExpr(
                        "*",
                        "1000000L fleet",
                        "'smart' strategy",
                        "'random' sampling",
                        "8760 hours",
                        "string(NULL) design_id",
                        "array_repeat(sample, profiles) profile_ids",
                        "objective_meur cost_delta_eur_per_bev")
                .createOrReplaceTempView("results");
        spark.createDataFrame(
                        List.<Row>of(),
                        shared.views().spark().table("capacities").schema())
                .createOrReplaceTempView("capacities");
        Statements.of(ReportQuery.ANSWER.text(shared.options(""))).all().forEach(spark::sql);
        convergence = QueryRows.read(TabularData.collect(spark.table("convergence")), ConvergenceRow.class);
    }

    @ParameterizedTest
    @FieldSource("DESIGNS")
    void nineInTenFreshSamplesOfTheAnswerKeepToTheTolerance(Design design) {
        Random random = new Random(2);
        List<Integer> answers = answers(design, ToleranceCriterion.SAMPLES);

        assertThat(answers).hasSizeGreaterThan(SWEEPS / 5);
        assertThat(shareWithin(answers, 1, random)).isGreaterThanOrEqualTo(0.9);
    }

    @ParameterizedTest
    @FieldSource("DESIGNS")
    void soDoNineInTenFreshMeans(Design design) {
        Random random = new Random(3);
        List<Integer> answers = answers(design, ToleranceCriterion.MEAN);

        assertThat(answers).hasSizeGreaterThan(SWEEPS / 5);
        assertThat(shareWithin(answers, design.samples, random)).isGreaterThanOrEqualTo(0.9);
    }

    /** Of fresh samples of 20, about 80% keep to the tolerance, and of those of 40 about 95%. */
    @Test
    void manySamplesFindTheSmallestNThatIsEnoughOrTheNext() {
        assertThat(answers(DESIGNS.get(2), ToleranceCriterion.SAMPLES))
                .filteredOn(profiles -> profiles == 40 || profiles == 60)
                .hasSizeGreaterThan(SWEEPS * 8 / 10);
    }

    private static List<Integer> answers(Design design, ToleranceCriterion criterion) {
        return convergence.where(row -> row.setting().equals(design.name)).by(ConvergenceRow::variant).stream()
                .map(rows -> new ConvergenceCurve(rows).verdict(criterion, TOLERANCE))
                .filter(verdict -> verdict.kind() == Verdict.Kind.SETTLED)
                .map(Verdict::profiles)
                .toList();
    }

    private static double shareWithin(List<Integer> answers, int averaged, Random random) {
        return answers.stream()
                .flatMapToDouble(profiles -> DoubleStream.generate(
                                () -> cost(cars(averaged * profiles, random), profiles))
                        .limit(FRESH))
                .map(cost -> Math.abs(cost) <= TOLERANCE ? 1 : 0)
                .average()
                .orElseThrow();
    }

    private static List<Row> sweep(Design design, int number, Random random) {
        List<Double> pool = cars(design.pool, random);
        List<Row> rows = new ArrayList<>();
        for (int profiles : SIZES) {
            for (int sample = 1; sample <= design.samples; sample++) {
                Collections.shuffle(pool, random);
                double cost = cost(pool.subList(0, profiles), profiles);
                rows.add(RowFactory.create(design.name, "sweep " + number, profiles, sample, design.pool, cost));
            }
        }
        return rows;
    }

    private static List<Double> cars(int count, Random random) {
        return DoubleStream.generate(() -> 30 * (random.nextExponential() - 1))
                .limit(count)
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static double cost(List<Double> cars, int profiles) {
        return cars.stream().collect(Collectors.averagingDouble(car -> car)) + 2000.0 / (profiles * profiles);
    }
}
