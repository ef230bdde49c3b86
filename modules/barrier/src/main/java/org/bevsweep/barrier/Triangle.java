package org.bevsweep.barrier;

/**
 * The upper triangle of a symmetric matrix, to which a front hands on. In each square of {@link Kernels#PAD} rows and
 * columns, the columns follow each other and the rows lie {@link StripMatrix#WIDTH} apart.
 */
interface Triangle {
    /** The array that holds a row. */
    double[] valuesOf(int row);

    /** Where an entry is in that array. */
    int at(int row, int column);
}
