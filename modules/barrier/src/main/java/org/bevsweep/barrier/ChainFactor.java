package org.bevsweep.barrier;

import java.util.Arrays;
import org.bevsweep.barrier.WindowPlan.BorderSpike;
import org.bevsweep.barrier.WindowPlan.Chain;

/**
 * Stage 2 in a window: eliminates each chain's rows after the first hour, a tridiagonal matrix T = L D Lᵀ.
 *
 * <p>A chain is like a ladder of resistors: its level links each hour to the next, and its flows <i>ground</i> each
 * hour. Working with these conductances, no pivot needs a subtraction. The fill in the hub is left to {@link HubShares}.
 */
final class ChainFactor {
    /** Keeps a product of {@link Kernels#PAD} carries, and its inverse, far from overflow. */
    private static final double LEAST_CARRY = 1e-22;

    private final WindowPlan plan;
    private final WindowSpan span;
    private final int length;
    private final int stride;
    private final DenseFront front;
    private final LineKernels lines;

    /** By chain and hour: minus the subdiagonal of L; for the first hour, minus T's entry to the separator. */
    private final double[] carry;

    private final double[] inversePivot;
    private final double[] coupling;

    /** Each spike's values, in the layout of rows, from {@code firstSpike} of its chain on. */
    private final double[] spikes;

    private final int[] firstSpike;

    ChainFactor(WindowPlan plan, WindowSpan span, DenseFront front, Kernels kernels) {
        this.plan = plan;
        this.span = span;
        this.front = front;
        lines = kernels.newLines();
        length = span.length();
        stride = span.stride();
        int chains = plan.chains.length;
        carry = new double[chains * stride];
        inversePivot = new double[chains * stride];
        coupling = new double[chains * stride];
        firstSpike = new int[chains + 1];
        for (int k = 0; k < chains; k++) {
            firstSpike[k + 1] = firstSpike[k] + plan.chains[k].spikes().length;
        }
        spikes = new double[span.row(firstSpike[chains])];
    }

    /** Adds what the chains leave to the front's panel and to {@code rest}. */
    void factorise(Workspace work, SchurComplement rest) {
        for (int k = 0; k < plan.chains.length; k++) {
            Chain chain = plan.chains[k];
            if (chain.hub() >= 0) {
                System.arraycopy(work.entries, chain.coupling() * stride, coupling, k * stride, stride);
            }
            int right = plan.separator + k;
            rest.reference[right] = pivots(k, work.theta, work.entries);
            rest.matrix.add(right, right, rest.reference[right]);
            ends(k, work, rest);
            for (int i = 0; i < chain.spikes().length; i++) {
                spike(k, i, work, rest);
            }
            boolean lastOfHub = k + 1 == plan.chains.length || plan.chains[k + 1].hub() != chain.hub();
            if (chain.hub() >= 0 && (lastOfHub || work.shares.isFull())) {
                work.shares.subtractFrom(front.panel, chain.hub() * stride, stride);
            }
        }
    }

    /** Eliminates the chains from the right-hand side: reads {@code rows}, and adds to the front's vector. */
    void forward(double[] rows, double[] line) {
        double[] vector = front.vector;
        Arrays.fill(line, 0);
        for (int k = 0; k < plan.chains.length; k++) {
            Chain chain = plan.chains[k];
            int row = span.row(chain.shape().row());
            vector[front.pivots + plan.separator + k] = solve(k, rows, row, line);
            vector[front.pivots + k] = rows[row] + carry[k * stride] * line[1];
            if (chain.hub() >= 0) {
                lines.subtractProducts(coupling, k * stride, line, 0, vector, chain.hub() * stride, stride);
            }
            for (int i = 0; i < chain.spikes().length; i++) {
                vector[borderAt() + chain.spikes()[i].column()] -=
                        lines.dot(spikes, span.row(firstSpike[k] + i), line, 0, stride);
            }
        }
    }

