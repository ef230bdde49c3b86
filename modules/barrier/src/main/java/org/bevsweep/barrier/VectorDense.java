package org.bevsweep.barrier;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link DenseKernels} on the Vector API. No vector is passed to a method of ours: if the compiler did not inline it,
 * the vector would be allocated.
 */
final class VectorDense implements DenseKernels {
    static final VectorSpecies<Double> S = DoubleVector.SPECIES_PREFERRED.length() <= Kernels.PAD
            ? DoubleVector.SPECIES_PREFERRED
            : DoubleVector.SPECIES_512;
    private static final int LANES = S.length();

    /**
     * AVX-512 has 32 registers. In the 15 that the compiler uses of AVX2's, a tile of three vectors would run at half
     * speed.
     */
    private static final boolean MANY_REGISTERS = LANES == Kernels.PAD;

    /** Whether the optimising compiler is on, and the processor has vectors and a fused multiply-add. */
    static boolean runsNatively() {
        HotSpotDiagnosticMXBean vm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
        try {
            return LANES > 1
                    && vm != null
                    && vm.getVMOption("UseFMA").getValue().equals("true")
                    && vm.getVMOption("TieredStopAtLevel").getValue().equals("4");
        } catch (IllegalArgumentException notHotSpot) {
            return false;
        }
    }

    static String description() {
        return S.vectorBitSize() + "-bit vector kernels";
    }

    @Override
    public void subtractProduct(
            double[] a,
            int aAt,
            int aStride,
            double[] b,
            int bAt,
            int length,
            int depth,
            double[] c,
            int cAt,
            int cStride) {
        int j = 0;
        for (; MANY_REGISTERS && j + 3 * LANES <= length; j += 3 * LANES) {
            tripleTile(a, aAt, aStride, b, bAt + j, length, depth, c, cAt + j, cStride);
        }
        for (; j + 2 * LANES <= length; j += 2 * LANES) {
            doubleTile(a, aAt, aStride, b, bAt + j, length, depth, c, cAt + j, cStride);
        }
        for (; j < length; j += LANES) {
            singleTile(a, aAt, aStride, b, bAt + j, length, depth, c, cAt + j, cStride);
        }
    }

    private static void tripleTile(
            double[] a, int i, int aStride, double[] b, int n, int bStride, int depth, double[] c, int at, int stride) {
        DoubleVector c00 = broadcast(S, 0.0), c01 = c00, c02 = c00, c10 = c00, c11 = c00, c12 = c00;
        DoubleVector c20 = c00, c21 = c00, c22 = c00, c30 = c00, c31 = c00, c32 = c00;
        for (int k = 0; k < depth; k++, i += aStride, n += bStride) {
            DoubleVector b0 = fromArray(S, b, n);
            DoubleVector b1 = fromArray(S, b, n + LANES);
            DoubleVector b2 = fromArray(S, b, n + 2 * LANES);
            DoubleVector f = broadcast(S, a[i]);
            c00 = f.fma(b0, c00);
            c01 = f.fma(b1, c01);
            c02 = f.fma(b2, c02);
            f = broadcast(S, a[i + 1]);
            c10 = f.fma(b0, c10);
            c11 = f.fma(b1, c11);
            c12 = f.fma(b2, c12);
            f = broadcast(S, a[i + 2]);
            c20 = f.fma(b0, c20);
            c21 = f.fma(b1, c21);
            c22 = f.fma(b2, c22);
            f = broadcast(S, a[i + 3]);
            c30 = f.fma(b0, c30);
            c31 = f.fma(b1, c31);
            c32 = f.fma(b2, c32);
        }
        fromArray(S, c, at).sub(c00).intoArray(c, at);
        fromArray(S, c, at + LANES).sub(c01).intoArray(c, at + LANES);
        fromArray(S, c, at + 2 * LANES).sub(c02).intoArray(c, at + 2 * LANES);
        at += stride;
        fromArray(S, c, at).sub(c10).intoArray(c, at);
        fromArray(S, c, at + LANES).sub(c11).intoArray(c, at + LANES);
        fromArray(S, c, at + 2 * LANES).sub(c12).intoArray(c, at + 2 * LANES);
        at += stride;
        fromArray(S, c, at).sub(c20).intoArray(c, at);
        fromArray(S, c, at + LANES).sub(c21).intoArray(c, at + LANES);
        fromArray(S, c, at + 2 * LANES).sub(c22).intoArray(c, at + 2 * LANES);
        at += stride;
        fromArray(S, c, at).sub(c30).intoArray(c, at);
        fromArray(S, c, at + LANES).sub(c31).intoArray(c, at + LANES);
        fromArray(S, c, at + 2 * LANES).sub(c32).intoArray(c, at + 2 * LANES);
    }

