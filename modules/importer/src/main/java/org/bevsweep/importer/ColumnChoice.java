package org.bevsweep.importer;

import java.util.List;
import java.util.function.Predicate;
import org.bevsweep.importer.Column.Content;
import org.bevsweep.inputs.InputException;
import org.bevsweep.inputs.table.Text;

/** Finds the one column that holds a series' actual values, or refuses to guess. */
final class ColumnChoice {
    /** Columns that may name the series and yet hold something else. */
    private static final List<String> NOT_ACTUAL = List.of(
            "forecast",
            "prognose",
            "prognostiziert",
            "prognostizierte",
            "prévision",
            "day_ahead",
            "dayahead",
            "intraday",
            "residual",
            "residuallast",
            "inkl",
            "incl",
            "price",
            "preis",
            "installed",
            "irradiance",
            "radiation",
            "speed",
            "temperature");

    private final Layout layout;
    private final Target target;
    private final List<Column> values;

    ColumnChoice(Layout layout, Target target, Timing timing) {
        this.layout = layout;
        this.target = target;
        this.values = layout.columns().stream()
                .filter(column -> column.content() == Content.NUMBER
                        || (column.content() == Content.NOTHING
                                && !column.headings().isEmpty()))
                .filter(column -> !(timing instanceof Timing.Counted counted
                        && counted.column().equals(column)))
                .filter(column ->
                        !(timing instanceof Timing.Dated dated && dated.column().equals(column)))
                .filter(column -> !Timing.NAMES.contains(column.name().key()) && !isUnnamedAmongNamed(column))
                .toList();
    }

    /** By its name, by a part of its name that no other has, or by its number from 1. */
    Column named(String text) {
        Name wanted = Name.of(text);
        List<Column> found = filter(layout.columns(), column -> column.name().is(wanted.key()));
        if (found.isEmpty() && text.matches("\\d{1,3}")) {
            found = filter(layout.columns(), column -> column.index() + 1 == Integer.parseInt(text));
        }
        if (found.isEmpty()) {
            found = prefer(
                    filter(values, column -> column.name().has(wanted.key())), column -> column.isCalled(wanted.key()));
        }
        if (found.size() != 1) {
            throw refusal(
                    (found.isEmpty() ? "no column is" : "several columns are") + " called " + Text.quoted(text),
                    found.isEmpty() ? values : found);
        }
        return found.get(0);
    }

    /** {@code area} is the target under the name that the file gives its country. */
    Column best(Publisher publisher, Target area, Choices choices) {
        Kind kind = target.kind();
        List<Column> actual =
                filter(values, column -> isActual(column.name()) && !kind.isContradictedBy(column.name()));
        List<Column> found = filter(
                actual, column -> kind.isNamedBy(column.name()) || column.name().has(target.series()));
        if (publisher == Publisher.OPSD) {
            found = ofOpsdArea(found, area, choices);
        } else if (found.isEmpty()) {
            found = filter(
                    actual, column -> column.isCalled("electricity", "national", String.valueOf(choices.year())));
            found = found.isEmpty() ? filter(actual, column -> area.isCountryIn(column.name())) : found;
            found = found.isEmpty() && values.size() == 1 ? actual : found;
        }
        found = prefer(found, column -> area.isCountryIn(column.name()));
        found = prefer(found, column -> column.isCalled(target.series()));
        found = prefer(found, column -> column.name().has("actual", "ist"));
        found = prefer(found, column -> !column.name().has("consumption"));
        if (found.size() != 1) {
            throw found.isEmpty()
                    ? refusal("no column is clearly the actual " + target.series() + " of " + area.country(), values)
                    : refusal("several columns could be " + target, found);
        }
        return found.get(0);
    }

    /** Prefixes overlap, so DE must be followed by the variable itself, and not by LU or 50hertz. */
    private static List<Column> ofOpsdArea(List<Column> columns, Target area, Choices choices) {
        String prefix = Name.of(area.country()).key();
        List<Column> own =
                filter(columns, column -> column.name().has(prefix + "_load", prefix + "_solar", prefix + "_wind"));
        own = filter(own, column -> column.name().key().startsWith(prefix + "_"));
        boolean wantsShare = choices.capacityMw() == null && !area.isPower();
        own = prefer(own, column -> column.name().has("profile") == wantsShare);
        return prefer(own, column -> column.name().has("entsoe_transparency"));
    }

    private boolean isUnnamedAmongNamed(Column column) {
        return column.headings().isEmpty()
                && layout.columns().stream().anyMatch(other -> !other.headings().isEmpty());
    }

    private static boolean isActual(Name name) {
        return !name.hasAny(NOT_ACTUAL) && (!name.has("capacity") || name.has("capacity_factor"));
    }

    private static List<Column> filter(List<Column> columns, Predicate<Column> test) {
        return columns.stream().filter(test).toList();
    }

    private static List<Column> prefer(List<Column> columns, Predicate<Column> test) {
        return columns.stream().anyMatch(test) ? filter(columns, test) : columns;
    }

    private InputException refusal(String fault, List<Column> among) {
        if (among.isEmpty()) {
            return new InputException(layout.table(), fault, "Give a table with a column of values.");
        }
        String names = Name.list(among.stream()
                .map(column -> column.headings().isEmpty() ? Name.of("" + (column.index() + 1)) : column.name()));
        return new InputException(layout.table(), fault, "Choose with --column among " + names + ".");
    }
}
