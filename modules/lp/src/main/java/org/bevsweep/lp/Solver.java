package org.bevsweep.lp;

/** An engine that solves LPs. What it returns is a claim, which {@link Verification} checks. */
public interface Solver {
    /** The engine's version, for the record of an attempt. */
    String version();

    /** How many distinct sets of options {@link SolveOptions#variant} can choose from. */
    int variants();

    /** The options that a variant stands for, in words, for the record of an attempt. */
    String describe(int variant);

    /** Solves, writing the engine's log to standard output. */
    Solution solve(LinearProgram lp, SolveOptions options);
}
