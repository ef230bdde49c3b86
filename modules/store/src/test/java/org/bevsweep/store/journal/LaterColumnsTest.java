package org.bevsweep.store.journal;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.io.Resources;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.message.BinaryMessageDecoder;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.bevsweep.inputs.Home;
import org.bevsweep.schema.Attempt;
import org.bevsweep.schema.Commit;
import org.bevsweep.schema.FrozenDesign;
import org.bevsweep.schema.Plan;
import org.bevsweep.store.Records;
import org.bevsweep.store.ResultTable;
import org.bevsweep.store.file.ParquetFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is written today must be readable by a release whose attempts have one more column. */
class LaterColumnsTest {
    private static final Attempt ATTEMPT = Records.attempt(Records.scenario("main", "a"), "1", Outcome.CRASHED);
    private static final Schema LATER = widened(Attempt.getClassSchema());

    @Test
    void aMarker() throws IOException {
        GenericRecord read = new BinaryMessageDecoder<GenericRecord>(
                        GenericData.get(), LATER, AppendedFields.earlierSchemas(LATER))
                .decode(ATTEMPT.toByteBuffer());

        assertThat(read.get("outcome")).hasToString("crashed");
        assertThat(read.get("later")).isNull();
    }

    @Test
    void aJournalFile(@TempDir Path dir) throws IOException {
        Path file = dir.resolve("a.parquet");
        ParquetFiles.write(file, ATTEMPT.getSchema(), Stream.of(ATTEMPT), CompressionCodecName.UNCOMPRESSED, Map.of());
        // Under another name, or today's class would be made for it.
        Schema later = new Schema.Parser().parse(LATER.toString().replace("org.bevsweep.schema", "later"));

        assertThat(ParquetFiles.<GenericRecord>read(file, later))
                .singleElement()
                .satisfies(read -> {
                    assertThat(read.get("outcome")).hasToString("crashed");
                    assertThat(read.get("later")).isNull();
                });
    }

    @Test
    void everyFieldBeyondTheFirstReleasedOnesIsAppendedMarkedAndHasADefault() throws IOException {
        Map<String, List<String>> released = new HashMap<>();
        for (String line : Resources.readLines(Resources.getResource("first-fields.txt"), StandardCharsets.UTF_8)) {
            List<String> words = Splitter.on(' ').splitToList(line);
            released.put(words.get(0), words.subList(1, words.size()));
        }
        // A staged series is never kept.
        List<Schema> stored = schemas().stream()
                .filter(schema -> !schema.getName().equals("HourlyLine"))
                .toList();

        assertThat(stored).hasSizeGreaterThan(ResultTable.values().length).allSatisfy(schema -> {
            assertThat(released)
                    .as("first-fields.txt, which needs a line for a new schema")
                    .containsKey(schema.getName());
            List<String> first = released.get(schema.getName());
            List<Schema.Field> fields = schema.getFields();
            assertThat(fields.subList(0, first.size()))
                    .extracting(Schema.Field::name)
                    .isEqualTo(first);
            assertThat(fields.subList(first.size(), fields.size())).allSatisfy(later -> {
                assertThat(later.getProp("since"))
                        .as("the mark since of " + later.name())
                        .isNotNull();
                assertThat(later.hasDefaultValue())
                        .as("the default of " + later.name())
                        .isTrue();
                // Parquet's reader gives null for a column that a file lacks, whatever its default.
                if (Commit.getClassSchema().toString().contains("\"name\":\"" + schema.getName() + '"')) {
                    assertThat(later.schema().isNullable())
                            .as("whether " + later.name() + " may be null")
                            .isTrue();
                }
            });
        });
    }

    private static List<Schema> schemas() throws IOException {
        // These name other records, and so do not parse alone.
        List<Schema> schemas =
                new ArrayList<>(List.of(Commit.getClassSchema(), Plan.getClassSchema(), FrozenDesign.getClassSchema()));
        try (Stream<Path> files = Files.walk(Home.path().resolve("schemas"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (Stream.of("commit.avsc", "plan.avsc", "design.avsc").noneMatch(file::endsWith)) {
                    schemas.add(new Schema.Parser().parse(file.toFile()));
                }
            }
        }
        return schemas;
    }

    private static Schema widened(Schema schema) {
        List<Schema.Field> fields = new ArrayList<>();
        schema.getFields().forEach(field -> fields.add(new Schema.Field(field, field.schema())));
        fields.add(new Schema.Field(
                "later",
                Schema.createUnion(Schema.create(Schema.Type.NULL), Schema.create(Schema.Type.STRING)),
                "",
                Schema.Field.NULL_DEFAULT_VALUE));
        return Schema.createRecord(schema.getName(), null, schema.getNamespace(), false, fields);
    }
}
