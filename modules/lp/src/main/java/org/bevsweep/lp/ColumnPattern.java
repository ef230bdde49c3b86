package org.bevsweep.lp;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bevsweep.lp.LinearProgram.Coefficients;
import org.bevsweep.lp.LinearProgram.LpColumn;

/** The costs and entries of a block of columns. What is the same in every hour is stored once. */
final class ColumnPattern {
    /** The column of hour t has an entry in {@code rows} at hour {@code t + lag}. */
    private record Place(Block rows, int lag) {}

    final Block block;
    final Hourly cost;

    private final int hours;
    private final Coefficients[] entries;

    ColumnPattern(Block block, Hourly cost, List<Rows.Term> terms, int hours) {
        this.block = block;
        this.hours = hours;
        this.cost = evaluated(cost);
        // Terms that meet in one row are summed, as on a horizon of one hour, where t − 1 is t.
        Map<Place, Hourly> sums = new LinkedHashMap<>();
        for (Rows.Term term : terms) {
            Place place = new Place(term.rows(), term.lag() % term.rows().size());
            sums.merge(place, byColumnHour(term), (one, other) -> Hourly.sum(List.of(one, other)));
        }
        entries = sums.entrySet().stream()
                .map(sum -> new Coefficients(sum.getKey().rows, sum.getKey().lag, evaluated(sum.getValue())))
                .toArray(Coefficients[]::new);
    }

    /** The entries of all the block's columns. */
    long nonzeros() {
        long count = 0;
        for (Coefficients entry : entries) {
            if (entry.values() instanceof Hourly.Constant constant) {
                count += constant.value() == 0 ? 0 : hours;
            } else {
                count += IntStream.range(0, hours)
                        .filter(hour -> entry.values().at(hour) != 0)
                        .count();
            }
        }
        return count;
    }

    /**
     * Writes the entries of the block's column {@code index} from the position {@code from} on, and returns their end.
     */
    int write(int index, int[] rows, double[] values, int from) {
        int end = from;
        int lastHour = block.hourly() ? index : hours - 1;
        for (int hour = index; hour <= lastHour; hour++) {
            for (Coefficients entry : entries) {
                double value = entry.values().at(hour);
                if (value != 0) {
                    rows[end] = later(entry.rows(), hour, entry.lag());
                    values[end++] = value;
                }
            }
        }
        return end;
    }

    /** Adds what the block's columns give to each row at {@code x}. */
    void addActivity(double[] x, double[] activity) {
        for (Coefficients entry : entries) {
            addProducts(entry.values(), x, block, 0, activity, entry.rows(), entry.lag());
        }
    }

    /** Writes the block's part of {@code cost − Aᵀy}. */
    void writeReducedCosts(double[] y, double[] reduced) {
        cost.copyTo(reduced, block.first(), block.size());
        for (Coefficients entry : entries) {
            addProducts(entry.values().times(-1), y, entry.rows(), entry.lag(), reduced, block, 0);
        }
    }

    double costAt(double[] x) {
        double sum = 0;
        for (int hour = 0, end = cost.equals(Hourly.ZERO) ? 0 : block.size(); hour < end; hour++) {
            sum += cost.at(hour) * x[block.at(hour)];
        }
        return sum;
    }

    LpColumn column(int index) {
        int[] rows = new int[Math.multiplyExact(entries.length, block.hourly() ? 1 : hours)];
        double[] values = new double[rows.length];
        int count = write(index, rows, values, 0);
        return new LpColumn(cost.at(index), Arrays.copyOf(rows, count), Arrays.copyOf(values, count));
    }

    /** Without those that are zero in every hour. */
    List<Coefficients> entries() {
        return Arrays.stream(entries)
                .filter(entry -> !entry.values().equals(Hourly.ZERO))
                .toList();
    }

    /** For each hour, adds the factor times the source's value to the target's. Each is so many hours later. */
    private void addProducts(
            Hourly factor, double[] source, Block from, int fromLag, double[] target, Block to, int toLag) {
        for (int hour = 0; hour < hours; hour++) {
            target[later(to, hour, toLag)] += factor.at(hour) * source[later(from, hour, fromLag)];
        }
    }

    private int later(Block block, int hour, int lag) {
        return block.at(hour + lag < hours ? hour + lag : 0);
    }

    private Hourly byColumnHour(Rows.Term term) {
        Hourly coefficient = term.coefficient();
        return coefficient instanceof Hourly.Constant
                ? coefficient
                : hour -> coefficient.at((hour + term.lag()) % hours);
    }

    /** A {@link Hourly.Constant} if all hours have the same value, and else a table of the values. */
    private Hourly evaluated(Hourly factor) {
        double first = finite(factor.at(0));
        if (factor instanceof Hourly.Constant || IntStream.range(1, hours).allMatch(hour -> factor.at(hour) == first)) {
            return new Hourly.Constant(first + 0.0);
        }
        double[] values = new double[hours];
        Arrays.setAll(values, hour -> finite(factor.at(hour)));
        return hour -> values[hour];
    }

    private double finite(double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(block.name() + " has the factor " + value);
        }
        return value;
    }
}