    /** Turns the chains' right-hand side in {@code rows} into their solution, given the front's. */
    void backward(double[] rows) {
        double[] vector = front.vector;
        for (int k = 0; k < plan.chains.length; k++) {
            Chain chain = plan.chains[k];
            int row = span.row(chain.shape().row());
            int at = k * stride;
            if (chain.hub() >= 0) {
                lines.subtractProducts(coupling, at, vector, chain.hub() * stride, rows, row, stride);
            }
            for (int i = 0; i < chain.spikes().length; i++) {
                double capacity = vector[borderAt() + chain.spikes()[i].column()];
                lines.add(-capacity, spikes, span.row(firstSpike[k] + i), rows, row, stride);
            }
            rows[row] = vector[front.pivots + k];
            sweep(at, rows, row, rows, row, carry[at] * rows[row], vector[front.pivots + plan.separator + k]);
        }
    }

    /** Factorises T, and returns the diagonal that is left for the next separator. */
    private double pivots(int k, double[] theta, double[] entries) {
        RowRoles.ChainRow shape = plan.chains[k].shape();
        int at = k * stride;
        int level = shape.level() * stride;
        int ground = shape.row() * stride;
        double same = shape.same().at(span.start());
        double next = shape.next().at(span.start());
        boolean varies = shape.same().varies() || shape.next().varies();
        carry[at] = -same * next * theta[level];
        double behind = next * next * theta[level];
        for (int t = 1; t < length; t++) {
            if (varies) {
                same = shape.same().at(span.start() + t);
                next = shape.next().at(span.start() + t);
            }
            // Eliminating hydrogen subtracts from a cavern's ground, which can leave negative noise.
            double local = behind + Math.abs(entries[ground + t]);
            double link = theta[level + t];
            double inverse = 1 / (local + same * same * link);
            inversePivot[at + t] = inverse;
            carry[at + t] = -same * next * link * inverse + LEAST_CARRY;
            behind = next * next * link * local * inverse;
        }
        return behind;
    }

    /** The diagonal that is left for the first separator: the recurrence of {@link #pivots}, from the other end. */
    private double ahead(RowRoles.ChainRow shape, Workspace work) {
        double local = Double.POSITIVE_INFINITY;
        for (int t = length - 1; t >= 0; t--) {
            double same = shape.same().at(span.start() + t);
            double next = shape.next().at(span.start() + t);
            double link = work.theta[shape.level() * stride + t];
            local = Math.abs(work.entries[shape.row() * stride + t])
                    + same * same * link / (1 + next * next * link / local);
        }
        return local;
    }

    /** Links the hub to both separators and these to each other, and notes the chain's share in the hub. */
    private void ends(int k, Workspace work, SchurComplement rest) {
        Chain chain = plan.chains[k];
        int at = k * stride;
        int ground = chain.shape().row() * stride;
        double[] panel = front.panel.values;
        int leftColumn = front.panel.at(chain.hub() * stride, front.pivots + k);
        int leftStep = front.panel.stripOf(front.pivots + k).width();
        int rightColumn = front.panel.at(chain.hub() * stride, front.pivots + plan.separator + k);
        int rightStep = front.panel.stripOf(front.pivots + plan.separator + k).width();
        double[] diagonal = work.line;
        double toRight = 1;
        double inverse = 0;
        for (int t = length - 1; t > 0; t--) {
            inverse = inversePivot[at + t] + carry[at + t] * carry[at + t] * inverse;
            diagonal[t] = inverse;
            // The link to the next separator decays. Below LEAST_CARRY it is noise, and the front skips zeros.
            toRight = zeroBelow(LEAST_CARRY, toRight * carry[at + t]);
            if (chain.hub() >= 0) {
                panel[rightColumn + t * rightStep] = coupling[at + t] * toRight;
            }
        }
        diagonal[0] = 0;

        // The direct way to the left separator's diagonal would cancel. Without a loss, the row sums give it for free.
        double left = Math.abs(work.entries[ground]);
        double toLeft = carry[at];
        for (int t = 1; t < length; t++) {
            double reach = toLeft * diagonal[t];
            left += reach * Math.abs(work.entries[ground + t]);
            if (chain.hub() >= 0) {
                panel[leftColumn + t * leftStep] = coupling[at + t] * reach;
            }
            toLeft = zeroBelow(DenseKernels.FLUSH, toLeft * carry[at + t]);
        }
        rest.reference[k] = chain.shape().isLossless() ? left + toLeft : ahead(chain.shape(), work);
        rest.matrix.add(k, k, rest.reference[k]);
        rest.matrix.add(k, plan.separator + k, -toLeft);
        if (chain.hub() >= 0) {
            panel[leftColumn] = coupling[at];
            work.shares.add(coupling, carry, at, diagonal, length);
        }
    }

