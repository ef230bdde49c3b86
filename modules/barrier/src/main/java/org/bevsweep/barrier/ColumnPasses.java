package org.bevsweep.barrier;

/**
 * The passes over a run of columns. With θ = 1 / (z/x + w/s + ρ) and q = Aᵀy − c, the predictor is {@code θ (q +
 * Aᵀdy)}. The corrector aims the products x·z and s·w at targets that follow from it, and adds {@code θ (pullZ − pullW)
 * + θ Aᵀdy} to it with a dy of its own. A <i>pull</i> is a target over its x or s. A direction's <i>first term</i> is
 * all that is known before its linear solve.
 *
 * <p>The pulls would take two more arrays of all columns, so they are not kept: {@link #recall} works them out again
 * before {@link #complete} and {@link #step}. Arrays in the arguments are indexed from 0, unless a method says
 * otherwise.
 *
 * <p>Inverses are taken as v / (v² + {@link #TINY}), which is 0 for v = 0; so absent bounds need no branch.
 */
abstract class ColumnPasses {

    static final double TINY = 1e-300;

    final double[] thetas;
    final double[] firstTerms;
    final double[] pullsZ;
    final double[] pullsW;

    /** Stands for s and w in a run without upper bounds. Only zeros are written to it. */
    final double[] zeros;

    ColumnPasses(int longestRun) {
        thetas = new double[longestRun];
        firstTerms = new double[longestRun];
        pullsZ = new double[longestRun];
        pullsW = new double[longestRun];
        zeros = new double[longestRun];
    }

    /** Measures the iterate, writes θ at the run's place, and turns q into the predictor's first term, θ q. */
    abstract void predict(ColumnRun run, PassSettings settings, double[] q, double[] theta, PassSums sums);

    /** Works out θ, the pulls and the corrector's first term from the predictor's {@code q + Aᵀdy}. */
    abstract void recall(ColumnRun run, PassSettings settings, double[] predicted);

    /**
     * Adds θ × {@code change} to the first term, or to the corrector that it refines, and measures how far that may go.
     */
    abstract void complete(ColumnRun run, boolean refines, double[] change, PassSums sums);

    /** Steps along the corrector. A value that would come too near its bound stops short. */
    abstract void step(ColumnRun run, PassSettings settings);
}
