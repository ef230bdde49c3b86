package org.bevsweep.barrier;

import org.bevsweep.barrier.Columns.Direction;

/** {@link ColumnPasses} in plain Java. */
final class PortablePasses implements ColumnPasses {
    @Override
    public void step(Columns c, Move move, int at, int length) {
        Direction d = c.directions[move.from];
        for (int j = at; j < at + length; j++) {
            double dz = dz(c, d, j);
            double dw = dw(c, d, j);
            c.x[j] += move.primal * d.dx[j];
            c.s[j] -= move.primal * d.dx[j] * present(c.s[j]);
            c.z[j] += move.dual * dz;
            c.w[j] += move.dual * dw;
        }
    }

    @Override
    public void predict(Columns c, Move move, int at, int length, double[] q, double[] theta, Totals totals) {
        for (int j = at; j < at + length; j++) {
            theta[j] = theta(c, move, j);
            c.directions[Columns.AFFINE].dx[j] = theta[j] * q[j - at];
            double violation = Math.abs(q[j - at] + c.z[j] - c.w[j]) * present(c.x[j]);
            totals.complementarity += c.x[j] * c.z[j] + c.s[j] * c.w[j];
            totals.priced += c.x[j] * q[j - at];
            totals.boundValue += (c.x[j] + c.s[j]) * c.w[j];
            totals.dualResidual = Math.max(totals.dualResidual, violation);
            totals.dualDoubt += violation * (1 + c.x[j]);
        }
    }

    @Override
    public void aim(Columns c, Move move, double weight, int at, int length, double[] q) {
        Direction from = c.directions[move.from];
        Direction to = c.directions[move.to];
        for (int j = at; j < at + length; j++) {
            double targetZ = from.targetZ[j] + correction(move, weight, c.x[j], from.dx[j], c.z[j], dz(c, from, j));
            double targetW = from.targetW[j] + correction(move, weight, c.s[j], -from.dx[j], c.w[j], dw(c, from, j));
            to.targetZ[j] = targetZ;
            to.targetW[j] = targetW;
            to.dx[j] = theta(c, move, j) * (q[j - at] + targetZ * inverse(c.x[j]) - targetW * inverse(c.s[j]));
        }
    }

    @Override
    public void complete(Columns c, Move move, int at, int length, double[] change, Totals totals) {
        Direction d = c.directions[move.to];
        for (int j = at; j < at + length; j++) {
            double dx = d.dx[j] + theta(c, move, j) * change[j - at];
            d.dx[j] = dx;
            double dz = dz(c, d, j);
            double dw = dw(c, d, j);
            double primalBlock = Math.max(-dx * inverse(c.x[j]), dx * inverse(c.s[j]));
            double dualBlock = Math.max(-dz * inverse(c.z[j]), -dw * inverse(c.w[j]));
            totals.primalBlock = Math.max(totals.primalBlock, primalBlock);
            totals.dualBlock = Math.max(totals.dualBlock, dualBlock);
            totals.primalGain += dx * (c.z[j] - c.w[j]);
            totals.dualGain += c.x[j] * dz + c.s[j] * dw;
            totals.jointGain += dx * (dz - dw);
        }
    }

    private static double correction(
            Move move, double weight, double value, double change, double multiplier, double itsChange) {
        double product = (value + move.primal * change) * (multiplier + move.dual * itsChange);
        double capped = Math.min(product, 2 * weight * move.high);
        double outside = Math.min(Math.max(capped, weight * move.low), weight * move.high) - capped;
        return weight * move.centre - move.curvature * change * itsChange + move.pull * outside;
    }

    private static double theta(Columns c, Move move, int j) {
        return present(c.x[j]) / (c.z[j] * inverse(c.x[j]) + c.w[j] * inverse(c.s[j]) + move.regularisation);
    }

    private static double dz(Columns c, Direction d, int j) {
        return (d.targetZ[j] - c.z[j] * d.dx[j]) * inverse(c.x[j]) - c.z[j];
    }

    private static double dw(Columns c, Direction d, int j) {
        return (d.targetW[j] + c.w[j] * d.dx[j]) * inverse(c.s[j]) - c.w[j];
    }

    private static double inverse(double value) {
        return value / (value * value + TINY);
    }

    private static double present(double value) {
        return value * inverse(value);
    }
}
