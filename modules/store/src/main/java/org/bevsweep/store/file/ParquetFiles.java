package org.bevsweep.store.file;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.data.TimeConversions;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.generic.IndexedRecord;
import org.apache.avro.specific.SpecificData;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.avro.AvroParquetReader;
import org.apache.parquet.avro.AvroParquetWriter;
import org.apache.parquet.avro.AvroReadSupport;
import org.apache.parquet.avro.AvroSchemaConverter;
import org.apache.parquet.avro.AvroWriteSupport;
import org.apache.parquet.conf.ParquetConfiguration;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.ParquetReader;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.hadoop.metadata.ParquetMetadata;
import org.apache.parquet.io.LocalInputFile;
import org.apache.parquet.io.LocalOutputFile;

/** Avro records in Parquet files, with no Spark and no Hadoop file system. */
public final class ParquetFiles {
    public static final String SUFFIX = ".parquet";
    private static final byte[] MAGIC = "PAR1".getBytes(StandardCharsets.US_ASCII);

    private static final SpecificData MODEL = new SpecificData(ParquetFiles.class.getClassLoader());

    static {
        MODEL.addLogicalTypeConversion(new TimeConversions.TimestampMillisConversion());
    }

    private ParquetFiles() {}

    /** Writes atomically. The notes go into the file's footer. */
    public static void write(
            Path target,
            Schema schema,
            Stream<? extends IndexedRecord> rows,
            CompressionCodecName codec,
            Map<String, String> notes) {
        write(target, schema, rows, codec, notes, true);
    }

    /** Writes one record, without dictionaries and statistics: setting those up would take longer than the writing. */
    public static void writeOne(Path target, IndexedRecord row) {
        write(target, row.getSchema(), Stream.of(row), CompressionCodecName.UNCOMPRESSED, Map.of(), false);
    }

    private static void write(
            Path target,
            Schema schema,
            Stream<? extends IndexedRecord> rows,
            CompressionCodecName codec,
            Map<String, String> notes,
            boolean indexed) {
        AtomicFile.write(target, file -> {
            try (ParquetWriter<IndexedRecord> writer = AvroParquetWriter.<IndexedRecord>builder(
                            new LocalOutputFile(file))
                    .withConf(configuration())
                    .withSchema(schema)
                    .withDataModel(MODEL)
                    .withCompressionCodec(codec)
                    .withExtraMetaData(notes)
                    .withDictionaryEncoding(indexed)
                    .withStatisticsEnabled(indexed)
                    .withSizeStatisticsEnabled(false)
                    .build()) {
                rows.forEachOrdered(row -> {
                    try {
                        writer.write(row);
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                });
            }
        });
    }

    /** Reads the fields that {@code projection} has. One that the file lacks gets its default. */
    public static <T> List<T> read(Path file, Schema projection) throws IOException {
        try (ParquetReader<T> reader = reader(file, projection)) {
            return rows(reader).collect(Collectors.toCollection(ArrayList::new));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** Writes a changed copy of a file, with one row at a time in memory. */
    public static void copy(Path file, Schema schema, UnaryOperator<GenericRecord> change, Path target) {
        try (ParquetReader<GenericRecord> reader = reader(file, schema)) {
            write(target, schema, rows(reader).map(change), CompressionCodecName.ZSTD, Map.of());
        } catch (IOException e) {
            throw AtomicFile.unreadable(file, e);
        }
    }

    private static <T> Stream<T> rows(ParquetReader<T> reader) {
        return Stream.generate(() -> {
                    try {
                        return reader.read();
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                })
                .takeWhile(Objects::nonNull);
    }

    private static <T> ParquetReader<T> reader(Path file, Schema projection) throws IOException {
        ParquetConfiguration configuration = configuration();
        configuration.set(AvroReadSupport.AVRO_REQUESTED_PROJECTION, projection.toString());
        // Without this the records would have the file's own schema, which may lack later fields.
        configuration.set("parquet.avro.read.schema", projection.toString());
        return AvroParquetReader.<T>builder(new LocalInputFile(file), configuration)
                .withDataModel(MODEL)
                .build();
    }

    public static void preload(Schema schema) {
        new AvroSchemaConverter(configuration()).convert(schema);
        ParquetReadOptions.builder(configuration()).build();
    }

    /** Whether a file is there and ends as Parquet does, which an emptied or truncated one does not. */
    public static boolean isWhole(Path file) {
        try (FileChannel channel = FileChannel.open(file)) {
            ByteBuffer end = ByteBuffer.allocate(MAGIC.length);
            return channel.size() > 2L * MAGIC.length
                    && channel.read(end, channel.size() - MAGIC.length) == MAGIC.length
                    && Arrays.equals(end.array(), MAGIC);
        } catch (NoSuchFileException e) {
            return false;
        } catch (IOException e) {
            throw AtomicFile.unreadable(file, e);
        }
    }

    /** A note from the footer; empty also if the file is absent or damaged. */
    public static Optional<String> note(Path file, String key) {
        return footer(file)
                .map(footer -> footer.getFileMetaData().getKeyValueMetaData().get(key));
    }

    /** 0 also if the file is absent or damaged. */
    public static long rowCount(Path file) {
        return footer(file).stream()
                .flatMap(footer -> footer.getBlocks().stream())
                .mapToLong(BlockMetaData::getRowCount)
                .sum();
    }

    /** False also if the file is absent or damaged. */
    public static boolean hasColumn(Path file, String name) {
        return footer(file)
                .filter(footer -> footer.getFileMetaData().getSchema().containsField(name))
                .isPresent();
    }

    private static Optional<ParquetMetadata> footer(Path file) {
        ParquetReadOptions options =
                ParquetReadOptions.builder(new PlainParquetConfiguration()).build();
        try (ParquetFileReader reader = ParquetFileReader.open(new LocalInputFile(file), options)) {
            return Optional.of(reader.getFooter());
        } catch (IOException | RuntimeException e) {
            return Optional.empty();
        }
    }

    /** Lists take the standard form, which every reader knows. */
    private static ParquetConfiguration configuration() {
        ParquetConfiguration configuration = new PlainParquetConfiguration();
        configuration.setBoolean(AvroWriteSupport.WRITE_OLD_LIST_STRUCTURE, false);
        return configuration;
    }
}
