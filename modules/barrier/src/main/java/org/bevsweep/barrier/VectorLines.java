package org.bevsweep.barrier;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** {@link LineKernels} on the Vector API. */
final class VectorLines implements LineKernels {
    private static final VectorSpecies<Double> S = VectorDense.S;
    private static final int LANES = S.length();

    private final double[] lanes = new double[Kernels.PAD];

    @Override
    public void add(double factor, double[] x, int xAt, double[] y, int yAt, int length) {
        for (int j = 0; j < length; j += LANES) {
            fromArray(S, x, xAt + j)
                    .fma(broadcast(S, factor), fromArray(S, y, yAt + j))
                    .intoArray(y, yAt + j);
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
        for (int j = 0; j < length; j += LANES) {
            DoubleVector sum = fromArray(S, x, firstAt + j).fma(broadcast(S, first), broadcast(S, constant));
            fromArray(S, x, secondAt + j).fma(broadcast(S, second), sum).intoArray(y, yAt + j);
        }
    }

    @Override
    public void addDifference(double[] a, double[] b, double[] c) {
        for (int j = 0; j < c.length; j += LANES) {
            fromArray(S, a, j).sub(fromArray(S, b, j)).add(fromArray(S, c, j)).intoArray(c, j);
        }
    }

    @Override
    public void multiply(double[] a, int aAt, double[] b, int bAt, double[] c, int cAt, int length) {
        for (int j = 0; j < length; j += LANES) {
            fromArray(S, a, aAt + j).mul(fromArray(S, b, bAt + j)).intoArray(c, cAt + j);
        }
    }

    @Override
    public void subtractProducts(double[] a, int aAt, double[] b, int bAt, double[] c, int cAt, int length) {
        for (int j = 0; j < length; j += LANES) {
            fromArray(S, c, cAt + j)
                    .sub(fromArray(S, a, aAt + j).mul(fromArray(S, b, bAt + j)))
                    .intoArray(c, cAt + j);
        }
    }

    @Override
    public double dot(double[] a, int aAt, double[] b, int bAt, int length) {
        DoubleVector sum = broadcast(S, 0.0);
        for (int j = 0; j < length; j += LANES) {
            sum = fromArray(S, a, aAt + j).fma(fromArray(S, b, bAt + j), sum);
        }
        sum.intoArray(lanes, 0);
        return Kernels.total(lanes, 0);
    }

    @Override
    public double sum(double[] x, int at, int length) {
        DoubleVector sum = broadcast(S, 0.0);
        for (int j = 0; j < length; j += LANES) {
            sum = sum.add(fromArray(S, x, at + j));
        }
        sum.intoArray(lanes, 0);
        return Kernels.total(lanes, 0);
    }

    @Override
    public double largest(double[] x) {
        DoubleVector largest = broadcast(S, 0.0);
        for (int j = 0; j < x.length; j += LANES) {
            largest = largest.lanewise(VectorOperators.MAX, fromArray(S, x, j).lanewise(VectorOperators.ABS));
        }
        return largest.reduceLanes(VectorOperators.MAX);
    }
}
