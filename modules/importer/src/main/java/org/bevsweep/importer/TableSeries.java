package org.bevsweep.importer;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.bevsweep.inputs.InputException;
import org.bevsweep.inputs.table.Table;

/**
 * One series as a CSV or xlsx table has it: in the file's unit, but with any energy per hour.
 *
 * @param capacityMw the capacity that the file states
 */
record TableSeries(Slots slots, Optional<Unit> unit, Optional<Double> capacityMw) {
    /** The sheet that the user names, or the only one with numbers, or DIETERpy's, or the one of the country. */
    static Table open(Path file, Target area, Choices choices) {
        List<Table> all = Table.all(file);
        String asked = choices.sheet();
        List<Table> found = all.stream()
                .filter(table -> asked != null
                        ? table.sheet().equalsIgnoreCase(asked)
                        : all.size() == 1
                                || Name.of(table.sheet()).is("basic")
                                || area.isCountryIn(Name.of(table.sheet())))
                .toList();
        if (found.size() != 1) {
            throw all.get(0).sheet().isEmpty()
                    ? new InputException(file, "this is a text file, without sheets", "Leave out --sheet.")
                    : new InputException(
                            file,
                            asked == null
                                    ? "several sheets hold numbers"
                                    : "no sheet with numbers is called " + Name.of(asked),
                            "Choose with --sheet among "
                                    + Name.list(all.stream().map(table -> Name.of(table.sheet()))) + ".");
        }
        return choices.decimalMark() == null ? found.get(0) : found.get(0).with(choices.decimalMark());
    }

    /** {@code area} is the target under the name that the file gives its country. */
    static TableSeries read(
            Table table, Target area, int hours, ImportSettings settings, Choices choices, History history) {
        Layout layout = Layout.of(table);
        Subject.refuseCapacities(layout);
        Publisher publisher = Publisher.of(layout);
        Timing timing = choices.step() != null ? new Timing.RowOrder() : Timing.of(layout);
        ColumnChoice columns = new ColumnChoice(layout, area, timing);
        Column column =
                choices.column() != null ? columns.named(choices.column()) : columns.best(publisher, area, choices);
        history.note("read as " + publisher + ": took " + column
                + (table.sheet().isEmpty() ? "" : " of sheet " + Name.of(table.sheet())));
        Subject.check(layout, column, area, choices, history);
        Optional<Unit> unit = Optional.ofNullable(choices.unit())
                .or(() -> Unit.in(column.name()))
                .or(() -> publisher.unit(column));
        boolean energy = unit.filter(Unit::isEnergy).isPresent();

        ValueRows rows = new ValueRows(layout, column, RowChoice.of(layout, timing, area, choices, history));
        Slots slots;
        if (timing instanceof Timing.Dated dated) {
            Timeline timeline = DatedRows.read(rows, dated, choices, settings.clock(), history);
            checkResolution(table, timeline.step(), area);
            int year = timeline.year(choices.year(), hours);
            history.note("took the year " + year);
            slots = timeline.cut(year, hours, energy, history);
        } else {
            slots = UndatedRows.read(rows, timing, choices.step(), area.kind(), hours, history);
            checkResolution(table, slots.minutes, area);
            slots.scale(energy ? (double) Slots.HOUR / slots.minutes : 1);
            if (choices.year() != null
                    && !column.isCalled("" + choices.year())
                    && layout.called("year").isEmpty()) {
                history.warn("the file has no dates, so --year could not be checked");
            }
        }
        noteResolution(slots.rowMinutes(), energy, history);
        return new TableSeries(slots, unit, publisher.capacityMw(layout));
    }

    private static void checkResolution(Table table, int minutes, Target target) {
        if (minutes > Slots.HOUR && target.kind().needsHours()) {
            throw new InputException(
                    table,
                    "the file has " + (minutes == Slots.DAY ? "daily values" : "one value for " + Slots.length(minutes))
                            + ", but " + target.series() + " changes by the hour",
                    "Export it in hours or quarter hours.");
        }
    }

    private static void noteResolution(int minutes, boolean energy, History history) {
        if (minutes != Slots.HOUR) {
            String how = minutes > Slots.HOUR
                    ? "spread evenly over its hours"
                    : energy ? "summed to hours" : "averaged to hours";
            history.note((energy ? "energy" : "a value") + " in steps of " + Slots.length(minutes) + ", " + how);
        }
    }
}
