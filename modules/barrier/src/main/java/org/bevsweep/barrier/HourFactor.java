package org.bevsweep.barrier;

import java.util.Arrays;
import org.bevsweep.barrier.HourPlan.Pivot;
import org.bevsweep.barrier.HourPlan.PivotEdge;
import org.bevsweep.barrier.HourPlan.Product;
import org.bevsweep.barrier.HourPlan.Update;

/** Stage 1 in a window: assembles A Θ Aᵀ + δ I, and carries out the {@link HourPlan} for all its hours at once. */
final class HourFactor {
    private final WindowPlan plan;
    private final HourPlan hour;
    private final WindowSpan span;
    private final int length;
    private final int stride;
    private final LineKernels lines;

    /** For each pivot its inverse, then its multipliers. They are zero in the padding. */
    private final double[] factors;

    /** This window's part of each horizon row's diagonal, before any balance was eliminated from it. */
    final double[] horizonDiagonal;

    HourFactor(WindowPlan plan, WindowSpan span, Kernels kernels) {
        this.plan = plan;
        this.hour = plan.hour;
        this.span = span;
        lines = kernels.newLines();
        length = span.length();
        stride = span.stride();
        factors = new double[hour.slots() * stride];
        horizonDiagonal = new double[hour.firstCapacity];
    }

    /** Leaves what remains in {@code entries}, and in {@code theta} the weights as the limits leave them. */
    void factorise(double[] theta, double delta, double[] entries) {
        Arrays.fill(entries, 0, stride, delta);
        for (int row = 1; row < hour.rows; row++) {
            System.arraycopy(entries, 0, entries, row * stride, stride);
        }
        Kernels.clear(entries, hour.rows * stride, hour.entries() * stride);
        for (int i = 0; i < hour.capacityEntries.length; i++) {
            System.arraycopy(
                    hour.form.capacityTerms[i].values(),
                    span.start(),
                    entries,
                    hour.capacityEntries[i] * stride,
                    length);
        }
        assemble(hour.limitProducts, theta, entries);
        for (RowRoles.LimitRow limit : plan.limits) {
            limit(limit, theta, delta, entries);
        }
        assemble(hour.products, theta, entries);
        for (int row = 0; row < hour.horizonEntries.length; row++) {
            horizonDiagonal[row] = lines.sum(entries, hour.horizonEntries[row] * stride, stride);
        }
        for (Pivot pivot : hour.pivots) {
            System.arraycopy(entries, pivot.row() * stride, factors, pivot.slot() * stride, length);
        }
        for (Pivot pivot : hour.pivots) {
            eliminate(pivot, entries);
        }
    }

    /** Eliminates the pivots from the rows' right-hand side, and from the border's, which begins at {@code at}. */
    void forward(double[] rows, double[] border, int at) {
        for (Pivot pivot : hour.pivots) {
            int own = span.row(pivot.row());
            for (int i = 0; i < pivot.edges().length; i++) {
                int multiplier = (pivot.slot() + 1 + i) * stride;
                int vertex = pivot.edges()[i].vertex();
                if (hour.borderPlace(vertex) >= 0) {
                    border[at + borderColumn(vertex)] -= lines.dot(factors, multiplier, rows, own, stride);
                } else {
                    lines.subtractProducts(factors, multiplier, rows, own, rows, place(vertex), stride);
                }
            }
        }
    }

    /** Solves for the pivots' rows, once all other rows and the border hold their solution. */
    void backward(double[] rows, double[] border, int at) {
        for (int p = hour.pivots.length - 1; p >= 0; p--) {
            Pivot pivot = hour.pivots[p];
            int own = span.row(pivot.row());
            lines.multiply(factors, pivot.slot() * stride, rows, own, rows, own, stride);
            for (int i = 0; i < pivot.edges().length; i++) {
                int multiplier = (pivot.slot() + 1 + i) * stride;
                int vertex = pivot.edges()[i].vertex();
                if (hour.borderPlace(vertex) >= 0) {
                    lines.add(-border[at + borderColumn(vertex)], factors, multiplier, rows, own, stride);
                } else {
                    lines.subtractProducts(factors, multiplier, rows, place(vertex), rows, own, stride);
                }
            }
        }
    }

    private void assemble(Product[] products, double[] theta, double[] entries) {
        for (Product product : products) {
            product.factor()
                    .addProducts(lines, span, theta, product.column() * stride, entries, product.entry() * stride);
        }
    }

    /** θ − (a θ)² / pivot would cancel to noise for a column at its capacity; this form of it does not. */
    private void limit(RowRoles.LimitRow limit, double[] theta, double delta, double[] entries) {
        int column = limit.column() * stride;
        int slack = limit.slack() * stride;
        int pivot = limit.row() * stride;
        for (int t = 0; t < length; t++) {
            theta[column + t] *= (theta[slack + t] + delta) / entries[pivot + t];
        }
    }

    private void eliminate(Pivot pivot, double[] entries) {
        int inverse = pivot.slot() * stride;
        for (int t = 0; t < length; t++) {
            factors[inverse + t] = 1 / DenseFront.guarded(entries[pivot.row() * stride + t], factors[inverse + t]);
        }
        for (int i = 0; i < pivot.edges().length; i++) {
            PivotEdge edge = pivot.edges()[i];
            lines.multiply(
                    factors, inverse, entries, edge.entry() * stride, factors, inverse + (1 + i) * stride, stride);
        }
        for (Update update : pivot.updates()) {
            int multiplier = inverse + (1 + update.first()) * stride;
            lines.subtractProducts(
                    factors, multiplier, entries, update.second() * stride, entries, update.entry() * stride, stride);
        }
    }

    private int borderColumn(int vertex) {
        return plan.borderColumns[hour.borderPlace(vertex)];
    }

    private int place(int vertex) {
        return vertex < hour.rows ? span.row(vertex) : span.row(vertex - hour.rows) + 1;
    }
}
