package org.bevsweep.barrier;

/**
 * The rows of all windows, factorised up to the {@link YearClosure}. A linear solve goes <i>forward</i> from the
 * windows' right-hand sides to the closure's, and <i>backward</i> from its solution to theirs. The passes over a
 * window's columns are made on the same visit, while its arrays are in cache.
 */
interface NormalEquations {

    /** A pass over the columns of a window. */
    interface WindowPass {
        void run(Window window, Workspace work);
    }

    /**
     * Factorises and goes forward, after {@code advance} has given each window its θ. Says false if it has become too
     * costly to do so.
     */
    boolean factorise(WindowPass advance, double delta);

    void forward();

    void backward(WindowPass after);

    /** Goes backward, and forward again with the right-hand side that {@code between} leaves. */
    void turn(WindowPass between);

    YearClosure closure();

    /** What the factorisation leaves of the whole horizon. */
    SchurComplement remainder();

    /** The front that ends in the closure's right-hand side. */
    Front lastFront();
}
