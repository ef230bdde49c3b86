package org.bevsweep.barrier;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.bevsweep.barrier.StripMatrix.Strip;

/**
 * A front whose panel holds the pivots' rows of the upper triangle. Hubs, separators and the border each have one.
 *
 * <p>It takes {@link #DEPTH} pivots at a time, solves their rows strip by strip, and subtracts their product from all
 * that is below. Idle threads may take any of the strips, since the order of the sums within a strip is fixed.
 */
final class DenseFront extends Front {
    /**
     * A pivot that cancels to below this share of its reference is noise, and is raised to it. That happens where
     * capacities alone set an hour's price. Raising it further would outweigh them, and spoil the direction.
     */
    private static final double NOISE = 1e-14;

    /**
     * DEPTH rows of two strips fit a first-level cache of 32 KB, and GROUP such strips the second. Each such batch of
     * pivots streams the whole remainder from memory, so it is as large as those caches allow.
     */
    private static final int DEPTH = 3 * StripMatrix.WIDTH;

    private static final int GROUP = 12;

    /** A front with fewer strips is done before another thread could help. */
    private static final int WORTH_SHARING = 12;

    final StripMatrix panel;

    /** Each pivot's diagonal before anything was subtracted from it. */
    final double[] reference;

    /** The 4 × 4 diagonal blocks of the factor, with inverted diagonals. In the panel they are zero. */
    private final double[] triangles;

    private final Strip[] strips;
    private final int pivotStrips;

    /** For each strip, the row among the current pivots above which it is zero. Such rows are passed over. */
    private final int[] begins;

    /**
     * The first {@link #filledCount} are the strips to the right of the current pivots that are not all zero in their
     * rows.
     */
    private final int[] filled;

    private int filledCount;

    private final DenseKernels dense;
    private final ThreadTeam.SplitWork solving = this::solveTask;
    private final ThreadTeam.SplitWork subtracting = this::subtractTask;

    /** The pivots that are being eliminated, the first strip to their right, and what the rest goes to. */
    private int from;

    private int to;
    private int next;
    private Triangle remainder;

    DenseFront(int pivots, int rest, Kernels kernels) {
        this(pivots, rest, column -> 0, kernels);
    }

    /** A front in which each column is zero above its {@code top}. */
    DenseFront(int pivots, int rest, IntUnaryOperator top, Kernels kernels) {
        super(pivots, rest);
        dense = kernels.newDense();

        panel = new StripMatrix(pivots, rest, top);
        remainder = panel;
        strips = panel.strips;
        pivotStrips = (pivots + StripMatrix.WIDTH - 1) / StripMatrix.WIDTH;
        begins = new int[width / Kernels.PAD];
        filled = new int[strips.length];
        reference = new double[pivots];

        triangles = new double[4 * pivots];
    }

    /** Factorises the panel, and subtracts the Schur complement from the triangle {@code rest}. */
    void factorise(Triangle rest, ThreadTeam.Member thread) {
        remainder = rest;
        for (from = 0; from < pivots; from = to) {
            to = Math.min(pivots, from + DEPTH);
            for (next = from / StripMatrix.WIDTH; next < pivotStrips && strips[next].column() < to; next++) {
                findBeginning(strips[next]);
                solve(strips[next]);
            }
            filledCount = 0;
            for (int s = next; s < strips.length; s++) {
                filled[filledCount] = s;
                filledCount += findBeginning(strips[s]) < to ? 1 : 0;
            }
            run(filledCount, solving, thread);
            run(filledCount * ((filledCount + GROUP - 1) / GROUP), subtracting, thread);
        }
    }

    @Override
    void forward() {
        for (Strip strip : strips) {
            int own = Math.min(strip.column(), pivots);
            subtractRows(strip, strip.top(), own - strip.top());
            for (int i = own; i < strip.bottom(); i += 4) {
                int t = 4 * i;
                double[] u = triangles;
                double[] v = vector;
                v[i] *= u[t];
                v[i + 1] = (v[i + 1] - u[t + 1] * v[i]) * u[t + 5];
                v[i + 2] = (v[i + 2] - u[t + 2] * v[i] - u[t + 6] * v[i + 1]) * u[t + 10];
                v[i + 3] = (v[i + 3] - u[t + 3] * v[i] - u[t + 7] * v[i + 1] - u[t + 11] * v[i + 2]) * u[t + 15];
                subtractRows(strip, i, 4);
            }
        }
    }

    @Override
    void backward(double[] sums) {
        Kernels.clear(sums, 0, pivots * Kernels.PAD);
        // The rest may come in any order, and memory is read sooner forwards.
        for (int s = pivotStrips; s < strips.length; s++) {
            dotRows(strips[s], strips[s].top(), pivots - strips[s].top(), sums);
        }
        for (int s = pivotStrips - 1; s >= 0; s--) {
            Strip strip = strips[s];
            int own = strip.column();
            for (int i = strip.bottom() - 4; i >= own; i -= 4) {
                dotRows(strip, i, 4, sums);
                for (int k = 3; k >= 0; k--) {
                    double value = vector[i + k] - Kernels.total(sums, (i + k) * Kernels.PAD);
                    for (int j = 3; j > k; j--) {
                        value -= triangles[4 * (i + k) + j] * vector[i + j];
                    }
                    vector[i + k] = value * triangles[4 * i + 5 * k];
                }
            }
            dotRows(strip, strip.top(), own - strip.top(), sums);
        }
    }

