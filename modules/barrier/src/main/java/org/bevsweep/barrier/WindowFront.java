package org.bevsweep.barrier;

import java.util.Arrays;

/**
 * A window's front. Its pivots are the hubs, hour by hour, and its rest is a {@link SchurComplement}. Each hub has a
 * {@link DenseFront} of only the columns that it touches, which subtracts straight from the later hubs' and the rest.
 */
final class WindowFront extends Front {
    private static final int PAD = Kernels.PAD;

    /** The rest of one hub's front, whose rows belong to later hubs or to the window's rest. */
    private final class HubRest implements Triangle {
        /** For each {@link Kernels#PAD} of its columns, where they are in the window's front. */
        final int[] columns;

        HubRest(int[] columns) {
            this.columns = columns;
        }

        @Override
        public double[] valuesOf(int row) {
            int first = columns[row / PAD];
            return first < pivots ? hubs[owners[first / PAD]].panel.values : rest.values;
        }

        @Override
        public int at(int row, int column) {
            int first = columns[row / PAD];
            int across = columns[column / PAD];
            if (first >= pivots) {
                return rest.at(first - pivots, across - pivots);
            }
            int hub = owners[first / PAD];
            return hubs[hub].panel.at(first - hub * stride, column(hub, across));
        }
    }

    final DenseFront[] hubs;

    private final int stride;
    private final HubRest[] rests;

    /** For each {@link Kernels#PAD} pivots, their hub. */
    private final int[] owners;

    /** By hub, and for each {@link Kernels#PAD} columns of the window's front: where the hub's has them, or −PAD. */
    private final int[][] places;

    private StripMatrix rest = StripMatrix.triangle(0);

    WindowFront(WindowPlan plan, int stride, Kernels kernels) {
        super(plan.hubRows.length * stride, plan.rest());
        this.stride = stride;
        hubs = new DenseFront[plan.hubRows.length];
        rests = new HubRest[hubs.length];
        owners = new int[pivots / PAD];
        places = new int[hubs.length][width / PAD];
        for (int hub = 0; hub < hubs.length; hub++) {
            int[] columns = plan.pattern.columns(hub, stride);
            rests[hub] = new HubRest(columns);
            hubs[hub] = new DenseFront(stride, columns.length * PAD, kernels);
            Arrays.fill(places[hub], -PAD);
            for (int own = 0; own < stride; own += PAD) {
                owners[(hub * stride + own) / PAD] = hub;
                places[hub][(hub * stride + own) / PAD] = own;
            }
            for (int i = 0; i < columns.length; i++) {
                places[hub][columns[i] / PAD] = stride + i * PAD;
            }
        }
    }

    /** Where a hub's front has a column of the window's. Negative if it does not touch it. */
    int column(int hub, int column) {
        return places[hub][column / PAD] + column % PAD;
    }

    /** Where a column of the window's front begins in the values of a hub's panel. */
    int columnAt(int hub, int column) {
        return hubs[hub].panel.at(0, column(hub, column));
    }

    /** Adds {@code factor × line[from …]} to a column, in the first {@code count} rows of a hub. */
    void addToColumn(int hub, int column, double factor, double[] line, int from, int count) {
        hubs[hub].panel.addToColumn(column(hub, column), factor, line, from, count);
    }

    void clear() {
        for (DenseFront hub : hubs) {
            hub.panel.clear();
        }
    }

    /** Factorises the hubs, and subtracts their Schur complement from {@code rest}. */
    void factorise(StripMatrix rest, ThreadTeam.Member thread) {
        this.rest = rest;
        for (int hub = 0; hub < hubs.length; hub++) {
            hubs[hub].factorise(rests[hub], thread);
        }
    }

    @Override
    void forward() {
        for (int hub = 0; hub < hubs.length; hub++) {
            double[] own = gather(hub);
            hubs[hub].forward();
            System.arraycopy(own, 0, vector, hub * stride, stride);
            int[] columns = rests[hub].columns;
            for (int i = 0; i < columns.length; i++) {
                System.arraycopy(own, stride + i * PAD, vector, columns[i], PAD);
            }
        }
    }

    @Override
    void backward(double[] sums) {
        for (int hub = hubs.length - 1; hub >= 0; hub--) {
            double[] own = gather(hub);
            hubs[hub].backward(sums);
            System.arraycopy(own, 0, vector, hub * stride, stride);
        }
    }

    /** Copies what a hub touches of the vector into its own front's, and returns that. */
    private double[] gather(int hub) {
        double[] own = hubs[hub].vector;
        System.arraycopy(vector, hub * stride, own, 0, stride);
        int[] columns = rests[hub].columns;
        for (int i = 0; i < columns.length; i++) {
            System.arraycopy(vector, columns[i], own, stride + i * PAD, PAD);
        }
        return own;
    }
}
