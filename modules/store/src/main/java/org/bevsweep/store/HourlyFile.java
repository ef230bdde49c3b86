package org.bevsweep.store;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.generic.GenericRecordBuilder;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.bevsweep.inputs.Series;
import org.bevsweep.schema.Attempt;

/** One attempt's rows of the table {@code hourly}. */
public final class HourlyFile {
    /** One quantity of one technology, hour by hour. */
    public record Line(String country, String technology, String quantity, String unit, Series values) {}

    private HourlyFile() {}

    public static void write(Path file, Attempt attempt, List<Line> lines) {
        Schema schema = Table.HOURLY.fileSchema(List.of());
        ParquetFiles.write(
                file,
                schema,
                lines.stream().flatMap(line -> rows(schema, attempt, line)),
                CompressionCodecName.ZSTD,
                Map.of());
    }

    private static Stream<GenericRecord> rows(Schema schema, Attempt attempt, Line line) {
        GenericData.Record shared = new GenericRecordBuilder(schema)
                .set("scenario_id", attempt.getScenarioId())
                .set("profiles", attempt.getProfiles())
                .set("sample", attempt.getSample())
                .set("country", line.country)
                .set("technology", line.technology)
                .set("quantity", line.quantity)
                .set("unit", line.unit)
                .set("hour", 0)
                .set("value", 0.0)
                .build();
        return IntStream.range(0, line.values.hours()).mapToObj(hour -> {
            GenericRecord row = new GenericData.Record(shared, false);
            row.put("hour", hour);
            row.put("value", line.values.at(hour));
            return row;
        });
    }
}