    private static void doubleTile(
            double[] a, int i, int aStride, double[] b, int n, int bStride, int depth, double[] c, int at, int stride) {
        DoubleVector c00 = broadcast(S, 0.0),
                c01 = c00,
                c10 = c00,
                c11 = c00,
                c20 = c00,
                c21 = c00,
                c30 = c00,
                c31 = c00;
        for (int k = 0; k < depth; k++, i += aStride, n += bStride) {
            DoubleVector b0 = fromArray(S, b, n);
            DoubleVector b1 = fromArray(S, b, n + LANES);
            DoubleVector f = broadcast(S, a[i]);
            c00 = f.fma(b0, c00);
            c01 = f.fma(b1, c01);
            f = broadcast(S, a[i + 1]);
            c10 = f.fma(b0, c10);
            c11 = f.fma(b1, c11);
            f = broadcast(S, a[i + 2]);
            c20 = f.fma(b0, c20);
            c21 = f.fma(b1, c21);
            f = broadcast(S, a[i + 3]);
            c30 = f.fma(b0, c30);
            c31 = f.fma(b1, c31);
        }
        fromArray(S, c, at).sub(c00).intoArray(c, at);
        fromArray(S, c, at + LANES).sub(c01).intoArray(c, at + LANES);
        at += stride;
        fromArray(S, c, at).sub(c10).intoArray(c, at);
        fromArray(S, c, at + LANES).sub(c11).intoArray(c, at + LANES);
        at += stride;
        fromArray(S, c, at).sub(c20).intoArray(c, at);
        fromArray(S, c, at + LANES).sub(c21).intoArray(c, at + LANES);
        at += stride;
        fromArray(S, c, at).sub(c30).intoArray(c, at);
        fromArray(S, c, at + LANES).sub(c31).intoArray(c, at + LANES);
    }

    private static void singleTile(
            double[] a, int i, int aStride, double[] b, int n, int bStride, int depth, double[] c, int at, int stride) {
        DoubleVector c0 = broadcast(S, 0.0), c1 = c0, c2 = c0, c3 = c0;
        for (int k = 0; k < depth; k++, i += aStride, n += bStride) {
            DoubleVector b0 = fromArray(S, b, n);
            c0 = broadcast(S, a[i]).fma(b0, c0);
            c1 = broadcast(S, a[i + 1]).fma(b0, c1);
            c2 = broadcast(S, a[i + 2]).fma(b0, c2);
            c3 = broadcast(S, a[i + 3]).fma(b0, c3);
        }
        fromArray(S, c, at).sub(c0).intoArray(c, at);
        fromArray(S, c, at + stride).sub(c1).intoArray(c, at + stride);
        fromArray(S, c, at + 2 * stride).sub(c2).intoArray(c, at + 2 * stride);
        fromArray(S, c, at + 3 * stride).sub(c3).intoArray(c, at + 3 * stride);
    }

    @Override
    public void solveRows(double[] u, int t, double[] rows, int at, int length) {
        DoubleVector flush = broadcast(S, FLUSH);
        for (int j = at; j < at + length; j += LANES) {
            DoubleVector r0 =
                    fromArray(S, rows, j).fma(broadcast(S, u[t]), flush).sub(flush);
            DoubleVector r1 = r0.fma(broadcast(S, -u[t + 1]), fromArray(S, rows, j + length));
            r1 = r1.fma(broadcast(S, u[t + 5]), flush).sub(flush);
            DoubleVector r2 = r0.fma(broadcast(S, -u[t + 2]), fromArray(S, rows, j + 2 * length));
            r2 = r1.fma(broadcast(S, -u[t + 6]), r2);
            r2 = r2.fma(broadcast(S, u[t + 10]), flush).sub(flush);
            DoubleVector r3 = r0.fma(broadcast(S, -u[t + 3]), fromArray(S, rows, j + 3 * length));
            r3 = r2.fma(broadcast(S, -u[t + 11]), r1.fma(broadcast(S, -u[t + 7]), r3));
            r3 = r3.fma(broadcast(S, u[t + 15]), flush).sub(flush);
            r0.intoArray(rows, j);
            r1.intoArray(rows, j + length);
            r2.intoArray(rows, j + 2 * length);
            r3.intoArray(rows, j + 3 * length);
        }
    }

    @Override
    public void subtractRows(double[] rows, int at, int length, int count, double[] vector, int from, int to) {
        if (MANY_REGISTERS && length == 3 * LANES) {
            subtractWholeRows(rows, at, count, vector, from, to);
            return;
        }
        for (int i = from, row = at; i < from + count; i += 4, row += 4 * length) {
            DoubleVector f0 = broadcast(S, vector[i]), f1 = broadcast(S, vector[i + 1]);
            DoubleVector f2 = broadcast(S, vector[i + 2]), f3 = broadcast(S, vector[i + 3]);
            for (int j = 0; j < length; j += LANES) {
                DoubleVector sum = fromArray(S, rows, row + j).mul(f0);
                sum = fromArray(S, rows, row + j + length).fma(f1, sum);
                sum = fromArray(S, rows, row + j + 2 * length).fma(f2, sum);
                sum = fromArray(S, rows, row + j + 3 * length).fma(f3, sum);
                fromArray(S, vector, to + j).sub(sum).intoArray(vector, to + j);
            }
        }
    }