    /**
     * A pivot that is safe to divide by. A negative one shows how large the noise in its row is, and dividing by less
     * would amplify that. Padding, whose reference is zero, gets 1.
     */
    static double guarded(double pivot, double reference) {
        if (pivot > NOISE * reference) {
            return pivot;
        }
        return reference > 0 ? Math.max(NOISE * reference, -pivot) : 1;
    }

    private void run(int tasks, ThreadTeam.SplitWork work, ThreadTeam.Member thread) {
        if (filledCount >= WORTH_SHARING) {
            thread.share(tasks, work);
        } else {
            for (int task = 0; task < tasks; task++) {
                work.run(task, thread);
            }
        }
    }

    private void solveTask(int task, ThreadTeam.Member thread) {
        solve(strips[filled[task]]);
    }

    private int findBeginning(Strip strip) {
        int top = panel.firstFilled(strip, from, Math.min(to, strip.column()));
        begins[strip.column() / Kernels.PAD] = top;
        return top;
    }

    /** Turns the current pivots' rows of a strip into those of the factor. */
    private void solve(Strip strip) {
        double[] values = panel.values;
        for (int i = begins[strip.column() / Kernels.PAD], end = Math.min(to, strip.bottom()); i < end; i += 4) {
            Strip left = panel.stripOf(i);
            int top = sharedTop(left, strip);
            if (top < i) {
                int column = left.at(top) + i - left.column();
                dense.subtractProduct(
                        values, column, values, strip.at(top), strip.width(), i - top, values, strip.at(i));
            }
            if (i >= strip.column()) {
                factoriseTriangle(i, strip);
            }
            dense.solveRows(triangles, 4 * i, values, strip.at(i), strip.width());
        }
    }

    /** Subtracts the current pivots' product from one strip, in the rows that belong to one group of strips. */
    private void subtractTask(int task, ThreadTeam.Member thread) {
        int first = task / filledCount * GROUP;
        Strip strip = strips[filled[task % filledCount]];
        for (int s = first; s < first + GROUP && s <= task % filledCount; s++) {
            Strip left = strips[filled[s]];
            for (int row = left.column(); row < left.column() + left.width(); row += Kernels.PAD) {
                subtract(left, row, strip);
            }
        }
    }

    /**
     * Subtracts from {@link Kernels#PAD} rows of a strip, whose columns are in {@code left}. It takes as many columns
     * at a time as follow each other in the target.
     */
    private void subtract(Strip left, int row, Strip strip) {
        Triangle target = row < pivots ? panel : remainder;
        int shift = row < pivots ? 0 : pivots;
        double[] values = target.valuesOf(row - shift);
        int top = sharedTop(left, strip);
        int end = strip.column() + strip.width();
        for (int column = Math.max(row, strip.column()), length; column < end; column += length) {
            int at = target.at(row - shift, column - shift);
            length = Kernels.PAD;
            while (column + length < end && target.at(row - shift, column + length - shift) == at + length) {
                length += Kernels.PAD;
            }
            int a = left.at(top) + row - left.column();
            int b = strip.at(top) + column - strip.column();
            for (int i = 0; i < Kernels.PAD; i += 4) {
                dense.subtractProduct(
                        panel.values, a + i, panel.values, b, length, to - top, values, at + i * StripMatrix.WIDTH);
            }
        }
    }

    private int sharedTop(Strip left, Strip right) {
        return Math.max(begins[left.column() / Kernels.PAD], begins[right.column() / Kernels.PAD]);
    }

    /** Moves a diagonal block to {@link #triangles}, and zeroes its rows up to there. */
    private void factoriseTriangle(int first, Strip strip) {
        int t = 4 * first;
        int column = first - strip.column();
        for (int i = 0; i < 4; i++) {
            int row = strip.at(first + i);
            for (int j = i; j < 4; j++) {
                double value = panel.values[row + column + j];
                for (int k = 0; k < i; k++) {
                    value -= triangles[t + 4 * k + i] * triangles[t + 4 * k + j];
                }
                triangles[t + 4 * i + j] =
                        i == j ? 1 / Math.sqrt(guarded(value, reference[first + i])) : value * triangles[t + 5 * i];
            }
            Arrays.fill(panel.values, row, row + column + 4, 0);
        }
    }

    private void subtractRows(Strip strip, int row, int count) {
        dense.subtractRows(panel.values, strip.at(row), strip.width(), count, vector, row, strip.column());
    }

    private void dotRows(Strip strip, int row, int count, double[] sums) {
        dense.dotRows(
                panel.values, strip.at(row), strip.width(), count, vector, strip.column(), sums, row * Kernels.PAD);
    }
}
