package org.bevsweep.barrier;

/** Arithmetic on stretches of arrays. Lengths are multiples of {@link Kernels#PAD}. */
interface LineKernels {
    /** {@code y += factor × x}. */
    void add(double factor, double[] x, int xAt, double[] y, int yAt, int length);

    /** {@code y = constant + first × x[firstAt …] + second × x[secondAt …]}. */
    void combine(
            double constant,
            double first,
            int firstAt,
            double second,
            int secondAt,
            double[] x,
            double[] y,
            int yAt,
            int length);

    /** {@code c += a − b}, for whole arrays. */
    void addDifference(double[] a, double[] b, double[] c);

    /** {@code c = a × b}. */
    void multiply(double[] a, int aAt, double[] b, int bAt, double[] c, int cAt, int length);

    /** {@code c −= a × b}. */
    void subtractProducts(double[] a, int aAt, double[] b, int bAt, double[] c, int cAt, int length);

    double dot(double[] a, int aAt, double[] b, int bAt, int length);

    double sum(double[] x, int at, int length);

    /** The largest magnitude in a whole array. */
    double largest(double[] x);
}
