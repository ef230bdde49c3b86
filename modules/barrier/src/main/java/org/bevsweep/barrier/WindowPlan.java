package org.bevsweep.barrier;

import java.util.ArrayList;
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

    /** For each place in the border, its column in the fronts. */
    final int[] borderColumns;

    final HubPattern pattern;

    private final List<Integer> hubs;

    /** By column. */
    private final List<Integer> borderVertices;

    WindowPlan(HourPlan hour) {
        this(hour, hour.roles.chains);
    }

    private WindowPlan(HourPlan hour, List<RowRoles.ChainRow> shapes) {
        this.hour = hour;
        limits = hour.roles.limits.toArray(RowRoles.LimitRow[]::new);
        hubs = HubOrder.of(hour);
        hubRows = hubs.stream().mapToInt(Integer::intValue).toArray();
        borderVertices = HubOrder.ofBorder(hour, hubs);
        border = Kernels.padded(borderVertices.size());
        borderColumns = IntStream.range(0, border).toArray();
        for (int column = 0; column < borderVertices.size(); column++) {
            borderColumns[hour.borderPlace(borderVertices.get(column))] = column;
        }
        chains = shapes.stream()
                .map(this::chain)
                .sorted(Comparator.comparingInt(chain -> chain.hub))
                .toArray(Chain[]::new);
        hubToHub = cells(hubs, hubs, true);
        hubToBorder = cells(hubs, borderVertices, false);
        borderToBorder = cells(borderVertices, borderVertices, true);
        separator = Kernels.padded(chains.length);

        if (rest() > LARGEST_FRONT) {
            throw new UnsupportedStructureException("its " + chains.length + " storages and batteries are too many");
        }
        pattern = pattern();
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
        int stride = longestStride(hours, windows);

        double numbers = windows * numbers(stride) + (Math.log(windows) / Math.log(2) + 2) * rest() * rest() / 2;
        return new StagedBarrier.Effort(work(hours, windows) / 1e9, numbers * Double.BYTES / (1 << 20));
    }

    /**
     * The number of windows that makes the tree cheapest. Longer windows cost more in their hubs, shorter ones in their
     * separators.
     */
    int bestWindowCount(int hours) {
        int best = 1;
        for (int length = Kernels.PAD; length < hours; length += Kernels.padded(length / 16 + 1)) {
            int count = (hours + length - 1) / length;
            best = work(hours, count) < work(hours, best) ? count : best;
        }
        return best;
    }

    private HubPattern pattern() {
        HubPattern links = new HubPattern(hubRows.length);
        for (FrontCell cell : hubToHub) {
            links.linkHubs(cell.first, cell.second);
        }
        for (FrontCell cell : hubToBorder) {
            links.linkToRest(cell.first, 2 * separator + cell.second);
        }
        for (int k = 0; k < chains.length; k++) {
            if (chains[k].hub >= 0) {
                links.linkToRest(chains[k].hub, k);
                links.linkToRest(chains[k].hub, separator + k);
                for (BorderSpike spike : chains[k].spikes) {
                    links.linkToRest(chains[k].hub, 2 * separator + spike.column);
                }
            }
        }
        links.fill();
        return links;
    }

    /** The operations of a factorisation by the {@link SeparatorTree}. */
    double work(int hours, int windows) {
        int length = longestStride(hours, windows);
        // What calls, short loops and copying cost in each window, expressed in operations.
        double overhead = 8000.0 * hour.form.columns.length + 40.0 * rest() * rest();
        return windows
                * (pattern.work(length)
                        + separatorFront()
                        + 2.0 * length * length * chains.length
                        + overhead
                        + TRAFFIC * numbers(length));
    }

    /** The numbers that the fronts of a window and of a separator store. */
    private double numbers(int length) {
        return pattern.numbers(length) + separator * (separator / 2.0 + rest());
    }

    private static int longestStride(int hours, int windows) {
        return Kernels.padded((hours + windows - 1) / windows);
    }

    private double separatorFront() {
        double n = separator;
        return n * (n * n / 3 + n * rest() + (double) rest() * rest());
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
