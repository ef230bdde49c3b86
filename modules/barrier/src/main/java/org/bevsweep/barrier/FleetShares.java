package org.bevsweep.barrier;

import org.bevsweep.barrier.PhaseTimer.Phase;

/**
 * Subtracts from the band what a {@link ChainBatch} leaves between the hub's hours. That is its {@link HubShares}, and
 * for each chain's first hour the product of a vector with itself. Each strip is a task, so the order of the sums is
 * fixed.
 */
final class FleetShares {

    private static final int WIDTH = StripMatrix.WIDTH;

    private final HubShares shares;
    private final DenseKernels dense;
    private final ThreadTeam team;
    private final Workspace[] workspaces;
    private final int hours;
    private final int stride;

    /** The vectors of the first hours, by strip, chain and hour. */
    private final double[] closings;

    private final ThreadTeam.SplitWork preparing = this::prepare;
    private final ThreadTeam.SplitWork subtracting = this::subtract;

    /** What the tasks under way work on. */
    private ChainBatch batch;

    private StripMatrix band = StripMatrix.triangle(0);

    FleetShares(ChainBatch largest, int hours, Kernels kernels, ThreadTeam team, Workspace[] workspaces) {
        batch = largest;
        this.hours = hours;
        this.team = team;
        this.workspaces = workspaces;
        stride = Kernels.padded(hours);
        shares = new HubShares(largest.size, stride, kernels);
        dense = kernels.newDense();
        closings = new double[largest.size * (stride + WIDTH)];
    }

    void subtractFrom(StripMatrix band, ChainBatch batch) {
        this.band = band;
        this.batch = batch;
        team.run(batch.size, preparing);
        team.run(batch.reach.first.length, subtracting);
    }

    private void prepare(int k, ThreadTeam.Member thread) {
        Workspace work = Workspace.begin(workspaces, thread);
        Ladders ladders = batch.ladders;
        ladders.diagonal(k, work.line);
        shares.put(k, ladders.coupling, ladders.carry, k * stride, work.line, hours);
        double scale = 1 / Math.sqrt(batch.closingPivot[k]);
        for (int from = 0; from < stride; from += WIDTH) {
            int width = width(from);
            for (int t = 0; batch.reach.wraps[from / WIDTH] && t < width; t++) {
                int at = k * stride + from + t;
                closings[from * batch.size + k * WIDTH + t] = scale * ladders.coupling[at] * batch.spread[at];
            }
        }
        work.timer.lap(Phase.CHAINS);
    }

    private void subtract(int strip, ThreadTeam.Member thread) {
        Workspace work = Workspace.begin(workspaces, thread);
        int chains = batch.size;
        int from = strip * WIDTH;
        shares.subtractFrom(band, stride, batch.reach.first[strip] * WIDTH, from, chains, work.strip);

        for (int row = 0; row < from + width(from) && batch.reach.wraps[strip]; row += 4) {
            int left = row - row % WIDTH;
            if (batch.reach.wraps[left / WIDTH]) {
                dense.subtractProduct(
                        closings,
                        left * chains + row - left,
                        closings,
                        from * chains,
                        width(from),
                        chains,
                        band.values,
                        band.at(row, from));
            }
        }
        work.timer.lap(Phase.SHARES);
    }

    private int width(int from) {
        return Math.min(WIDTH, stride - from);
    }
}
