package org.bevsweep.barrier;

import java.util.ArrayList;
import java.util.List;

/**
 * Groups the blocks of hourly columns into {@link ColumnRun}s: neighbours with one weight, of which all or none have
 * upper bounds.
 */
final class BlockRuns {

    private final double[] weights;
    private final boolean[] bounded;
    private int boundedBlocks;

    BlockRuns(StandardForm form, double[] weights) {
        this.weights = weights;
        bounded = new boolean[weights.length];
        for (int block = 0; block < bounded.length; block++) {
            bounded[block] = form.columns[block].range().isBounded();
            boundedBlocks += bounded[block] ? 1 : 0;
        }
    }

    ColumnIterate newIterate(int stride) {
        return new ColumnIterate(weights.length * stride, boundedBlocks * stride);
    }

    /** The runs of a window's iterate. Each fits the {@link Workspace#chunk}. */
    ColumnRun[] over(ColumnIterate columns, int stride) {
        List<ColumnRun> runs = new ArrayList<>();
        int boundsAt = 0;
        for (int from = 0, to; from < weights.length; from = to) {
            to = end(from, Workspace.CHUNK / stride);
            int length = (to - from) * stride;
            runs.add(new ColumnRun(
                    columns, from * stride, bounded[from] ? boundsAt : ColumnRun.UNBOUNDED, length, weights[from]));
            boundsAt += bounded[from] ? length : 0;
        }
        return runs.toArray(ColumnRun[]::new);
    }

    private int end(int from, int most) {
        int to = from + 1;
        while (to < Math.min(weights.length, from + most)
                && weights[to] == weights[from]
                && bounded[to] == bounded[from]) {
            to++;
        }
        return to;
    }
}
