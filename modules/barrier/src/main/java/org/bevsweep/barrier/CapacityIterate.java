package org.bevsweep.barrier;

import java.util.Arrays;

/**
 * The iterate of the single columns D. They reach every hour, so they stay out of the normal equations and have an
 * equation of their own: {@code Dᵀdy − dx/θ = −(q + pullZ − pullW)}.
 */
final class CapacityIterate {

    /** The 1/θ of a column that cannot move. */
    private static final double RIGID = 1e60;

    final ColumnIterate columns;
    final PassSums sums = new PassSums();

    /** 1/θ. */
    final double[] stiffness;

    /** The right-hand side of the next linear solve. */
    final double[] rhs;

    private final StandardForm form;
    private final ColumnRun run;
    private final ColumnPasses passes;
    private final LineKernels lines;
    private final int size;
    private final double[] q;
    private final double[] scratch;
    private final double[] wanted;
    private double pairs;

    CapacityIterate(WindowPlan plan, Kernels kernels, StartingPoint start) {
        form = plan.hour.form;
        size = plan.border - plan.hour.firstCapacity;
        passes = kernels.newPasses(size);
        lines = kernels.newLines();
        run = ColumnRun.alone(size);
        columns = run.columns;
        stiffness = new double[size];
        rhs = new double[size];
        q = new double[size];
        scratch = new double[size];
        wanted = new double[size];
        for (int column = 0; column < form.capacities.length; column++) {
            pairs += run.start(column, form.range(form.capacities[column]), start.capacities[column], start.product);
        }
    }

    double pairs() {
        return pairs;
    }

    void step(PassSettings settings) {
        if (settings.steps()) {
            passes.step(run, settings);
        }
    }

    /** Measures the iterate and prepares the predictor, once the windows have advanced. */
    void predict(PassSettings settings, Window[] windows, double[] horizonDuals) {
        Arrays.fill(q, 0);
        for (int column = 0; column < form.capacities.length; column++) {
            q[column] = -form.capacityCosts[column];
        }
        for (Window window : windows) {
            lines.add(1, window.capacitySums, 0, q, 0, size);
        }
        for (StandardForm.BorderTerm term : form.borderTerms) {
            q[term.column()] += term.value() * horizonDuals[term.row()];
        }
        sums.clear();
        System.arraycopy(q, 0, columns.dx, 0, size);
        passes.predict(run, settings, columns.dx, stiffness, sums);
        for (int column = 0; column < size; column++) {
            stiffness[column] = stiffness[column] > 0 ? 1 / stiffness[column] : RIGID;
        }
        takeRhs();
    }

    /** Prepares the corrector, given the predictor's dx. */
    void aim(PassSettings settings, double[] predictor) {
        lines.multiply(stiffness, 0, predictor, 0, scratch, 0, size);
        passes.recall(run, settings, scratch);
        System.arraycopy(passes.firstTerms, 0, columns.dx, 0, size);
        takeRhs();
        // The linear solve is for what dy adds to the predictor's, and the error is that of their sum.
        lines.addDifference(scratch, q, wanted);
    }

    /** Adds a linear solve's result to the corrector. */
    void complete(double[] change) {
        double[] dx = columns.dx;
        for (int column = 0; column < size; column++) {
            dx[column] += stiffness[column] < RIGID ? change[column] : 0;
        }
        sums.clear();
        passes.complete(run, true, passes.zeros, sums);
    }

    /** Makes the direction's error the next right-hand side, once the windows are complete; returns its size. */
    double error(Window[] windows, double[] horizonChanges) {
        System.arraycopy(wanted, 0, rhs, 0, size);
        for (Window window : windows) {
            lines.add(-1, window.capacitySums, 0, rhs, 0, size);
        }
        for (StandardForm.BorderTerm term : form.borderTerms) {
            rhs[term.column()] -= term.value() * horizonChanges[term.row()];
        }
        double[] dx = columns.dx;
        for (int column = 0; column < size; column++) {
            rhs[column] = stiffness[column] < RIGID ? rhs[column] + stiffness[column] * dx[column] : 0;
        }
        return lines.largest(rhs);
    }

    void export(double[] primal) {
        for (int column = 0; column < form.capacities.length; column++) {
            int index = form.capacities[column];
            primal[index] = form.lp.columns().lower()[index] + columns.x[column];
        }
    }

    /** Turns the direction's first term into the equation's right-hand side. */
    private void takeRhs() {
        double[] dx = columns.dx;
        for (int column = 0; column < size; column++) {
            wanted[column] = -stiffness[column] * dx[column];
            rhs[column] = wanted[column];
            dx[column] = 0;
        }
    }
}
