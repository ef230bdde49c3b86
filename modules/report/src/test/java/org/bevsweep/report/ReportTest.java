package org.bevsweep.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.bevsweep.report.MadeUpSweep.FORMULA;
import static org.bevsweep.report.MadeUpSweep.MARKUP;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.bevsweep.inputs.InputException;
import org.bevsweep.report.query.QueryResults;
import org.bevsweep.report.query.ReportOptions;
import org.bevsweep.report.query.ReportQuery;
import org.bevsweep.report.query.ReportResources;
import org.bevsweep.report.query.ScenarioValueRow;
import org.bevsweep.report.query.SweepSlice;
import org.bevsweep.schema.Plan;
import org.bevsweep.store.PlanIndex;
import org.bevsweep.store.ResultTable;
import org.bevsweep.store.ResultsFolder;
import org.bevsweep.store.frozen.FrozenFiles;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The files of a report. */
@Tag("spark")
class ReportTest {
    private static final String MAIN = MadeUpReport.main();

    private final MadeUpReport shared = MadeUpReport.get();

    @Test
    void writesEveryKindOfFigureWithItsData() throws IOException {
        String variant = "figures/" + SweepSlice.fileName(MadeUpSweep.VARIANT) + "/";
        List<String> names = new ArrayList<>();
        Stream.of("""
                        cost cost-trimmed capacity-smart capacity-uncontrolled generation-bidirectional li-ion-capacity \
                        li-ion-generation runtime runtime-by-sample aggregation-cost aggregation-capacity hourly-driving \
                        hourly-spikes-smart hourly-year-smart hourly-dispatch-smart ../all-fleets/cost \
                        ../all-fleets/capacity-smart""".split(" ", -1)).forEach(name -> names.add(MAIN + name));
        Stream.of("cost", "runtime", "sample-deviations", "sample-totals")
                .forEach(name -> names.add(variant + "all-settings/15000000/" + name));
        Stream.of("capacity", "generation")
                .forEach(name -> names.add(variant + "all-settings/all-fleets/reference-" + name));
        for (String name : names) {
            assertThat(shared.text(name + ".svg"))
                    .startsWith("<svg")
                    .contains("Synthetic weather")
                    .doesNotContain("NaN");
            assertThat(csv(name)).as(name).isNotEmpty();
        }
    }

    /** Only smart cars were solved in a second setting and a second fleet. */
    @Test
    void comparesOnlyStrategiesThatHaveSomethingToCompare() throws Exception {
        String settings = MAIN + "../../all-settings/15000000/";
        for (String name : List.of(settings + "cost", settings + "runtime", MAIN + "../all-fleets/cost")) {
            assertThat(panels(name)).as(name).containsExactly("Smart");
        }
        assertThat(panels(MAIN + "../../stylized/all-fleets/cost")).containsExactly("Smart");
    }

    @Test
    void leavesOutWhatChangesOnlyInAnotherFleet() throws Exception {
        assertThat(panels(MAIN + "../5000000/generation-smart")).contains("Solar PV", "Oil");
        assertThat(panels(MAIN + "generation-smart")).contains("Solar PV").doesNotContain("Oil");
    }

    @Test
    void givesNoOtherSeriesTheColourOfAProfile() throws Exception {
        List<String> colours = groups(MAIN + "hourly-spikes-smart")
                .filter(group -> group.hasAttribute("stroke-linejoin"))
                .map(group -> group.getAttribute("stroke"))
                .toList();

        assertThat(colours).hasSize(5);
        assertThat(colours.subList(0, 2)).doesNotHaveDuplicates().doesNotContainAnyElementsOf(colours.subList(2, 5));
    }

    @Test
    void speaksOfCarProfilesOnlyWhereThereAreCars() {
        assertThat(shared.text(MAIN + "cost.svg")).contains("Synthetic car");
        assertThat(shared.text(MAIN + "../../all-settings/all-fleets/reference-capacity.svg"))
                .doesNotContain("Synthetic car");
    }

    @Test
    void shipsQueriesThatRunAsTheyAreWithTheReportsSettings() {
        assertThat(shared.text("sql/answer.sql")).contains("cost_tolerance_eur DOUBLE = 65.0;");
        assertThat(shared.sql(shared.text("sql/answer.sql")))
                .filteredOn(row -> row.getAs("kind").equals("cost") && !row.isNullAt(row.fieldIndex("profiles_needed")))
                .extracting(
                        row -> row.getAs("fleet") + " " + row.getAs("strategy") + " " + row.getAs("profiles_needed"))
                .containsExactly("5000000 smart 20", "15000000 bidirectional 20", "15000000 smart 20");
        assertThat(shared.sql(shared.text("sql/hourly.sql"))).hasSize((3 * 5 + 2) * MadeUpSweep.HOURS);
    }

    @Test
    void declaresTheDefaultsInItsOwnFiles() {
        ReportOptions defaults = shared.options("report.tolerance.cost-eur-per-car = 10");
        for (ReportQuery<?> query : ReportQuery.all()) {
            assertThat(query.text(defaults).replaceAll("(?m)^(DECLARE.*)\\.0;$", "$1;"))
                    .isEqualTo(ReportResources.text(query.file()));
        }
    }

