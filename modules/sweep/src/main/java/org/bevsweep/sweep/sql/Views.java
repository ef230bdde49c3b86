package org.bevsweep.sweep.sql;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.avro.Schema;
import org.apache.logging.log4j.Level;
import org.apache.spark.SparkThrowable;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.bevsweep.inputs.InputException;
import org.bevsweep.schema.Variant;
import org.bevsweep.store.PlanIndex;
import org.bevsweep.store.ResultTable;
import org.bevsweep.store.ResultsFolder;
import org.bevsweep.store.file.AtomicFile;
import org.bevsweep.store.tables.Tables;
import org.bevsweep.sweep.host.Scratch;
import org.bevsweep.sweep.spark.OwnLogging;
import org.bevsweep.sweep.spark.SparkLease;
import org.bevsweep.sweep.spark.unstable.ReadOnlySql;

/**
 * A local Spark session with a view for each table of a results folder. The views show the folder as it was on opening,
 * however a running sweep changes it, and nothing is written to it. Several can be open at once.
 */
public final class Views implements AutoCloseable {
    private final Scratch scratch = new Scratch();
    private final PlanIndex plan;
    private final SparkLease lease;
    private final SparkSession spark;
    private final ReadOnlySql readOnly;

    private Views(Tables tables) {
        plan = tables.plan();
        OwnLogging.divertTo(scratch.path().resolve("spark.log"), Level.WARN);
        Path snapshot = scratch.path().resolve("tables");
        try {
            tables.snapshot(snapshot);
        } catch (RuntimeException e) {
            scratch.close();
            throw e;
        }
        int cores = Runtime.getRuntime().availableProcessors();
        lease = SparkLease.on(
                "local[" + cores + "]",
                Map.of(
                        "spark.sql.shuffle.partitions", Integer.toString(cores),
                        "spark.sql.sources.parallelPartitionDiscovery.threshold", Integer.toString(Integer.MAX_VALUE),
                        "spark.sql.datetime.java8API.enabled", "true",
                        "spark.sql.jsonGenerator.ignoreNullFields", "false",
                        // Or ${…} in a query's strings would not stay text.
                        "spark.sql.variable.substitute", "false"));
        spark = lease.session();
        readOnly = new ReadOnlySql(spark);
        for (ResultTable table : ResultTable.values()) {
            register(table, table.in(snapshot), plan.variants());
        }
    }

    /** The sweep that was last run into the folder. */
    public static Views open(Path dir) {
        return open(dir, Optional.empty());
    }

    /** An earlier sweep of the folder, by the id of its plan. */
    public static Views open(Path dir, Optional<String> planId) {
        ResultsFolder folder = ResultsFolder.open(dir);
        return new Views(new Tables(folder, folder.frozen().chosenPlanId(planId)));
    }

    public SparkSession spark() {
        return spark;
    }

    public PlanIndex plan() {
        return plan;
    }

    /** Runs a user's statement, unless it would do more than read. Call it, and use its answer, within {@link #asking}. */
    public Dataset<Row> sql(String place, String statement) {
        return readOnly.run(place, statement);
    }

    /** The scenarios for which a user's condition on a view holds. */
    public Set<String> scenarioIds(String place, ResultTable view, String condition) {
        return asking(
                place,
                () -> Set.copyOf(readOnly.filter(place, view.label(), condition)
                        .select("scenario_id")
                        .as(Encoders.STRING())
                        .collectAsList()));
    }

    /** Evaluates a user's SQL, turning Spark's objections into an {@link InputException} about {@code place}. */
    public static <T> T asking(String place, Supplier<T> query) {
        try {
            return query.get();
        } catch (Exception e) {
            // Spark's exceptions are checked ones that Scala does not declare.
            Optional<Throwable> objection = Throwables.getCausalChain(e).stream()
                    .filter(SparkThrowable.class::isInstance)
                    .reduce((outer, inner) -> inner);
            if (objection.isEmpty()) {
                throw e;
            }
            String message = Objects.requireNonNullElse(objection.get().getMessage(), e.toString());
            // What follows an analysis error is Spark's whole logical plan.
            throw new InputException(List.of(
                    place + ": " + message.replaceFirst("(?s);\\n.*", "").strip()));
        }
    }

    @Override
    public void close() {
        lease.close();
        scratch.close();
    }

    private void register(ResultTable table, Path directory, List<Variant> variants) {
        try {
            Files.createDirectories(directory);
        } catch (IOException e) {
            throw AtomicFile.failure(directory, e);
        }
        Column[] inOrder =
                table.schema(variants).getFields().stream().map(Views::column).toArray(Column[]::new);
        spark.read()
                .schema(table.ddl(variants))
                .parquet(directory.toString())
                .select(inOrder)
                .createOrReplaceTempView(table.label());
    }

    /** Hourly files are never rewritten, so some lack a column that came later. Its default stands in. */
    private static Column column(Schema.Field field) {
        Column stored = functions.col(field.name());
        return field.defaultVal() instanceof String text
                ? functions.coalesce(stored, functions.lit(text)).as(field.name())
                : stored;
    }
}
