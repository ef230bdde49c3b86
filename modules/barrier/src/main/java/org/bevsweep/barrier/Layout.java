package org.bevsweep.barrier;

import java.util.Arrays;
import java.util.List;
import org.bevsweep.barrier.WindowPlan.Chain;

/**
 * How the factorisation is laid out. It depends on the LP alone, so that the threads do not change a digit.
 *
 * @param windows their number, a power of two
 * @param fleet the chains that go into a {@link HubBand}; without any, a {@link SeparatorTree} takes all
 * @param mostBandWork the operations above which the band hands over to the tree
 */
record Layout(int windows, List<Chain> fleet, double mostBandWork) {

    /** The hours over which a battery that feeds back remembers. Other cars remember for longer, which shows in the first iterations. */
    private static final double SHORT_MEMORY = 500;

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
        double separators = (double) windows * (plan.chains.length - fleet.size());
        double width = 2 * SHORT_MEMORY + separators / 2;

        if (fleet.isEmpty() || hours < width || tree < hours * (width * width + 3 * SHORT_MEMORY * fleet.size())) {
            return tree(windows);
        }
        double fullBand = (double) hours * hours * (hours / 3.0 + 2 * fleet.size());
        return new Layout(tree > fullBand ? Math.max(windows, BAND_WINDOWS) : windows, fleet, tree);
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
