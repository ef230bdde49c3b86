package org.bevsweep.barrier;

/**
 * The inner loops, with the processor's vector instructions or without. A set of kernels has scratch space, so each
 * user makes its own.
 */
enum Kernels {
    PORTABLE,
    VECTOR;

    /** Every length that a kernel sees is a multiple of this, the widest vector, so that no loop has a tail. */
    static final int PAD = 8;

    private static final double[] ZEROS = new double[256];

    /** The vector kernels if the JVM has their module and can run them natively; emulated, they are very slow. */
    static Kernels best() {
        return ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent() && VectorDense.runsNatively()
                ? VECTOR
                : PORTABLE;
    }

    /** Zeroes from {@code from} up to {@code to}. The JVM copies with vector instructions, but fills without. */
    static void clear(double[] values, int from, int to) {
        for (int at = from; at < to; at += ZEROS.length) {
            System.arraycopy(ZEROS, 0, values, at, Math.min(ZEROS.length, to - at));
        }
    }

    static int padded(int length) {
        return (length + PAD - 1) / PAD * PAD;
    }

    /**
     * Adds up {@link #PAD} lanes. The Vector API's own sum may take another order once it is compiled, and so other
     * bits.
     */
    static double total(double[] lanes, int at) {
        return ((lanes[at] + lanes[at + 1]) + (lanes[at + 2] + lanes[at + 3]))
                + ((lanes[at + 4] + lanes[at + 5]) + (lanes[at + 6] + lanes[at + 7]));
    }

    String description() {
        return this == VECTOR ? VectorDense.description() : "portable kernels";
    }

    LineKernels newLines() {
        return this == VECTOR ? new VectorLines() : new PortableLines();
    }

    DenseKernels newDense() {
        return this == VECTOR ? new VectorDense() : new PortableDense();
    }

    ColumnPasses newPasses(int longestRun) {
        return this == VECTOR ? new VectorPasses(longestRun) : new PortablePasses(longestRun);
    }
}
