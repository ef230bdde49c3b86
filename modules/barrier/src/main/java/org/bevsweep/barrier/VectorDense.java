package org.bevsweep.barrier;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.bevsweep.barrier.StripMatrix.WIDTH;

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

    /** The tiles' loops have one index with a constant step, which lets the compiler drop their bounds checks. */
    @Override
    public void subtractProduct(double[] a, int aAt, double[] b, int bAt, int length, int depth, double[] c, int cAt) {
        int j = 0;
        for (; MANY_REGISTERS && j + 3 * LANES <= length; j += 3 * LANES) {
            tripleTile(a, aAt, b, bAt + j - aAt, depth, c, cAt + j);
        }
        for (; j + 2 * LANES <= length; j += 2 * LANES) {
            doubleTile(a, aAt, b, bAt + j - aAt, depth, c, cAt + j);
        }
        for (; j < length; j += LANES) {
            singleTile(a, aAt, b, bAt + j - aAt, depth, c, cAt + j);
        }
    }

    private static void tripleTile(double[] a, int first, double[] b, int shift, int depth, double[] c, int at) {
        DoubleVector c00 = broadcast(S, 0.0), c01 = c00, c02 = c00, c10 = c00, c11 = c00, c12 = c00;
        DoubleVector c20 = c00, c21 = c00, c22 = c00, c30 = c00, c31 = c00, c32 = c00;
        for (int i = first, end = first + depth * WIDTH; i < end; i += WIDTH) {
            DoubleVector b0 = fromArray(S, b, i + shift);
            DoubleVector b1 = fromArray(S, b, i + shift + LANES);
            DoubleVector b2 = fromArray(S, b, i + shift + 2 * LANES);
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
        at += WIDTH;
        fromArray(S, c, at).sub(c10).intoArray(c, at);
        fromArray(S, c, at + LANES).sub(c11).intoArray(c, at + LANES);
        fromArray(S, c, at + 2 * LANES).sub(c12).intoArray(c, at + 2 * LANES);
        at += WIDTH;
        fromArray(S, c, at).sub(c20).intoArray(c, at);
        fromArray(S, c, at + LANES).sub(c21).intoArray(c, at + LANES);
        fromArray(S, c, at + 2 * LANES).sub(c22).intoArray(c, at + 2 * LANES);
        at += WIDTH;
        fromArray(S, c, at).sub(c30).intoArray(c, at);
        fromArray(S, c, at + LANES).sub(c31).intoArray(c, at + LANES);
        fromArray(S, c, at + 2 * LANES).sub(c32).intoArray(c, at + 2 * LANES);
    }

    private static void doubleTile(double[] a, int first, double[] b, int shift, int depth, double[] c, int at) {
        DoubleVector c00 = broadcast(S, 0.0),
                c01 = c00,
                c10 = c00,
                c11 = c00,
                c20 = c00,
                c21 = c00,
                c30 = c00,
                c31 = c00;
        for (int i = first, end = first + depth * WIDTH; i < end; i += WIDTH) {
            DoubleVector b0 = fromArray(S, b, i + shift);
            DoubleVector b1 = fromArray(S, b, i + shift + LANES);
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
        at += WIDTH;
        fromArray(S, c, at).sub(c10).intoArray(c, at);
        fromArray(S, c, at + LANES).sub(c11).intoArray(c, at + LANES);
        at += WIDTH;
        fromArray(S, c, at).sub(c20).intoArray(c, at);
        fromArray(S, c, at + LANES).sub(c21).intoArray(c, at + LANES);
        at += WIDTH;
        fromArray(S, c, at).sub(c30).intoArray(c, at);
        fromArray(S, c, at + LANES).sub(c31).intoArray(c, at + LANES);
    }

    private static void singleTile(double[] a, int first, double[] b, int shift, int depth, double[] c, int at) {
        DoubleVector c0 = broadcast(S, 0.0), c1 = c0, c2 = c0, c3 = c0;
        for (int i = first, end = first + depth * WIDTH; i < end; i += WIDTH) {
            DoubleVector b0 = fromArray(S, b, i + shift);
            c0 = broadcast(S, a[i]).fma(b0, c0);
            c1 = broadcast(S, a[i + 1]).fma(b0, c1);
            c2 = broadcast(S, a[i + 2]).fma(b0, c2);
            c3 = broadcast(S, a[i + 3]).fma(b0, c3);
        }
        fromArray(S, c, at).sub(c0).intoArray(c, at);
        fromArray(S, c, at + WIDTH).sub(c1).intoArray(c, at + WIDTH);
        fromArray(S, c, at + 2 * WIDTH).sub(c2).intoArray(c, at + 2 * WIDTH);
        fromArray(S, c, at + 3 * WIDTH).sub(c3).intoArray(c, at + 3 * WIDTH);
    }

    @Override
    public void solveRows(double[] u, int t, double[] rows, int at, int length) {
        DoubleVector flush = broadcast(S, FLUSH);
        for (int j = at; j < at + length; j += LANES) {
            DoubleVector r0 =
                    fromArray(S, rows, j).fma(broadcast(S, u[t]), flush).sub(flush);
            DoubleVector r1 = r0.fma(broadcast(S, -u[t + 1]), fromArray(S, rows, j + WIDTH));
            r1 = r1.fma(broadcast(S, u[t + 5]), flush).sub(flush);
            DoubleVector r2 = r0.fma(broadcast(S, -u[t + 2]), fromArray(S, rows, j + 2 * WIDTH));
            r2 = r1.fma(broadcast(S, -u[t + 6]), r2);
            r2 = r2.fma(broadcast(S, u[t + 10]), flush).sub(flush);
            DoubleVector r3 = r0.fma(broadcast(S, -u[t + 3]), fromArray(S, rows, j + 3 * WIDTH));
            r3 = r2.fma(broadcast(S, -u[t + 11]), r1.fma(broadcast(S, -u[t + 7]), r3));
            r3 = r3.fma(broadcast(S, u[t + 15]), flush).sub(flush);
            r0.intoArray(rows, j);
            r1.intoArray(rows, j + WIDTH);
            r2.intoArray(rows, j + 2 * WIDTH);
            r3.intoArray(rows, j + 3 * WIDTH);
        }
    }

    @Override
    public void subtractRows(double[] rows, int at, int length, int count, double[] vector, int from, int to) {
        for (int j = 0; j < length; j += 3 * LANES) {
            DoubleVector s0 = broadcast(S, 0.0), s1 = s0, s2 = s0;
            for (int i = from, row = at + j; i < from + count; i++, row += WIDTH) {
                DoubleVector f = broadcast(S, vector[i]);
                s0 = fromArray(S, rows, row).fma(f, s0);
                s1 = fromArray(S, rows, row + LANES).fma(f, s1);
                s2 = fromArray(S, rows, row + 2 * LANES).fma(f, s2);
            }
            fromArray(S, vector, to + j).sub(s0).intoArray(vector, to + j);
            fromArray(S, vector, to + j + LANES).sub(s1).intoArray(vector, to + j + LANES);
            fromArray(S, vector, to + j + 2 * LANES).sub(s2).intoArray(vector, to + j + 2 * LANES);
        }
    }

    @Override
    public void dotRows(
            double[] rows, int at, int length, int count, double[] vector, int from, double[] sums, int sumsAt) {
        int pad = Kernels.PAD;
        for (int i = sumsAt, row = at; i < sumsAt + count * pad; i += 4 * pad, row += 4 * WIDTH) {
            DoubleVector s0 = fromArray(S, sums, i), s1 = fromArray(S, sums, i + pad);
            DoubleVector s2 = fromArray(S, sums, i + 2 * pad), s3 = fromArray(S, sums, i + 3 * pad);
            for (int j = 0; j < length; j += LANES) {
                DoubleVector v = fromArray(S, vector, from + j);
                s0 = fromArray(S, rows, row + j).fma(v, s0);
                s1 = fromArray(S, rows, row + j + WIDTH).fma(v, s1);
                s2 = fromArray(S, rows, row + j + 2 * WIDTH).fma(v, s2);
                s3 = fromArray(S, rows, row + j + 3 * WIDTH).fma(v, s3);
            }
            s0.intoArray(sums, i);
            s1.intoArray(sums, i + pad);
            s2.intoArray(sums, i + 2 * pad);
            s3.intoArray(sums, i + 3 * pad);
        }
    }

    @Override
    public void scaleRows(double[] factors, int from, double[] rows, int at, int length, int count) {
        DoubleVector flush = broadcast(S, FLUSH);
        for (int i = from, row = at; i < from + count; i++, row += WIDTH) {
            DoubleVector factor = broadcast(S, factors[i]);
            for (int j = row; j < row + length; j += LANES) {
                fromArray(S, rows, j).add(flush).sub(flush).mul(factor).intoArray(rows, j);
            }
        }
    }

    @Override
    public void addColumns(double[] x, int xAt, double[] y, int yAt, int count) {
        for (int end = xAt + count * WIDTH; xAt < end; xAt += WIDTH, yAt += WIDTH) {
            for (int j = 0; j < Kernels.PAD; j += LANES) {
                fromArray(S, x, xAt + j).add(fromArray(S, y, yAt + j)).intoArray(y, yAt + j);
            }
        }
    }
}
