package org.bevsweep.barrier;

import java.util.Arrays;
import org.bevsweep.barrier.PhaseTimer.Phase;
import org.bevsweep.barrier.StandardForm.CapacityTerm;
import org.bevsweep.barrier.StandardForm.ColumnTerm;
import org.bevsweep.barrier.StandardForm.HorizonTerm;
import org.bevsweep.barrier.StandardForm.HourlyColumns;

/**
 * The iterate within one window, and the passes over it. A window touches only its own arrays, so any thread may run
 * it. The two windows beside a separator each hold a part of its right-hand side and residual.
 */
final class Window {
    final WindowFactor factor;
    final PassSums sums = new PassSums();

    /** This window's part of Dᵀy, or after {@link #check}, of Dᵀdy, where D is the capacities' columns. */
    final double[] capacitySums;

    /** This window's part of each horizon row: at the iterate, and along the direction that was last worked on. */
    final double[] horizonValues;

    final double[] horizonChanges;

    private final WindowPlan plan;
    private final StandardForm form;
    private final WindowSpan span;
    private final int stride;
    private final LineKernels lines;
    private final ColumnPasses passes;
    private final ColumnIterate columns;
    private final double[] rhs;
    private final double[] y;

    /** The right-hand side of a linear solve, then its solution. */
    private final double[] dy;

    /** b − A x. */
    private final double[] residual;

    /** b − A (x + dx) after {@link #check}, and then the right-hand side and solution of a refinement. */
    private final double[] error;

    /** Each chain's part of the residual or the error at the window's two ends. */
    private final double[] seams;

    private final double[] weights;
    private double pairs;

    Window(WindowPlan plan, WindowSpan span, Kernels kernels, StartingPoint start, double[] weights, double[] zeros) {
        this.weights = weights;
        this.plan = plan;
        this.span = span;
        lines = kernels.newLines();
        passes = kernels.newPasses();
        form = plan.hour.form;
        stride = span.stride();
        columns = new ColumnIterate(form.columns.length * stride, zeros);
        int size = Kernels.padded(span.row(form.rows.size()));
        rhs = new double[size];
        y = new double[size];
        dy = new double[size];
        residual = new double[size];
        error = new double[size];
        seams = new double[2 * plan.chains.length];
        capacitySums = new double[plan.border - plan.hour.firstCapacity];
        horizonValues = new double[plan.hour.firstCapacity];
        horizonChanges = new double[plan.hour.firstCapacity];
        factor = new WindowFactor(plan, span, kernels);
        for (int row = 0; row < form.rows.size(); row++) {
            System.arraycopy(form.rhs, form.rows.get(row).at(span.start()), rhs, span.row(row), span.length());
        }
        for (int block = 0; block < form.columns.length; block++) {
            start(block, start.hourly[block], weights[block] * start.product);
        }
    }

    /** The summed weight of its complementary pairs. */
    double pairs() {
        return pairs;
    }

    /** Takes the step, measures the new iterate, and prepares θ and the predictor's right-hand side. */
    void advance(PassSettings settings, double[] capacities, double[] horizonDuals, Workspace work) {
        sums.clear();
        if (settings.steps()) {
            lines.add(settings.dual, dy, 0, y, 0, y.length);
        }
        System.arraycopy(rhs, 0, residual, 0, rhs.length);
        Arrays.fill(dy, 0);
        Arrays.fill(horizonValues, 0);
        Arrays.fill(horizonChanges, 0);
        for (int from = 0; from < form.columns.length; from = chunkEnd(from)) {
            int to = chunkEnd(from);
            gather(from, to, y, horizonDuals, 1, work.chunk);
            if (settings.steps()) {
                passes.step(columns, settings, from * stride, (to - from) * stride);
            }
            passes.predict(columns, settings, from * stride, (to - from) * stride, work.chunk, work.theta, sums);
            scatter(from, to, columns.x, residual, horizonValues);
            scatter(from, to, columns.dx, dy, horizonChanges);
        }
        applyCapacities(y, capacities, residual);
        lines.add(1, residual, 0, dy, 0, dy.length);
        sums.rhsValue = lines.dot(y, 0, rhs, 0, y.length);
        sums.residualValue = lines.dot(y, 0, residual, 0, y.length);
        sums.rowResidual = largestInside(residual);
        work.timer.lap(Phase.PASSES);
    }

    /** Prepares the corrector's right-hand side. */
    void aim(PassSettings settings, double[] horizonDuals, Workspace work) {
        Arrays.fill(horizonChanges, 0);
        System.arraycopy(residual, 0, dy, 0, residual.length);
        for (int from = 0; from < form.columns.length; from = chunkEnd(from)) {
            int to = chunkEnd(from);
            gather(from, to, y, horizonDuals, 1, work.chunk);
            passes.aim(columns, settings, weights[from], from * stride, (to - from) * stride, work.chunk);
            scatter(from, to, columns.dx, dy, horizonChanges);
        }
        work.timer.lap(Phase.PASSES);
    }

