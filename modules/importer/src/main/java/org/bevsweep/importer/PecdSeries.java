package org.bevsweep.importer;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Predicate;
import org.bevsweep.inputs.InputException;

/** Makes a country's series from the areas of a {@link PecdTable}. */
record PecdSeries(PecdTable table, ImportSettings settings, int hours) {
    /** Whether a PECD area is the country or one of its zones, such as DE00 or ITN1. PECD has UK for GB. */
    static Predicate<String> areasOf(String country) {
        String code = country.equals("GB") ? "UK" : country.toUpperCase(Locale.ROOT);
        return area -> area.equals(code) || (code.length() == 2 && area.length() == 4 && area.startsWith(code));
    }

    /** In MW, but for solar and wind as a fraction. Empty if the file has no values for the country. */
    Optional<TableSeries> of(Target target, History history) {
        Kind kind = target.kind();
        checkSubject(target);
        history.note(
                "read as PECD: took column " + Name.of(table.valueColumn()) + " for the weather year " + table.year());
        Optional<Slots> slots = kind == Kind.RESERVOIR_INFLOW || kind == Kind.PUMPED_INFLOW
                ? inflow(target, history)
                : sum(target, technology -> true, history);
        boolean energy = table.minutes() > Slots.HOUR;
        if (slots.isPresent() && energy) {
            slots.get().scale((double) Slots.HOUR / table.minutes());
            history.note("energy in steps of " + Slots.length(table.minutes())
                    + " from 1 January, spread evenly over its hours");
        }
        Unit unit = energy ? Unit.GWH : isShare(target) ? Unit.FRACTION : Unit.MW;
        return slots.map(found -> new TableSeries(found, Optional.of(unit), Optional.empty()));
    }

    private Optional<Slots> inflow(Target target, History history) {
        boolean reservoir = target.kind() == Kind.RESERVOIR_INFLOW;
        Double share = settings.reservoirShares().get(target.country());
        boolean noReservoir = sum(target, "reservoir"::equals, new History())
                .filter(slots -> Arrays.stream(slots.values).anyMatch(value -> value > 0))
                .isEmpty();
        if (share == null || !noReservoir) {
            return sum(target, (reservoir ? "reservoir" : "pumped_open")::equals, history);
        }
        Optional<Slots> pumped = sum(target, "pumped_open"::equals, history);
        pumped.ifPresent(slots -> {
            slots.scale(reservoir ? share : 1 - share);
            history.note("PECD has all inflow under open pumped hydro; this series gets "
                    + History.figure(100 * (reservoir ? share : 1 - share)) + " % of it");
        });
        return pumped;
    }

    private Optional<Slots> sum(Target target, Predicate<String> technology, History history) {
        SortedMap<String, Slots> areas = table.areas(areasOf(target.country()), technology, hours);
        if (areas.size() > 1 && isShare(target)) {
            throw new InputException(
                    table.records().file(),
                    target.country() + " has the zones " + String.join(", ", areas.keySet())
                            + ", whose capacity factors cannot be merged without their capacities",
                    "Use the file by country, or import one zone with --series and --area.");
        }
        if (!areas.isEmpty()) {
            history.note((areas.size() > 1 ? "the sum of " : "the rows of ") + String.join(", ", areas.keySet()));
        }
        return areas.values().stream().reduce((total, zone) -> {
            Arrays.setAll(total.values, slot -> total.values[slot] + zone.values[slot]);
            return total;
        });
    }

    private boolean isShare(Target target) {
        return table.minutes() == Slots.HOUR && !target.isPower();
    }

    private void checkSubject(Target target) {
        Name file = Name.of(table.records().file().getFileName().toString());
        Kind kind = target.kind();
        boolean inflow = kind == Kind.RESERVOIR_INFLOW || kind == Kind.PUMPED_INFLOW;
        boolean fits = switch (table.valueColumn()) {
            case "dem_mw" -> table.minutes() == Slots.HOUR && target.isPower() && !inflow;
            case "gen_gwh" -> table.minutes() == Slots.DAY && !kind.needsHours() && !inflow;
            case "inflow_gwh" -> table.minutes() == Slots.WEEK && inflow;
            case "cf" -> isShare(target) && !kind.isContradictedBy(file);
            default -> !inflow && !kind.isContradictedBy(file);
        };
        if (!fits) {
            throw new InputException(
                    table.records().file(),
                    "going by its name and its column " + Name.of(table.valueColumn()) + ", the file does not hold "
                            + target.series(),
                    "Check that it is the right file for this series.");
        }
    }
}
