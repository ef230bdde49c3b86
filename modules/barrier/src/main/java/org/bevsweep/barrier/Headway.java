package org.bevsweep.barrier;

/**
 * Notices when the gap stands still. Residuals that fall are no headway by themselves, since steps that overshoot raise
 * them again. They count only once they are all that is left.
 */
final class Headway {

    /** After so many idle iterations, and again after as many more, the method changes course. */
    private static final int PATIENCE = 5;

    /** The solve has stalled after so many. */
    private static final int LAST_PATIENCE = 3 * PATIENCE;

    /** A step is idle unless it takes this share of its length off the gap, and no less than the least gain. */
    private static final double GAIN = 0.4;

    private static final double LEAST_GAIN = 0.02;

    private double gapToHalve = Double.POSITIVE_INFINITY;
    private double distanceToHalve = Double.POSITIVE_INFINITY;
    private double lastGap = Double.POSITIVE_INFINITY;
    private boolean gains;

    /** The idle iterations since the gap or the distance last halved. */
    private int idle;

    /**
     * Takes each iterate's gap in the objective's unit, its {@link Convergence#distance}, and the length of the step to
     * it.
     */
    void note(double gap, double distance, double step) {
        boolean halves = gap < gapToHalve / 2 || distance < distanceToHalve / 2;
        gapToHalve = gap < gapToHalve / 2 ? gap : gapToHalve;
        distanceToHalve = distance < distanceToHalve / 2 ? distance : distanceToHalve;
        gains = halves || gap < (1 - Math.max(LEAST_GAIN, GAIN * step)) * lastGap;
        idle = halves ? 0 : idle + (gains ? 0 : 1);
        lastGap = gap;
    }

    /** Whether the last step gained, if only on a setback. */
    boolean gains() {
        return gains;
    }

    boolean falters() {
        return idle > 2;
    }

    boolean callsForAnotherCourse() {
        return !gains && idle % PATIENCE == 0;
    }

    boolean stalled() {
        return idle >= LAST_PATIENCE;
    }
}
