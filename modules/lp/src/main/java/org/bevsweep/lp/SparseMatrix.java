package org.bevsweep.lp;

/**
 * A matrix stored by column, with no repeated and no zero entries. Callers must not change its arrays.
 *
 * @param starts where each column's entries begin, and lastly where they all end
 * @param indices the row of each entry
 */
@SuppressWarnings("ArrayRecordComponent") // Too large to copy, and never compared.
public record SparseMatrix(int rows, int[] starts, int[] indices, double[] values) {
    /** One entry of the product Aᵀ y. */
    public double columnDot(int column, double[] y) {
        double sum = 0;
        for (int k = starts[column]; k < starts[column + 1]; k++) {
            sum += values[k] * y[indices[k]];
        }
        return sum;
    }
}
