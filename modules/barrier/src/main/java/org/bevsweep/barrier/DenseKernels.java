package org.bevsweep.barrier;

/**
 * Dense arithmetic on rows that lie {@link StripMatrix#WIDTH} apart. Lengths are multiples of {@link Kernels#PAD}.
 *
 * <p>Couplings between distant hours decay geometrically, and subnormal numbers are a hundred times slower on many
 * processors. Adding and subtracting {@link #FLUSH} turns what is far below it into zero and changes nothing else.
 */
interface DenseKernels {
    double FLUSH = 1e-80;

    /**
     * {@code c[i][j] −= Σ a[k][i] × b[k][j]} over {@code depth} rows k, for four rows i and the {@code length} columns
     * j of b.
     */
    void subtractProduct(double[] a, int aAt, double[] b, int bAt, int length, int depth, double[] c, int cAt);

    /** Solves {@code Uᵀ X = rows} in place, flushed, for four rows and the triangle U that {@link DenseFront} keeps. */
    void solveRows(double[] triangle, int triangleAt, double[] rows, int at, int length);

    /**
     * {@code vector[to + j] −= Σ vector[from + i] × rows[i][j]} over {@code count} rows, a multiple of four. It may
     * take whole rows, so they must be zero beyond the length, and the vector long enough.
     */
    void subtractRows(double[] rows, int at, int length, int count, double[] vector, int from, int to);

    /** Adds {@code Σ rows[i][j] × vector[from + j]} to the {@link Kernels#PAD} lanes that row i has in {@code sums}. */
    void dotRows(double[] rows, int at, int length, int count, double[] vector, int from, double[] sums, int sumsAt);

    /**
     * Multiplies row i by {@code factors[from + i]}, after flushing it. The product is not flushed, since a tiny factor
     * will meet its inverse.
     */
    void scaleRows(double[] factors, int from, double[] rows, int at, int length, int count);

    /** {@code y += x}, for {@link Kernels#PAD} columns of {@code count} rows. */
    void addColumns(double[] x, int xAt, double[] y, int yAt, int count);
}
