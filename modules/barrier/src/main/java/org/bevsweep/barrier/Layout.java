package org.bevsweep.barrier;

import java.util.Arrays;
import java.util.List;
import org.bevsweep.barrier.WindowPlan.Chain;

/**
 * How the factorisation is laid out. It depends on the LP alone, so that the threads do not change a digit.
 *
 * @param windows their number
 * @param fleet the chains that go into a {@link HubBand}; without any, a {@link SeparatorTree} takes all
 * @param mostBandWork the operations above which the band hands over to the tree
 */
record Layout(int windows, List<Chain> fleet, double mostBandWork) {

    /**
     * About how many hours a battery remembers if it is always plugged in and feeds back, and if not. Which it is shows
     * in the first iterations.
     */
    private static final double SHORT_MEMORY = 500;

    private static final double LONG_MEMORY = 2000;

    /** A storage of so many times the usual size is taken to be no car. */
    private static final double LARGE = 30;

    /** The windows of a band that never hands over. */
    private static final int BAND_WINDOWS = 16;

    static Layout tree(int windows) {
        return new Layout(windows, List.of(), 0);
    }

    static Layout of(WindowPlan plan) {
        int hours = plan.hour.form.hours;
        int windows = plan.bestWindowCount(hours);
        List<Chain> fleet = fleet(plan);
        double tree = plan.work(hours, windows);
        if (band(plan, fleet.size(), hours, SHORT_MEMORY).gflop() * 1e9 >= tree) {
            return tree(windows);
        }
        boolean keepsBand = band(plan, fleet.size(), hours, hours).gflop() * 1e9 < tree;
        return new Layout(keepsBand ? Math.max(windows, BAND_WINDOWS) : windows, fleet, tree);
    }

    /** What an LP of this shape would take over so many hours, by the cheaper of tree and band. */
    static StagedBarrier.Effort effort(WindowPlan plan, int hours, boolean remembersLong) {
        StagedBarrier.Effort tree = plan.effort(hours);
        StagedBarrier.Effort band = band(plan, fleet(plan).size(), hours, remembersLong ? LONG_MEMORY : SHORT_MEMORY);
        return band.gflop() < tree.gflop() ? band : tree;
    }

    /**
     * Closing the cycle doubles a band's width, up to that of a full matrix. Where no band is possible, its effort is
     * infinite.
     */
    private static StagedBarrier.Effort band(WindowPlan plan, int cars, int hours, double memory) {
        if (cars == 0 || hours < 2 * SHORT_MEMORY) {
            return new StagedBarrier.Effort(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
        double width = Math.min(2 * memory, hours / Math.sqrt(3)) + BAND_WINDOWS / 2.0 * (plan.chains.length - cars);
        double work = hours * (width * width + cars * Math.min(3 * memory, 2.0 * hours));
        return new StagedBarrier.Effort(work / 1e9, hours * 2 * width * Double.BYTES / (1 << 20));
    }

    /** The small storages without losses, if there is only one hub. */
    static List<Chain> fleet(WindowPlan plan) {
        if (plan.hubRows.length != 1 || plan.chains.length == 0) {
            return List.of();
        }
        double[] sizes =
                Arrays.stream(plan.chains).mapToDouble(plan::size).sorted().toArray();
        double largest = LARGE * sizes[sizes.length / 2];
        return Arrays.stream(plan.chains)
                .filter(chain -> chain.hub() == 0 && chain.shape().isLossless() && plan.size(chain) <= largest)
                .filter(chain -> Arrays.stream(chain.spikes()).allMatch(spike -> spike.nextEntry() < 0))
                .toList();
    }
}
