package org.bevsweep.report;

import static org.apache.spark.sql.functions.collect_list;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.bevsweep.sweep.sql.Statements;
import org.bevsweep.sweep.sql.Views;

/** The answers to all queries, on one snapshot of a results folder. Nothing after this needs Spark. */
record Findings(ReportSettings settings, Map<Query, Facts> answers) {
    static Findings ask(SparkSession spark, ReportSettings settings) {
        // The tables are small, so planning and compiling would take longer than reading them.
        spark.conf().set("spark.sql.adaptive.enabled", false);
        spark.conf().set("spark.sql.shuffle.partitions", 1);
        spark.conf().set("spark.sql.constraintPropagation.enabled", false);
        spark.conf().set("spark.sql.objectHashAggregate.sortBased.fallbackThreshold", Integer.MAX_VALUE);
        Map<Query, Facts> answers = new EnumMap<>(Query.class);
        for (Query query : Query.values()) {
            spark.conf().set("spark.sql.codegen.wholeStage", query == Query.HOURLY);
            answers.put(query, Views.asking(query.file(), () -> collect(rows(spark, query, settings))));
        }
        return new Findings(settings, answers);
    }

    Facts of(Query query) {
        return Objects.requireNonNull(answers.get(query));
    }

    private static Dataset<Row> rows(SparkSession spark, Query query, ReportSettings settings) {
        List<Dataset<Row>> statements = Statements.of(query.text(settings)).all().stream()
                .map(spark::sql)
                .toList();
        Dataset<Row> last = statements.get(statements.size() - 1);
        return switch (query) {
            // Every N, so that the page can answer for any tolerance.
            case ANSWER -> spark.table("convergence");
            case HOURLY -> rowForEachSeries(last);
            default -> last;
        };
    }

    private static Dataset<Row> rowForEachSeries(Dataset<Row> hourly) {
        return hourly.groupBy(Arrays.stream(hourly.drop("hour", "value").columns())
                        .map(functions::col)
                        .toArray(Column[]::new))
                .agg(collect_list("hour").as("hours"), collect_list("value").as("values"));
    }

    static Facts collect(Dataset<Row> rows) {
        return new Facts(
                List.of(rows.columns()),
                rows.collectAsList().stream().map(Fact::new).toList());
    }
}
