package org.bevsweep.barrier;

import org.bevsweep.lp.Verification;

/** How far the iterate is from an optimum, and whether it still gets closer. */
final class Convergence {
    /** We stop at a tenth of what {@link Verification} allows, or less. */
    private static final double MARGIN = 0.1;

    final Headway headway = new Headway();

    private final PassSums iterate;
    private final double offset;
    private final double quantity;
    private final double rowTolerance;
    private final double dualTolerance;
    private final double leastObjective;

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

    /** The size of what the columns cost, without the objective's constant. */
    double columnCost() {
        return Math.max(leastObjective, Math.abs(primalObjective() - offset));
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

    /**
     * Whether rounding may now spoil a direction: θ spreads as the gap closes. Before that, directions need no check.
     */
    boolean needsCare() {
        return gap() < 1e-4 || headway.falters();
    }

    /** Whether a direction with these errors needs no refinement. */
    boolean accepts(double rowError, double dualError) {
        return rowError <= Math.max(0.3 * rowTolerance, 0.1 * iterate.rowResidual)
                && dualError <= Math.max(0.3 * dualTolerance, 0.1 * iterate.dualResidual);
    }

    /** Whether a step along a direction with this error would leave the rows worse than they are. */
    boolean isHarmedBy(double rowError) {
        return !(rowError <= Math.max(rowTolerance, iterate.rowResidual));
    }

    /** Whether the rows hold as well as doubles allow, which no change of the method can improve. */
    boolean rowsAtRounding() {
        return iterate.rowResidual < 1e-13 * quantity;
    }

    /** What the dual residuals might hide of the gap, over the complementarity. */
    double dualLag() {
        return iterate.complementarity > 0 ? iterate.dualDoubt / iterate.complementarity : 0;
    }

    /** The rows' residual over the complementarity, each relative to its scale. */
    double rowLag() {
        double gap = iterate.complementarity / objectiveScale();
        return gap > 0 ? iterate.rowResidual / quantity / gap : 0;
    }

    /** Whether the complementarity is low enough, so that only residuals are left to remove. */
    boolean isComplementary() {
        return iterate.complementarity < 0.8 * MARGIN * Verification.GAP_TOLERANCE * objectiveScale();
    }

    /** Call once for each iterate, with the length of the step to it. */
    boolean stalled(double step) {
        headway.note(gap() * objectiveScale(), distance(), step);
        return headway.stalled() || !Double.isFinite(distance());
    }

    /** Whether the objectives have crossed by so much that the LP may have no optimum. */
    boolean diverges() {
        double smaller = Math.min(Math.abs(primalObjective()), Math.abs(dualObjective()));
        return dualObjective() - primalObjective() > 10 * (smaller + leastObjective);
    }
}
