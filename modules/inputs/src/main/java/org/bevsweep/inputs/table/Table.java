package org.bevsweep.inputs.table;

import com.google.common.base.CharMatcher;
import com.google.common.base.Suppliers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.bevsweep.inputs.InputException;
import org.bevsweep.inputs.Wording;

/**
 * A table in a CSV file, plain or gzipped, or in an xlsx workbook. The encoding, the separator and the decimal mark are
 * found from the content. Only the first rows are kept: the rest is streamed, and nothing needs closing.
 *
 * <pre>{@code
 * Table table = Table.open(file);
 * Row header = table.header("trip", "weekday");
 * int weekday = header.indexOf("weekday");
 * table.forEachBelow(header, row -> shares.add(row.number(weekday)));
 * }</pre>
 *
 * Every method throws an {@link InputException} for a file that it cannot read.
 */
public final class Table {
    private static final int HEAD_DATA_ROWS = 50;
    private static final int HEAD_ROWS = 1000;
    private static final int HEAD_CELLS = 500_000;

    private final Path file;
    private final CellSource cells;
    private final Optional<DecimalMark> statedMark;
    private final Supplier<DecimalEvidence> evidence;
    private final List<Row> head = new ArrayList<>();

    private Table(Path file, CellSource cells, Optional<DecimalMark> statedMark) {
        this.file = file;
        this.cells = cells;
        this.statedMark = statedMark;
        this.evidence = Suppliers.memoize(() -> new DecimalEvidence(cells));
        int[] dataRows = {0};
        cells.scan(line -> head.add(new Row(this, line))
                && (!line.holdsData() || ++dataRows[0] < HEAD_DATA_ROWS)
                && head.size() < HEAD_ROWS
                && head.stream().mapToInt(Row::size).sum() < HEAD_CELLS);
    }

    /** The file's one table. Of a workbook, that is the only sheet with numbers. */
    public static Table open(Path file) {
        List<Table> tables = all(file);
        if (tables.size() > 1) {
            throw new InputException(
                    file,
                    "several sheets hold numbers: "
                            + tables.stream().map(Table::sheet).toList(),
                    "Save the one that you mean as a file of its own.");
        }
        return tables.get(0);
    }

    /** The table of a text file, or the sheets of a workbook that hold numbers. At least one. */
    public static List<Table> all(Path file) {
        List<Table> tables = sources(file).stream()
                .map(cells -> of(file, cells))
                .filter(table -> !table.head.isEmpty())
                .toList();
        if (tables.isEmpty()) {
            throw new InputException(file, "the file is empty", "Check that it was saved or copied in full.");
        }
        List<Table> withNumbers = tables.stream().filter(Table::hasNumbers).toList();
        if (withNumbers.isEmpty() && tables.get(0).isInOneColumn()) {
            throw new InputException(
                    file,
                    "each row is in a single cell, as when a spreadsheet opens a CSV with the wrong separator",
                    "Use the original file, or split the column with Text to Columns.");
        }
        return withNumbers.isEmpty() ? tables.subList(0, 1) : withNumbers;
    }

    /** A CSV file whose first line is its header, and which may hold nothing but text. */
    public static Table headedCsv(Path file) {
        try {
            Table table = of(file, DelimitedText.headed(file));
            if (table.head.isEmpty()) {
                throw new InputException(file, "the file is empty", "Check that it was saved or copied in full.");
            }
            return table;
        } catch (IOException e) {
            throw FileBytes.refusal(file, e);
        }
    }

    /** The table of a file that another module decodes. */
    public static Table of(Path file, CellSource cells) {
        return new Table(file, cells, Optional.empty());
    }

    /** The same table, with 1.234 and 1,234 read by this mark. */
    public Table with(DecimalMark mark) {
        return new Table(file, cells, Optional.of(mark));
    }

    public Path file() {
        return file;
    }

    /** The name of the sheet; empty for a text file. */
    public String sheet() {
        return cells instanceof Worksheet sheet ? sheet.name() : "";
    }

    /** Whether the file itself marks its first row as the header, whatever that holds. */
    public boolean hasMarkedHeader() {
        return cells.hasMarkedHeader();
    }

    /** What a message calls a row of this file. */
    public String rowNoun() {
        return cells.hasMarkedHeader() ? "row" : "line";
    }

    /** The file and this line, for a message. */
    public String place(long line) {
        return this + ": " + rowNoun() + " " + line;
    }

