package org.bevsweep.barrier;

import java.util.Arrays;
import java.util.List;
import org.bevsweep.barrier.WindowPlan.BorderSpike;
import org.bevsweep.barrier.WindowPlan.Chain;

/**
 * A batch of lossless chains, each eliminated over the whole horizon: first the hours after the first, by
 * {@link Ladders}, and then the first hour's row, which closes the cycle. It touches only its own arrays and its
 * chains' rows, so any thread may run it.
 */
final class ChainBatch {

    final int size;
    final Ladders ladders;

    /**
     * By chain and hour: the solution if the first hour's is 1 and there is no right-hand side. It decays from both
     * ends of the horizon.
     */
    final double[] spread;

    /** By chain: the pivot of its first hour. */
    final double[] closingPivot;

    final BandReach reach;

    private final List<Chain> chains;
    private final Window[] windows;
    private final LineKernels lines;
    private final int hours;
    private final int stride;

    /** The places in the border that the chains touch, and their entries by chain, place and hour. */
    private final int[] places;

    private final double[] spikes;

    /** What the batch adds to the right-hand side: by hour, and then by place. */
    private final double[] forwarded;

    /** What it adds to the matrix in each place's column, likewise. */
    private final double[][] borderColumns;

    ChainBatch(List<Chain> chains, Window[] windows, int hours, Kernels kernels) {
        this.chains = chains;
        this.windows = windows;
        this.hours = hours;
        size = chains.size();
        stride = Kernels.padded(hours);
        lines = kernels.newLines();
        ladders = new Ladders(size, new WindowSpan(0, hours));
        spread = new double[size * stride];
        closingPivot = new double[size];
        reach = new BandReach(hours);
        places = chains.stream()
                .flatMap(chain -> Arrays.stream(chain.spikes()))
                .mapToInt(BorderSpike::column)
                .distinct()
                .sorted()
                .toArray();
        spikes = new double[size * places.length * stride];
        forwarded = new double[stride + places.length];
        borderColumns = new double[places.length][forwarded.length];
    }

    /**
     * Copies a window's hours out of the workspace. Until they are factorised, the carries hold the links and the
     * pivots the grounds.
     */
    void take(WindowSpan span, Workspace work) {
        int from = span.stride();
        for (int k = 0; k < size; k++) {
            Chain chain = chains.get(k);
            int at = k * stride + span.start();
            System.arraycopy(work.theta, chain.shape().level() * from, ladders.carry, at, span.length());
            System.arraycopy(work.entries, chain.shape().row() * from, ladders.inversePivot, at, span.length());
            System.arraycopy(work.entries, chain.coupling() * from, ladders.coupling, at, span.length());
            for (BorderSpike spike : chain.spikes()) {
                int to = spikeAt(k, Arrays.binarySearch(places, spike.column())) + span.start();
                System.arraycopy(work.entries, spike.entry() * from, spikes, to, span.length());
            }
        }
    }

    /** Factorises and goes forward. Its reach leaves out all links that are together weaker than {@code faint}. */
    void factorise(double faint, Workspace work) {
        reach.clear();
        Arrays.fill(forwarded, 0);
        for (double[] column : borderColumns) {
            Arrays.fill(column, 0);
        }
        double[] grounds = work.secondLine;
        for (int k = 0; k < size; k++) {
            int at = k * stride;
            System.arraycopy(ladders.inversePivot, at, grounds, 0, stride);
            ladders.factorise(k, chains.get(k).shape(), ladders.carry, at, grounds, 0);
            ladders.diagonal(k, work.line);
            spread(at, work.line);
            closingPivot[k] = Math.abs(lines.dot(grounds, 0, spread, at, stride));
            reach.add(ladders.carry, spread, at, grounds, faint);
            for (int i = 0; i < places.length; i++) {
                System.arraycopy(spikes, spikeAt(k, i), work.line, 0, stride);
                eliminate(k, work.line, borderColumns[i]);
            }
            collect(k, work.line);
            eliminate(k, work.line, forwarded);
        }
    }

