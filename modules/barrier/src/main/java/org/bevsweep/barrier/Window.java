package org.bevsweep.barrier;

import java.util.Arrays;
import org.bevsweep.barrier.PhaseTimer.Phase;

/**
 * The iterate within one window, and the passes over it. A window touches only its own arrays, so any thread may run
 * it. The two windows beside a separator each hold a part of its right-hand side and residual.
 */
final class Window {

    final WindowSpan span;
    final HourFactor hours;
    final PassSums sums = new PassSums();

    /** This window's part of Dᵀy, or after {@link #check}, of Dᵀdy, where D is the capacities' columns. */
    final double[] capacitySums;

    /** This window's part of each horizon row: at the iterate, and along the direction that was last worked on. */
    final double[] horizonValues;

    final double[] horizonChanges;

    private final WindowPlan plan;
    private final StandardForm form;
    private final PassSettings settings;
    private final WindowMatrix matrix;
    private final LineKernels lines;
    private final ColumnIterate columns;
    private final ColumnRun[] runs;
    private final double[] rhs;
    private final double[] y;

    /** y after a full step along the predictor. */
    private final double[] predicted;

    /** The right-hand side of a linear solve, then its solution. */
    private final double[] dy;

    /** b − A x. */
    private final double[] residual;

    /** b − A (x + dx) after {@link #check}, and then the right-hand side and solution of a refinement. */
    private final double[] error;

    /** Each chain's part of the residual or the error at the window's two ends. */
    private final double[] seams;

    private double pairs;

    Window(
            WindowPlan plan,
            WindowSpan span,
            Kernels kernels,
            StartingPoint start,
            BlockRuns blocks,
            PassSettings settings) {
        this.plan = plan;
        this.span = span;
        this.settings = settings;
        form = plan.hour.form;
        lines = kernels.newLines();
        matrix = new WindowMatrix(form, span, kernels);
        hours = new HourFactor(plan, span, kernels);
        columns = blocks.newIterate(span.stride());
        runs = blocks.over(columns, span.stride());
        int size = Kernels.padded(span.row(form.rows.size()));
        rhs = new double[size];
        y = new double[size];
        predicted = new double[size];
        dy = new double[size];
        residual = new double[size];
        error = new double[size];
        seams = new double[2 * plan.chains.length];
        capacitySums = new double[plan.border - plan.hour.firstCapacity];
        horizonValues = new double[plan.hour.firstCapacity];
        horizonChanges = new double[plan.hour.firstCapacity];
        for (int row = 0; row < form.rows.size(); row++) {
            System.arraycopy(form.rhs, form.rows.get(row).at(span.start()), rhs, span.row(row), span.length());
        }
        for (ColumnRun run : runs) {
            for (int at = 0; at < run.length; at += span.stride()) {
                start(run, at, start);
            }
        }
    }

    /** The summed weight of its complementary pairs. */
    double pairs() {
        return pairs;
    }

    /** The right-hand side of the linear solve under way, which is turned into its solution. */
    double[] rows() {
        return settings.refining ? error : dy;
    }

    /** Takes the step, measures the new iterate, and prepares θ and the predictor's right-hand side. */
    void advance(double[] capacities, HorizonIterate horizon, Workspace work) {
        sums.clear();
        if (settings.steps()) {
            lines.add(settings.dual, dy, 0, y, 0, y.length);
        }
        System.arraycopy(rhs, 0, residual, 0, rhs.length);
        Kernels.clear(dy, 0, dy.length);
        Arrays.fill(horizonValues, 0);
        Arrays.fill(horizonChanges, 0);
        for (ColumnRun run : runs) {
            if (settings.steps()) {
                recall(run, horizon, work);
                work.passes.step(run, settings);
            }
            matrix.gather(run, y, horizon.y, 1, work.chunk);
            work.passes.predict(run, settings, work.chunk, work.theta, sums);
            matrix.scatter(run, columns.x, run.at, residual, horizonValues);
            matrix.scatter(run, work.chunk, 0, dy, horizonChanges);
        }
        matrix.applyCapacities(y, capacitySums, capacities, residual);
        lines.add(1, residual, 0, dy, 0, dy.length);
        sums.rhsValue = lines.dot(y, 0, rhs, 0, y.length);
        sums.residualValue = lines.dot(y, 0, residual, 0, y.length);
        sums.rowResidual = largestInside(residual);
        work.timer.lap(Phase.PASSES);
    }

