package org.bevsweep.inputs.network;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bevsweep.inputs.InputException;
import org.bevsweep.inputs.Series;
import org.bevsweep.inputs.Wording;
import org.bevsweep.inputs.table.FileBytes;
import org.bevsweep.inputs.table.FileText;
import org.bevsweep.inputs.table.Row;
import org.bevsweep.inputs.table.Table;

/** Reads what {@code export_to_csv_folder} writes: a file for each list, and one for each attribute that varies. */
final class CsvFolderReader {
    private final Path folder;

    private CsvFolderReader(Path folder) {
        this.folder = folder;
    }

    static PypsaNetwork read(Path folder) {
        return new CsvFolderReader(folder).network();
    }

    private PypsaNetwork network() {
        if (!Files.exists(file(KnownAttributes.BUSES))) {
            throw new InputException(
                    folder,
                    "this is no PyPSA network, as it has no buses.csv",
                    "Give what PyPSA's export_to_csv_folder writes.");
        }
        Map.of("investment_periods", "several periods", "scenarios", "scenarios", "processes", "processes")
                .forEach((name, feature) -> {
                    if (rows(name).size() > 1) {
                        throw NetworkDraft.unsupported(file(name), feature);
                    }
                });
        NetworkDraft draft = new NetworkDraft(folder, snapshots());
        KnownAttributes.lists().forEach(list -> readList(list, draft));
        for (Path file : FileBytes.list(folder)) {
            List<String> parts =
                    Splitter.on('-').splitToList(file.getFileName().toString().replaceFirst("\\.csv$", "-"));
            if (parts.size() == 4 && parts.get(2).equals("pw")) {
                throw NetworkDraft.unsupported(file, "piecewise curves");
            } else if (parts.size() == 3
                    && parts.get(2).isEmpty()
                    && NetworkDraft.isInput(parts.get(0), parts.get(1))) {
                readSeries(file, parts.get(0), parts.get(1), draft);
            }
        }
        List<Row> about = rows("network");
        int version = about.size() < 2 ? -1 : about.get(0).indexOf("pypsa_version");
        Path meta = folder.resolve("meta.json");
        return draft.finish(
                version < 0 ? "" : about.get(1).text(version),
                Files.exists(meta) ? FileText.read(meta, "a network's meta.json") : "");
    }

    private Snapshots snapshots() {
        List<Row> all = rows("snapshots");
        if (all.isEmpty()) {
            return Snapshots.of(List.of(), 1, name -> Optional.empty());
        }
        Row header = all.get(0);
        List<Row> rows = all.subList(1, all.size());
        if (header.indexOf("period") >= 0) {
            throw NetworkDraft.unsupported(header.place(), "several periods");
        }
        int dates = Math.max(0, Math.max(header.indexOf("snapshot"), header.indexOf("name")));
        return Snapshots.of(
                SnapshotDates.parse(rows.stream().map(row -> row.text(dates)).toList()),
                rows.size(),
                name -> Optional.of(header.indexOf(name))
                        .filter(column -> column >= 0)
                        .map(column -> Series.tabulate(rows.size(), step -> number(rows.get(step), column))));
    }

    private void readList(String list, NetworkDraft draft) {
        List<Row> rows = rows(list);
        for (Row row : Iterables.skip(rows, 1)) {
            Row header = rows.get(0);
            if (header.text(0).equals("scenario")) {
                throw NetworkDraft.unsupported(header.place(), "scenarios");
            }
            checkWidth(row, header);
            draft.add(row.place(), list, row.text(0));
            for (int column = 1; column < header.size(); column++) {
                String attribute = header.text(column);
                boolean holdsNumbers = KnownAttributes.find(list, attribute)
                        .map(known -> known.type() == KnownAttributes.Type.NUMBER)
                        .orElse(list.equals(KnownAttributes.CARRIERS) && !attribute.matches("color|nice_name"));
                draft.put(
                        list,
                        row.text(0),
                        attribute,
                        holdsNumbers && row.isNumber(column) ? Double.toString(row.number(column)) : row.text(column));
            }
        }
    }

    /** Rows go by their position, as in PyPSA, whatever their first column says. */
    private static void readSeries(Path file, String list, String attribute, NetworkDraft draft) {
        Table table = Table.headedCsv(file);
        Row header = table.head().get(0);
        draft.expect(file, draft.snapshots(), header.size() - 1);
        double[][] columns = new double[header.size()][draft.snapshots()];
        int[] count = {0};
        table.forEachBelow(header, row -> {
            checkWidth(row, header);
            for (int column = 1; column < header.size() && count[0] < draft.snapshots(); column++) {
                columns[column][count[0]] = number(row, column);
            }
            count[0]++;
        });
        draft.expect(file, count[0], 0);
        IntStream.range(1, header.size())
                .forEach(column -> draft.put(file, list, header.text(column), attribute, Series.of(columns[column])));
    }

    private static double number(Row row, int column) {
        double value = row.number(column);
        String text = row.text(column);
        if (!Double.isNaN(value) || text.isEmpty() || text.equalsIgnoreCase("nan")) {
            return value;
        } else if (text.matches("(?i)-?inf(inity)?")) {
            return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        throw new InputException(
                row.place() + ", column " + (column + 1), Wording.quoted(text) + " is not a number", "Give one.");
    }

    private static void checkWidth(Row row, Row header) {
        if (!row.fitsUnder(header)) {
            throw new InputException(
                    row.place(),
                    "the row has more cells than the header",
                    "Put text with a separator in quotation marks, and write numbers with a decimal point.");
        }
    }

    /** With the header. None if there is no such file. */
    private List<Row> rows(String name) {
        List<Row> rows = new ArrayList<>();
        if (Files.exists(file(name))) {
            Table.headedCsv(file(name)).scanFrom(0, rows::add);
        }
        return rows;
    }

    private Path file(String name) {
        return folder.resolve(name + ".csv");
    }
}
