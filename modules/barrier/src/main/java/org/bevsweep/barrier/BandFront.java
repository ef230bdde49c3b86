package org.bevsweep.barrier;

import java.util.Arrays;

/**
 * The dense front of a {@link HubBand}. Its pivots are the hub's hours and then the separators between windows, and its
 * rest is the year's {@link SchurComplement}. Only the rows that may not be zero are stored, so the front is replaced
 * when the chains come to reach further.
 */
final class BandFront {

    private static final int WIDTH = StripMatrix.WIDTH;

    /** A new front has room for chains that reach so many times as far. */
    private static final double HEADROOM = 1.25;

    final SchurComplement rest;
    DenseFront front;

    /** Where the border begins in the front's vector. */
    final int borderAt;

    private final Window[] windows;
    private final Kernels kernels;
    private final DenseKernels dense;
    private final LineKernels lines;
    private final int n;
    private final int border;
    private final int hubs;
    private final int pivots;

    /**
     * For each strip of pivots, the first row that the windows' own fronts fill, and the first that the chains fill
     * too.
     */
    private final int[] windowTops;

    private final int[] tops;

    BandFront(WindowPlan plan, Window[] windows, Kernels kernels) {
        this.windows = windows;
        this.kernels = kernels;
        dense = kernels.newDense();
        lines = kernels.newLines();
        n = plan.separator;
        border = plan.border;
        hubs = Kernels.padded(plan.hour.form.hours);
        pivots = hubs + (windows.length - 1) * n;
        borderAt = pivots + 2 * n;
        rest = new SchurComplement(plan);
        front = new DenseFront(0, 0, kernels);
        windowTops = new int[(pivots + WIDTH - 1) / WIDTH];
        Arrays.fill(windowTops, pivots);
        for (int i = 0; i < windows.length; i++) {
            for (int own = 0; own < windows[i].span.stride() + 2 * n; own++) {
                int column = place(i, own);
                if (column < pivots) {
                    windowTops[column / WIDTH] = Math.min(windowTops[column / WIDTH], windows[i].span.start());
                }
            }
        }
        tops = windowTops.clone();
    }

    /** Takes the batches' reach, and returns the operations of assembling and factorising the front. */
    double measure(ChainBatch[] batches) {
        System.arraycopy(windowTops, 0, tops, 0, tops.length);
        double work = 0;
        for (ChainBatch batch : batches) {
            work += batch.size * batch.reach.work();
            for (int strip = 0; strip < batch.reach.first.length; strip++) {
                tops[strip] = Math.min(tops[strip], batch.reach.top(strip));
            }
        }
        for (int strip = 0; strip < tops.length; strip++) {
            double columns = 2 * n + border;
            for (int right = strip; right < tops.length; right++) {
                columns += tops[right] <= strip * WIDTH ? WIDTH : 0;
            }
            work += WIDTH * columns * columns;
        }
        return work;
    }

    /** Makes all zero, with room for the reach that was last measured. */
    void clear() {
        boolean fits = front.pivots == pivots;
        for (int strip = 0; fits && strip < tops.length; strip++) {
            fits = front.panel.strips[strip].top() <= tops[strip];
        }
        if (!fits) {
            front = new DenseFront(pivots, 2 * n + border, this::roomyTop, kernels);
        }
        front.panel.clear();
        rest.matrix.clear();
        Arrays.fill(front.reference, 0);
        Arrays.fill(rest.reference, 0);
    }

    /** Adds the rows of window i's hubs. No two windows share any. */
    void addHubs(int i, WindowFront window) {
        DenseFront hub = window.hubs[0];
        int start = windows[i].span.start();
        for (int own = 0; own < window.width; own += Kernels.PAD) {
            int column = window.column(0, own);
            if (column >= 0) {
                front.panel.addBlock(dense, start, place(i, own), hub.panel, 0, column, window.pivots, Kernels.PAD);
            }
        }
        System.arraycopy(hub.reference, 0, front.reference, start, window.pivots);
    }

    /** Adds what window i leaves between its separators and the border. */
    void addRest(int i, SchurComplement part) {
        int stride = windows[i].span.stride();
        for (int j = 0; j < 2 * n + border; j++) {
            int column = place(i, stride + j);
            for (int k = 0; k <= j; k++) {
                int row = place(i, stride + k);
                add(Math.min(row, column), Math.max(row, column), part.matrix.get(k, j));
            }
            if (j < 2 * n && column < pivots) {
                front.reference[column] += part.reference[j];
            } else if (j < 2 * n) {
                rest.reference[column - pivots] = part.reference[j];
            }
        }
    }

    /** Adds window i's right-hand side. */
    void addVector(int i, Front window) {
        for (int own = 0; own < window.width; own += Kernels.PAD) {
            lines.add(1, window.vector, own, front.vector, place(i, own), Kernels.PAD);
        }
    }

    /** Gives window i its part of the solution. */
    void handBack(int i, Front window) {
        for (int own = 0; own < window.width; own += Kernels.PAD) {
            System.arraycopy(front.vector, place(i, own), window.vector, own, Kernels.PAD);
        }
    }

    private void add(int row, int column, double value) {
        if (row < pivots) {
            front.panel.add(row, column, value);
        } else {
            rest.matrix.add(row - pivots, column - pivots, value);
        }
    }

    /** Where a column of window i's front is in this one. */
    private int place(int i, int own) {
        WindowSpan span = windows[i].span;
        int after = own - span.stride();
        if (after < 0) {
            return span.start() + own;
        }
        boolean inRest = after >= 2 * n || (after < n ? i == 0 : i == windows.length - 1);
        return inRest ? pivots + after : hubs + (i - 1) * n + after;
    }

    private int roomyTop(int column) {
        if (column >= pivots) {
            return 0;
        }
        int top = tops[column / WIDTH];
        for (int strip = Math.max(0, column / WIDTH - 2); strip < Math.min(tops.length, column / WIDTH + 3); strip++) {
            top = Math.min(top, tops[strip]);
        }
        return Math.max(0, (int) (column - HEADROOM * (column - top)));
    }
}