    void forward(PassSettings settings, Workspace work) {
        factor.forward(settings.refining ? error : dy, work);
    }

    /** Finishes the linear solve, and with it the direction or its refinement. */
    void complete(PassSettings settings, double[] horizonSolution, Workspace work) {
        double[] rows = settings.refining ? error : dy;
        factor.backward(rows, work);
        sums.clear();
        for (int from = 0; from < form.columns.length; from = chunkEnd(from)) {
            int to = chunkEnd(from);
            gather(from, to, rows, horizonSolution, 0, work.chunk);
            passes.complete(columns, settings, from * stride, (to - from) * stride, work.chunk, sums);
        }
        if (settings.refining) {
            lines.add(1, error, 0, dy, 0, error.length);
        }
        work.timer.lap(Phase.PASSES);
    }

    /** Measures by how much the direction that was just completed misses the rows. */
    void check(double[] capacityChanges, Workspace work) {
        System.arraycopy(residual, 0, error, 0, error.length);
        Arrays.fill(horizonChanges, 0);
        scatter(0, form.columns.length, columns.dx, error, horizonChanges);
        applyCapacities(dy, capacityChanges, error);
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
            for (int t = 0; source != null && t < span.length(); t++) {
                int index = source.at(span.start() + t);
                primal[index] = form.lp.columns().lower()[index] + columns.x[block * stride + t];
            }
        }
        for (int row = 0; row < form.rows.size(); row++) {
            System.arraycopy(y, span.row(row), dual, form.rows.get(row).at(span.start()), span.length());
        }
    }

    private void start(int block, double value, double product) {
        for (int t = 0; t < span.length(); t++) {
            double upper = form.upper(form.columns[block], span.start() + t);
            pairs += weights[block] * columns.start(block * stride + t, upper, value, product);
        }
    }

    /** The end of a run of blocks that fits the scratch and has one weight. */
    private int chunkEnd(int from) {
        int most = Math.min(form.columns.length, from + Workspace.CHUNK / stride);
        int to = from + 1;
        while (to < most && weights[to] == weights[from]) {
            to++;
        }
        return to;
    }

    /** {@code chunk = Aᵀ duals − costWeight × c} for a run of blocks. */
    private void gather(int from, int to, double[] duals, double[] horizonDuals, double costWeight, double[] chunk) {
        for (int block = from; block < to; block++) {
            HourlyColumns hourly = form.columns[block];
            int at = (block - from) * stride;
            ColumnTerm[] terms = hourly.terms();
            double constant = -costWeight * hourly.cost().constant;
            for (HorizonTerm term : hourly.horizonTerms()) {
                constant += term.value().constant * horizonDuals[term.row()];
            }
            boolean fused = terms.length >= 2
                    && !terms[0].value().varies()
                    && !terms[1].value().varies();
            if (fused) {
                lines.combine(
                        constant,
                        terms[0].value().constant,
                        place(terms[0]),
                        terms[1].value().constant,
                        place(terms[1]),
                        duals,
                        chunk,
                        at,
                        stride);
            } else {
                Arrays.fill(chunk, at, at + stride, constant);
            }
            for (int i = fused ? 2 : 0; i < terms.length; i++) {
                terms[i].value().addProducts(lines, span, duals, place(terms[i]), chunk, at);
            }
            hourly.cost().addVarying(lines, span, -costWeight, chunk, at);
            for (HorizonTerm term : hourly.horizonTerms()) {
                term.value().addVarying(lines, span, horizonDuals[term.row()], chunk, at);
            }
        }
    }

    /** {@code target −= A values} for a run of blocks, whose part of the horizon rows is added to {@code totals}. */
    private void scatter(int from, int to, double[] values, double[] target, double[] totals) {
        for (int block = from; block < to; block++) {
            for (ColumnTerm term : form.columns[block].terms()) {
                term.value().subtractProducts(lines, span, values, block * stride, target, place(term));
            }
            for (HorizonTerm term : form.columns[block].horizonTerms()) {
                totals[term.row()] += term.value().dot(lines, span, values, block * stride);
            }
        }
    }

    /** {@code capacitySums = Dᵀ duals} and {@code target −= D values}. */
    private void applyCapacities(double[] duals, double[] values, double[] target) {
        Arrays.fill(capacitySums, 0);
        for (CapacityTerm term : form.capacityTerms) {
            int row = span.row(term.row());
            capacitySums[term.column()] += lines.dot(term.values(), span.start(), duals, row, stride);
            lines.add(-values[term.column()], term.values(), span.start(), target, row, stride);
        }
    }

    private int place(ColumnTerm term) {
        return span.row(term.row()) + term.lag();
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
