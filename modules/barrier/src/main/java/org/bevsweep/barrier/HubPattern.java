package org.bevsweep.barrier;

import java.util.Arrays;
import java.util.BitSet;

/**
 * What each hub's rows touch in a window's front, once the hubs before it are eliminated: some later hubs, and some
 * <i>groups</i> of {@link Kernels#PAD} columns of the rest. Everything else stays zero, and is not stored.
 */
final class HubPattern {
    /** The operations that take as long as fetching an entry that a front subtracts from. */
    private static final double FETCH = 10;

    private final int hubs;

    /** By hub: the later hubs, and after those the groups. */
    private final BitSet[] touched;

    HubPattern(int hubs) {
        this.hubs = hubs;
        touched = new BitSet[hubs];
        Arrays.setAll(touched, hub -> new BitSet());
    }

    void linkHubs(int hub, int later) {
        touched[hub].set(later, later > hub);
    }

    void linkToRest(int hub, int column) {
        touched[hub].set(hubs + column / Kernels.PAD);
    }

    /** Adds the fill, once all links are known: the first hub that a hub touches inherits all its other links. */
    void fill() {
        for (BitSet links : touched) {
            int heir = links.nextSetBit(0);
            if (heir >= 0 && heir < hubs) {
                touched[heir].or(links);
                touched[heir].clear(heir);
            }
        }
    }

    /** The columns that a hub touches, the first of each {@link Kernels#PAD}, if each hub takes {@code stride}. */
    int[] columns(int hub, int stride) {
        int[] columns = new int[width(hub, stride) / Kernels.PAD];
        int count = 0;
        for (int link = touched[hub].nextSetBit(0); link >= 0; link = touched[hub].nextSetBit(link + 1)) {
            int first = link < hubs ? link * stride : hubs * stride + (link - hubs) * Kernels.PAD;
            for (int column = first; column < first + (link < hubs ? stride : Kernels.PAD); column += Kernels.PAD) {
                columns[count++] = column;
            }
        }
        return columns;
    }

    /** The operations of eliminating the hubs in a window of so many hours. */
    double work(int length) {
        double work = 0;
        for (int hub = 0; hub < hubs; hub++) {
            double width = width(hub, length);
            work += length * (length / 3.0 + width) * length + (length + FETCH) * width * width;
        }
        return work;
    }

    /** The numbers that their fronts store. */
    double numbers(int length) {
        double numbers = 0;
        for (int hub = 0; hub < hubs; hub++) {
            numbers += length * (length / 2.0 + width(hub, length) + StripMatrix.WIDTH);
        }
        return numbers;
    }

    private int width(int hub, int stride) {
        int later = touched[hub].get(0, hubs).cardinality();
        return later * stride + (touched[hub].cardinality() - later) * Kernels.PAD;
    }
}
