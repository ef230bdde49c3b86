package org.bevsweep.lp;

/** Minimise {@code offset + cost·x}, with x within the columns' bounds and A x within the rows'. */
public final class LinearProgram {
    private final int hours;
    private final Dimension rows;
    private final Dimension columns;
    private final SparseMatrix matrix;
    private final double[] cost;
    private final double offset;

    LinearProgram(int hours, Dimension rows, Dimension columns, SparseMatrix matrix, double[] cost, double offset) {
        this.hours = hours;
        this.rows = rows;
        this.columns = columns;
        this.matrix = matrix;
        this.cost = cost;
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
        return matrix;
    }

    /** Shared, not copied: callers must not change it. */
    public double[] cost() {
        return cost;
    }

    public double offset() {
        return offset;
    }

    public double objective(double[] x) {
        double sum = 0;
        for (int column = 0; column < cost.length; column++) {
            sum += cost[column] * x[column];
        }
        return offset + sum;
    }
}
