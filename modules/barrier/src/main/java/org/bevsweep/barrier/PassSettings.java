package org.bevsweep.barrier;

/** What the next pass over the columns is to do. One instance is shared by all windows and rewritten between passes. */
final class PassSettings {

    /** ρ, which is added to 1/θ. It changes the direction, but not the optimum. */
    double regularisation;

    /** The ρ of the direction under way. It lasts until the step is taken. */
    double aimedRegularisation;

    /** δ, which is added to the diagonal of the normal equations. */
    double rowRegularisation;

    /** Whether the linear solve under way only refines the corrector. */
    boolean refining;

    /** Whether to measure the error that the linear solve leaves. */
    boolean checking;

    /** The step lengths. */
    double primal;

    double dual;

    /** The share of its distance from a bound that each value and each multiplier keeps, whatever the step. */
    double primalKept;

    double dualKept;

    /**
     * The corrector aims each product at {@code centre} less the predictor's dx × dz, which counts up to ± {@code
     * reach}.
     */
    double centre;

    double reach;

    /** The share of the way to that aim which the corrector leaves out. At 1 it only repairs the rows. */
    double pause;

    /** Whether a step is to be taken. If not, the direction may hold anything, NaN included. */
    boolean steps() {
        return primal > 0;
    }
}
