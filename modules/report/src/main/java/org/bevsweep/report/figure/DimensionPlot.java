package org.bevsweep.report.figure;

import com.google.common.base.Strings;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.bevsweep.report.chart.Axis;
import org.bevsweep.report.chart.Mark;
import org.bevsweep.report.query.QueryRows;
import org.bevsweep.report.query.SampledStrategy;
import org.bevsweep.report.query.ScenarioValueRow;
import org.bevsweep.report.query.StrategyRow;

/**
 * Draws results along a dimension, a series for each strategy. Numbers stand on a scale and are joined by lines. Names
 * stand side by side, and so do numbers that no scale would keep apart, such as caps of 0, 10 and 1e9.
 */
final class DimensionPlot {
    /** A linear scale can tell apart values that differ by this share of its range. */
    private static final double FINEST_SHARE = 0.01;

    /** Numbers closer together than this would fill less than a fifth of a chart's shortest scale. */
    private static final double SHORTEST_RANGE = 0.02;

    /** The share of a name's room over which its strategies are spread. */
    private static final double SPREAD = 0.6;

    private final SweepDimension dimension;
    private final List<String> values;
    private final List<SampledStrategy> strategies;
    private final Axis axis;

    /** For all panels of a figure with these rows. */
    DimensionPlot(SweepDimension dimension, QueryRows<ScenarioValueRow> rows) {
        this.dimension = dimension;
        List<String> shown = dimension.values().stream()
                .filter(rows.distinct(dimension.value())::contains)
                .toList();
        boolean numeric = dimension.values().stream().allMatch(DimensionPlot::isNumber);
        values = numeric
                ? shown.stream().sorted(Comparator.comparing(Double::valueOf)).toList()
                : shown;
        strategies =
                rows.distinct(StrategyRow::sampledStrategy).stream().sorted().toList();
        axis = numeric
                ? scale(dimension.label(), values)
                : new Axis.Categories(dimension.label(), withoutFolder(values));
    }

    Axis axis() {
        return axis;
    }

    /** For a caption. */
    String key() {
        return isNamed() ? " A dot is one sample, a dash marks the mean, and a bar spans the range." : SwarmPlot.KEY;
    }

    List<Mark> marks(QueryRows<ScenarioValueRow> rows, Palette palette) {
        return new SwarmPlot(axis, this::x, palette).byStrategy(rows);
    }

    private boolean isNamed() {
        return axis instanceof Axis.Categories;
    }

    private double x(ScenarioValueRow row) {
        String value = dimension.value().apply(row);
        if (!isNamed()) {
            return Double.parseDouble(value);
        }
        double place = (strategies.indexOf(row.sampledStrategy()) + 0.5) / strategies.size() - 0.5;
        return values.indexOf(value) + (dimension.name().equals("strategy") ? 0 : SPREAD * place);
    }

    private static Axis scale(String label, List<String> ascending) {
        double[] numbers = ascending.stream().mapToDouble(Double::parseDouble).toArray();
        double range = numbers[numbers.length - 1] - numbers[0];
        long crowded = IntStream.range(1, numbers.length)
                .filter(i -> numbers[i] - numbers[i - 1] < range * Math.min(FINEST_SHARE, 0.1 / numbers.length))
                .count();
        if (crowded == 0 && range >= SHORTEST_RANGE) {
            boolean whole = DoubleStream.of(numbers).allMatch(number -> number == Math.rint(number));
            return whole ? new Axis.Count(label, false) : new Axis.Linear(label, false);
        }
        return new Axis.Categories(label, ascending);
    }

    static boolean isNumber(String value) {
        return value.matches("-?\\d+(\\.\\d+)?([eE][-+]?\\d{1,2})?");
    }

    /** Paths without the folder that they all share. */
    static List<String> withoutFolder(List<String> names) {
        String shared = names.stream().reduce(Strings::commonPrefix).orElse("");
        int start = names.contains(shared) ? 0 : shared.lastIndexOf('/') + 1;
        return names.stream().map(name -> name.substring(start)).toList();
    }
}
