package org.bevsweep.barrier;

/** One thread's scratch arrays, large enough for the longest window, and its timer. */
final class Workspace {
    /** Columns are passed in chunks of about this many, so that their scratch stays in the first-level cache. */
    static final int CHUNK = 256;

    final double[] chunk;
    final ColumnPasses passes;
    final double[] theta;
    final double[] entries;

    final HubShares shares;

    /** For {@link DenseFront#backward}. */
    final double[] sums;

    /** Two lines of a value for each hour, which are long enough for the whole horizon. */
    final double[] line;

    final double[] secondLine;

    /** For {@link HubShares#subtractFrom}. */
    final double[] strip = new double[HubShares.BATCH * StripMatrix.WIDTH];

    final PhaseTimer timer = new PhaseTimer();

    Workspace(WindowPlan plan, int stride, Kernels kernels) {
        chunk = new double[Math.max(CHUNK, stride)];
        passes = kernels.newPasses(chunk.length);
        theta = new double[plan.hour.form.columns.length * stride];
        entries = new double[plan.hour.entries() * stride];
        shares = new HubShares(plan.chains.length, stride, kernels);
        sums = new double[Kernels.PAD * Math.max(plan.hubRows.length * stride, plan.rest())];
        line = new double[Kernels.padded(plan.hour.form.hours) + 1];
        secondLine = new double[line.length];
    }

    /** The thread's own, with its timer started. */
    static Workspace begin(Workspace[] all, ThreadTeam.Member thread) {
        Workspace work = all[thread.number];
        work.timer.start();
        return work;
    }
}