    /** The first rows that are not empty: all titles and comments, and some of the data. */
    public List<Row> head() {
        return Collections.unmodifiableList(head);
    }

    /** The first row near the top that has all these names, in any order and spelling. Rows above it are titles. */
    public Row header(String... names) {
        Row nearest = head.get(0);
        List<String> fewest = List.of(names);
        for (Row row : head) {
            List<String> missing = List.of(names).stream()
                    .filter(name -> row.indexOf(name) < 0)
                    .toList();
            if (missing.isEmpty()) {
                return row;
            }
            if (missing.size() < fewest.size()) {
                nearest = row;
                fewest = missing;
            }
        }
        throw new InputException(
                nearest.place(),
                "the header " + Wording.quoted(String.join(", ", nearest.texts())) + " has no column "
                        + String.join(" and no column ", fewest),
                "The table needs a header with " + String.join(", ", names) + ".");
    }

    /** Passes each row below the header that is neither empty nor a comment, which starts with "# ". */
    public void forEachBelow(Row header, Consumer<Row> reader) {
        forEachBelow(header, 0, any -> true, reader);
    }

    /** The same, but rows whose cell in the column is not wanted may be left out, where that is faster. */
    public void forEachBelow(Row header, int column, Predicate<String> wanted, Consumer<Row> reader) {
        cells.scan(column, wanted, rowsFrom(header.line() + 1, row -> {
            reader.accept(row);
            return true;
        }));
    }

    /** Passes the rows from a given line on, for as long as the reader returns true. */
    public void scanFrom(long firstLine, Predicate<Row> reader) {
        cells.scan(rowsFrom(firstLine, reader));
    }

    /** The file and any sheet, for a message. */
    @Override
    public String toString() {
        return sheet().isEmpty() ? file.toString() : file + ", sheet " + Wording.quoted(sheet());
    }

    /** Never in a sheet, whose stored numbers have a point whatever those that it holds as text have. */
    boolean contradictsStatedMark(String cell) {
        return statedMark.isPresent()
                && sheet().isEmpty()
                && Numerals.proves(cell)
                        .filter(mark -> mark != statedMark.get())
                        .isPresent();
    }

    /** What a cell such as 1.234 means. Between commas, and with no sign of the contrary, it has a decimal point. */
    DecimalMark markOf(Row row, int column) {
        if (statedMark.isPresent()) {
            return statedMark.get();
        }
        String text = row.text(column);
        boolean commaSeparated = cells instanceof DelimitedText csv && csv.separator() == ',';
        if (commaSeparated && text.contains(".") && evidence.get().isEmpty()) {
            return DecimalMark.POINT;
        }
        return evidence.get()
                .markOf(column)
                .orElseThrow(() -> new InputException(
                        row.place(),
                        Wording.quoted(text) + " may have a decimal mark or a thousands separator, and "
                                + (evidence.get().isEmpty()
                                        ? "no other number shows which"
                                        : "the file uses both marks"),
                        "Save the numbers with one decimal mark and no thousands separators, or import the file with"
                                + " --decimal point or --decimal comma."));
    }

    private Predicate<CellSource.NumberedCells> rowsFrom(long firstLine, Predicate<Row> reader) {
        return line -> {
            Row row = new Row(this, line);
            return line.number() < firstLine || row.isComment() || reader.test(row);
        };
    }

    private boolean isInOneColumn() {
        return head.size() > 1
                && head.stream()
                        .allMatch(row ->
                                row.size() == 1 && CharMatcher.anyOf(",;").matchesAnyOf(row.text(0)));
    }

    private boolean hasNumbers() {
        return head.stream().anyMatch(row -> IntStream.range(0, row.size()).anyMatch(row::isNumber));
    }

    private static List<? extends CellSource> sources(Path file) {
        try {
            if (FileBytes.startsWith(file, 0xD0, 0xCF, 0x11, 0xE0)) {
                throw new InputException(
                        file, "this is an xls workbook, or has a password", "Save it as plain xlsx or as CSV.");
            }
            if (FileBytes.startsWith(file, 'P', 'A', 'R', '1')) {
                throw new InputException(
                        file, "this is Parquet, which only weather import reads", "Save it as CSV or xlsx.");
            }
            return FileBytes.startsWith(file, 'P', 'K', 3, 4) ? Worksheet.all(file) : List.of(DelimitedText.of(file));
        } catch (IOException e) {
            throw FileBytes.refusal(file, e);
        }
    }
}