    @Test
    void pairsTheErrorOfAggregatingBySample() throws IOException {
        // 30 less 40 + 300 k / N. Sample 3 has no partner.
        assertThat(csv(MAIN + "aggregation-cost"))
                .filteredOn(row -> row.getField("strategy").equals("smart"))
                .extracting(row -> Math.round(number(row, "value")) + " " + Math.round(number(row, "mean")))
                .containsExactly("-70 -100", "-130 -100", "-40 -55", "-70 -55");
    }

    @Test
    void trimsToTheSamplesNearTheMean() throws IOException {
        List<NamedCsvRecord> samples = csv(MAIN + "../../all-settings/15000000/sample-deviations");
        double driving = samples.stream().collect(Collectors.averagingDouble(row -> number(row, "driving_twh")));
        double battery = samples.stream().collect(Collectors.averagingDouble(row -> number(row, "battery_gwh")));
        List<String> near = samples.stream()
                .filter(row -> Math.abs(number(row, "driving_twh") / driving - 1) <= 0.05)
                .filter(row -> Math.abs(number(row, "battery_gwh") / battery - 1) <= 0.05)
                .map(row -> row.getField("profiles") + "/" + row.getField("sample"))
                .toList();

        assertThat(near).hasSizeBetween(1, samples.size() - 1);
        assertThat(csv(MAIN + "cost-trimmed"))
                .filteredOn(row -> row.getField("strategy").equals("smart"))
                .extracting(row -> row.getField("profiles") + "/" + row.getField("sample"))
                .isEqualTo(near);
    }

    @Test
    void neverMixesEnginesCpusPlacementsThreadsOrKindsOfProcess() throws IOException {
        List<String> smart = new ArrayList<>();
        for (String suffix : List.of("", "-2", "-3", "-4", "-5", "-6")) {
            List<NamedCsvRecord> rows = csv(MAIN + "runtime" + suffix);
            assertThat(rows.stream().map(row -> row.getField("timed_on")).distinct())
                    .hasSize(1);
            smart.add(rows.stream()
                    .filter(row -> row.getField("strategy").equals("smart"))
                    .map(row -> row.getField("profiles") + ":" + row.getField("mean"))
                    .distinct()
                    .collect(Collectors.joining(" ")));
        }
        assertThat(smart)
                .containsExactly("5:7.0 10:11.5 60:62.0", "40:42.0", "10:13.0", "20:41.0", "20:62.0", "20:83.0");
    }

    @Test
    void showsTheStretchAroundThePeakWithABalancedDispatch() throws IOException {
        List<NamedCsvRecord> hours = csv(MAIN + "hourly-dispatch-smart");
        assertThat(hours)
                .extracting(row -> row.getField("hour"))
                .startsWith("120")
                .endsWith("288");
        for (NamedCsvRecord row : hours) {
            double balance = 0;
            for (String column : row.getHeader()) {
                int sign = column.contains("to the grid") ? 1 : -1;
                balance += column.startsWith("N = 20, sample 1") ? sign * number(row, column) : 0;
            }
            assertThat(balance).isCloseTo(0, within(1e-9));
        }
    }

    @Test
    void saysWhatIsMissingOrMadeUp() throws IOException {
        assertThat(String.join("\n", shared.report().warnings()))
                .contains("56 of 114 scenarios solved, 57 waiting or running, 1 failed")
                .contains("the reference is not solved: setting main, variant price==1+1")
                .contains("weather year is synthetic", "emobpy")
                .contains("Load is lost in 1 scenario, up to 2.5 GWh");
        assertThat(csv("tables/failures"))
                .extracting(row -> row.getField("outcome") + row.getField("message"))
                .containsExactly("timed_out" + MARKUP);
        assertThat(csv("tables/progress"))
                .filteredOn(row -> row.getField("failed").equals("1"))
                .extracting(row -> row.getField("incomplete_at_profiles"))
                .containsExactly("10");
        assertThat(csv(MAIN + "../all-fleets/fleet-table").get(1).getFields())
                .containsExactly("15 million cars", "15", "30", "60 (6 of 6)", "75", "105", "120");
    }

    @Test
    void keepsNamesTextInEveryFile() throws Exception {
        try (Stream<Path> walk = Files.walk(shared.file(""))) {
            for (Path file : walk.skip(1).toList()) {
                String name = shared.file("").relativize(file).toString();
                assertThat(file.getFileName().toString()).matches("\\.?\\w[\\w-]*(\\.(svg|csv|sql|html))?");
                if (name.endsWith(".svg")) {
                    assertThat(svg(name).getElementsByTagName("b").getLength()).isZero();
                } else if (name.endsWith(".csv")) {
                    assertThat(shared.text(name)).doesNotContainPattern("(?m)(^|,)\"?=");
                }
            }
        }
        assertThat(svg(MAIN + "capacity-smart.svg").getDocumentElement().getTextContent())
                .contains("\u2002" + MARKUP, "\u2002" + FORMULA);
        assertThat(csv(MAIN + "capacity-smart"))
                .extracting(row -> row.getField("technology"))
                .contains(MARKUP, "'" + FORMULA);
        assertThat(Stream.of("a b", "a-b", "A b", "a/b", "..", "all-settings").map(SweepSlice::fileName))
                .doesNotHaveDuplicates()
                .allMatch(name -> name.matches("\\w[\\w-]*-\\p{XDigit}{8}"));
    }

