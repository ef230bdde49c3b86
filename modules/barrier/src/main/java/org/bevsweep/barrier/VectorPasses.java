package org.bevsweep.barrier;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ABS;
import static jdk.incubator.vector.VectorOperators.DIV;
import static jdk.incubator.vector.VectorOperators.MAX;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link ColumnPasses} on the Vector API. {@link PortablePasses} has the formulas in readable form; here each is
 * written out where it is used, for the reason that {@link VectorDense} gives.
 *
 * <p>Java's maximum of doubles handles NaN and −0, and takes six instructions; so where it can, this uses max(v, 0) =
 * (v + |v|) / 2. Comparing the bits as longs would be quicker still, but with a second type of vector in the program,
 * the compiler now and then leaves a whole pass allocating.
 *
 * <p>The rarer operations go through {@code lanewise}. Shorthands such as {@code max} are methods of their own, and if
 * the JVM has not yet profiled one when it compiles a kernel, it does not inline the operation, and allocates for ever
 * after.
 */
final class VectorPasses extends ColumnPasses {

    private static final VectorSpecies<Double> S = VectorDense.S;
    private static final int LANES = S.length();

    private final double[] lanes = new double[Kernels.PAD];

    VectorPasses(int longestRun) {
        super(longestRun);
    }

    @Override
    void predict(ColumnRun run, PassSettings settings, double[] qs, double[] theta, PassSums sums) {
        ColumnIterate c = run.columns;
        double[] ss = run.boundsAt < 0 ? zeros : c.s, ws = run.boundsAt < 0 ? zeros : c.w;
        int at = run.at, boundsAt = Math.max(0, run.boundsAt);
        DoubleVector tiny = broadcast(S, TINY), rho = broadcast(S, settings.regularisation);
        DoubleVector products = broadcast(S, 0.0), priced = products, bounds = products;
        DoubleVector worst = products, doubt = products;
        for (int j = 0; j < run.length; j += LANES) {
            DoubleVector x = fromArray(S, c.x, at + j), s = fromArray(S, ss, boundsAt + j);
            DoubleVector z = fromArray(S, c.z, at + j), w = fromArray(S, ws, boundsAt + j);
            DoubleVector overX = x.lanewise(DIV, x.fma(x, tiny)), overS = s.lanewise(DIV, s.fma(s, tiny));
            DoubleVector present = x.mul(overX), q = fromArray(S, qs, j);
            DoubleVector weight = present.lanewise(DIV, z.fma(overX, w.fma(overS, rho)));
            weight.intoArray(theta, at + j);
            weight.mul(q).intoArray(qs, j);
            DoubleVector violation = q.add(z).sub(w).lanewise(ABS).mul(present);
            products = products.add(x.fma(z, s.mul(w)));
            priced = x.fma(q, priced);
            bounds = x.add(s).fma(w, bounds);
            worst = worst.lanewise(MAX, violation);
            doubt = doubt.add(violation.fma(x, violation));
        }
        products.intoArray(lanes, 0);
        sums.complementarity += Kernels.total(lanes, 0);
        priced.intoArray(lanes, 0);
        sums.priced += Kernels.total(lanes, 0);
        bounds.intoArray(lanes, 0);
        sums.boundValue += Kernels.total(lanes, 0);
        sums.dualResidual = Math.max(sums.dualResidual, worst.reduceLanes(MAX));
        doubt.intoArray(lanes, 0);
        sums.dualDoubt += Kernels.total(lanes, 0);
    }

    @Override
    void recall(ColumnRun run, PassSettings settings, double[] predicted) {
        ColumnIterate c = run.columns;
        double[] ss = run.boundsAt < 0 ? zeros : c.s, ws = run.boundsAt < 0 ? zeros : c.w;
        int at = run.at, boundsAt = Math.max(0, run.boundsAt);
        DoubleVector tiny = broadcast(S, TINY), rho = broadcast(S, settings.aimedRegularisation);
        DoubleVector pause = broadcast(S, settings.pause), half = broadcast(S, (1 - settings.pause) / 2);
        DoubleVector centre = broadcast(S, (1 - settings.pause) * run.weight * settings.centre);
        DoubleVector reach = broadcast(S, run.weight * settings.reach);
        for (int j = 0; j < run.length; j += LANES) {
            DoubleVector x = fromArray(S, c.x, at + j), s = fromArray(S, ss, boundsAt + j);
            DoubleVector z = fromArray(S, c.z, at + j), w = fromArray(S, ws, boundsAt + j);
            DoubleVector overX = x.lanewise(DIV, x.fma(x, tiny)), overS = s.lanewise(DIV, s.fma(s, tiny));
            DoubleVector theta = x.mul(overX).lanewise(DIV, z.fma(overX, w.fma(overS, rho)));
            theta.intoArray(thetas, j);
            DoubleVector dx = theta.mul(fromArray(S, predicted, j));
            // The loop waits for its longest chain of operations, so whatever can do without dx does.
            DoubleVector bendZ = z.mul(overX).fma(dx, z).mul(dx);
            DoubleVector bendW = w.mul(overS).mul(dx).sub(w).mul(dx);
            // |v + r| − |v − r| is twice v, held between −r and r.
            bendZ = bendZ.add(reach).lanewise(ABS).sub(bendZ.sub(reach).lanewise(ABS));
            bendW = bendW.add(reach).lanewise(ABS).sub(bendW.sub(reach).lanewise(ABS));
            DoubleVector pullZ = bendZ.fma(half.mul(overX), centre.fma(overX, z.mul(pause)));
            DoubleVector pullW = bendW.fma(half.mul(overS), centre.fma(overS, w.mul(pause)));
            pullZ.intoArray(pullsZ, j);
            pullW.intoArray(pullsW, j);
            pullZ.sub(pullW).fma(theta, dx).intoArray(firstTerms, j);
        }
    }

