package org.bevsweep.barrier;

import java.util.Arrays;

/**
 * The iterate of the rows over the whole horizon: their multipliers and their slacks. They are rows of the normal
 * equations like any other, but they reach every hour, so each window holds a part of them and they are eliminated
 * late.
 */
final class HorizonIterate {
    final PassSums sums = new PassSums();
    final double[] y;

    /** The multipliers after a full step along the predictor. */
    final double[] predicted;

    /** What the slacks and δ add to the rows' diagonal. */
    final double[] ownDiagonal;

    /** The whole diagonal, for {@link DenseFront#reference}. */
    final double[] reference;

    /** The right-hand side of the next linear solve, and the solution of the last. */
    final double[] rhs;

    final double[] solution;

    private final int[] rows;
    private final int size;
    private final ColumnPasses passes;
    private final LineKernels lines;
    private final ColumnRun run;
    private final ColumnIterate slacks;
    private final double[] limits;
    private final double[] residual;
    final double[] dy;

    private final StandardForm.BorderTerm[] borderTerms;
    private final ColumnIterate capacities;
    private double pairs;

    HorizonIterate(WindowPlan plan, Kernels kernels, StartingPoint start, ColumnIterate capacities) {
        this.capacities = capacities;
        borderTerms = plan.hour.form.borderTerms;
        rows = plan.hour.form.horizonRows;
        size = plan.hour.firstCapacity;
        passes = kernels.newPasses(size);
        lines = kernels.newLines();
        run = ColumnRun.alone(size);
        slacks = run.columns;
        predicted = new double[size];
        y = new double[size];
        ownDiagonal = new double[size];
        reference = new double[size];
        rhs = new double[size];
        solution = new double[size];
        limits = new double[size];
        residual = new double[size];
        dy = new double[size];
        for (int row = 0; row < rows.length; row++) {
            limits[row] = plan.hour.form.rhs[rows[row]];
            boolean isEquation = Double.isFinite(plan.hour.form.lp.rows().lower()[rows[row]]);
            pairs += run.start(row, isEquation ? 0 : Double.POSITIVE_INFINITY, start.horizonSlacks[row], start.product);
        }
    }

    double pairs() {
        return pairs;
    }

    void step(PassSettings settings) {
        if (settings.steps()) {
            lines.add(settings.dual, dy, 0, y, 0, size);
            passes.step(run, settings);
        }
    }

    /** Measures the iterate and prepares the predictor, once the windows have advanced. */
    void predict(PassSettings settings, Window[] windows) {
        sums.clear();
        System.arraycopy(y, 0, slacks.dx, 0, size);
        passes.predict(run, settings, slacks.dx, ownDiagonal, sums);
        Arrays.fill(residual, 0);
        for (int row = 0; row < rows.length; row++) {
            ownDiagonal[row] += settings.rowRegularisation;
            reference[row] = ownDiagonal[row];
            double used = ofCapacities(row, capacities.x);
            for (Window window : windows) {
                used += window.horizonValues[row];
                reference[row] += window.hours.horizonDiagonal[row];
            }
            double missing = limits[row] - slacks.x[row] - used;
            // Under a limit that is far too high to matter, the slack is too large to take up the last digits.
            residual[row] = Math.abs(missing) > Math.ulp(slacks.x[row]) ? missing : 0;
        }
        sums.rhsValue = lines.dot(y, 0, limits, 0, size);
        sums.residualValue = lines.dot(y, 0, residual, 0, size);
        sums.rowResidual = lines.largest(residual);
        takeRhs(windows);
    }

    /** Takes {@link #solution} as the predictor. */
    void notePredictor() {
        System.arraycopy(y, 0, predicted, 0, size);
        lines.add(1, solution, 0, predicted, 0, size);
    }

    /** Prepares the corrector's right-hand side, once the windows have prepared theirs. */
    void aim(PassSettings settings, Window[] windows) {
        passes.recall(run, settings, predicted);
        System.arraycopy(passes.firstTerms, 0, slacks.dx, 0, size);
        takeRhs(windows);
    }

    /** Adds {@link #solution} to the direction. */
    void complete(PassSettings settings) {
        if (!settings.refining) {
            Arrays.fill(dy, 0);
            lines.addDifference(predicted, y, dy);
        }
        lines.add(1, solution, 0, dy, 0, size);
        sums.clear();
        passes.complete(run, settings.refining, solution, sums);
    }

    /** Measures the direction's error and makes it the next right-hand side, once the windows have checked theirs. */
    void check(Window[] windows) {
        takeRhs(windows);
        sums.rowResidual = lines.largest(rhs);
    }

    void export(double[] dual) {
        for (int row = 0; row < rows.length; row++) {
            dual[rows[row]] = y[row];
        }
    }

    /** {@code rhs = b − A (x + dx)}, with dx as far as it is known. */
    private void takeRhs(Window[] windows) {
        for (int row = 0; row < rows.length; row++) {
            rhs[row] = residual[row] - slacks.dx[row] - ofCapacities(row, capacities.dx);
            for (Window window : windows) {
                rhs[row] -= window.horizonChanges[row];
            }
        }
    }

    private double ofCapacities(int row, double[] values) {
        double sum = 0;
        for (StandardForm.BorderTerm term : borderTerms) {
            sum += term.row() == row ? term.value() * values[term.column()] : 0;
        }
        return sum;
    }
}