    @Test
    void doesNotTakeAnAxisForTheColumnWhoseNameItHas() {
        List<String> axes = List.of("sampling", "weekday_shift_days", "cap_price_eur_per_t");
        var spark = shared.views().spark().newSession();
        for (ResultTable table : ResultTable.values()) {
            var shown = shared.views().spark().table(table.label());
            var rows = spark.createDataFrame(
                    table == ResultTable.HOURLY ? List.<Row>of() : shown.collectAsList(), shown.schema());
            for (String axis : List.of(rows.columns()).contains("price") ? axes : List.<String>of()) {
                rows = rows.withColumn(axis, functions.lit(7));
            }
            rows.createOrReplaceTempView(table.label());
        }
        FrozenFiles frozen = ResultsFolder.open(shared.dir()).frozen();
        Plan plan = frozen.plan(frozen.current().planId());
        plan.getVariants()
                .forEach(variant -> axes.forEach(axis -> variant.getAxes().put(axis, "7")));

        QueryResults results = QueryResults.ask(spark, new PlanIndex(plan), shared.options(""), step -> {});

        assertThat(results.progress().table().csv()).isEqualTo(shared.text("tables/progress.csv"));
        assertThat(results.of(ReportQuery.OUTCOMES).distinct(ScenarioValueRow::measure))
                .contains("emissions")
                .doesNotContain("cap_price");
    }

    @Test
    void refusesBadSettingsAllAtOnce() {
        assertThatThrownBy(
                        () -> shared.options("report { tolerance.cost-eur-per-car = -1, min-sample = 2, judge = all }"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("-1 is not allowed", "Did you mean \"min-samples\"", "\"all\" is not one of");
    }

    @Test
    void reportsOnASweepWithNothingSolvedAndOnItsInputs(@TempDir Path dir) throws IOException {
        ReportOptions options = shared.options("");
        // In the shared session, since a JVM has room for one Spark only.
        var spark = shared.views().spark().newSession();
        for (String view :
                List.of("results", "capacities", "energy", "drivers", "prices", "hourly", "attempts", "scenarios")) {
            var rows = shared.views().spark().table(view);
            var kept =
                    view.equals("scenarios") ? rows.where("outcome = 'pending'").collectAsList() : List.<Row>of();
            spark.createDataFrame(kept, rows.schema()).createOrReplaceTempView(view);
        }
        spark.table("scenarios")
                .withColumn("weekday_shift_days", functions.expr("map('FR', -1, 'DE', 2)"))
                .createOrReplaceTempView("scenarios");
        FrozenFiles frozen = ResultsFolder.open(shared.dir()).frozen();
        Plan plan = frozen.plan(frozen.current().planId());
        plan.getVariants().forEach(variant -> variant.setInputWarnings(List.of("DE/load_mw: " + MARKUP)));
        List<String> steps = new ArrayList<>();
        Report report = Report.write(
                QueryResults.ask(spark, new PlanIndex(plan), options, steps::add),
                "empty",
                new ReportFolder(dir.resolve("report")),
                steps::add,
                Runnable::run);

        assertThat(report.summary().stream().skip(1))
                .isNotEmpty()
                .allMatch(line -> line.get(5).equals("cannot tell"));
        assertThat(Files.readString(report.page()))
                .contains("0 of 57 scenarios solved", "DE/load_mw: &lt;/script&gt;&lt;b&gt;</li>", ">DE +2, FR -1<");
        assertThat(report.warnings())
                .containsOnlyOnce("The import of the weather left a doubt about DE/load_mw: " + MARKUP);
        assertThat(steps).containsSubsequence("Running query 13 of 23, sql/hourly.sql", "Making the page");
    }

    private List<String> panels(String figure) throws Exception {
        return groups(figure)
                .filter(group -> group.getAttribute("class").equals("panel"))
                .map(group -> group.getAttribute("data-name"))
                .toList();
    }

    private Stream<Element> groups(String figure) throws Exception {
        NodeList groups = svg(figure + ".svg").getElementsByTagName("g");
        return IntStream.range(0, groups.getLength()).mapToObj(i -> (Element) groups.item(i));
    }

    private Document svg(String name) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(shared.file(name).toFile());
    }

    private List<NamedCsvRecord> csv(String name) throws IOException {
        try (CsvReader<NamedCsvRecord> reader = CsvReader.builder().ofNamedCsvRecord(shared.text(name + ".csv"))) {
            return reader.stream().toList();
        }
    }

    private static double number(NamedCsvRecord row, String column) {
        return Double.parseDouble(row.getField(column));
    }
}
