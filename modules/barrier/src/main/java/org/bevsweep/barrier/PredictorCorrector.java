package org.bevsweep.barrier;

/**
 * Chooses each step: Mehrotra's predictor and corrector, and a step that goes past the nearest bound. Among millions of
 * columns a few always block early. Those are held back one by one, and the next direction repairs the rows that this breaks.
 */
final class PredictorCorrector {
    /** The share of the way to the nearest bound that a plain step goes. */
    private static final double TO_BOUNDARY = 0.95;

    /** A value that is held back keeps this share of its distance, if the step is at least twice what the nearest bound allows. */
    private static final double KEPT = 0.2;

    /** A step aims at this share of the present complementarity or less, unless the rows' residual lags behind (see {@link #MOST_LAG}). */
    private static final double MOST_CENTRING = 0.2;

    /** Values that have settled at their bounds can no longer repair a row, so {@link Convergence#rowLag} must stay below this. */
    private static final double MOST_LAG = 1000;

    private static final double WAITING_CENTRING = 0.8;

    /** The predictor's second-order term counts up to so many times the mean product. A larger one misleads the corrector. */
    private static final double REACH = 100;

    private static final int REFINEMENTS = 2;

    private final NewtonSystem system;
    private final PassSettings settings;
    private final Convergence convergence;
    private final double pairs;
    private final double mostRegularisation;
    private final double leastRowRegularisation;
    private final double mostOvershoot;

    /** How much longer a step is than a plain one. While the iterates get worse it shrinks, towards the plain method. */
    private double overshoot;

    private int solves;
    private double lastRowResidual = Double.POSITIVE_INFINITY;
    private double lastComplementarity = Double.POSITIVE_INFINITY;

    PredictorCorrector(NewtonSystem system, Convergence convergence, double mostOvershoot) {
        this.system = system;
        this.convergence = convergence;
        this.mostOvershoot = mostOvershoot;
        overshoot = mostOvershoot;
        settings = system.settings;
        mostRegularisation = 1000 * settings.regularisation;
        leastRowRegularisation = 1e-8 * settings.rowRegularisation;
        pairs = Math.max(1, system.pairs);
    }

    /** The linear solves so far. */
    int solves() {
        return solves;
    }

    /** Leaves the direction and both step lengths in the system's settings. */
    void chooseStep() {
        stopCreeping();
        complete(0);
        double mean = system.iterate.complementarity / pairs;
        settings.centre = Math.max(centring(), Math.min(WAITING_CENTRING, convergence.rowLag() / MOST_LAG)) * mean;
        settings.reach = REACH * mean;
        system.aim();
        boolean accurate = complete(convergence.needsCare() ? REFINEMENTS : 0);
        overshoot = convergence.losesGround() ? overshoot / 2 : Math.min(mostOvershoot, 1.3 * overshoot);
        boolean overflowed = !Double.isFinite(system.direction.jointGain);
        if (overflowed || (!accurate && settings.regularisation < mostRegularisation)) {
            // Rounding has spoilt the factor. Stay here, and factorise again with less spread in θ.
            settings.regularisation = Math.min(mostRegularisation, 10 * settings.regularisation);
            settings.rowRegularisation *= overflowed ? 10 : 1;
            settings.primal = 0;
            settings.dual = 0;
            return;
        }
        PassSums direction = system.direction;
        settings.primal = Math.min(1, TO_BOUNDARY / direction.primalBlock + overshoot);
        settings.dual = Math.min(1, TO_BOUNDARY / direction.dualBlock + overshoot);
        double pastBound = Math.max(settings.primal * direction.primalBlock, settings.dual * direction.dualBlock);
        settings.kept = pastBound < 2 ? 1 - TO_BOUNDARY : KEPT;
    }

    /**
     * δ lets a multiplier move by no more than its row's residual over δ. In a row of tiny columns that may be far too
     * little, and then full steps gain next to nothing. A smaller δ for the next factorisation frees the multipliers.
     */
    private void stopCreeping() {
        PassSums now = system.iterate;
        if (Math.min(settings.primal, settings.dual) > 0.8
                && !convergence.rowsAtRounding()
                && now.rowResidual > 0.5 * lastRowResidual
                && now.complementarity > 0.5 * lastComplementarity) {
            settings.rowRegularisation = Math.max(leastRowRegularisation, settings.rowRegularisation / 30);
        }
        lastRowResidual = now.rowResidual;
        lastComplementarity = now.complementarity;
    }

    /** The share of the complementarity to aim at: the further the predictor gets, the lower. Mehrotra takes the third power;
     * our predictors are cut short by a few columns, and the fifth saves an iteration in ten.
     */
    private double centring() {
        PassSums affine = system.direction;
        double primal = 1 / Math.max(1, affine.primalBlock);
        double dual = 1 / Math.max(1, affine.dualBlock);
        double now = system.iterate.complementarity;
        double then = now + primal * affine.primalGain + dual * affine.dualGain + primal * dual * affine.jointGain;
        double ratio = now > 0 ? Math.max(0, Math.min(1, then / now)) : 0;
        return Math.min(MOST_CENTRING, ratio * ratio * ratio * ratio * ratio);
    }

    private boolean complete(int refinements) {
        settings.checking = refinements > 0;
        for (int round = 0; ; round++) {
            system.complete();
            solves++;
            if (!settings.checking) {
                return Double.isFinite(system.direction.jointGain);
            }
            boolean accurate = convergence.accepts(system.direction.rowResidual, system.capacityError());
            if (accurate || round == refinements) {
                return accurate;
            }
            system.refine();
        }
    }
}
