package org.bevsweep.store.tables;

import com.google.common.collect.Streams;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.file.DataFileReader;
import org.apache.avro.file.DataFileWriter;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.specific.SpecificDatumReader;
import org.apache.avro.specific.SpecificDatumWriter;
import org.apache.avro.util.Utf8;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.bevsweep.schema.Attempt;
import org.bevsweep.schema.HourlyLine;
import org.bevsweep.store.ResultTable;
import org.bevsweep.store.file.AtomicFile;
import org.bevsweep.store.file.ParquetFiles;

/**
 * One attempt's rows of the table {@code hourly}. The solver process stages the series as Avro, and its parent turns them
 * into Parquet: loading Parquet would take each new JVM a second.
 */
public final class HourlyFile {
    private HourlyFile() {}

    public static void stage(Path staged, List<HourlyLine> lines) {
        AtomicFile.write(staged, file -> {
            try (DataFileWriter<HourlyLine> writer =
                    new DataFileWriter<>(new SpecificDatumWriter<>(HourlyLine.class))) {
                writer.create(HourlyLine.getClassSchema(), file.toFile());
                for (HourlyLine line : lines) {
                    writer.append(line);
                }
            }
        });
    }

    /** Turns the staged series into Parquet, with one at a time in memory. */
    public static void convert(Path staged, Attempt attempt, Path target) throws IOException {
        Schema schema = ResultTable.HOURLY.fileSchema(List.of());
        try (DataFileReader<HourlyLine> lines =
                new DataFileReader<>(staged.toFile(), new SpecificDatumReader<>(HourlyLine.class))) {
            Stream<GenericRecord> rows = Streams.stream(lines.iterator()).flatMap(line -> rows(schema, attempt, line));
            ParquetFiles.write(target, schema, rows, CompressionCodecName.ZSTD, Map.of());
        }
    }

    private static Stream<GenericRecord> rows(Schema schema, Attempt attempt, HourlyLine line) {
        GenericData.Record shared = TableRows.row(schema, attempt, line);
        // Parquet would encode a String anew for each row.
        schema.getFields().stream()
                .filter(field -> shared.get(field.pos()) instanceof String)
                .forEach(field -> shared.put(field.pos(), new Utf8((String) shared.get(field.pos()))));
        return IntStream.range(0, line.getValues().size()).mapToObj(hour -> {
            GenericRecord row = new GenericData.Record(shared, false);
            row.put("hour", hour);
            row.put("value", line.getValues().get(hour));
            return row;
        });
    }
}
