package org.bevsweep.barrier;

import java.util.Arrays;
import org.bevsweep.barrier.StandardForm.CapacityTerm;
import org.bevsweep.barrier.StandardForm.ColumnTerm;
import org.bevsweep.barrier.StandardForm.HorizonTerm;
import org.bevsweep.barrier.StandardForm.HourlyColumns;

/**
 * Multiplies with the LP's matrix within one window. Columns come by the {@link ColumnRun}, and rows lie as
 * {@link WindowSpan} says.
 */
final class WindowMatrix {

    private final StandardForm form;
    private final WindowSpan span;
    private final int stride;
    private final LineKernels lines;

    WindowMatrix(StandardForm form, WindowSpan span, Kernels kernels) {
        this.form = form;
        this.span = span;
        stride = span.stride();
        lines = kernels.newLines();
    }

    /** {@code chunk = Aᵀ duals − costWeight × c}. */
    void gather(ColumnRun run, double[] duals, double[] horizonDuals, double costWeight, double[] chunk) {
        for (int at = 0, block = run.at / stride; at < run.length; at += stride, block++) {
            HourlyColumns hourly = form.columns[block];
            ColumnTerm[] terms = hourly.terms();
            double constant = -costWeight * hourly.cost().constant;
            for (HorizonTerm term : hourly.horizonTerms()) {
                constant += term.value().constant * horizonDuals[term.row()];
            }
            int fused = 0;
            while (fused < Math.min(2, terms.length) && !terms[fused].value().varies()) {
                fused++;
            }
            if (fused > 0) {
                ColumnTerm first = terms[0];
                ColumnTerm second = terms[fused - 1];
                double factor = (fused - 1) * second.value().constant;
                lines.combine(
                        constant,
                        first.value().constant,
                        place(first),
                        factor,
                        place(second),
                        duals,
                        chunk,
                        at,
                        stride);
            } else {
                Arrays.fill(chunk, at, at + stride, constant);
            }
            for (int i = fused; i < terms.length; i++) {
                terms[i].value().addProducts(lines, span, duals, place(terms[i]), chunk, at);
            }
            hourly.cost().addVarying(lines, span, -costWeight, chunk, at);
            for (HorizonTerm term : hourly.horizonTerms()) {
                term.value().addVarying(lines, span, horizonDuals[term.row()], chunk, at);
            }
        }
    }

    /**
     * {@code target −= A values}, with the run's values beginning at {@code from}. Their part of the horizon rows is
     * added to {@code totals}.
     */
    void scatter(ColumnRun run, double[] values, int from, double[] target, double[] totals) {
        for (int at = from, block = run.at / stride; at < from + run.length; at += stride, block++) {
            for (ColumnTerm term : form.columns[block].terms()) {
                term.value().subtractProducts(lines, span, values, at, target, place(term));
            }
            for (HorizonTerm term : form.columns[block].horizonTerms()) {
                totals[term.row()] += term.value().dot(lines, span, values, at);
            }
        }
    }

    /** {@code sums = Dᵀ duals} and {@code target −= D values}, where D is the capacities' columns. */
    void applyCapacities(double[] duals, double[] sums, double[] values, double[] target) {
        Arrays.fill(sums, 0);
        for (CapacityTerm term : form.capacityTerms) {
            int row = span.row(term.row());
            sums[term.column()] += lines.dot(term.values(), span.start(), duals, row, stride);
            lines.add(-values[term.column()], term.values(), span.start(), target, row, stride);
        }
    }

    private int place(ColumnTerm term) {
        return span.row(term.row()) + term.lag();
    }
}
