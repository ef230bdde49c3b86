package org.bevsweep.lp;

/**
 * A matrix stored by column, with no repeated and no zero entries. The arrays are shared, not copied, since they hold
 * millions of entries: callers must not change them.
 */
public final class SparseMatrix {
    private final int rows;
    private final int[] starts;
    private final int[] indices;
    private final double[] values;

    SparseMatrix(int rows, int[] starts, int[] indices, double[] values) {
        this.rows = rows;
        this.starts = starts;
        this.indices = indices;
        this.values = values;
    }

    /** Where each column's entries begin, and lastly where they all end. */
    public int[] starts() {
        return starts;
    }

    /** The row of each entry. */
    public int[] indices() {
        return indices;
    }

    public double[] values() {
        return values;
    }

    public int nonzeros() {
        return starts[starts.length - 1];
    }

    /** The product A x. */
    public double[] times(double[] x) {
        double[] product = new double[rows];
        for (int column = 0; column < x.length; column++) {
            for (int k = starts[column]; k < starts[column + 1]; k++) {
                product[indices[k]] += values[k] * x[column];
            }
        }
        return product;
    }

    /** One entry of the product Aᵀ y. */
    public double columnDot(int column, double[] y) {
        double sum = 0;
        for (int k = starts[column]; k < starts[column + 1]; k++) {
            sum += values[k] * y[indices[k]];
        }
        return sum;
    }
}
