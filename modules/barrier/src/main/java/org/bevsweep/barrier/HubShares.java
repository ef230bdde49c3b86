package org.bevsweep.barrier;

/**
 * What a batch of chains subtracts from their hub's block: Σ G T⁻¹ G, where G couples a chain to the hub.
 *
 * <p>For hours j ≤ i, T⁻¹[j][i] = T⁻¹[i][i] × Π carry[j … i−1], so the sum is a product of two dense matrices, one for
 * the earlier hour and one for the later. Each hour is scaled to the start of its block of {@link Kernels#PAD} hours,
 * since a longer product of carries would underflow.
 */
final class HubShares {

    /** The rows of this many chains in two strips fit the first-level cache. */
    static final int BATCH = 72;

    private static final int BLOCK = Kernels.PAD;
    private static final int WIDTH = StripMatrix.WIDTH;

    private final int capacity;
    private final DenseKernels dense;

    /** The factors of the earlier and the later hour, by strip, chain and hour. */
    private final double[] earlier;

    private final double[] later;

    /** By block and chain. */
    private final double[] carries;

    HubShares(int mostChains, int stride, Kernels kernels) {
        capacity = Math.min(BATCH, mostChains);
        dense = kernels.newDense();
        earlier = new double[capacity * (stride + WIDTH)];
        later = new double[earlier.length];
        carries = new double[capacity * stride / BLOCK];
    }

    /** Takes the batch's chain of this number, whose G and carries begin {@code at}, with the diagonal of T⁻¹. */
    void put(int chain, double[] coupling, double[] carry, int at, double[] diagonal, int length) {
        for (int block = 0; block < length; block += BLOCK) {
            int end = Math.min(block + BLOCK, length);
            int place = place(block) + chain * WIDTH - block;
            double product = 1;
            for (int t = block; t < end; t++) {
                later[place + t] = product * diagonal[t] * coupling[at + t];
                product *= t == 0 ? 1 : carry[at + t];
            }
            carries[block / BLOCK * capacity + chain] = product;
            double inverse = 1 / product;
            for (int t = end - 1; t >= block; t--) {
                inverse *= t == 0 ? 0 : carry[at + t];
                earlier[place + t] = inverse * coupling[at + t];
            }
            for (int t = end; t < block + BLOCK; t++) {
                later[place + t] = 0;
                earlier[place + t] = 0;
            }
        }
    }

    /**
     * Subtracts the batch's first {@code chains} from one strip of the hub's block, which is the first {@code hours}
     * rows and columns of the panel. It takes the strip that begins at the hour {@code from}, and the rows from the
     * hour {@code top} down.
     */
    void subtractFrom(StripMatrix panel, int hours, int top, int from, int chains, double[] scratch) {
        int to = Math.min(hours, from + WIDTH);
        int length = to - from;

        int origin = panel.at(0, from);
        Kernels.clear(scratch, 0, chains * WIDTH);
        for (int block = to - BLOCK; block >= top; block -= BLOCK) {
            dense.scaleRows(carries, block / BLOCK * capacity, scratch, 0, length, chains);
            if (block >= from) {
                dense.addColumns(later, place(block), scratch, block - from, chains);
            }
            for (int t = 0; t < BLOCK; t += 4) {
                dense.subtractProduct(
                        earlier,
                        place(block) + t,
                        scratch,
                        0,
                        length,
                        chains,
                        panel.values,
                        origin + (block + t) * WIDTH);
            }
        }
    }

    /** Where the first chain's factors of this hour are. */
    private int place(int hour) {
        return hour / WIDTH * WIDTH * capacity + hour % WIDTH;
    }
}
