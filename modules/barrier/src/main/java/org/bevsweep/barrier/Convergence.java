package org.bevsweep.barrier;

import org.bevsweep.lp.Verification;

/** How far the iterate is from an optimum, and whether it still gets closer. */
final class Convergence {
    /** We stop at a tenth of what {@link Verification} allows, or less. */
    private static final double MARGIN = 0.1;

    /** The solve has stalled after this many iterations that improve neither on the best nor on the one before. */
    private static final int PATIENCE = 15;

    private final PassSums iterate;
    private final double offset;
    private final double quantity;
    private final double rowTolerance;
    private final double dualTolerance;
    private final double leastObjective;
    private double bestMerit = Double.POSITIVE_INFINITY;
    private double lastMerit = Double.POSITIVE_INFINITY;
    private boolean gains;
    private int sinceBest;
    private int wasted;

    Convergence(PassSums iterate, double offset, ProblemScales scales) {
        this.iterate = iterate;
        this.offset = offset;
        quantity = scales.quantity();
        rowTolerance = Math.min(MARGIN * Verification.PRIMAL_TOLERANCE, 1e-7 * scales.quantity());
        dualTolerance = Math.min(MARGIN * Verification.DUAL_TOLERANCE, 1e-7 * scales.price());
        leastObjective = Math.min(1, 1e-2 * scales.quantity() * scales.price());
    }

    double primalObjective() {
        return offset + iterate.rhsValue - iterate.residualValue - iterate.priced;
    }

    double dualObjective() {
        return offset + iterate.rhsValue - iterate.boundValue;
    }

    private double objectiveScale() {
        return Math.max(leastObjective, Math.abs(primalObjective()));
    }

    /** The relative gap, including all that the residuals might hide. */
    double gap() {
        double doubt = iterate.dualDoubt + Math.abs(iterate.residualValue);
        return (iterate.complementarity + doubt) / objectiveScale();
    }

    /** The worst of gap and residuals, as a multiple of its tolerance: 1 or less is converged. */
    double distance() {
        double residuals = Math.max(iterate.rowResidual / rowTolerance, iterate.dualResidual / dualTolerance);
        return Math.max(residuals, gap() / (MARGIN * Verification.GAP_TOLERANCE));
    }

    /** Whether the iterate, though not converged, should pass verification. */
    boolean acceptable() {
        return iterate.rowResidual < 0.9 * rowTolerance / MARGIN && gap() < 0.9 * Verification.GAP_TOLERANCE;
    }

    /** Whether rounding may now spoil a direction: θ spreads as the gap closes. Before that, directions need no check. */
    boolean needsCare() {
        return gap() < 1e-4 || sinceBest > 2;
    }

    /** Whether a direction with these errors needs no refinement. */
    boolean accepts(double rowError, double dualError) {
        return rowError <= Math.max(0.3 * rowTolerance, 0.1 * iterate.rowResidual)
                && dualError <= Math.max(0.3 * dualTolerance, 0.1 * iterate.dualResidual);
    }

    /** Whether the rows hold as well as doubles allow, which no change of the method can improve. */
    boolean rowsAtRounding() {
        return iterate.rowResidual < 1e-13 * quantity;
    }

    /** The rows' residual over the complementarity, each relative to its scale. */
    double rowLag() {
        double gap = iterate.complementarity / objectiveScale();
        return gap > 0 ? iterate.rowResidual / quantity / gap : 0;
    }

    /** Whether the iterates are getting worse: the last gains nothing on the one before, and the best lies at least two back. */
    boolean losesGround() {
        return !gains && sinceBest > 2;
    }

    /** Call once for each iterate. */
    boolean stalled() {
        double merit = Math.log(Math.max(iterate.rowResidual, rowTolerance))
                + Math.log(Math.max(iterate.dualResidual, dualTolerance))
                + Math.log(Math.max(iterate.complementarity, 1e-9 * objectiveScale()));
        gains = merit < lastMerit - 0.1;
        if (merit < bestMerit - 0.1) {
            bestMerit = merit;
            sinceBest = 0;
            wasted = 0;
        } else if (!gains) {
            wasted++;
        }
        lastMerit = merit;
        sinceBest++;
        return wasted >= PATIENCE || !Double.isFinite(distance());
    }

    /** Whether the objectives have crossed by so much that the LP may have no optimum. */
    boolean diverges() {
        double smaller = Math.min(Math.abs(primalObjective()), Math.abs(dualObjective()));
        return dualObjective() - primalObjective() > 10 * (smaller + leastObjective);
    }
}