    /** Eliminates the chain from its column for one capacity, as if that were a right-hand side. */
    private void spike(int k, int i, Workspace work, SchurComplement rest) {
        Chain chain = plan.chains[k];
        BorderSpike spike = chain.spikes()[i];
        int at = span.row(firstSpike[k] + i);
        Arrays.fill(spikes, at, at + length + 1, 0);
        if (spike.entry() >= 0) {
            System.arraycopy(work.entries, spike.entry() * stride, spikes, at, length);
        }
        if (spike.nextEntry() >= 0) {
            lines.add(1, work.entries, spike.nextEntry() * stride, spikes, at + 1, stride);
        }
        double[] line = work.line;
        Arrays.fill(line, 0);
        int column = 2 * plan.separator + spike.column();
        rest.matrix.add(plan.separator + k, column, solve(k, spikes, at, line));
        rest.matrix.add(k, column, spikes[at] + carry[k * stride] * line[1]);
        for (int t = 1; t < length && chain.hub() >= 0; t++) {
            front.panel.add(chain.hub() * stride + t, front.pivots + column, -coupling[k * stride + t] * line[t]);
        }
        for (int j = 0; j <= i; j++) {
            int other = 2 * plan.separator + chain.spikes()[j].column();
            rest.matrix.add(other, column, -lines.dot(spikes, span.row(firstSpike[k] + j), line, 0, stride));
        }
    }

    /**
     * Solves with both separators at zero, into a {@code line} that is zero outside the chain's inside, and returns
     * the right-hand side that is left for the next separator.
     */
    private double solve(int k, double[] rhs, int row, double[] line) {
        return rhs[row + length] + sweep(k * stride, rhs, row, line, 0, 0, 0);
    }

    /**
     * Solves T u = rhs, with {@code carried} added to its first hour and the next separator at {@code last}. Each
     * hour depends on the one before, so taking two at a time halves the chain of dependent operations.
     */
    private double sweep(int at, double[] rhs, int row, double[] solution, int to, double carried, double last) {
        int t = 1;
        for (; t < length - 1; t += 2) {
            double first = rhs[row + t];
            double second = rhs[row + t + 1] + carry[at + t] * first;
            double near = carry[at + t];
            double far = carry[at + t + 1];
            solution[to + t] = (first + carried) * inversePivot[at + t];
            solution[to + t + 1] = (second + near * carried) * inversePivot[at + t + 1];
            carried = far * second + far * near * carried;
        }
        solution[to + length] = last;
        if (t < length) {
            double value = rhs[row + t] + carried;
            carried = carry[at + t] * value;
            last = value * inversePivot[at + t] + carry[at + t] * last;
            solution[to + t] = last;
        }
        for (t -= 2; t > 0; t -= 2) {
            double second = solution[to + t + 1];
            double near = carry[at + t + 1];
            double far = carry[at + t];
            solution[to + t + 1] = second + near * last;
            last = solution[to + t] + far * second + far * near * last;
            solution[to + t] = last;
        }
        return carried;
    }

    private int borderAt() {
        return front.pivots + 2 * plan.separator;
    }

    private static double zeroBelow(double least, double value) {
        return value < least ? 0 : value;
    }
}
