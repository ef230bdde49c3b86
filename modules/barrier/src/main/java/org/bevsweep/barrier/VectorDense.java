package org.bevsweep.barrier;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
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

    /** Whether the optimising compiler is on, and the processor has vectors and a fused multiply-add. */
    static boolean pays() {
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
            double[] ab, int aAt, int bAt, int abStride, int depth, double[] c, int cAt, int cStride, int length) {
        int j = 0;
        for (; j + 3 * LANES <= length; j += 3 * LANES) {
            wideTile(ab, aAt, bAt + j, abStride, depth, c, cAt + j, cStride);
        }
        for (; j < length; j += LANES) {
            narrowTile(ab, aAt, bAt + j, abStride, depth, c, cAt + j, cStride);
        }
    }

    /** Twelve accumulators, three loads and a broadcast: the sixteen registers of AVX2. */
    private static void wideTile(double[] ab, int a, int b, int abStride, int depth, double[] c, int at, int stride) {
        DoubleVector c00 = broadcast(S, 0.0), c01 = c00, c02 = c00, c10 = c00, c11 = c00, c12 = c00;
        DoubleVector c20 = c00, c21 = c00, c22 = c00, c30 = c00, c31 = c00, c32 = c00;
        for (int k = 0, end = depth * abStride; k < end; k += abStride) {
            DoubleVector b0 = fromArray(S, ab, b + k);
            DoubleVector b1 = fromArray(S, ab, b + k + LANES);
            DoubleVector b2 = fromArray(S, ab, b + k + 2 * LANES);
            DoubleVector f = broadcast(S, ab[a + k]);
            c00 = f.fma(b0, c00);
            c01 = f.fma(b1, c01);
            c02 = f.fma(b2, c02);
            f = broadcast(S, ab[a + k + 1]);
            c10 = f.fma(b0, c10);
            c11 = f.fma(b1, c11);
            c12 = f.fma(b2, c12);
            f = broadcast(S, ab[a + k + 2]);
            c20 = f.fma(b0, c20);
            c21 = f.fma(b1, c21);
            c22 = f.fma(b2, c22);
            f = broadcast(S, ab[a + k + 3]);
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

    private static void narrowTile(double[] ab, int a, int b, int abStride, int depth, double[] c, int at, int stride) {
        DoubleVector c0 = broadcast(S, 0.0), c1 = c0, c2 = c0, c3 = c0;
        for (int k = 0, end = depth * abStride; k < end; k += abStride) {
            DoubleVector b0 = fromArray(S, ab, b + k);
            c0 = broadcast(S, ab[a + k]).fma(b0, c0);
            c1 = broadcast(S, ab[a + k + 1]).fma(b0, c1);
            c2 = broadcast(S, ab[a + k + 2]).fma(b0, c2);
            c3 = broadcast(S, ab[a + k + 3]).fma(b0, c3);
        }
        fromArray(S, c, at).sub(c0).intoArray(c, at);
        fromArray(S, c, at + stride).sub(c1).intoArray(c, at + stride);
        fromArray(S, c, at + 2 * stride).sub(c2).intoArray(c, at + 2 * stride);
        fromArray(S, c, at + 3 * stride).sub(c3).intoArray(c, at + 3 * stride);
    }

    @Override
    public void solveRows(double[] u, int t, double[] rows, int at, int stride, int length) {
        DoubleVector flush = broadcast(S, FLUSH);
        for (int j = at; j < at + length; j += LANES) {
            DoubleVector r0 =
                    fromArray(S, rows, j).fma(broadcast(S, u[t]), flush).sub(flush);
            DoubleVector r1 = r0.fma(broadcast(S, -u[t + 1]), fromArray(S, rows, j + stride));
            r1 = r1.fma(broadcast(S, u[t + 5]), flush).sub(flush);
            DoubleVector r2 = r0.fma(broadcast(S, -u[t + 2]), fromArray(S, rows, j + 2 * stride));
            r2 = r1.fma(broadcast(S, -u[t + 6]), r2);
            r2 = r2.fma(broadcast(S, u[t + 10]), flush).sub(flush);
            DoubleVector r3 = r0.fma(broadcast(S, -u[t + 3]), fromArray(S, rows, j + 3 * stride));
            r3 = r2.fma(broadcast(S, -u[t + 11]), r1.fma(broadcast(S, -u[t + 7]), r3));
            r3 = r3.fma(broadcast(S, u[t + 15]), flush).sub(flush);
            r0.intoArray(rows, j);
            r1.intoArray(rows, j + stride);
            r2.intoArray(rows, j + 2 * stride);
            r3.intoArray(rows, j + 3 * stride);
        }
    }

    @Override
    public void subtractRows(
            double[] rows, int at, int stride, double[] four, double[] vector, int vectorAt, int length) {
        DoubleVector f0 = broadcast(S, -four[0]);
        DoubleVector f1 = broadcast(S, -four[1]);
        DoubleVector f2 = broadcast(S, -four[2]);
        DoubleVector f3 = broadcast(S, -four[3]);
        for (int j = 0; j < length; j += LANES) {
            DoubleVector sum = fromArray(S, rows, at + j).fma(f0, fromArray(S, vector, vectorAt + j));
            sum = fromArray(S, rows, at + j + stride).fma(f1, sum);
            sum = fromArray(S, rows, at + j + 2 * stride).fma(f2, sum);
            fromArray(S, rows, at + j + 3 * stride).fma(f3, sum).intoArray(vector, vectorAt + j);
        }
    }

    @Override
    public void dotRows(double[] rows, int at, int stride, double[] four, double[] vector, int vectorAt, int length) {
        DoubleVector s0 = broadcast(S, 0.0), s1 = s0, s2 = s0, s3 = s0;
        for (int j = 0; j < length; j += LANES) {
            DoubleVector v = fromArray(S, vector, vectorAt + j);
            s0 = fromArray(S, rows, at + j).fma(v, s0);
            s1 = fromArray(S, rows, at + j + stride).fma(v, s1);
            s2 = fromArray(S, rows, at + j + 2 * stride).fma(v, s2);
            s3 = fromArray(S, rows, at + j + 3 * stride).fma(v, s3);
        }
        four[0] = s0.reduceLanes(VectorOperators.ADD);
        four[1] = s1.reduceLanes(VectorOperators.ADD);
        four[2] = s2.reduceLanes(VectorOperators.ADD);
        four[3] = s3.reduceLanes(VectorOperators.ADD);
    }
}
