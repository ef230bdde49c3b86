package org.bevsweep.barrier;

import java.util.Arrays;
import org.bevsweep.barrier.StandardForm.BorderTerm;
import org.bevsweep.barrier.StandardForm.HourlyColumns;
import org.bevsweep.barrier.StandardForm.Term;
import org.bevsweep.barrier.Stopwatch.Phase;

/**
 * The iterate within one window, and the passes over it. A window touches only its own arrays, so any thread may run
 * it. Of a separator's right-hand side and residual, each of the two windows beside it holds a part.
 */
final class Window {
    final WindowFactor factor;
    final Totals totals = new Totals();

    /** This window's part of Dᵀy, or after {@link #complete}, of Dᵀdy, where D is the border's columns. */
    final double[] borderSums;

    private final WindowPlan plan;
    private final StandardForm form;
    private final Span span;
    private final int stride;
    private final Kernels kernels;
    private final Columns columns;
    private final double[] rhs;
    private final double[] y;
    private final double[][] dy;

    /** b − A x. */
    private final double[] residual;

    /** The right-hand side of a linear solve, then its solution, then the error b − A (x + dx) that it leaves. */
    private final double[] rows;

    private int pairs;

    Window(WindowPlan plan, Span span, Kernels kernels, Scales scales, double[] zeros) {
        this.plan = plan;
        this.span = span;
        this.kernels = kernels;
        form = plan.hour.form;
        stride = span.stride();
        columns = new Columns(form.columns.length * stride, zeros);
        int size = Kernels.padded(span.row(form.rows.size()));
        rhs = new double[size];
        y = new double[size];
        double[] first = new double[size];
        dy = new double[][] {first, first, new double[size]};
        residual = new double[size];
        rows = new double[size];
        borderSums = new double[plan.border];
        factor = new WindowFactor(plan, span, kernels.dense());
        for (int row = 0; row < form.rows.size(); row++) {
            System.arraycopy(form.rhs, row * form.hours + span.start(), rhs, span.row(row), span.length());
        }
        double value = scales.startingValue();
        double product = scales.startingProduct();
        for (int block = 0; block < form.columns.length; block++) {
            start(block, value, product);
        }
    }

    int pairs() {
        return pairs;
    }

    /** Takes the step, measures the new iterate, and prepares θ and the predictor's right-hand side. */
    void advance(Move move, double[] borderValues, Workspace work) {
        totals.clear();
        kernels.dense().add(move.dual, dy[move.from], 0, y, 0, y.length);
        System.arraycopy(rhs, 0, residual, 0, rhs.length);
        Arrays.fill(rows, 0);
        for (int from = 0, to; from < form.columns.length; from = to) {
            to = chunkEnd(from);
            gather(from, to, y, 1, work.chunk);
            kernels.passes().step(columns, move, from * stride, (to - from) * stride);
            kernels.passes().predict(columns, move, from * stride, (to - from) * stride, work.chunk, work.theta, totals);
            scatter(from, to, columns.x, residual);
            scatter(from, to, columns.directions[Columns.AFFINE].dx, rows);
        }
        border(y, borderValues, residual);
        kernels.dense().add(1, residual, 0, rows, 0, rows.length);
        totals.rhsValue = Loops.dot(y, 0, rhs, 0, y.length);
        totals.residualValue = Loops.dot(y, 0, residual, 0, y.length);
        totals.rowResidual = largestInside(residual);
        work.stopwatch.lap(Phase.PASSES);
    }

    /** Prepares a corrector's right-hand side. */
    void aim(Move move, Workspace work) {
        System.arraycopy(residual, 0, rows, 0, rows.length);
        for (int from = 0, to; from < form.columns.length; from = to) {
            to = chunkEnd(from);
            gather(from, to, y, 1, work.chunk);
            kernels.passes().aim(columns, move, from * stride, (to - from) * stride, work.chunk);
            scatter(from, to, columns.directions[move.to].dx, rows);
        }
        work.stopwatch.lap(Phase.PASSES);
    }

    void forward(Workspace work) {
        factor.forward(rows, work);
    }

