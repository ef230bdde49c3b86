package org.bevsweep.importer;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bevsweep.inputs.table.Row;

/**
 * A column of a table to import.
 *
 * @param headings its cell in each row of the header
 * @param content what its first rows hold
 */
record Column(int index, List<Name> headings, Content content) {
    private static final Pattern LABEL = Pattern.compile("[hHtT][_ ]?(\\d{1,9})");
    private static final Pattern TIME_OF_DAY = Pattern.compile("\\d{1,2}:\\d\\d.*");
    private static final Set<String> NO_VALUE =
            Set.of("", "-", "\u2013", "n/a", "n/e", "na", "nan", "null", "none", "#n/a", "#nv", "n.v.", "n.a.");

    enum Content {
        NOTHING,
        NUMBER,
        DATE,
        TIME_OF_DAY,
        /** Such as h1 or t_1. */
        LABEL,
        TEXT;

        static Content of(Row row, int column) {
            String text = row.text(column);
            if (isNoValue(text)) {
                return NOTHING;
            }
            if (row.isNumber(column)) {
                return NUMBER;
            }
            if (Stamp.parse(text).isPresent()) {
                return DATE;
            }
            if (Column.TIME_OF_DAY.matcher(text).matches()) {
                return TIME_OF_DAY;
            }
            return label(text).isPresent() ? LABEL : TEXT;
        }
    }

    /** Whether the cell is one of the ways in which publishers mark a gap. */
    static boolean isNoValue(String cell) {
        return NO_VALUE.contains(cell.toLowerCase(Locale.ROOT));
    }

    static OptionalInt label(String cell) {
        Matcher label = LABEL.matcher(cell);
        return label.matches() ? OptionalInt.of(Integer.parseInt(label.group(1))) : OptionalInt.empty();
    }

    Name name() {
        return Name.of(String.join(" ", headings.stream().map(Name::text).toList()));
    }

    /** Whether one of its headings is just one of these keys. */
    boolean isCalled(String... keys) {
        return headings.stream().anyMatch(heading -> heading.is(keys));
    }

    @Override
    public String toString() {
        return headings.isEmpty() ? "column " + (index + 1) : "column " + name();
    }
}
