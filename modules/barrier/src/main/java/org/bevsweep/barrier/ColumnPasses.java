package org.bevsweep.barrier;

/**
 * The fused passes over the columns {@code at} to {@code at + length}. With θ = 1 / (z/x + w/s + ρ) and q = Aᵀy − c,
 * a direction is {@code dx = θ (q + targetZ/x − targetW/s) + θ Aᵀdy}: the first term is written before the linear
 * solve and the second added after it. {@code q} and {@code change} are indexed from 0.
 *
 * <p>Inverses are taken as v / (v² + {@link #TINY}), which is 0 for v = 0; so absent bounds need no branch.
 */
interface ColumnPasses {
    double TINY = 1e-300;

    /** Steps along the direction {@code move.from}. */
    void step(Columns columns, Move move, int at, int length);

    /** Measures the iterate, and writes θ and the predictor's first term. */
    void predict(Columns columns, Move move, int at, int length, double[] q, double[] theta, Totals totals);

    /** Derives the targets of {@code move.to} from {@code move.from}, at the given weight, and writes its first term. */
    void aim(Columns columns, Move move, double weight, int at, int length, double[] q);

    /** Adds θ × {@code change} to the direction {@code move.to}, and measures how far it may go. */
    void complete(Columns columns, Move move, int at, int length, double[] change, Totals totals);
}
