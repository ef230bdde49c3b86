package org.bevsweep.inputs;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** The ways in which people save a table, none of which changes its content. */
public enum SavedForm {
    PLAIN,
    BYTE_ORDER_MARK,
    UTF_16_WITH_TABS,
    UTF_16_UNMARKED,
    WINDOWS_1252_WITH_TITLE,
    CRLF,
    CR,
    DECIMAL_COMMAS,
    THOUSANDS_POINTS,
    THOUSANDS_SPACES,
    QUOTED_THOUSANDS_COMMAS,
    QUOTED_DECIMAL_COMMAS,
    UPPER_CASE,
    STRAY_SPACES,
    EMPTY_ROWS,
    TRAILING_SEPARATORS,
    SEP_LINE,
    REVERSED_COLUMNS,
    GZIP,
    XLSX;

    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?(e-?\\d+)?");

    /** Saves comma-separated text without quotes in this form, under the name with a fitting extension. */
    public Path save(String csv, Path folder, String name) throws IOException {
        Path file = folder.resolve(name + (this == XLSX ? ".xlsx" : this == GZIP ? ".csv.gz" : ".csv"));
        try (OutputStream stored = Files.newOutputStream(file);
                OutputStream out = this == GZIP ? new GZIPOutputStream(stored) : stored) {
            if (this == XLSX) {
                workbook(csv, out);
            } else {
                out.write(text(csv).getBytes(charset()));
            }
        }
        return file;
    }

    private Charset charset() {
        return switch (this) {
            case UTF_16_WITH_TABS -> UTF_16LE;
            case UTF_16_UNMARKED -> UTF_16BE;
            case WINDOWS_1252_WITH_TITLE, THOUSANDS_SPACES -> Charset.forName("windows-1252");
            default -> UTF_8;
        };
    }

    private String text(String csv) {
        return switch (this) {
            case BYTE_ORDER_MARK -> "\uFEFF" + csv;
            case UTF_16_WITH_TABS -> "\uFEFF" + csv.replace(',', '\t');
            case WINDOWS_1252_WITH_TITLE -> "Für München; geprüft\n\n" + csv;
            case CRLF -> csv.replace("\n", "\r\n");
            case CR -> csv.replace('\n', '\r');
            case DECIMAL_COMMAS -> numbers(csv, ";", number -> number.replace('.', ','));
            case THOUSANDS_POINTS -> numbers(csv, ";", number -> grouped(number, ".", ','));
            case THOUSANDS_SPACES -> numbers(csv, ";", number -> grouped(number, "\u00A0", ','));
            case QUOTED_THOUSANDS_COMMAS -> numbers(csv, ",", number -> '"' + grouped(number, ",", '.') + '"');
            case QUOTED_DECIMAL_COMMAS -> numbers(csv, ",", number -> '"' + number.replace('.', ',') + '"');
            case UPPER_CASE -> csv.toUpperCase(Locale.ROOT);
            case STRAY_SPACES -> csv.replace(",", " , ").replace("\n", "\u00A0\n ");
            case EMPTY_ROWS -> "\n" + csv.replace("\n", "\n,,\n") + "  \n";
            case TRAILING_SEPARATORS -> csv.replace("\n", ",\n");
            case SEP_LINE -> "sep=,\n" + csv;
            case REVERSED_COLUMNS -> lines(csv, cells -> String.join(",", Lists.reverse(cells)));
            default -> csv;
        };
    }

    private static String grouped(String number, String separator, char mark) {
        List<String> parts = Splitter.on('.').splitToList(number);
        return parts.get(0).replaceAll("(?<=\\d)(?=(\\d{3})+$)", separator)
                + (parts.size() > 1 ? mark + parts.get(1) : "");
    }

    private static String numbers(String csv, String separator, Function<String, String> spelling) {
        return lines(
                csv,
                cells -> cells.stream()
                        .map(cell -> NUMBER.matcher(cell).matches() ? spelling.apply(cell) : cell)
                        .collect(Collectors.joining(separator)));
    }

    private static String lines(String csv, Function<List<String>, String> line) {
        return csv.lines().map(Splitter.on(',')::splitToList).map(line).collect(Collectors.joining("\n", "", "\n"));
    }

    private static void workbook(String csv, OutputStream out) throws IOException {
        Workbook workbook = new Workbook(out, "test", "1.0");
        workbook.newWorksheet("Notes").value(0, 0, "See the next sheet");
        Worksheet sheet = workbook.newWorksheet("Data");
        List<String> lines = csv.lines().toList();
        for (int row = 0; row < lines.size(); row++) {
            List<String> cells = Splitter.on(',').splitToList(lines.get(row));
            for (int column = 0; column < cells.size(); column++) {
                if (NUMBER.matcher(cells.get(column)).matches()) {
                    sheet.value(row, column, Double.valueOf(cells.get(column)));
                } else {
                    sheet.value(row, column, cells.get(column));
                }
            }
        }
        workbook.finish();
    }
}
