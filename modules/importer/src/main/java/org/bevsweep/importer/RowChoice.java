package org.bevsweep.importer;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.bevsweep.importer.Column.Content;
import org.bevsweep.inputs.InputException;
import org.bevsweep.inputs.table.Row;

/** Picks one series' rows from a table that stacks several areas, technologies or years. */
final class RowChoice {
    private static final int MAX_GROUPS = 10_000;

    private RowChoice() {}

    /** {@code area} is the target under the name that the file gives its country. */
    static Predicate<Row> of(Layout layout, Timing timing, Target area, Choices choices, History history) {
        Predicate<Row> chosen = row -> true;
        for (Column column : layout.columns()) {
            boolean text = column.content() == Content.TEXT;
            if (text
                    && (column.headings().isEmpty()
                            || column.isCalled("area", "area_name", "country", "zone", "region", "node", "w"))) {
                List<Name> areas = groups(layout, column);
                if (areas.size() == 1 && !area.isCountryIn(areas.get(0))) {
                    history.warn("the rows are those of " + areas.get(0) + ", not of " + area.country());
                }
                chosen = chosen.and(only(areas, area::isCountryIn, column, layout, "--area", history));
            } else if (text && column.isCalled("technology", "production_type", "productiontype", "carrier")) {
                Predicate<Name> named = name -> area.kind().isNamedBy(name) || name.is(area.series());
                List<Name> types = groups(layout, column);
                if (types.size() == 1 && area.kind().isContradictedBy(types.get(0))) {
                    throw new InputException(
                            layout.table(), "the rows are those of " + types.get(0), "Check --series and the file.");
                }
                chosen = chosen.and(only(
                        types, named, column, layout, "--series, or save its rows as a file of their own", history));
            } else if (column.isCalled("year") && !(timing instanceof Timing.Dated)) {
                List<Name> years = groups(layout, column);
                Predicate<Name> asked = name -> name.is(choices.year() + "", choices.year() + "_0");
                if (choices.year() != null && years.stream().noneMatch(asked)) {
                    throw new InputException(
                            layout.table(),
                            "there are no rows of " + choices.year(),
                            "Choose with --year among " + Name.list(years.stream()) + ".");
                }
                chosen = chosen.and(only(years, asked, column, layout, "--year", history));
            }
        }
        return chosen;
    }

    private static Predicate<Row> only(
            List<Name> groups, Predicate<Name> fits, Column column, Layout layout, String means, History history) {
        if (groups.size() <= 1) {
            return row -> true;
        }
        List<Name> fitting = groups.stream().filter(fits).toList();
        if (fitting.stream().map(Name::key).distinct().count() != 1) {
            throw new InputException(
                    layout.table(),
                    column + " has rows for " + Name.list((fitting.isEmpty() ? groups : fitting).stream()),
                    "Choose one with " + means + ".");
        }
        history.note("only the rows with " + fitting.get(0) + " in " + column);
        List<String> spellings = fitting.stream().map(Name::text).toList();
        return row -> spellings.contains(row.text(column.index()));
    }

    private static List<Name> groups(Layout layout, Column column) {
        Set<String> texts = new LinkedHashSet<>();
        layout.table().scanFrom(layout.firstLine(), row -> {
            texts.add(row.text(column.index()));
            return texts.size() < MAX_GROUPS;
        });
        return texts.stream().filter(text -> !text.isEmpty()).map(Name::of).toList();
    }
}
