package org.bevsweep.inputs.table;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.bevsweep.inputs.InputException;
import org.bevsweep.inputs.Limits;

/** A CSV file, with commas, semicolons, tabs or bars between its cells. */
record DelimitedText(FileText text, char separator) implements CellSource {
    /** The comma comes last, so that it loses a tie: it may be a decimal mark. */
    private static final List<Character> SEPARATORS = List.of(';', '\t', '|', ',');

    private static final int SAMPLE_CHARACTERS = 1 << 19;
    private static final int SAMPLE_LINES = 40;
    private static final int SAMPLE_TITLES = 10;
    private static final int SAMPLE_COLUMNS = 40;
    private static final int MAX_COLUMNS = 100_000;

    /** Takes the first separator in the first line that is not in quotation marks. */
    static DelimitedText headed(Path file) throws IOException {
        FileText text = FileText.of(file);
        String header = text.start(SAMPLE_CHARACTERS)
                .lines()
                .filter(line -> !line.isBlank())
                .findFirst()
                .orElse("");
        return new DelimitedText(
                text,
                header.replaceAll("\"[^\"]*\"", "")
                        .chars()
                        .mapToObj(each -> (char) each)
                        .filter(SEPARATORS::contains)
                        .findFirst()
                        .orElse(','));
    }

    /** Takes the separator under which the first lines hold the most numbers. */
    static DelimitedText of(Path file) throws IOException {
        FileText text = FileText.of(file);
        String start = text.start(SAMPLE_CHARACTERS);
        if (BLANK.trimLeadingFrom(start).startsWith("<")) {
            throw new InputException(file, "this is HTML or XML, not a table", "Download or save it as CSV or xlsx.");
        }
        DelimitedText best = new DelimitedText(text, ';');
        long highest = -1;
        for (char separator : SEPARATORS) {
            DelimitedText candidate = new DelimitedText(text, separator);
            List<NumberedCells> lines =
                    separator != ';' && start.indexOf(separator) < 0 ? List.of() : candidate.sample(start);
            long score = lines.isEmpty() || (separator == ',' && isOneColumn(lines)) ? -1 : score(lines, separator);
            if (score > highest) {
                best = candidate;
                highest = score;
            }
        }
        return best;
    }

    /**
     * Rates a separator by the numbers that it finds, with a point more if it splits any line. A comma also splits
     * decimal numbers in two, so any other separator beats it if it finds a number in most lines.
     */
    private static long score(List<NumberedCells> lines, char separator) {
        long tabular = lines.stream()
                .filter(line ->
                        line.cells().length > 1 && Arrays.stream(line.cells()).anyMatch(Numerals::isNumber))
                .count();
        long lead = separator != ',' && 2 * tabular >= lines.size() ? Integer.MAX_VALUE : 0;
        long numbers = lines.stream()
                .flatMap(line -> Arrays.stream(line.cells()).limit(SAMPLE_COLUMNS))
                .filter(Numerals::isNumber)
                .count();
        return lead + 2 * numbers + (lines.stream().anyMatch(line -> line.cells().length > 1) ? 1 : 0);
    }

    @Override
    public void scan(Predicate<NumberedCells> reader) {
        Path file = text.file();
        try {
            scan(text.open(), reader);
        } catch (IOException e) {
            throw FileBytes.refusal(file, e);
        } catch (UncheckedIOException e) {
            throw FileBytes.refusal(file, requireNonNull(e.getCause()));
        } catch (CsvParseException e) {
            if (e.getCause() instanceof InputException refusal) {
                throw refusal;
            }
            throw new InputException(
                    file,
                    "a row has more than " + (Limits.ROW_CHARACTERS >> 20) + " Mi characters or " + MAX_COLUMNS
                            + " cells (" + e.getMessage() + ")",
                    "Look there for a quotation mark that is not closed.");
        }
    }

    private void scan(Reader characters, Predicate<NumberedCells> reader) throws IOException {
        CsvRecordHandler handler = CsvRecordHandler.builder()
                .maxFields(MAX_COLUMNS)
                .maxFieldSize(Limits.ROW_CHARACTERS)
                .maxRecordSize(Limits.ROW_CHARACTERS)
                .build();
        try (CsvReader<CsvRecord> records = CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(true)
                .maxBufferSize(Limits.ROW_CHARACTERS)
                .build(handler, characters)) {
            for (CsvRecord record : records) {
                String[] cells = new String[record.getFieldCount()];
                for (int i = 0; i < cells.length; i++) {
                    cells[i] = unquoted(record.getField(i));
                }
                NumberedCells line = NumberedCells.of(record.getStartingLineNumber(), cells);
                if (line.cells().length > 0 && !reader.test(line)) {
                    return;
                }
            }
        }
    }

    /**
     * Removes quotation marks that follow a space. FastCSV's option for this refuses any text after a closing mark, which
     * comments have, such as the JSON in those of Renewables.ninja.
     */
    private static String unquoted(String cell) {
        if (cell.isEmpty() || cell.charAt(0) != ' ') {
            return cell;
        }
        String bare = cell.strip();
        boolean quoted = bare.length() > 1 && bare.startsWith("\"") && bare.endsWith("\"");
        return quoted ? bare.substring(1, bare.length() - 1) : bare;
    }

    /** The first lines. Of a long run of titles or comments, only the last few are among them. */
    private List<NumberedCells> sample(String start) throws IOException {
        List<NumberedCells> lines = new ArrayList<>();
        try {
            scan(new StringReader(start), line -> {
                int size = lines.size();
                if (size >= SAMPLE_TITLES
                        && lines.subList(size - SAMPLE_TITLES, size).stream().noneMatch(NumberedCells::holdsData)) {
                    lines.remove(size - SAMPLE_TITLES);
                }
                return lines.add(line) && lines.size() < SAMPLE_LINES;
            });
        } catch (CsvParseException e) {
            return lines;
        }
        return lines;
    }

    /**
     * Whether lines split at commas were really one column of numbers with commas in them: each is a number when put
     * together again, no header names two columns, and the first cells do not count the rows.
     */
    private static boolean isOneColumn(List<NumberedCells> lines) {
        int first = 0;
        while (first < lines.size() && !Numerals.isNumber(lines.get(first).cells()[0])) {
            first++;
        }
        List<NumberedCells> data = lines.subList(first, lines.size());
        if (data.stream().allMatch(line -> line.cells().length == 1)
                || !data.stream().allMatch(DelimitedText::isOneValue)) {
            return false;
        }
        if (first > 0) {
            return lines.get(first - 1).cells().length == 1;
        }
        double start = Numerals.parse(data.get(0).cells()[0]);
        return IntStream.range(0, data.size())
                .anyMatch(i -> Numerals.parse(data.get(i).cells()[0]) != start + i);
    }

    private static boolean isOneValue(NumberedCells line) {
        return line.cells().length == 1 || Numerals.isNumber(String.join(",", line.cells()));
    }
}
