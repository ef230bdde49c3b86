package org.bevsweep.barrier;

/**
 * How far some chains link the hub's hours, counted in strips. In a ladder, the current from the grounds up to one hour
 * that still arrives at a later one bounds the sum of all entries between the hours before the one and after the other.
 */
final class BandReach {

    private static final int WIDTH = StripMatrix.WIDTH;

    /** For each strip, the first one whose hours are linked to it. */
    final int[] first;

    /**
     * Whether the end of the horizon is linked to its start through a strip's hours. All such strips are linked to each
     * other.
     */
    final boolean[] wraps;

    private final int hours;

    /** For one chain, by strip: the share of a current that passes, and the current that leaves it. */
    private final double[] passing;

    private final double[] leaving;

    BandReach(int hours) {
        this.hours = hours;
        first = new int[(hours + WIDTH - 1) / WIDTH];
        wraps = new boolean[first.length];
        passing = new double[first.length];
        leaving = new double[first.length];
    }

    void clear() {
        for (int strip = 0; strip < first.length; strip++) {
            first[strip] = strip;
            wraps[strip] = false;
        }
    }

    /** Takes in a chain whose carries and {@link ChainBatch#spread} begin {@code at}. */
    void add(double[] carry, double[] spread, int at, double[] grounds, double faint) {
        double current = 0;
        for (int strip = 0; strip < first.length; strip++) {
            double share = 1;
            double wrapped = 0;
            for (int t = strip * WIDTH, end = Math.min(hours, t + WIDTH); t < end; t++) {
                double passes = t == 0 ? 0 : carry[at + t];
                current = passes * current + passes * grounds[t];
                share *= passes;
                wrapped += grounds[t] * spread[at + t];
            }
            passing[strip] = share;
            leaving[strip] = current;
            wraps[strip] |= wrapped > faint;
        }
        for (int from = 0; from < first.length; from++) {
            double arriving = leaving[from];
            for (int to = from + 1; to < first.length && arriving > faint; to++) {
                first[to] = Math.min(first[to], from);
                arriving *= passing[to];
            }
        }
    }

    /** The first hour that is linked to a strip in either way. */
    int top(int strip) {
        return wraps[strip] ? 0 : first[strip] * WIDTH;
    }

    /** The operations that {@link FleetShares} takes for each chain. */
    double work() {
        double linked = 0;
        double wrapping = 0;
        for (int strip = 0; strip < first.length; strip++) {
            linked += strip + 1 - first[strip];
            wrapping += wraps[strip] ? 1 : 0;
        }
        return (2 * linked + wrapping * wrapping) * WIDTH * WIDTH;
    }
}
