package org.bevsweep.barrier;

import static org.bevsweep.barrier.StripMatrix.WIDTH;

/** {@link DenseKernels} in plain Java. */
final class PortableDense implements DenseKernels {
    private final PortableLines lines = new PortableLines();

    @Override
    public void subtractProduct(double[] a, int aAt, double[] b, int bAt, int length, int depth, double[] c, int cAt) {
        for (int j = 0; j < length; j += 2) {
            double c00 = 0, c01 = 0, c10 = 0, c11 = 0, c20 = 0, c21 = 0, c30 = 0, c31 = 0;
            for (int k = 0, i = aAt, n = bAt + j; k < depth; k++, i += WIDTH, n += WIDTH) {
                c00 += a[i] * b[n];
                c01 += a[i] * b[n + 1];
                c10 += a[i + 1] * b[n];
                c11 += a[i + 1] * b[n + 1];
                c20 += a[i + 2] * b[n];
                c21 += a[i + 2] * b[n + 1];
                c30 += a[i + 3] * b[n];
                c31 += a[i + 3] * b[n + 1];
            }
            subtractPair(c, cAt + j, c00, c01);
            subtractPair(c, cAt + j + WIDTH, c10, c11);
            subtractPair(c, cAt + j + 2 * WIDTH, c20, c21);
            subtractPair(c, cAt + j + 3 * WIDTH, c30, c31);
        }
    }

    private static void subtractPair(double[] c, int at, double first, double second) {
        c[at] -= first;
        c[at + 1] -= second;
    }

    @Override
    public void solveRows(double[] triangle, int triangleAt, double[] rows, int at, int length) {
        for (int i = 0; i < 4; i++) {
            for (int k = 0; k < i; k++) {
                lines.add(-triangle[triangleAt + 4 * k + i], rows, at + k * WIDTH, rows, at + i * WIDTH, length);
            }
            scaleRows(triangle, triangleAt + 5 * i, rows, at + i * WIDTH, length, 1);
        }
    }

    @Override
    public void subtractRows(double[] rows, int at, int length, int count, double[] vector, int from, int to) {
        for (int i = 0; i < count; i++) {
            lines.add(-vector[from + i], rows, at + i * WIDTH, vector, to, length);
        }
    }

    @Override
    public void dotRows(
            double[] rows, int at, int length, int count, double[] vector, int from, double[] sums, int sumsAt) {
        for (int i = 0; i < count; i++) {
            sums[sumsAt + i * Kernels.PAD] += lines.dot(rows, at + i * WIDTH, vector, from, length);
        }
    }

    @Override
    public void scaleRows(double[] factors, int from, double[] rows, int at, int length, int count) {
        for (int i = 0; i < count; i++) {
            for (int j = at + i * WIDTH; j < at + i * WIDTH + length; j++) {
                rows[j] = factors[from + i] * (rows[j] + FLUSH - FLUSH);
            }
        }
    }

    @Override
    public void addColumns(double[] x, int xAt, double[] y, int yAt, int count) {
        for (int i = 0; i < count; i++) {
            lines.add(1, x, xAt + i * WIDTH, y, yAt + i * WIDTH, Kernels.PAD);
        }
    }
}
