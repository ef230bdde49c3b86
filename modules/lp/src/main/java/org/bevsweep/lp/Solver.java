package org.bevsweep.lp;

import java.util.Optional;

/** Solves LPs. What it returns is a claim, which {@link Verification} checks. */
public interface Solver {
    /** The solver's version, for the record of an attempt. */
    String version();

    /** How many distinct sets of options {@link SolveOptions#optionsNumber} can choose from. */
    int optionSets();

    /** The options that a number stands for, in words, for the record of an attempt. */
    String describe(int optionsNumber);

    /**
     * Why {@link #solve} would end as {@link Status#UNSUPPORTED}, if it would. A short horizon shows an
     * LP's shape as well as a year does.
     */
    default Optional<String> refusal(LinearProgram lp) {
        return Optional.empty();
    }

    /** Solves, writing the solver's log to standard output. */
    Solution solve(LinearProgram lp, SolveOptions options);
}
