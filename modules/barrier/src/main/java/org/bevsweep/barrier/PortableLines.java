package org.bevsweep.barrier;

/** {@link LineKernels} in plain Java. */
final class PortableLines implements LineKernels {
    @Override
    public void add(double factor, double[] x, int xAt, double[] y, int yAt, int length) {
        for (int j = 0; j < length; j++) {
            y[yAt + j] += factor * x[xAt + j];
        }
    }

    @Override
    public void combine(
            double constant,
            double first,
            int firstAt,
            double second,
            int secondAt,
            double[] x,
            double[] y,
            int yAt,
            int length) {
        for (int j = 0; j < length; j++) {
            y[yAt + j] = constant + first * x[firstAt + j] + second * x[secondAt + j];
        }
    }

    @Override
    public void addDifference(double[] a, double[] b, double[] c) {
        for (int j = 0; j < c.length; j++) {
            c[j] += a[j] - b[j];
        }
    }

    @Override
    public void multiply(double[] a, int aAt, double[] b, int bAt, double[] c, int cAt, int length) {
        for (int j = 0; j < length; j++) {
            c[cAt + j] = a[aAt + j] * b[bAt + j];
        }
    }

    @Override
    public void subtractProducts(double[] a, int aAt, double[] b, int bAt, double[] c, int cAt, int length) {
        for (int j = 0; j < length; j++) {
            c[cAt + j] -= a[aAt + j] * b[bAt + j];
        }
    }

    @Override
    public double dot(double[] a, int aAt, double[] b, int bAt, int length) {
        double sum = 0;
        for (int j = 0; j < length; j++) {
            sum += a[aAt + j] * b[bAt + j];
        }
        return sum;
    }

    @Override
    public double sum(double[] x, int at, int length) {
        double sum = 0;
        for (int j = 0; j < length; j++) {
            sum += x[at + j];
        }
        return sum;
    }

    @Override
    public double largest(double[] x) {
        double largest = 0;
        for (double value : x) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }
}