    /** Takes the linear solve's result as the predictor, and prepares the corrector's right-hand side. */
    void aim(HorizonIterate horizon, Workspace work) {
        System.arraycopy(y, 0, predicted, 0, y.length);
        lines.add(1, dy, 0, predicted, 0, y.length);
        Arrays.fill(horizonChanges, 0);
        System.arraycopy(residual, 0, dy, 0, residual.length);
        for (ColumnRun run : runs) {
            recall(run, horizon, work);
            matrix.scatter(run, work.passes.firstTerms, 0, dy, horizonChanges);
        }
        work.timer.lap(Phase.PASSES);
    }

    /** Adds the linear solve's result to the corrector. */
    void complete(HorizonIterate horizon, Workspace work) {
        sums.clear();
        for (ColumnRun run : runs) {
            recall(run, horizon, work);
            matrix.gather(run, rows(), horizon.solution, 0, work.chunk);
            work.passes.complete(run, settings.refining, work.chunk, sums);
        }
        if (settings.refining) {
            lines.add(1, error, 0, dy, 0, error.length);
        } else {
            lines.addDifference(predicted, y, dy);
        }
        work.timer.lap(Phase.PASSES);
    }

    /** Measures by how much the direction that was just completed misses the rows. */
    void check(double[] capacityChanges, Workspace work) {
        System.arraycopy(residual, 0, error, 0, error.length);
        Arrays.fill(horizonChanges, 0);
        for (ColumnRun run : runs) {
            matrix.scatter(run, columns.dx, run.at, error, horizonChanges);
        }
        matrix.applyCapacities(dy, capacitySums, capacityChanges, error);
        sums.rowResidual = largestInside(error);
        work.timer.lap(Phase.PASSES);
    }

    /** The largest residual or error, whichever was measured last, in the separator before the {@code next} window. */
    double largestAtSeam(Window next) {
        double largest = 0;
        for (int k = 0; k < seams.length; k += 2) {
            largest = Math.max(largest, Math.abs(seams[k + 1] + next.seams[k]));
        }
        return largest;
    }

    /** Writes its hours of the iterate, in the LP's order. */
    void export(double[] primal, double[] dual) {
        for (int block = 0; block < form.columns.length; block++) {
            var source = form.columns[block].source();
            if (source != null) {
                export(block * span.stride(), primal, source.at(span.start()));
            }
        }
        for (int row = 0; row < form.rows.size(); row++) {
            System.arraycopy(y, span.row(row), dual, form.rows.get(row).at(span.start()), span.length());
        }
    }

    private void export(int at, double[] primal, int index) {
        double[] lower = form.lp.columns().lower();
        for (int t = 0, length = span.length(); t < length; t++) {
            primal[index + t] = lower[index + t] + columns.x[at + t];
        }
    }

    private void recall(ColumnRun run, HorizonIterate horizon, Workspace work) {
        matrix.gather(run, predicted, horizon.predicted, 1, work.chunk);
        work.passes.recall(run, settings, work.chunk);
    }

    /** Starts the block of columns that begins {@code at} in a run. */
    private void start(ColumnRun run, int at, StartingPoint start) {
        int block = (run.at + at) / span.stride();
        for (int t = 0; t < span.length(); t++) {
            double upper = form.upper(form.columns[block], span.start() + t);
            pairs += run.start(at + t, upper, start.hourly[block], start.product);
        }
    }

    /** The largest entry outside the separators, whose parts it notes in {@link #seams}. */
    private double largestInside(double[] values) {
        swapSeams(values, true);
        double largest = lines.largest(values);
        swapSeams(values, false);
        return largest;
    }

    private void swapSeams(double[] values, boolean out) {
        for (int i = 0; i < seams.length; i++) {
            int at = span.row(plan.chains[i / 2].shape().row()) + i % 2 * span.length();
            seams[i] = out ? values[at] : seams[i];
            values[at] = out ? 0 : seams[i];
        }
    }
}
