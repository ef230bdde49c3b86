package org.bevsweep.report.query;

import static org.apache.spark.sql.functions.collect_list;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.bevsweep.report.query.ReportQuery.InputsRow;
import org.bevsweep.scenario.SamplingMethod;
import org.bevsweep.store.PlanIndex;
import org.bevsweep.store.ResultTable;
import org.bevsweep.sweep.sql.Statements;
import org.bevsweep.sweep.sql.Views;

/** The rows of all queries, on one snapshot of a results folder. Nothing after this needs Spark. */
public record QueryResults(ReportOptions options, SweepShape shape, Map<ReportQuery<?>, QueryRows<?>> byQuery) {

    /** Tells {@code steps} of each query as it begins. */
    public static QueryResults ask(SparkSession spark, PlanIndex plan, ReportOptions options, Consumer<String> steps) {
        // The tables are small, so planning and compiling would take longer than reading them.
        spark.conf().set("spark.sql.adaptive.enabled", false);
        spark.conf().set("spark.sql.shuffle.partitions", 1);
        spark.conf().set("spark.sql.constraintPropagation.enabled", false);
        spark.conf().set("spark.sql.objectHashAggregate.sortBased.fallbackThreshold", Integer.MAX_VALUE);
        hideAxesNamedLikeColumns(spark, plan);
        List<ReportQuery<?>> all = ReportQuery.all();
        Map<ReportQuery<?>, QueryRows<?>> rows = new HashMap<>();
        for (ReportQuery<?> query : all) {
            steps.accept("Running query " + (rows.size() + 1) + " of " + all.size() + ", " + query.file());
            spark.conf().set("spark.sql.codegen.wholeStage", query.equals(ReportQuery.HOURLY));
            TabularData table = Views.asking(query.file(), () -> TabularData.collect(run(spark, query, options)));
            rows.put(query, QueryRows.read(table, query.rowType()));
        }
        QueryResults results = new QueryResults(options, SweepShape.of(plan), rows);
        Comparator<String> order = plan.variantOrder();
        return results.with(
                        ReportQuery.INPUTS, results.inputs().sorted(Comparator.comparing(InputsRow::variant, order)))
                .with(
                        ReportQuery.PROGRESS,
                        results.progress().sorted(Comparator.comparing(ProgressRow::variant, order)));
    }

    /** The same, with other rows for one query. */
    public <R> QueryResults with(ReportQuery<R> query, QueryRows<R> rows) {
        Map<ReportQuery<?>, QueryRows<?>> changed = new HashMap<>(byQuery);
        changed.put(query, rows);
        return new QueryResults(options, shape, changed);
    }

    @SuppressWarnings("unchecked") // The rows of each query were read as its row type.
    public <R> QueryRows<R> of(ReportQuery<R> query) {
        return (QueryRows<R>) Objects.requireNonNull(byQuery.get(query));
    }

    public QueryRows<InputsRow> inputs() {
        return of(ReportQuery.INPUTS);
    }

    public QueryRows<ProgressRow> progress() {
        return of(ReportQuery.PROGRESS);
    }

    /** The progress of all but the references. */
    public QueryRows<ProgressRow> progressWithCars() {
        return progress().where(row -> row.fleet() > 0);
    }

    /** The names of the sweep's settings, the paper's main one first. */
    public List<String> settingNames() {
        return progress().distinct(ProgressRow::setting).stream()
                .sorted(Comparator.comparing((String name) -> !name.equals("main"))
                        .thenComparing(name -> name))
                .toList();
    }

    /** The sweep's numbers of cars, the smallest first. */
    public List<Long> fleets() {
        return progressWithCars().distinct(ProgressRow::fleet).stream().sorted().toList();
    }

    public TechnologyLabels technologies() {
        return options.technologies();
    }

    /** For a caption: whose capacities and dispatch a figure of this slice shows. */
    public String countryNote(SweepSlice slice) {
        String names = options.countries().names(slice);
        return names.equals(ShownCountries.ALL) ? "All buses together." : "Country " + names + ".";
    }

    /**
     * An axis may have the name of a column, and then takes its place in the tables that have axes. The queries mean the
     * column, so they get it back without values. A sweep with an axis named sampling has only random samples.
     */
    private static void hideAxesNamedLikeColumns(SparkSession spark, PlanIndex plan) {
        for (ResultTable table : ResultTable.values()) {
            String plain = table.ddl(List.of());
            for (StructField column : StructType.fromDDL(plain).fields()) {
                if (plan.axes().contains(column.name()) && !plain.equals(table.ddl(plan.variants()))) {
                    String value = column.name().equals("sampling") ? SamplingMethod.RANDOM.label() : null;
                    spark.table(table.label())
                            .withColumn(column.name(), functions.lit(value).cast(column.dataType()))
                            .createOrReplaceTempView(table.label());
                }
            }
        }
    }

    private static Dataset<Row> run(SparkSession spark, ReportQuery<?> query, ReportOptions options) {
        List<String> statements = Statements.of(query.text(options)).all();
        statements.subList(0, statements.size() - 1).forEach(spark::sql);
        if (query.equals(ReportQuery.ANSWER)) {
            // The file's last statement answers for one tolerance. The view has every N, and so answers for any.
            return spark.table("convergence");
        }
        Dataset<Row> rows = spark.sql(statements.get(statements.size() - 1));
        return query.equals(ReportQuery.HOURLY) ? rowForEachSeries(rows, spark.table("shown")) : rows;
    }

    /**
     * Gathers the hours of each series into one row. Naming the scenarios lets Parquet skip the rows of all
     * others, and the scenarios' other columns are joined only afterwards, which keeps the key of the grouping short.
     */
    private static Dataset<Row> rowForEachSeries(Dataset<Row> hourly, Dataset<Row> shown) {
        List<Row> scenarios = shown.collectAsList();
        return hourly.where(isAmong("scenario_id", scenarios))
                .groupBy("scenario_id", "technology", "quantity")
                .agg(collect_list("hour").as("hours"), collect_list("value").as("values"))
                .join(shown.sparkSession().createDataFrame(scenarios, shown.schema()), "scenario_id");
    }

    private static Column isAmong(String column, List<Row> rows) {
        return functions
                .col(column)
                .isin(rows.stream()
                        .map(row -> row.<Object>getAs(column))
                        .distinct()
                        .toArray());
    }
}