    void forward(double[] line) {
        Arrays.fill(forwarded, 0);
        for (int k = 0; k < size; k++) {
            collect(k, line);
            eliminate(k, line, forwarded);
        }
    }

    /** Adds its part of the right-hand side to the band's, in which the border begins at {@code borderAt}. */
    void addForwarded(double[] vector, int borderAt) {
        lines.add(1, forwarded, 0, vector, 0, stride);
        for (int i = 0; i < places.length; i++) {
            vector[borderAt + places[i]] += forwarded[stride + i];
        }
    }

    /**
     * Adds its part of the border's columns to the band, and to the {@code rest}, in which the border begins at {@code
     * borderAt}.
     */
    void addBorder(DenseFront band, StripMatrix rest, int borderAt) {
        for (int i = 0; i < places.length; i++) {
            band.panel.addToColumn(band.pivots + borderAt + places[i], 1, borderColumns[i], 0, hours);
            for (int j = 0; j <= i; j++) {
                rest.add(borderAt + places[j], borderAt + places[i], borderColumns[i][stride + j]);
            }
        }
    }

    /** Turns the chains' right-hand side in the windows into their solution, given the band's. */
    void backward(double[] vector, int borderAt, double[] line) {
        for (int k = 0; k < size; k++) {
            collect(k, line);
            lines.subtractProducts(ladders.coupling, k * stride, vector, 0, line, 0, stride);
            for (int i = 0; i < places.length; i++) {
                lines.add(-vector[borderAt + places[i]], spikes, spikeAt(k, i), line, 0, stride);
            }
            solve(k, line);
            for (Window window : windows) {
                WindowSpan span = window.span;
                System.arraycopy(line, span.start(), window.rows(), span.row(row(k)), span.length() + 1);
            }
        }
    }

    private void spread(int at, double[] diagonal) {
        double[] carry = ladders.carry;
        Kernels.clear(spread, at, at + hours);
        spread[at] = 1;
        double toLeft = carry[at];
        for (int t = 1; t < hours && toLeft >= DenseKernels.FLUSH; t++) {
            spread[at + t] = toLeft * diagonal[t];
            toLeft *= carry[at + t];
        }
        double toRight = 1;
        for (int t = hours - 1; t > 0 && toRight >= DenseKernels.FLUSH; t--) {
            toRight *= carry[at + t];
            spread[at + t] += toRight;
        }
    }

    /** Puts chain k's right-hand side together. Each window has a part of the next one's first hour. */
    private void collect(int k, double[] line) {
        double seam = 0;
        for (Window window : windows) {
            WindowSpan span = window.span;
            System.arraycopy(window.rows(), span.row(row(k)), line, span.start(), span.length() + 1);
            line[span.start()] += seam;
            seam = line[span.start() + span.length()];
        }
        line[0] += seam;
        Arrays.fill(line, hours, stride + 1, 0);
    }

    /**
     * Adds to {@code sums} what eliminating chain k from the right-hand side {@code line} leaves for the hub and the
     * border.
     */
    private void eliminate(int k, double[] line, double[] sums) {
        solve(k, line);
        lines.subtractProducts(ladders.coupling, k * stride, line, 0, sums, 0, stride);
        for (int i = 0; i < places.length; i++) {
            sums[stride + i] -= lines.dot(spikes, spikeAt(k, i), line, 0, stride);
        }
    }

    private void solve(int k, double[] line) {
        double first = lines.dot(spread, k * stride, line, 0, stride) / closingPivot[k];
        ladders.sweep(k, line, 0, line, 0, first, first);
    }

    private int row(int k) {
        return chains.get(k).shape().row();
    }

    private int spikeAt(int k, int place) {
        return (k * places.length + place) * stride;
    }
}
