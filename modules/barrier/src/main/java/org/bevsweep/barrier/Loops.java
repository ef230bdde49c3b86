package org.bevsweep.barrier;

/** Short loops over a window's hours, for the few blocks that are not cars. Any length will do. */
final class Loops {
    private Loops() {}

    static double dot(double[] a, int aAt, double[] b, int bAt, int length) {
        double sum = 0;
        for (int t = 0; t < length; t++) {
            sum += a[aAt + t] * b[bAt + t];
        }
        return sum;
    }

    /** {@code c = a × b}. */
    static void multiply(double[] a, int aAt, double[] b, int bAt, double[] c, int cAt, int length) {
        for (int t = 0; t < length; t++) {
            c[cAt + t] = a[aAt + t] * b[bAt + t];
        }
    }

    /** {@code c −= a × b}. */
    static void subtractProducts(double[] a, int aAt, double[] b, int bAt, double[] c, int cAt, int length) {
        for (int t = 0; t < length; t++) {
            c[cAt + t] -= a[aAt + t] * b[bAt + t];
        }
    }

    /** {@code y += factor × x}. */
    static void add(double factor, double[] x, int xAt, double[] y, int yAt, int length) {
        for (int t = 0; t < length; t++) {
            y[yAt + t] += factor * x[xAt + t];
        }
    }

    static double largest(double[] a, int at, int length) {
        double largest = 0;
        for (int t = 0; t < length; t++) {
            double size = Math.abs(a[at + t]);
            if (size > largest) {
                largest = size;
            }
        }
        return largest;
    }
}
