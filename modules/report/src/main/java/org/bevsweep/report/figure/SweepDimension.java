package org.bevsweep.report.figure;

import com.google.common.collect.HashBasedTable;
import com.google.common.collect.Table;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;
import org.bevsweep.report.chart.Numbers;
import org.bevsweep.report.query.ProgressRow;
import org.bevsweep.report.query.QueryResults;
import org.bevsweep.report.query.QueryRows;
import org.bevsweep.report.query.ReportQuery;
import org.bevsweep.report.query.StrategyRow;
import org.bevsweep.report.query.SweepShape;
import org.bevsweep.report.query.SweepSlice;

/**
 * Something other than N that a sweep varies: an extra axis, how often drivers plug in, the fleet, the setting or the strategy.
 *
 * @param name as its column is named
 * @param values all that it takes, in the order in which names are shown
 * @param rest the slice of a row without this dimension. Rows that agree in it share a figure
 */
record SweepDimension(
        String name,
        String label,
        List<String> values,
        Function<StrategyRow, String> value,
        Function<StrategyRow, SweepSlice> rest) {

    /** The extra axes, the fleet and the setting, where they have several values. */
    static List<SweepDimension> varied(QueryResults results) {
        List<SweepDimension> all = new ArrayList<>();
        for (String axis : results.shape().axes()) {
            SweepDimension extra = extra(axis, results.shape());
            all.add(asPlugIns(extra, results).orElse(extra));
        }
        if (results.fleets().size() > 1) {
            Function<StrategyRow, String> millions = row ->
                    BigDecimal.valueOf(row.fleet(), 6).stripTrailingZeros().toPlainString();
            all.add(new SweepDimension(
                    "fleet_millions",
                    "Fleet (million cars)",
                    results.progress().distinct(millions),
                    millions,
                    row -> row.slice().allFleets()));
        }
        all.add(new SweepDimension(
                "setting",
                "Setting",
                results.settingNames(),
                StrategyRow::setting,
                row -> row.slice().allSettings()));
        return all.stream().filter(dimension -> dimension.values.size() > 1).toList();
    }

    static SweepDimension strategies(QueryResults results) {
        Function<StrategyRow, String> name = row -> row.sampledStrategy().title();
        return new SweepDimension(
                "strategy",
                "Strategy",
                results.progress().sorted(StrategyRow.ORDER).distinct(name),
                name,
                StrategyRow::slice);
    }

    /** An axis that changes the habit of plugging in, measured by what a trial would count. That needs a result at each value. */
    private static Optional<SweepDimension> asPlugIns(SweepDimension axis, QueryResults results) {
        Table<String, String, String> rates = HashBasedTable.create();
        results.of(ReportQuery.PLUG_INS).stream()
                .forEach(row -> rates.put(row.variant(), row.setting(), Numbers.rounded(row.plugInsPerWeek(), 2)));
        Function<StrategyRow, String> rate = row -> Objects.requireNonNull(rates.get(row.variant(), row.setting()));
        QueryRows<ProgressRow> planned = results.progress();
        boolean isHabit = !planned.any(row -> !rates.contains(row.variant(), row.setting()))
                && planned.by(axis.rest).stream().allMatch(along -> {
                    int values = along.distinct(axis.value).size();
                    return along.distinct(row -> results.options().habits().get(row.variant(), row.setting()))
                                            .size()
                                    == values
                            && along.distinct(rate).size() == values;
                });
        return isHabit && axis.values.size() > 1
                ? Optional.of(new SweepDimension(
                        axis.name + "_plug_ins", "Plug-ins a week", planned.distinct(rate), rate, axis.rest))
                : Optional.empty();
    }

    static SweepDimension extra(String axis, SweepShape shape) {
        Map<String, String> own = new LinkedHashMap<>();
        Map<String, String> others = new HashMap<>();
        Map<String, List<String>> members = new HashMap<>();
        shape.axesByVariant().forEach((variant, axes) -> {
            String rest = shape.otherAxes(variant, axis);
            own.put(variant, Objects.requireNonNull(axes.get(axis)));
            others.put(variant, rest);
            members.computeIfAbsent(rest, unused -> shape.along(axis, rest));
        });
        return new SweepDimension(
                axis,
                StringUtils.capitalize(axis.replace('_', ' ')),
                own.values().stream().distinct().toList(),
                row -> Objects.requireNonNull(own.get(row.variant())),
                row -> {
                    String rest = Objects.requireNonNull(others.get(row.variant()));
                    return new SweepSlice(rest, row.setting(), row.fleet(), Objects.requireNonNull(members.get(rest)));
                });
    }
}