    @Override
    void complete(ColumnRun run, boolean refines, double[] change, PassSums sums) {
        ColumnIterate c = run.columns;
        double[] known = refines ? c.dx : firstTerms;
        int knownAt = refines ? run.at : 0;
        double[] ss = run.boundsAt < 0 ? zeros : c.s, ws = run.boundsAt < 0 ? zeros : c.w;
        int at = run.at, boundsAt = Math.max(0, run.boundsAt);
        DoubleVector tiny = broadcast(S, TINY), twicePrimalBlock = broadcast(S, 0.0), dualBlock = twicePrimalBlock;
        for (int j = 0; j < run.length; j += LANES) {
            DoubleVector x = fromArray(S, c.x, at + j), s = fromArray(S, ss, boundsAt + j);
            DoubleVector z = fromArray(S, c.z, at + j), w = fromArray(S, ws, boundsAt + j);
            DoubleVector overX = x.lanewise(DIV, x.fma(x, tiny)), overS = s.lanewise(DIV, s.fma(s, tiny));
            DoubleVector dx = fromArray(S, thetas, j).fma(fromArray(S, change, j), fromArray(S, known, knownAt + j));
            dx.intoArray(c.dx, at + j);
            DoubleVector fallZ = z.mul(dx).fma(overX, z).sub(fromArray(S, pullsZ, j));
            DoubleVector fallW = w.sub(w.mul(dx).fma(overS, fromArray(S, pullsW, j)));
            DoubleVector size = dx.lanewise(ABS);
            twicePrimalBlock = twicePrimalBlock.lanewise(
                    MAX, size.sub(dx).fma(overX, size.add(dx).mul(overS)));
            dualBlock = dualBlock.lanewise(
                    MAX, fallZ.lanewise(DIV, z.add(tiny)).lanewise(MAX, fallW.lanewise(DIV, w.add(tiny))));
        }
        sums.primalBlock = Math.max(sums.primalBlock, twicePrimalBlock.reduceLanes(MAX) / 2);
        sums.dualBlock = Math.max(sums.dualBlock, dualBlock.reduceLanes(MAX));
    }

    @Override
    void step(ColumnRun run, PassSettings settings) {
        ColumnIterate c = run.columns;
        double[] ss = run.boundsAt < 0 ? zeros : c.s, ws = run.boundsAt < 0 ? zeros : c.w;
        int at = run.at, boundsAt = Math.max(0, run.boundsAt);
        DoubleVector open = broadcast(S, 1 - settings.primalKept), closed = broadcast(S, settings.primalKept - 1);
        DoubleVector dualClosed = broadcast(S, settings.dualKept - 1);
        DoubleVector primal = broadcast(S, settings.primal), dual = broadcast(S, settings.dual);
        DoubleVector tiny = broadcast(S, TINY), half = broadcast(S, -0.5);
        for (int j = 0; j < run.length; j += LANES) {
            DoubleVector x = fromArray(S, c.x, at + j), s = fromArray(S, ss, boundsAt + j);
            DoubleVector z = fromArray(S, c.z, at + j), w = fromArray(S, ws, boundsAt + j);
            DoubleVector overX = x.lanewise(DIV, x.fma(x, tiny)), overS = s.lanewise(DIV, s.fma(s, tiny));
            DoubleVector dx = fromArray(S, c.dx, at + j);
            DoubleVector dz = fromArray(S, pullsZ, j).sub(z.mul(dx).fma(overX, z));
            DoubleVector dw = w.mul(dx).fma(overS, fromArray(S, pullsW, j)).sub(w);
            DoubleVector bounded = s.mul(overS), move = dx.mul(primal).lanewise(MAX, x.mul(closed));
            DoubleVector beyond = move.sub(s.mul(open));
            move = beyond.add(beyond.lanewise(ABS)).mul(bounded).fma(half, move);
            x.add(move).intoArray(c.x, at + j);
            s.sub(move.mul(bounded)).intoArray(ss, boundsAt + j);
            z.add(dz.mul(dual).lanewise(MAX, z.mul(dualClosed))).intoArray(c.z, at + j);
            w.add(dw.mul(dual).lanewise(MAX, w.mul(dualClosed))).intoArray(ws, boundsAt + j);
        }
    }
}
