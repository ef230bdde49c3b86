package org.bevsweep.sweep.plan;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigValueFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bevsweep.inputs.InputException;
import org.bevsweep.inputs.Wording;
import org.bevsweep.inputs.config.Configuration;
import org.bevsweep.inputs.config.Value;
import org.bevsweep.inputs.table.Faults;
import org.bevsweep.inputs.table.Row;
import org.bevsweep.inputs.table.Table;
import org.bevsweep.scenario.ScenarioGrid;
import org.bevsweep.scenario.ScenarioKeys;
import org.bevsweep.store.AxisColumns;
import org.jspecify.annotations.Nullable;

/** Reads {@code sweep.table}, which has a named row for each variant and a column for each key, as an extra axis. */
final class VariantTable {
    /** Columns for the user's own remarks. */
    private static final Set<String> REMARKS =
            Set.of("comment", "comments", "note", "notes", "remark", "remarks", "description");

    /** As R and pandas write an empty cell. */
    private static final Set<String> MISSING = Set.of("NA", "NaN", "nan", "<NA>");

    private final Table table;
    private final Row header;
    private final Faults faults;
    private final SortedMap<Integer, String> keys = new TreeMap<>();
    private final Map<String, Long> lines = new HashMap<>();
    private final int nameColumn;

    private VariantTable(Table table) {
        this.table = table;
        faults = new Faults(table);
        header = table.head().stream()
                .filter(row -> row.texts().stream().anyMatch(VariantTable::isKey))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        table,
                        "no row names any key",
                        "Head the first column name, and each other with a key such as model.carbon-price-eur-per-t."));
        // An unnamed column before the names is the index that pandas and R write.
        nameColumn = IntStream.range(0, header.size())
                .filter(column -> !header.text(column).isEmpty()
                        && !header.text(column).contains(".")
                        && !REMARKS.contains(header.key(column)))
                .findFirst()
                .orElse(0);
        if (isKey(header.text(nameColumn))) {
            throw new InputException(
                    header.place(), "no column has the rows' names", "Add a first column, headed name.");
        }
    }

    static ExtraAxis read(Path file) {
        return new VariantTable(Table.open(file)).axis();
    }

    private ExtraAxis axis() {
        IntStream.range(0, header.size())
                .filter(column ->
                        column != nameColumn && !header.text(column).isEmpty() && !REMARKS.contains(header.key(column)))
                .forEach(this::readKey);
        faults.throwIfAny();
        List<ExtraAxis.Point> points = new ArrayList<>();
        table.scanFrom(header.line() + 1, row -> {
            faults.checkWidth(row, header);
            points.add(point(row));
            return points.size() <= SweepDefinition.MOST_VARIANTS;
        });
        if (points.isEmpty()) {
            faults.add(table, "there is no row below the header", "Give a row for each variant.");
        }
        faults.throwIfAny();
        return new ExtraAxis(AxisColumns.ROW_NAME, List.copyOf(keys.values()), true, points, table.toString());
    }

    private void readKey(int column) {
        String text = header.text(column);
        String place = header.place() + ", column " + Wording.quoted(text);
        Optional<String> key = ScenarioGrid.KEYS.stream()
                .map(name -> ScenarioKeys.SWEEP + "." + name)
                .filter(text::equals)
                .findFirst()
                .or(
                        () -> ScenarioKeys.parse(
                                text,
                                (fault, remedy) -> faults.add(
                                        place,
                                        fault,
                                        remedy
                                                + " A table may also have the keys of a grid, such as sweep.fleets, and a column named comment.")));
        key.ifPresent(found -> {
            keys.values().stream()
                    .filter(other -> ExtraAxis.overlap(found, other))
                    .forEach(other ->
                            faults.add(place, "the column " + other + " sets this key too", "Keep one of them."));
            keys.put(column, found);
        });
    }

    private ExtraAxis.Point point(Row row) {
        String name = row.text(nameColumn);
        Long earlier = lines.putIfAbsent(name, row.line());
        if (name.isEmpty()) {
            faults.add(row.place(), "the row has no name", "Give it one in the column " + (nameColumn + 1) + ".");
        } else if (earlier != null) {
            faults.add(
                    row.place(),
                    "the name " + Wording.quoted(name) + " is in " + table.rowNoun() + " " + earlier + " already",
                    "Give each row a name of its own.");
        }
        Config layer = ConfigFactory.empty();
        for (int column = 0; column < row.size(); column++) {
            String key = keys.get(column);
            String text = row.text(column);
            if (key != null && !text.isEmpty() && (!MISSING.contains(text) || key.endsWith(".country"))) {
                layer = layer.withValue(
                        key,
                        ConfigValueFactory.fromAnyRef(
                                value(row, column, key), Value.originOfRow(table.file(), row.line(), name)));
            } else if (column > nameColumn && header.text(column).isEmpty() && !text.isEmpty()) {
                faults.add(
                        row.place() + ", column " + (column + 1),
                        Wording.quoted(text) + " stands under no key",
                        "Head the column with its key.");
            }
        }
        return new ExtraAxis.Point(AxisColumns.ROW_NAME, name, layer);
    }

    /** A number as the table spells it; a list, an object, quoted text or null as in HOCON; and else text as it stands. */
    private @Nullable Object value(Row row, int column, String key) {
        String text = row.text(column);
        String place = row.place() + ", column " + key;
        try {
            if (row.isNumber(column)) {
                double number = row.number(column);
                return number == Math.rint(number) && Math.abs(number) < 1e15
                        ? (Object) (long) number
                        : (Object) number;
            }
            return text.matches("(?s)[\\[{\"].*|null")
                    ? Configuration.text("cell = " + text, place)
                            .resolve()
                            .root()
                            .unwrapped()
                            .get("cell")
                    : text;
        } catch (InputException | ConfigException e) {
            if (row.isNumber(column)) {
                faults.add(
                        place,
                        Wording.quoted(text) + " may have a decimal mark or a thousands separator",
                        "Write it without the separator, or with one more decimal.");
            } else {
                faults.add(
                        place,
                        Wording.quoted(text) + " cannot be read",
                        "Write a list as [0, 30], with decimal points and a space after each comma.");
            }
            return text;
        }
    }

    private static boolean isKey(String text) {
        return Stream.concat(ScenarioKeys.SECTIONS.stream(), Stream.of(ScenarioKeys.SWEEP))
                .anyMatch(section -> text.startsWith(section + "."));
    }
}