    /** Finishes the linear solve, and with it the direction {@code move.to} or, if {@code refining}, its repair. */
    void complete(Move move, boolean refining, double[] borderChanges, Workspace work) {
        factor.backward(rows, work);
        totals.clear();
        double[] change = dy[move.to];
        if (refining) {
            kernels.dense().add(1, rows, 0, change, 0, rows.length);
        } else {
            System.arraycopy(rows, 0, change, 0, rows.length);
        }
        System.arraycopy(rows, 0, work.rows, 0, rows.length);
        System.arraycopy(residual, 0, rows, 0, rows.length);
        for (int from = 0, to; from < form.columns.length; from = to) {
            to = chunkEnd(from);
            gather(from, to, work.rows, 0, work.chunk);
            kernels.passes().complete(columns, move, from * stride, (to - from) * stride, work.chunk, totals);
            scatter(from, to, columns.directions[move.to].dx, rows);
        }
        border(change, borderChanges, rows);
        totals.rowResidual = largestInside(rows);
        work.stopwatch.lap(Phase.PASSES);
    }

    /** The largest residual, or else the largest error, in the separator between this window and the {@code next}. */
    double largestAtSeam(Window next, boolean ofIterate) {
        double[] own = ofIterate ? residual : rows;
        double[] other = ofIterate ? next.residual : next.rows;
        double largest = 0;
        for (WindowPlan.Chain chain : plan.chains) {
            int row = chain.shape.row();
            largest = Math.max(largest, Math.abs(own[span.row(row) + span.length()] + other[next.span.row(row)]));
        }
        return largest;
    }

    /** Writes its hours of the iterate, in the LP's order. */
    void export(double[] primal, double[] dual) {
        for (int block = 0; block < form.columns.length; block++) {
            var source = form.columns[block].source;
            if (source != null) {
                System.arraycopy(columns.x, block * stride, primal, source.at(span.start()), span.length());
            }
        }
        for (int row = 0; row < form.rows.size(); row++) {
            System.arraycopy(y, span.row(row), dual, row * form.hours + span.start(), span.length());
        }
    }

    private void start(int block, double value, double product) {
        for (int t = 0; t < span.length(); t++) {
            double upper = form.upper(form.columns[block], span.start() + t);
            pairs += columns.start(block * stride + t, upper, value, product);
        }
    }

    private int chunkEnd(int from) {
        return Math.min(form.columns.length, from + Math.max(1, Workspace.CHUNK / stride));
    }

    /** {@code chunk = Aᵀ duals − costWeight × c} for a run of blocks. */
    private void gather(int from, int to, double[] duals, double costWeight, double[] chunk) {
        for (int block = from; block < to; block++) {
            HourlyColumns hourly = form.columns[block];
            int at = (block - from) * stride;
            Arrays.fill(chunk, at, at + stride, -costWeight * hourly.cost);
            for (Term term : hourly.terms) {
                kernels.dense().add(term.value(), duals, span.row(term.row()) + term.lag(), chunk, at, stride);
            }
        }
    }

    /** {@code target −= A values} for a run of blocks. */
    private void scatter(int from, int to, double[] values, double[] target) {
        for (int block = from; block < to; block++) {
            for (Term term : form.columns[block].terms) {
                kernels.dense().add(-term.value(), values, block * stride, target, span.row(term.row()) + term.lag(), stride);
            }
        }
    }

    /** {@code borderSums = Dᵀ duals} and {@code target −= D values}. */
    private void border(double[] duals, double[] values, double[] target) {
        Arrays.fill(borderSums, 0);
        for (BorderTerm term : form.borderTerms) {
            int row = span.row(term.row);
            borderSums[term.column] += Loops.dot(term.values, span.start(), duals, row, span.length());
            Loops.add(-values[term.column], term.values, span.start(), target, row, span.length());
        }
    }

    private double largestInside(double[] values) {
        double largest = 0;
        for (int row = 0; row < form.rows.size(); row++) {
            int skipped = plan.hour.roles.isChain(row) ? 1 : 0;
            largest = Math.max(largest, Loops.largest(values, span.row(row) + skipped, span.length() - skipped));
        }
        return largest;
    }
}
