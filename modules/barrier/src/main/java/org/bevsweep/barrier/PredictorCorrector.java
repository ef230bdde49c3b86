package org.bevsweep.barrier;

/** Chooses each step: Mehrotra's predictor and corrector, then Gondzio's centrality correctors while they help. */
final class PredictorCorrector {
    /** The share of the way to the nearest bound that a step goes. */
    private static final double TO_BOUNDARY = 0.95;

    /** Mehrotra has 3. Our predictors are cut short by a few columns, and aiming lower saves an iteration in ten. */
    private static final int CENTRING_POWER = 5;

    private static final int CORRECTORS = 2;

    /** A corrector hopes to lengthen both steps by this much, with all products within a factor of the target. */
    private static final double HOPE = 0.5;

    private static final double SPREAD = 4;

    /** Another corrector follows unless both steps are this long, or the last one gained less than this. */
    private static final double LONG_ENOUGH = 0.9;

    private static final double LEAST_GAIN = 0.03;
    private static final int REFINEMENTS = 2;

    private final NewtonSystem system;
    private final Move move;
    private final Progress progress;
    private final int pairs;
    private int solves;

    PredictorCorrector(NewtonSystem system, Progress progress) {
        this.system = system;
        this.progress = progress;
        move = system.move;
        pairs = Math.max(1, system.pairs());
    }

    /** The linear solves so far. */
    int solves() {
        return solves;
    }

    /** Leaves the direction and both step lengths in the system's move. */
    void chooseStep() {
        complete(0);
        double target = centring();
        aim(Columns.AFFINE, target, 1, 0);
        int best = move.to;
        double primal = primalRoom();
        double dual = dualRoom();
        for (int corrector = 0; corrector < CORRECTORS && Math.min(primal, dual) < LONG_ENOUGH; corrector++) {
            move.primal = Math.min(1, primal + HOPE);
            move.dual = Math.min(1, dual + HOPE);
            move.low = target / SPREAD;
            move.high = target * SPREAD;
            aim(best, 0, 0, 1);
            double gain = primalRoom() + dualRoom() - primal - dual;
            if (gain > 0) {
                best = move.to;
                primal = primalRoom();
                dual = dualRoom();
            }
            if (!(gain > LEAST_GAIN)) {
                break;
            }
        }
        move.from = best;
        move.primal = TO_BOUNDARY * primal;
        move.dual = TO_BOUNDARY * dual;
    }

    /** The complementarity to aim at: the further the predictor gets, the lower. */
    private double centring() {
        Totals affine = system.direction;
        double primal = Math.min(1, primalRoom());
        double dual = Math.min(1, dualRoom());
        double now = system.iterate.complementarity;
        double then = now + primal * affine.primalGain + dual * affine.dualGain + primal * dual * affine.jointGain;
        double ratio = now > 0 ? Math.max(0, Math.min(1, then / now)) : 0;
        return StrictMath.pow(ratio, CENTRING_POWER) * now / pairs;
    }

    private void aim(int from, double centre, double curvature, double pull) {
        move.from = from;
        move.to = from == Columns.FIRST ? Columns.SECOND : Columns.FIRST;
        move.centre = centre;
        move.curvature = curvature;
        move.pull = pull;
        system.aim();
        complete(progress.needsCare() ? REFINEMENTS : 0);
    }

    private void complete(int refinements) {
        move.checking = refinements > 0;
        system.complete();
        solves++;
        for (int round = 0;
                round < refinements && !progress.accepts(system.direction.rowResidual, system.borderError());
                round++) {
            system.refine();
            system.complete();
            solves++;
        }
    }

    private double primalRoom() {
        return 1 / Math.max(TO_BOUNDARY, system.direction.primalBlock);
    }

    private double dualRoom() {
        return 1 / Math.max(TO_BOUNDARY, system.direction.dualBlock);
    }
}
