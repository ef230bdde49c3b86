package org.bevsweep.barrier;

/**
 * The iterate of many columns: the value x, the room s below the upper bound, and their multipliers z and w. A column
 * without an upper bound has s = w = 0, and one fixed at zero, like padding, has all four zero. A {@link ColumnRun}
 * says where each lies.
 */
final class ColumnIterate {

    final double[] x;
    final double[] z;

    /** These leave out the runs in which no column has an upper bound. */
    final double[] s;

    final double[] w;

    /**
     * The Newton direction of x. Those of the other three are worked out again, which is quicker than reading them from
     * memory.
     */
    final double[] dx;

    ColumnIterate(int size, int bounded) {
        x = new double[size];
        z = new double[size];
        s = new double[bounded];
        w = new double[bounded];
        dx = new double[size];
    }
}
