package org.bevsweep.barrier;

import java.util.Arrays;
import org.bevsweep.barrier.PhaseTimer.Phase;
import org.bevsweep.barrier.WindowPlan.FrontCell;

/**
 * The factorisation inside one window: hour by hour, and then along the chains. That leaves a {@link WindowFront},
 * whose pivots are the hubs. The {@link NormalEquations} eliminate those.
 */
final class WindowFactor {

    final WindowFront front;
    private final WindowPlan plan;
    private final Window window;
    private final WindowSpan span;
    private final int stride;
    private final ChainFactor chains;
    private final LineKernels lines;

    WindowFactor(WindowPlan plan, Window window, Kernels kernels) {
        this.plan = plan;
        this.window = window;
        span = window.span;
        stride = span.stride();
        lines = kernels.newLines();
        front = new WindowFront(plan, stride, kernels);

        chains = new ChainFactor(plan, span, front, kernels);
    }

    /** Factorises for the θ in the workspace, and overwrites the front and {@code rest}. */
    void factorise(Workspace work, double delta, SchurComplement rest) {
        window.hours.factorise(work.theta, delta, work.entries);
        front.clear();
        rest.matrix.clear();
        Arrays.fill(rest.reference, 0);
        place(work.entries, rest);
        work.timer.lap(Phase.HOURS);
        chains.factorise(work, rest);
        work.timer.lap(Phase.CHAINS);
    }

    /** Turns the window's right-hand side into that of the front. */
    void forward(Workspace work) {
        double[] rows = window.rows();
        Arrays.fill(front.vector, 0);
        window.hours.forward(rows, front.vector, borderAt());
        for (int hub = 0; hub < plan.hubRows.length; hub++) {
            System.arraycopy(rows, span.row(plan.hubRows[hub]), front.vector, hub * stride, span.length());
        }
        chains.forward(rows, work.line);
        work.timer.lap(Phase.SUBSTITUTION);
    }

    /** Turns the window's right-hand side into its solution, once the front's vector holds its own. */
    void backward(Workspace work) {
        double[] rows = window.rows();
        chains.backward(rows);
        for (int hub = 0; hub < plan.hubRows.length; hub++) {
            System.arraycopy(front.vector, hub * stride, rows, span.row(plan.hubRows[hub]), span.length());
        }
        window.hours.backward(rows, front.vector, borderAt());
        work.timer.lap(Phase.SUBSTITUTION);
    }

    private void place(double[] entries, SchurComplement rest) {
        for (FrontCell cell : plan.hubToHub) {
            placeDiagonal(entries, cell.entry() * stride, cell.first(), cell.second());
        }
        for (FrontCell cell : plan.hubToBorder) {
            front.addToColumn(
                    cell.first(), borderAt() + cell.second(), 1, entries, cell.entry() * stride, span.length());
        }
        for (int hub = 0; hub < plan.hubRows.length; hub++) {
            System.arraycopy(entries, plan.hubRows[hub] * stride, front.hubs[hub].reference, 0, span.length());
        }
        for (FrontCell cell : plan.borderToBorder) {
            double sum = lines.sum(entries, cell.entry() * stride, stride);
            rest.matrix.add(2 * plan.separator + cell.first(), 2 * plan.separator + cell.second(), sum);
        }
    }

    private void placeDiagonal(double[] entries, int at, int hub, int other) {
        StripMatrix panel = front.hubs[hub].panel;
        int column = front.column(hub, other * stride);
        for (int t = 0, length = span.length(); t < length; t++) {
            panel.add(t, column + t, entries[at + t]);
        }
    }

    private int borderAt() {
        return front.pivots + 2 * plan.separator;
    }
}
