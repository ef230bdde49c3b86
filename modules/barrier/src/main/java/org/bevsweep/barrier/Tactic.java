package org.bevsweep.barrier;

/**
 * One way to iterate. More regularisation helps where the factorisation breaks down, and less where the last iterations
 * are slow.
 *
 * @param damping a factor on the {@link Regularisation}
 * @param overshoot how far a step may go past the nearest bound
 */
record Tactic(double damping, double overshoot) {

    /** It takes far fewer iterations on large LPs, but sometimes stalls. */
    static final Tactic BOLD = new Tactic(1, 0.5);

    static Tactic plain(double damping) {
        return new Tactic(damping, 0);
    }
}
