package org.bevsweep.barrier;

/** {@link ColumnPasses} in plain Java. */
final class PortablePasses extends ColumnPasses {

    /** The column that was last read. */
    private double x;

    private double s;
    private double z;
    private double w;

    PortablePasses(int longestRun) {
        super(longestRun);
    }

    @Override
    void predict(ColumnRun run, PassSettings settings, double[] q, double[] theta, PassSums sums) {
        for (int j = 0; j < run.length; j++) {
            read(run, j);
            double violation = Math.abs(q[j] + z - w) * present(x);
            sums.complementarity += x * z + s * w;
            sums.priced += x * q[j];
            sums.boundValue += (x + s) * w;
            sums.dualResidual = Math.max(sums.dualResidual, violation);
            sums.dualDoubt += violation * (1 + x);
            theta[run.at + j] = theta(settings.regularisation);
            q[j] *= theta[run.at + j];
        }
    }

    @Override
    void recall(ColumnRun run, PassSettings settings, double[] predicted) {
        for (int j = 0; j < run.length; j++) {
            read(run, j);
            thetas[j] = theta(settings.aimedRegularisation);
            double move = thetas[j] * predicted[j];
            pullsZ[j] = pull(settings, run.weight, x, move, z);
            pullsW[j] = pull(settings, run.weight, s, -move, w);
            firstTerms[j] = move + thetas[j] * (pullsZ[j] - pullsW[j]);
        }
    }

    @Override
    void complete(ColumnRun run, boolean refines, double[] change, PassSums sums) {
        for (int j = 0; j < run.length; j++) {
            read(run, j);
            double dx = (refines ? run.columns.dx[run.at + j] : firstTerms[j]) + thetas[j] * change[j];
            run.columns.dx[run.at + j] = dx;
            double dz = change(pullsZ[j], x, dx, z);
            double dw = change(pullsW[j], s, -dx, w);
            sums.primalBlock = Math.max(sums.primalBlock, Math.max(-dx * inverse(x), dx * inverse(s)));
            sums.dualBlock = Math.max(sums.dualBlock, Math.max(-dz * inverse(z), -dw * inverse(w)));
        }
    }

    @Override
    void step(ColumnRun run, PassSettings settings) {
        ColumnIterate columns = run.columns;
        double open = 1 - settings.primalKept;
        double dualOpen = 1 - settings.dualKept;
        for (int j = 0; j < run.length; j++) {
            read(run, j);
            double dx = columns.dx[run.at + j];
            double move = Math.max(settings.primal * dx, -open * x);
            if (s > 0) {
                move = Math.min(move, open * s);
                columns.s[run.boundsAt + j] -= move;
                columns.w[run.boundsAt + j] += Math.max(settings.dual * change(pullsW[j], s, -dx, w), -dualOpen * w);
            }
            columns.x[run.at + j] += move;
            columns.z[run.at + j] += Math.max(settings.dual * change(pullsZ[j], x, dx, z), -dualOpen * z);
        }
    }

    private void read(ColumnRun run, int j) {
        x = run.columns.x[run.at + j];
        z = run.columns.z[run.at + j];
        s = run.boundsAt < 0 ? 0 : run.columns.s[run.boundsAt + j];
        w = run.boundsAt < 0 ? 0 : run.columns.w[run.boundsAt + j];
    }

    private double theta(double regularisation) {
        return present(x) / (z * inverse(x) + w * inverse(s) + regularisation);
    }

    private static double pull(PassSettings settings, double weight, double value, double move, double multiplier) {
        double reach = weight * settings.reach;
        double target =
                weight * settings.centre - Math.max(-reach, Math.min(reach, move * change(0, value, move, multiplier)));
        return (1 - settings.pause) * target * inverse(value) + settings.pause * multiplier;
    }

    /** How a multiplier changes, if its product with the value is to meet the target. */
    private static double change(double pull, double value, double move, double multiplier) {
        return pull - multiplier * move * inverse(value) - multiplier;
    }

    private static double inverse(double value) {
        return value / (value * value + TINY);
    }

    private static double present(double value) {
        return value * inverse(value);
    }
}
