package org.bevsweep.cli.output;

import com.google.common.collect.Comparators;
import java.io.PrintWriter;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bevsweep.inputs.Wording;
import org.bevsweep.schema.Scenario;
import org.bevsweep.store.AxisColumns;
import org.bevsweep.store.tables.CostRow;
import org.bevsweep.sweep.sql.TextTable;

/** The table with which a dispatch on designs ends: what each kind of design costs more than the free solve. */
final class RegretSummary {
    private static final int MOST_ROWS = 50;

    private record GroupColumn(String name, Function<Scenario, Object> value, boolean always) {}

    private static final List<GroupColumn> COLUMNS = List.of(
            new GroupColumn("variant", Scenario::getVariant, false),
            new GroupColumn("setting", Scenario::getSetting, false),
            new GroupColumn("fleet", Scenario::getFleet, false),
            new GroupColumn("strategy", Scenario::getStrategy, true),
            new GroupColumn("sampling", Scenario::getSampling, false),
            new GroupColumn("N", Scenario::getProfiles, true),
            new GroupColumn("design's setting", each -> each.getDesignSetting().orElseThrow(), false),
            new GroupColumn("design's fleet", each -> each.getDesignFleet().orElseThrow(), false),
            new GroupColumn(
                    "design's strategy", each -> each.getDesignStrategy().orElseThrow(), false),
            new GroupColumn("design's variant", each -> each.getDesignVariant().orElseThrow(), false),
            new GroupColumn(
                    "design's sampling", each -> each.getDesignSampling().orElseThrow(), false),
            new GroupColumn("design's N", each -> each.getDesignProfiles().orElseThrow(), true));

    private RegretSummary() {}

    /** It is per car, unless no dispatch has cars. */
    static void print(List<CostRow> all, PrintWriter out) {
        boolean perCar = all.stream().anyMatch(row -> row.regretEurPerBev().isPresent());
        Function<CostRow, Optional<Double>> regret = perCar ? CostRow::regretEurPerBev : CostRow::regretMeur;
        List<CostRow> rows =
                all.stream().filter(row -> regret.apply(row).isPresent()).toList();
        if (rows.isEmpty()) {
            return;
        }
        List<GroupColumn> shown = COLUMNS.stream()
                .filter(column -> column.always
                        || rows.stream()
                                        .map(CostRow::scenario)
                                        .map(column.value)
                                        .distinct()
                                        .count()
                                > 1)
                .toList();
        SortedMap<List<String>, List<CostRow>> groups = rows.stream()
                .collect(Collectors.groupingBy(
                        row -> shown.stream()
                                .map(column ->
                                        column.value.apply(row.scenario()).toString())
                                .toList(),
                        () -> new TreeMap<>(Comparators.<String, String>lexicographical(AxisColumns.LABEL_ORDER)),
                        Collectors.toList()));
        TextTable table = new TextTable(Stream.concat(
                        shown.stream().map(GroupColumn::name),
                        Stream.of("solves", "mean", "min", "max", "scarce hours"))
                .toList());
        groups.entrySet().stream()
                .limit(MOST_ROWS)
                .forEach(group -> table.add(Stream.concat(group.getKey().stream(), figures(group.getValue(), regret))
                        .toList()));
        out.println("Regret of the designs against the free solve, in "
                + (perCar ? "EUR per car and year:" : "million EUR a year:"));
        table.print(out);
        if (groups.size() > MOST_ROWS) {
            out.println("That leaves out " + Wording.count(groups.size() - MOST_ROWS, "row")
                    + ". `bevsweep sql` gives all.");
        }
    }

    private static Stream<String> figures(List<CostRow> rows, Function<CostRow, Optional<Double>> regret) {
        DoubleSummaryStatistics regrets = rows.stream()
                .mapToDouble(row -> regret.apply(row).orElseThrow())
                .summaryStatistics();
        OptionalDouble scarce = rows.stream()
                .flatMap(row -> row.scarceHours().stream())
                .mapToDouble(Double::doubleValue)
                .average();
        return Stream.of(
                Integer.toString(rows.size()),
                rounded(regrets.getAverage()),
                rounded(regrets.getMin()),
                rounded(regrets.getMax()),
                scarce.isPresent() ? rounded(scarce.getAsDouble()) : "");
    }

    private static String rounded(double value) {
        return String.format(Locale.ROOT, "%,.1f", Math.abs(value) < 0.05 ? 0 : value);
    }
}
