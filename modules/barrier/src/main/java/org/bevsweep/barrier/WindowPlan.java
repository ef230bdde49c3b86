package org.bevsweep.barrier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Where the entries that {@link HourPlan} leaves go in a window's dense front. The front's pivots are the hubs, hour
 * by hour. The rest, which a window hands on, is its first hour's chain rows, the next window's, and the border.
 */
final class WindowPlan {
    /** An entry between two hubs, a hub and the border, or within the border, by their positions. */
    record FrontCell(int first, int second, int entry) {}

    /** A chain's entries with a place in the border, in the same hour and the next; −1 where there is none. */
    record BorderSpike(int column, int entry, int nextEntry) {}

    /** A chain, the position of the hub that it touches, and the entry to it; both −1 if it touches none. */
    @SuppressWarnings("ArrayRecordComponent") // The inner loops read arrays, and none is compared.
    record Chain(RowRoles.ChainRow shape, int hub, int coupling, BorderSpike[] spikes) {}

    /** The side of the largest square matrix that fits a Java array. */
    private static final int LARGEST_FRONT = 46_340;

    /**
     * The operations that take as long as writing a number of a front to memory, and reading it back for the
     * substitutions.
     */
    private static final double TRAFFIC = 100;

    final HourPlan hour;
    final RowRoles.LimitRow[] limits;
    final int[] hubRows;

    /** Sorted by hub. */
    final Chain[] chains;

    final FrontCell[] hubToHub;
    final FrontCell[] hubToBorder;
    final FrontCell[] borderToBorder;

    /** The number of chains and of places in the border, padded for the kernels. */
    final int separator;

    final int border;

    private final List<Integer> hubs;
    private final List<Integer> borderVertices = new ArrayList<>();

    /** For each hub, and for each column of the rest, the first hub that it touches, or the number of hubs. */
    private final int[] firstOfHub;

    private final int[] firstOfRest;

    WindowPlan(HourPlan hour) {
        this(hour, hour.roles.chains);
    }

    private WindowPlan(HourPlan hour, List<RowRoles.ChainRow> shapes) {
        this.hour = hour;
        limits = hour.roles.limits.toArray(RowRoles.LimitRow[]::new);
        hubs = HubOrder.of(hour);
        hubRows = hubs.stream().mapToInt(Integer::intValue).toArray();
        for (int place = 0; place < hour.firstCapacity + hour.form.capacities.length; place++) {
            borderVertices.add(hour.borderVertex(place));
        }
        chains = shapes.stream()
                .map(this::chain)
                .sorted(Comparator.comparingInt(chain -> chain.hub))
                .toArray(Chain[]::new);
        hubToHub = cells(hubs, hubs, true);
        hubToBorder = cells(hubs, borderVertices, false);
        borderToBorder = cells(borderVertices, borderVertices, true);
        separator = Kernels.padded(chains.length);
        border = Kernels.padded(borderVertices.size());
        if (rest() > LARGEST_FRONT) {
            throw new UnsupportedStructureException("its " + chains.length + " storages and batteries are too many");
        }
        firstOfHub = IntStream.range(0, hubRows.length).toArray();
        firstOfRest = new int[rest()];
        findFirstHubs();
    }

    /** The plan for windows that leave these chains to another. */
    WindowPlan without(List<Chain> left) {
        Set<Integer> rows = left.stream().map(chain -> chain.shape.row()).collect(Collectors.toSet());
        return new WindowPlan(
                hour,
                hour.roles.chains.stream()
                        .filter(shape -> !rows.contains(shape.row()))
                        .toList());
    }

    /** How far a chain's level can rise. */
    double size(Chain chain) {
        return hour.form.columns[chain.shape.level()].range().widest();
    }

    /** The size of what a stretch of time hands on: the separators at both its ends, and the border. */
    int rest() {
        return 2 * separator + border;
    }

    /** What the tree would take for an LP of this shape over so many hours. */
    StagedBarrier.Effort effort(int hours) {
        int windows = bestWindowCount(hours);
        int stride = Kernels.padded((hours + windows - 1) / windows);

        double numbers = windows * numbers(stride) + (Math.log(windows) / Math.log(2) + 2) * rest() * rest() / 2;
        return new StagedBarrier.Effort(work(hours, windows) / 1e9, numbers * Double.BYTES / (1 << 20));
    }

    /**
     * The number of windows, a power of two, that makes the tree cheapest. Longer windows cost more in their hubs,
     * shorter ones in their separators.
     */
    int bestWindowCount(int hours) {
        int best = 1;
        for (int count = 2; count <= Kernels.padded(hours) / Kernels.PAD; count *= 2) {
            best = work(hours, count) < work(hours, best) ? count : best;
        }
        return best;
    }

