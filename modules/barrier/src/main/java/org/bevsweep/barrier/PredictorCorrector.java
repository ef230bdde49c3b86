package org.bevsweep.barrier;

/** Chooses each step: Mehrotra's predictor and corrector, then Gondzio's centrality correctors while they help. */
final class PredictorCorrector {
    private static final double TO_BOUNDARY = Tune.get("tb", 0.95);
    private static final int CORRECTORS = (int) Tune.get("corr", 2);
    private static final int REFINEMENTS = (int) Tune.get("refs", 2);
    private static final double REACH = Tune.get("reach", 0.3);
    private static final double GAIN = Tune.get("gain", 0.03);
    private static final double SPREAD = Tune.get("spread", 10);
    private static final double POWER = Tune.get("power", 5);
    private static final double MINSIG = Tune.get("minsig", 0);
    private static final double CURV = Tune.get("curv", 0);
    private static final double ENOUGH = Tune.get("enough", 0.9);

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
        double curvature = CURV == 0 ? 1 : Math.min(1, Math.pow(Math.min(primalRoom(),1) * Math.min(dualRoom(),1), CURV) * Tune.get("cm", 1));
        aim(Columns.AFFINE, target, curvature, 0);
        int best = move.to;
        double primal = primalRoom();
        double dual = dualRoom();
        for (int corrector = 0; corrector < CORRECTORS && Math.min(primal, dual) < ENOUGH; corrector++) {
            move.primal = Math.min(1, primal + REACH);
            move.dual = Math.min(1, dual + REACH);
            move.low = target / SPREAD;
            move.high = target * SPREAD;
            aim(best, 0, 0, 1);
            double gain = primalRoom() + dualRoom() - primal - dual;
            if (gain > 0) {
                best = move.to;
                primal = primalRoom();
                dual = dualRoom();
            }
            if (!(gain > GAIN)) {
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
        return Math.max(MINSIG, Math.pow(ratio, POWER)) * now / pairs;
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
        for (int round = 0; round < refinements && !progress.accepts(system.direction.rowResidual, system.borderError()); round++) {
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
