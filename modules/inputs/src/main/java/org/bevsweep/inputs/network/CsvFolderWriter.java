package org.bevsweep.inputs.network;

import com.google.common.collect.Iterables;
import com.google.common.collect.Multimaps;
import com.google.common.primitives.Doubles;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.nio.file.Path;
import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.bevsweep.inputs.Series;

/** Writes a network as PyPSA's {@code export_to_csv_folder} does. */
public final class CsvFolderWriter {
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

    /** The release whose attributes and defaults the folder has. */
    private static final String PYPSA_VERSION = "1.1.2";

    private CsvFolderWriter() {}

    /** {@code about} are the further columns of network.csv. */
    public static void write(PypsaNetwork network, Map<String, Double> about, Path folder) throws IOException {
        try (CsvWriter csv = open(folder, "network")) {
            csv.writeRecord(Iterables.concat(List.of("name", "pypsa_version"), about.keySet()));
            csv.writeRecord(Iterables.concat(
                    List.of("bevsweep", PYPSA_VERSION), Iterables.transform(about.values(), Object::toString)));
        }
        Snapshots snapshots = network.snapshots();
        try (CsvWriter csv = open(folder, "snapshots")) {
            csv.writeRecord("", "snapshot", "objective", "stores", "generators");
            for (int step = 0; step < snapshots.count(); step++) {
                csv.writeRecord(
                        Integer.toString(step),
                        snapshots.stamps().isEmpty()
                                ? Integer.toString(step)
                                : STAMP.format(snapshots.stamps().get(step)),
                        number(snapshots.objective().at(step)),
                        number(snapshots.stores().at(step)),
                        number(snapshots.generators().at(step)));
            }
        }
        for (Collection<PypsaComponent> list : Multimaps.index(network.components(), PypsaComponent::list)
                .asMap()
                .values()) {
            writeList(List.copyOf(list), snapshots.count(), folder);
        }
    }

    private static void writeList(List<PypsaComponent> all, int steps, Path folder) throws IOException {
        String list = all.get(0).list();
        List<String> columns = all.stream()
                .flatMap(each -> each.values().keySet().stream())
                .distinct()
                .sorted()
                .toList();
        try (CsvWriter csv = open(folder, list)) {
            csv.writeRecord(Stream.concat(Stream.of("name"), columns.stream())
                    .map(CsvFolderWriter::text)
                    .toList());
            for (PypsaComponent each : all) {
                csv.writeRecord(Stream.concat(
                                Stream.of(text(each.name())),
                                columns.stream()
                                        .map(column ->
                                                column.equals("sense") ? each.text(column) : cell(each.text(column))))
                        .toList());
            }
        }
        for (String attribute : all.stream()
                .flatMap(each -> each.series().keySet().stream())
                .distinct()
                .toList()) {
            List<PypsaComponent> owners = all.stream()
                    .filter(each -> each.series().containsKey(attribute))
                    .toList();
            List<Series> series = owners.stream()
                    .map(each -> Objects.requireNonNull(each.series().get(attribute)))
                    .toList();
            try (CsvWriter csv = open(folder, list + "-" + attribute)) {
                csv.writeRecord(Stream.concat(Stream.of(""), owners.stream().map(each -> text(each.name())))
                        .toList());
                for (int step = 0; step < steps; step++) {
                    CsvWriter.CsvWriterRecord row = csv.writeRecord().writeField(Integer.toString(step));
                    for (Series values : series) {
                        row.writeField(number(values.at(step)));
                    }
                    row.endRecord();
                }
            }
        }
    }

    private static String number(double value) {
        return Double.isNaN(value) ? "" : Double.toString(value);
    }

    private static String cell(String value) {
        return value.equals("NaN") ? "" : text(value);
    }

    /** A name that a spreadsheet would run as a formula gets an apostrophe, in every place alike. */
    private static String text(String value) {
        return value.matches("(?s)[-=+@\t\r].*") && Doubles.tryParse(value) == null ? "'" + value : value;
    }

    private static CsvWriter open(Path folder, String name) throws IOException {
        return CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(folder.resolve(name + ".csv"));
    }
}
