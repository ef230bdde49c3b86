package org.bevsweep.barrier;

/** The inner loops, with the processor's vector instructions or without. */
record Kernels(String name, LineKernels lines, DenseKernels dense, ColumnPasses passes) {
    /** Every length that a kernel sees is a multiple of this, the widest vector, so that no loop has a tail. */
    static final int PAD = 8;

    static Kernels portable() {
        return new Kernels("portable kernels", new PortableLines(), new PortableDense(), new PortablePasses());
    }

    /** The vector kernels if the JVM has their module and can run them natively; emulated, they are very slow. */
    static Kernels best() {
        if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty() || !VectorDense.pays()) {
            return portable();
        }
        return new Kernels(VectorDense.description(), new VectorLines(), new VectorDense(), new VectorPasses());
    }

    static int padded(int length) {
        return (length + PAD - 1) / PAD * PAD;
    }
}
