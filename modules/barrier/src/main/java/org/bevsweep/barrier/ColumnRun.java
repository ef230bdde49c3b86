package org.bevsweep.barrier;

/**
 * Columns that a pass takes together. They follow each other in a {@link ColumnIterate}, and have one weight in the
 * barrier.
 */
final class ColumnRun {

    /** The {@link #boundsAt} of a run in which no column has an upper bound. */
    static final int UNBOUNDED = -1;

    final ColumnIterate columns;
    final int at;

    /** Where its s and w begin. */
    final int boundsAt;

    final int length;
    final double weight;

    ColumnRun(ColumnIterate columns, int at, int boundsAt, int length, double weight) {
        this.columns = columns;
        this.at = at;
        this.boundsAt = boundsAt;
        this.length = length;
        this.weight = weight;
    }

    /** A run with an iterate of its own. */
    static ColumnRun alone(int length) {
        return new ColumnRun(new ColumnIterate(length, length), 0, 0, length, 1);
    }

    /** Puts one of its columns at the starting point, and returns the weight of its complementary pairs. */
    double start(int column, double upper, double value, double product) {
        if (upper == 0) {
            return 0;
        }
        double x = Math.min(upper / 2, value);
        columns.x[at + column] = x;
        columns.z[at + column] = weight * product / x;
        if (Double.isInfinite(upper)) {
            return weight;
        }
        columns.s[boundsAt + column] = upper - x;
        columns.w[boundsAt + column] = weight * product / (upper - x);
        return 2 * weight;
    }
}
