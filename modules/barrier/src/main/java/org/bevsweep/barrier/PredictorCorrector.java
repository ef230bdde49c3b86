package org.bevsweep.barrier;

/**
 * Chooses each step: Mehrotra's predictor and corrector, and a step that goes past the nearest bound. Among millions of
 * columns a few always block early. Those are held back one by one, and the next direction repairs the rows that this
 * breaks.
 */
final class PredictorCorrector {

    /** The share of the way to the nearest bound that a plain step goes. */
    private static final double TO_BOUNDARY = 0.95;

    /**
     * A value that is held back keeps this share of what the step leaves of the complementarity, but no more than
     * {@link #MOST_KEPT} of its distance. Keeping more would hold back the many that are rightly on their way to a
     * bound.
     */
    private static final double KEPT = 0.6;

    private static final double MOST_KEPT = 0.4;

    /** A step aims at a share of the present complementarity between these two. */
    private static final double LEAST_CENTRING = 0.05;

    private static final double MOST_CENTRING = 0.2;

    /**
     * Values that have settled at their bounds can no longer repair a residual. So the complementarity pauses as
     * {@link Convergence#rowLag} or {@link Convergence#dualLag} nears its limit.
     */
    private static final double MOST_ROW_LAG = 5000;

    private static final double MOST_DUAL_LAG = 30;

    private static final double MOST_PAUSE = 0.9;

    /**
     * The predictor's second-order term counts up to so many times the mean product. A larger one misleads the
     * corrector.
     */
    private static final double REACH = 100;

    /** What the overshoot is multiplied by after a step that gains, and after an idle one while the solve falters. */
    private static final double GROWING = 1.3;

    private static final double SHRINKING = 0.5;

    private static final int REFINEMENTS = 2;

    private final NewtonSystem system;
    private final PassSettings settings;
    private final Convergence convergence;
    private final Regularisation regularisation;
    private final double pairs;
    private double mostOvershoot;

    /** How much longer a step is than a plain one. */
    private double overshoot;

    private int solves;
    private double lastRowResidual = Double.POSITIVE_INFINITY;
    private double lastComplementarity = Double.POSITIVE_INFINITY;

    PredictorCorrector(
            NewtonSystem system, Convergence convergence, Regularisation regularisation, double mostOvershoot) {
        this.system = system;
        this.convergence = convergence;
        this.regularisation = regularisation;
        this.mostOvershoot = mostOvershoot;
        overshoot = mostOvershoot;
        settings = system.settings;
        pairs = Math.max(1, system.pairs);
    }

    /** The linear solves so far. */
    int solves() {
        return solves;
    }

    /** Leaves the direction and both step lengths in the system's settings. */
    void chooseStep() {
        steer();
        double centring = centring();
        double mean = system.iterate.complementarity / pairs;
        settings.centre = centring * mean;
        settings.reach = REACH * mean;
        settings.pause = convergence.isComplementary()
                ? 1
                : Math.min(
                        MOST_PAUSE,
                        Math.max(convergence.rowLag() / MOST_ROW_LAG, convergence.dualLag() / MOST_DUAL_LAG));
        boolean sound = findDirection();
        regularisation.follow(convergence.columnCost());
        settings.primal = sound ? Math.min(1, TO_BOUNDARY / system.direction.primalBlock + overshoot) : 0;
        settings.dual = sound ? Math.min(1, TO_BOUNDARY / system.direction.dualBlock + overshoot) : 0;
        double fall = (1 - settings.pause) * (1 - centring);
        settings.primalKept = kept(settings.primal * fall);
        settings.dualKept = kept(settings.dual * fall);
    }

    /**
     * Where the gap stands still, either ρ brakes columns that have far to go, or the steps break as much as they
     * repair; so both are eased. And δ lets a multiplier move by no more than its row's residual over δ. In a row of
     * tiny columns that may be far too little, and then full steps gain next to nothing.
     */
    private void steer() {
        if (convergence.headway.callsForAnotherCourse()) {
            regularisation.releaseColumns();
            mostOvershoot *= SHRINKING;
        }
        double factor = convergence.headway.gains() ? GROWING : convergence.headway.falters() ? SHRINKING : 1;
        overshoot = Math.min(mostOvershoot, factor * overshoot);
        PassSums now = system.iterate;
        if (Math.min(settings.primal, settings.dual) > 0.8
                && !convergence.rowsAtRounding()
                && now.rowResidual > 0.5 * lastRowResidual
                && now.complementarity > 0.5 * lastComplementarity) {
            regularisation.releaseRows();
        }
        lastRowResidual = now.rowResidual;
        lastComplementarity = now.complementarity;
    }

    /**
     * The share of the complementarity to aim at: the longer the last step, the lower. Mehrotra asks the predictor,
     * which takes one more pass and saves no iteration.
     */
    private double centring() {

        double left = 1 - Math.min(settings.primal, settings.dual);
        return Math.max(LEAST_CENTRING, Math.min(MOST_CENTRING, left * left));
    }

    private double kept(double fall) {
        return Math.max(1 - TO_BOUNDARY, Math.min(Math.min(MOST_KEPT, overshoot), KEPT * (1 - fall)));
    }

    /**
     * Solves for the predictor and the corrector, and says whether a step may be taken. If rounding has spoilt the
     * factor, the next one is made safer.
     */
    private boolean findDirection() {
        system.aim();
        settings.checking = convergence.needsCare();
        system.complete();
        solves += 2;
        PassSums direction = system.direction;
        for (int round = 0; round < REFINEMENTS && isInaccurate(); round++) {
            system.refine();
            system.complete();
            solves++;
        }
        if (!Double.isFinite(direction.primalBlock + direction.dualBlock)) {
            regularisation.brakeColumns();
            regularisation.brakeRows();
            return false;
        }
        if (!isInaccurate()) {
            return true;
        }
        boolean nextIsSafer = regularisation.brakeColumns();
        return !nextIsSafer || !convergence.isHarmedBy(direction.rowResidual);
    }

    private boolean isInaccurate() {
        return settings.checking && !convergence.accepts(system.direction.rowResidual, system.capacityError());
    }
}
