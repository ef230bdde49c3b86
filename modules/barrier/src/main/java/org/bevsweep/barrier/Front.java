package org.bevsweep.barrier;

/** A partial Cholesky factorisation: some pivots are eliminated, and the rest is handed on. */
abstract class Front {
    final int pivots;
    final int width;

    /** The right-hand side, then the solution: pivots first, then the rest, and room for a strip's last row. */
    final double[] vector;

    Front(int pivots, int rest) {
        this.pivots = pivots;
        width = pivots + rest;
        vector = new double[width + StripMatrix.WIDTH];
    }

    /** Eliminates the pivots from {@link #vector}. */
    abstract void forward();

    /**
     * Solves for the pivots, once the rest of {@link #vector} holds its solution. Each pivot needs its lanes in {@code
     * sums}.
     */
    abstract void backward(double[] sums);
}