    @Override
    public void dotRows(
            double[] rows, int at, int length, int count, double[] vector, int from, double[] sums, int sumsAt) {
        if (MANY_REGISTERS && length == 3 * LANES) {
            dotWholeRows(rows, at, count, vector, from, sums, sumsAt);
            return;
        }
        int pad = Kernels.PAD;
        for (int i = sumsAt, row = at; i < sumsAt + count * pad; i += 4 * pad, row += 4 * length) {
            DoubleVector s0 = fromArray(S, sums, i), s1 = fromArray(S, sums, i + pad);
            DoubleVector s2 = fromArray(S, sums, i + 2 * pad), s3 = fromArray(S, sums, i + 3 * pad);
            for (int j = 0; j < length; j += LANES) {
                DoubleVector v = fromArray(S, vector, from + j);
                s0 = fromArray(S, rows, row + j).fma(v, s0);
                s1 = fromArray(S, rows, row + j + length).fma(v, s1);
                s2 = fromArray(S, rows, row + j + 2 * length).fma(v, s2);
                s3 = fromArray(S, rows, row + j + 3 * length).fma(v, s3);
            }
            s0.intoArray(sums, i);
            s1.intoArray(sums, i + pad);
            s2.intoArray(sums, i + 2 * pad);
            s3.intoArray(sums, i + 3 * pad);
        }
    }

    /** For a strip of full width. */
    private static void subtractWholeRows(double[] rows, int at, int count, double[] vector, int from, int to) {
        DoubleVector s0 = broadcast(S, 0.0), s1 = s0, s2 = s0;
        for (int i = from; i < from + count; i++, at += 3 * LANES) {
            DoubleVector f = broadcast(S, vector[i]);
            s0 = fromArray(S, rows, at).fma(f, s0);
            s1 = fromArray(S, rows, at + LANES).fma(f, s1);
            s2 = fromArray(S, rows, at + 2 * LANES).fma(f, s2);
        }
        fromArray(S, vector, to).sub(s0).intoArray(vector, to);
        fromArray(S, vector, to + LANES).sub(s1).intoArray(vector, to + LANES);
        fromArray(S, vector, to + 2 * LANES).sub(s2).intoArray(vector, to + 2 * LANES);
    }

    /**
     * Likewise. These rows come from memory, which delivers four distant ones sooner than four that follow each other.
     */
    private static void dotWholeRows(
            double[] rows, int at, int count, double[] vector, int from, double[] sums, int sumsAt) {
        DoubleVector v0 = fromArray(S, vector, from),
                v1 = fromArray(S, vector, from + LANES),
                v2 = fromArray(S, vector, from + 2 * LANES);
        int quarter = count / 4 * LANES;
        for (int i = sumsAt; i < sumsAt + quarter; i += LANES, at += 3 * LANES) {
            DoubleVector sum = fromArray(S, rows, at).fma(v0, fromArray(S, sums, i));
            sum = fromArray(S, rows, at + LANES).fma(v1, sum);
            fromArray(S, rows, at + 2 * LANES).fma(v2, sum).intoArray(sums, i);
            sum = fromArray(S, rows, at + 3 * quarter).fma(v0, fromArray(S, sums, i + quarter));
            sum = fromArray(S, rows, at + 3 * quarter + LANES).fma(v1, sum);
            fromArray(S, rows, at + 3 * quarter + 2 * LANES).fma(v2, sum).intoArray(sums, i + quarter);
            sum = fromArray(S, rows, at + 6 * quarter).fma(v0, fromArray(S, sums, i + 2 * quarter));
            sum = fromArray(S, rows, at + 6 * quarter + LANES).fma(v1, sum);
            fromArray(S, rows, at + 6 * quarter + 2 * LANES).fma(v2, sum).intoArray(sums, i + 2 * quarter);
            sum = fromArray(S, rows, at + 9 * quarter).fma(v0, fromArray(S, sums, i + 3 * quarter));
            sum = fromArray(S, rows, at + 9 * quarter + LANES).fma(v1, sum);
            fromArray(S, rows, at + 9 * quarter + 2 * LANES).fma(v2, sum).intoArray(sums, i + 3 * quarter);
        }
    }

    @Override
    public void scaleRows(double[] factors, int from, double[] rows, int at, int length, int count) {
        DoubleVector flush = broadcast(S, FLUSH);
        for (int i = from, row = at; i < from + count; i++, row += length) {
            DoubleVector factor = broadcast(S, factors[i]);
            for (int j = row; j < row + length; j += LANES) {
                fromArray(S, rows, j).add(flush).sub(flush).mul(factor).intoArray(rows, j);
            }
        }
    }

    @Override
    public void addColumns(double[] x, int xAt, int xStride, double[] y, int yAt, int yStride, int count) {
        for (int end = xAt + count * xStride; xAt < end; xAt += xStride, yAt += yStride) {
            for (int j = 0; j < Kernels.PAD; j += LANES) {
                fromArray(S, x, xAt + j).add(fromArray(S, y, yAt + j)).intoArray(y, yAt + j);
            }
        }
    }
}
