package org.bevsweep.report;

import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** A row of a query's answer. */
record Fact(Row row) {
    boolean has(String column) {
        return value(column) != null;
    }

    @Nullable
    Object value(String column) {
        return row.get(row.fieldIndex(column));
    }

    String text(String column) {
        return String.valueOf(value(column));
    }

    double number(String column) {
        return row.<Number>getAs(column).doubleValue();
    }

    int whole(String column) {
        return row.<Number>getAs(column).intValue();
    }

    /** A null counts as false. */
    boolean holds(String column) {
        return Boolean.TRUE.equals(value(column));
    }

    /** A copy, since the list that Spark gives may be a linked one. */
    double[] numbers(String column) {
        return row.<Number>getList(row.fieldIndex(column)).stream()
                .mapToDouble(Number::doubleValue)
                .toArray();
    }

    List<@Nullable Object> values(String... columns) {
        return Arrays.stream(columns).map(this::value).toList();
    }
}
