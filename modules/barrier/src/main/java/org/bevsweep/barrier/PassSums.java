package org.bevsweep.barrier;

/** Sums and maxima over columns and rows. Each window has its own, and they are added in a fixed order. */
final class PassSums {
    /** Of the iterate: Σ x·z + s·w. */
    double complementarity;

    /** Σ x·q with q = Aᵀy − c, and Σ u·w. */
    double priced;

    double boundValue;

    /** y·b and y·(b − A x). */
    double rhsValue;

    double residualValue;

    /** The largest violation of a dual row, and the sum of all, each weighted with 1 + x. */
    double dualResidual;

    double dualDoubt;

    /** The largest entry of b − A x, or for a direction, of b − A (x + dx). */
    double rowResidual;

    /** Of a direction: the inverse of the longest step that stays inside the bounds. */
    double primalBlock;

    double dualBlock;

    void clear() {
        complementarity = priced = boundValue = rhsValue = residualValue = 0;
        dualResidual = dualDoubt = rowResidual = 0;
        primalBlock = dualBlock = 0;
    }

    void add(PassSums other) {
        complementarity += other.complementarity;
        priced += other.priced;
        boundValue += other.boundValue;
        rhsValue += other.rhsValue;
        residualValue += other.residualValue;
        dualResidual = Math.max(dualResidual, other.dualResidual);
        dualDoubt += other.dualDoubt;
        rowResidual = Math.max(rowResidual, other.rowResidual);
        primalBlock = Math.max(primalBlock, other.primalBlock);
        dualBlock = Math.max(dualBlock, other.dualBlock);
    }
}
