package org.bevsweep.report.query;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.bevsweep.sweep.sql.Csv;
import org.jspecify.annotations.Nullable;
import scala.collection.Seq;

/** The data of a figure or table. */
public record TabularData(List<String> header, List<? extends List<?>> rows) {
    /** Runs a query. */
    public static TabularData collect(Dataset<Row> query) {
        List<String> header = List.of(query.columns());
        return new TabularData(
                header, query.collectAsList().stream().map(TabularData::cells).toList());
    }

    private static List<@Nullable Object> cells(Row row) {
        List<@Nullable Object> cells = new ArrayList<>();
        for (int i = 0; i < row.size(); i++) {
            // An array is copied, since the list that Spark gives may be a linked one.
            cells.add(row.get(i) instanceof Seq<?> ? List.copyOf(row.getList(i)) : row.get(i));
        }
        return cells;
    }

    public TabularData without(String... columns) {
        List<Integer> kept = IntStream.range(0, header.size())
                .filter(i -> !List.of(columns).contains(header.get(i)))
                .boxed()
                .toList();
        return new TabularData(
                Lists.transform(kept, header::get), Lists.transform(rows, row -> Lists.transform(kept, row::get)));
    }

    /** The header and each row as text. */
    public List<List<String>> lines() {
        return Stream.<List<?>>concat(Stream.of(header), rows.stream())
                .map(row -> row.stream().map(cell -> Objects.toString(cell, "")).toList())
                .toList();
    }

    public String csv() {
        StringBuilder out = new StringBuilder();
        try {
            Csv.writeRow(out, header);
            for (List<?> row : rows) {
                Csv.writeRow(out, row);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString();
    }
}