    /** The first row of a column of a window's front that may not be zero. */
    int top(int column, int stride) {
        int pivots = hubRows.length * stride;
        return stride * (column < pivots ? firstOfHub[column / stride] : firstOfRest[column - pivots]);
    }

    private void findFirstHubs() {
        Arrays.fill(firstOfRest, hubRows.length);
        for (FrontCell cell : hubToHub) {
            firstOfHub[cell.second] = Math.min(firstOfHub[cell.second], cell.first);
        }
        for (FrontCell cell : hubToBorder) {
            touches(2 * separator + cell.second, cell.first);
        }
        for (int k = 0; k < chains.length; k++) {
            if (chains[k].hub >= 0) {
                touches(k, chains[k].hub);
                touches(separator + k, chains[k].hub);
                for (BorderSpike spike : chains[k].spikes) {
                    touches(2 * separator + spike.column, chains[k].hub);
                }
            }
        }
    }

    private void touches(int column, int hub) {
        firstOfRest[column] = Math.min(firstOfRest[column], hub);
    }

    /** The operations of a factorisation by the {@link SeparatorTree}. */
    double work(int hours, int windows) {
        double length = (double) hours / windows;
        // What calls, short loops and copying cost in each window, expressed in operations.
        double overhead = 8000.0 * hour.form.columns.length + 40.0 * rest() * rest();
        return windows
                * (windowFront(length)
                        + separatorFront()
                        + 2 * length * length * chains.length
                        + overhead
                        + TRAFFIC * numbers(length));
    }

    /** The numbers that the fronts of a window and of a separator store. */
    private double numbers(double length) {
        double hubs = IntStream.range(0, hubRows.length)
                .mapToDouble(hub -> (hub - firstOfHub[hub] + 0.5) * length * length)
                .sum();
        double others = Arrays.stream(firstOfRest)
                .mapToDouble(first -> (hubRows.length - first) * length)
                .sum();
        return hubs + others + separator * (separator / 2.0 + rest());
    }

    private double separatorFront() {
        double n = separator;
        return n * (n * n / 3 + n * rest() + (double) rest() * rest());
    }

    /** Each pivot costs the square of the number of columns to its right that are no longer zero. */
    private double windowFront(double length) {
        double work = 0;
        for (int hub = 0; hub < hubRows.length; hub++) {
            double begun = (begun(firstOfHub, hub) - hub - 1) * length + begun(firstOfRest, hub);
            work += length * (length * length / 3 + length * begun + begun * begun);
        }
        return work;
    }

    private static long begun(int[] firstHubs, int hub) {
        return Arrays.stream(firstHubs).filter(first -> first <= hub).count();
    }

    private Chain chain(RowRoles.ChainRow shape) {
        int hub = -1;
        int coupling = -1;
        for (var edge : hour.neighbours(shape.row()).entrySet()) {
            int vertex = edge.getKey();
            if (vertex != shape.row() && vertex < hour.rows) {
                if (hub >= 0 || !hubs.contains(vertex)) {
                    throw new UnsupportedStructureException(
                            hour.form.rows.get(shape.row()).name()
                                    + " touches another storage, or more than one balance");
                }
                hub = hubs.indexOf(vertex);
                coupling = edge.getValue();
            }
        }
        List<BorderSpike> spikes = new ArrayList<>();
        for (int column = 0; column < borderVertices.size(); column++) {
            var edges = hour.neighbours(borderVertices.get(column));
            BorderSpike spike = new BorderSpike(
                    column,
                    edges.getOrDefault(shape.row(), -1),
                    edges.getOrDefault(hour.nextHourVertex(shape.row()), -1));
            if (spike.entry >= 0 || spike.nextEntry >= 0) {
                spikes.add(spike);
            }
        }
        return new Chain(shape, hub, coupling, spikes.toArray(BorderSpike[]::new));
    }

    private FrontCell[] cells(List<Integer> firsts, List<Integer> seconds, boolean upperOnly) {
        List<FrontCell> cells = new ArrayList<>();
        for (int i = 0; i < firsts.size(); i++) {
            for (int j = upperOnly ? i : 0; j < seconds.size(); j++) {
                Integer entry = hour.neighbours(firsts.get(i)).get(seconds.get(j));
                if (entry != null) {
                    cells.add(new FrontCell(i, j, entry));
                }
            }
        }
        return cells.toArray(FrontCell[]::new);
    }
}
