package org.bevsweep.lp;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Minimise {@code offset + cost·x}, with x within the columns' bounds and A x within the rows'. The matrix and the
 * costs mostly repeat from hour to hour, and are written out only when somebody asks for them whole.
 */
public final class LinearProgram {
    /** One column's cost and entries, with no repeated row and no zero. */
    @SuppressWarnings("ArrayRecordComponent") // Each is made for one caller, and never compared.
    public record LpColumn(double cost, int[] rows, double[] values) {}

    /**
     * The column of hour t has {@code values.at(t)} in {@code rows} at hour {@code t + lag}. A single column has those
     * of all hours.
     */
    public record Coefficients(Block rows, int lag, Hourly values) {}

    private final int hours;
    private final Dimension rows;
    private final Dimension columns;
    private final List<ColumnPattern> patterns;
    private final double offset;
    private volatile @Nullable SparseMatrix matrix;
    private volatile double @Nullable [] cost;

    LinearProgram(int hours, Dimension rows, Dimension columns, List<ColumnPattern> patterns, double offset) {
        this.hours = hours;
        this.rows = rows;
        this.columns = columns;
        this.patterns = List.copyOf(patterns);
        this.offset = offset;
    }

    public int hours() {
        return hours;
    }

    public Dimension rows() {
        return rows;
    }

    public Dimension columns() {
        return columns;
    }

    public SparseMatrix matrix() {
        SparseMatrix known = matrix;
        if (known == null) {
            known = writeMatrix();
            matrix = known;
        }
        return known;
    }

    /** The entries of {@link #matrix}, counted without writing it out. */
    public int nonzeros() {
        return Math.toIntExact(
                patterns.stream().mapToLong(ColumnPattern::nonzeros).sum());
    }

    /** One column, without writing out the others. */
    public LpColumn column(int index) {
        ColumnPattern pattern = patternOf(index);
        return pattern.column(index - pattern.block.first());
    }

    /** The entries of a block of columns. Values that are the same in all hours are a {@link Hourly.Constant}. */
    public List<Coefficients> entries(Block block) {
        return patternOf(block.first()).entries();
    }

    /** Its costs, likewise. */
    public Hourly cost(Block block) {
        return patternOf(block.first()).cost;
    }

    /** Shared, not copied: callers must not change it. */
    public double[] cost() {
        double[] known = cost;
        if (known == null) {
            known = new double[columns.size()];
            for (ColumnPattern each : patterns) {
                for (int hour = 0; hour < each.block.size(); hour++) {
                    known[each.block.at(hour)] = each.cost.at(hour);
                }
            }
            cost = known;
        }
        return known;
    }

    public double offset() {
        return offset;
    }

    public double objective(double[] x) {
        return offset + patterns.stream().mapToDouble(each -> each.costAt(x)).sum();
    }

    /** The product A x. */
    public double[] activity(double[] x) {
        double[] activity = new double[rows.size()];
        patterns.forEach(each -> each.addActivity(x, activity));
        return activity;
    }

    /** {@code cost − Aᵀy}. */
    public double[] reducedCosts(double[] y) {
        double[] reduced = new double[columns.size()];
        patterns.forEach(each -> each.writeReducedCosts(y, reduced));
        return reduced;
    }

    private ColumnPattern patternOf(int column) {
        return patterns.get(Block.find(columns.blocks(), column));
    }

    private SparseMatrix writeMatrix() {
        int[] starts = new int[columns.size() + 1];
        int[] indices = new int[nonzeros()];
        double[] values = new double[indices.length];
        int count = 0;
        for (ColumnPattern each : patterns) {
            for (int hour = 0; hour < each.block.size(); hour++) {
                count = each.write(hour, indices, values, count);
                starts[each.block.at(hour) + 1] = count;
            }
        }
        return new SparseMatrix(rows.size(), starts, indices, values);
    }
}
