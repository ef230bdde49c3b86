package org.bevsweep.barrier;

import java.util.Arrays;
import org.bevsweep.barrier.WindowPlan.BorderSpike;
import org.bevsweep.barrier.WindowPlan.Chain;

/**
 * Stage 2 in a window: eliminates each chain's rows after the first hour with {@link Ladders}, and writes what that
 * leaves between the hub, the separators and the border. The fill in the hub is left to {@link HubShares}.
 */
final class ChainFactor {

    private final WindowPlan plan;
    private final WindowSpan span;
    private final int length;
    private final int stride;
    private final WindowFront front;
    private final LineKernels lines;
    private final Ladders ladders;
    private final double[] carry;
    private final double[] coupling;

    /** Each spike's values, in the layout of rows, from {@code firstSpike} of its chain on. */
    private final double[] spikes;

    private final int[] firstSpike;

    ChainFactor(WindowPlan plan, WindowSpan span, WindowFront front, Kernels kernels) {
        this.plan = plan;
        this.span = span;
        this.front = front;
        lines = kernels.newLines();
        length = span.length();
        stride = span.stride();
        int chains = plan.chains.length;
        ladders = new Ladders(chains, span);
        carry = ladders.carry;
        coupling = ladders.coupling;
        firstSpike = new int[chains + 1];
        for (int k = 0; k < chains; k++) {
            firstSpike[k + 1] = firstSpike[k] + plan.chains[k].spikes().length;
        }
        spikes = new double[span.row(firstSpike[chains])];
    }

    /** Adds what the chains leave to the front and to {@code rest}. */
    void factorise(Workspace work, SchurComplement rest) {
        int batch = 0;
        for (int k = 0; k < plan.chains.length; k++) {
            Chain chain = plan.chains[k];
            RowRoles.ChainRow shape = chain.shape();
            int right = plan.separator + k;
            rest.reference[right] =
                    ladders.factorise(k, shape, work.theta, shape.level() * stride, work.entries, shape.row() * stride);
            rest.matrix.add(right, right, rest.reference[right]);
            ladders.diagonal(k, work.line);
            if (chain.hub() >= 0) {
                System.arraycopy(work.entries, chain.coupling() * stride, coupling, k * stride, stride);
                work.shares.put(batch++, coupling, carry, k * stride, work.line, length);
                linkToRight(k, chain.hub());
            }
            linkToLeft(k, work, rest);
            for (int i = 0; i < chain.spikes().length; i++) {
                spike(k, i, work, rest);
            }
            boolean lastOfHub = k + 1 == plan.chains.length || plan.chains[k + 1].hub() != chain.hub();
            if (batch == HubShares.BATCH || (batch > 0 && lastOfHub)) {
                for (int from = 0; from < stride; from += StripMatrix.WIDTH) {
                    work.shares.subtractFrom(front.hubs[chain.hub()].panel, stride, 0, from, batch, work.strip);
                }
                batch = 0;
            }
        }
    }

    /** Eliminates the chains from the right-hand side: reads {@code rows}, and adds to the front's vector. */
    void forward(double[] rows, double[] line) {
        double[] vector = front.vector;
        Arrays.fill(line, 0, stride + 1, 0);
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
            if (chain.hub() >= 0) {
                lines.subtractProducts(coupling, k * stride, vector, chain.hub() * stride, rows, row, stride);
            }
            for (int i = 0; i < chain.spikes().length; i++) {
                double capacity = vector[borderAt() + chain.spikes()[i].column()];
                lines.add(-capacity, spikes, span.row(firstSpike[k] + i), rows, row, stride);
            }
            ladders.sweep(k, rows, row, rows, row, vector[front.pivots + k], vector[front.pivots + plan.separator + k]);
        }
    }

    /** The diagonal that is left for the first separator: the ladder's recurrence, from the other end. */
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

    /**
     * Links the hub to the next separator. That link decays: below the least carry it is noise, and the front skips
     * zeros.
     */
    private void linkToRight(int k, int hub) {
        int at = k * stride;
        int column = front.columnAt(hub, front.pivots + plan.separator + k);
        double[] panel = front.hubs[hub].panel.values;
        double toRight = carry[at + length - 1];
        for (int t = length - 1; t > 0 && toRight >= Ladders.LEAST_CARRY; t--) {
            panel[column + t * StripMatrix.WIDTH] = coupling[at + t] * toRight;
            toRight *= carry[at + t - 1];
        }
    }

    /** Links the first separator to the hub and to the next one. The workspace's line has the diagonal of T⁻¹. */
    private void linkToLeft(int k, Workspace work, SchurComplement rest) {
        Chain chain = plan.chains[k];
        int at = k * stride;
        int ground = chain.shape().row() * stride;
        double[] reach = work.line;

        // The direct way to the separator's diagonal would cancel. Without a loss, the row sums give it for free.
        double left = Math.abs(work.entries[ground]);
        double toLeft = carry[at];
        int reached = 1;
        for (; reached < length && toLeft >= DenseKernels.FLUSH; reached++) {
            reach[reached] *= toLeft;
            left += reach[reached] * Math.abs(work.entries[ground + reached]);
            toLeft *= carry[at + reached];
        }
        toLeft = toLeft < DenseKernels.FLUSH ? 0 : toLeft;
        rest.reference[k] = chain.shape().isLossless() ? left + toLeft : ahead(chain.shape(), work);
        rest.matrix.add(k, k, rest.reference[k]);
        rest.matrix.add(k, plan.separator + k, -toLeft);
        if (chain.hub() >= 0) {
            reach[0] = 1;
            lines.multiply(coupling, at, reach, 0, reach, 0, stride);
            front.addToColumn(chain.hub(), front.pivots + k, 1, reach, 0, reached);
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
        Arrays.fill(line, length, stride + 1, 0);
        int column = 2 * plan.separator + spike.column();
        rest.matrix.add(plan.separator + k, column, solve(k, spikes, at, line));
        rest.matrix.add(k, column, spikes[at] + carry[k * stride] * line[1]);
        for (int j = 0; j <= i; j++) {
            int other = 2 * plan.separator + chain.spikes()[j].column();
            rest.matrix.add(other, column, -lines.dot(spikes, span.row(firstSpike[k] + j), line, 0, stride));
        }
        if (chain.hub() >= 0) {
            lines.multiply(coupling, k * stride, line, 0, line, 0, stride);
            front.addToColumn(chain.hub(), front.pivots + column, -1, line, 0, length);
        }
    }

    /**
     * Solves with both separators at zero, into a {@code line} that is zero outside the chain's inside, and returns
     * the right-hand side that is left for the next separator.
     */
    private double solve(int k, double[] rhs, int row, double[] line) {
        return rhs[row + length] + ladders.sweep(k, rhs, row, line, 0, 0, 0);
    }

    private int borderAt() {
        return front.pivots + 2 * plan.separator;
    }
}
