package org.bevsweep.barrier;

import java.util.Arrays;
import org.bevsweep.barrier.StripMatrix.Strip;

/**
 * What a batch of chains subtracts from their hub's block: Σ G T⁻¹ G, where G couples a chain to the hub.
 *
 * <p>For hours j ≤ i, T⁻¹[j][i] = T⁻¹[i][i] × Π carry[j … i−1], so the sum is a product of two dense matrices, one for
 * the earlier hour and one for the later. Each hour is scaled to the start of its block of {@link Kernels#PAD} hours,
 * since a longer product of carries would underflow.
 */
final class HubShares {

    /** The rows of this many chains in one strip fit the first-level cache. */
    static final int BATCH = 120;

    private static final int BLOCK = Kernels.PAD;

    private final int capacity;
    private final DenseKernels dense;

    /** The factors of the earlier and the later hour, by block, chain and hour. */
    private final double[] earlier;

    private final double[] later;

    /** By block and chain. */
    private final double[] carries;

    HubShares(int mostChains, int stride, Kernels kernels) {
        capacity = Math.min(BATCH, mostChains);
        dense = kernels.newDense();
        earlier = new double[capacity * stride];
        later = new double[capacity * stride];
        carries = new double[capacity * stride / BLOCK];
    }

    /** Takes the batch's chain of this number, whose G and carries begin {@code at}, with the diagonal of T⁻¹. */
    void put(int chain, double[] coupling, double[] carry, int at, double[] diagonal, int length) {
        for (int block = 0; block < length; block += BLOCK) {
            int end = Math.min(block + BLOCK, length);
            int place = block * capacity + chain * BLOCK - block;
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
     * Subtracts the batch's first {@code chains} from one strip of the hub's block, which has {@code hours} rows and
     * columns from {@code first} on. It takes the columns from the hour {@code from} to the strip's end, whose hour it
     * returns, and the rows from the hour {@code top} down.
     */
    int subtractFrom(StripMatrix panel, int first, int hours, int top, int from, int chains, double[] scratch) {
        Strip strip = panel.stripOf(first + from);
        int to = Math.min(hours, strip.column() + strip.width() - first);
        int length = to - from;
        int width = strip.width();
        int origin = panel.at(first, first + from);
        Arrays.fill(scratch, 0, chains * length, 0);
        for (int block = to - BLOCK; block >= top; block -= BLOCK) {
            dense.scaleRows(carries, block / BLOCK * capacity, scratch, 0, length, chains);
            if (block >= from) {
                dense.addColumns(later, block * capacity, BLOCK, scratch, block - from, length, chains);
            }
            for (int t = 0; t < BLOCK; t += 4) {
                dense.subtractProduct(
                        earlier,
                        block * capacity + t,
                        BLOCK,
                        scratch,
                        0,
                        length,
                        chains,
                        panel.values,
                        origin + (block + t) * width,
                        width);
            }
        }
        return to;
    }
}
