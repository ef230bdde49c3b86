package org.bevsweep.barrier;

/**
 * The factors of several chains over one span. A chain's rows after the span's first hour are a tridiagonal matrix T =
 * L D Lᵀ.
 *
 * <p>A chain is like a ladder of resistors: its level <i>links</i> each hour to the next, and its flows <i>ground</i>
 * each hour. Working with these conductances, no pivot needs a subtraction.
 */
final class Ladders {

    /** Keeps a product of {@link Kernels#PAD} carries, and its inverse, far from overflow. */
    static final double LEAST_CARRY = 1e-22;

    /** By chain and hour: minus the subdiagonal of L; for the first hour, minus T's entry to that hour's row. */
    final double[] carry;

    final double[] inversePivot;

    /** The entries between chain and hub. */
    final double[] coupling;

    private final int start;
    private final int length;
    private final int stride;

    Ladders(int chains, WindowSpan span) {
        start = span.start();
        length = span.length();
        stride = span.stride();
        carry = new double[chains * stride];
        inversePivot = new double[chains * stride];
        coupling = new double[chains * stride];
    }

    /**
     * Factorises chain k from its level's θ and its grounds, and returns the diagonal that is left for the hour after
     * the span. The conductance behind an hour is kept as a fraction, so that the next hour need not wait for a
     * division.
     */
    double factorise(int k, RowRoles.ChainRow shape, double[] theta, int level, double[] grounds, int ground) {
        int at = k * stride;
        double same = shape.same().at(start);
        double next = shape.next().at(start);
        boolean varies = shape.same().varies() || shape.next().varies();
        double behind = next * next * theta[level];
        carry[at] = -same * next * theta[level];
        for (int from = 1; from < length; from += Kernels.PAD) {
            double divisor = 1;
            for (int t = from, to = Math.min(length, from + Kernels.PAD); t < to; t++) {
                if (varies) {
                    same = shape.same().at(start + t);
                    next = shape.next().at(start + t);
                }
                // Eliminating hydrogen subtracts from a cavern's ground, which can leave negative noise.
                double local = behind + Math.abs(grounds[ground + t]) * divisor;
                double link = theta[level + t];
                double pivot = local + same * same * link * divisor;
                double inverse = divisor / pivot;
                inversePivot[at + t] = inverse;
                carry[at + t] = -same * next * link * inverse + LEAST_CARRY;
                behind = next * next * link * local;
                divisor = pivot;
            }
            behind /= divisor;
        }
        return behind;
    }

    /** Writes the diagonal of chain k's T⁻¹, with 0 for the first hour. */
    void diagonal(int k, double[] diagonal) {
        int at = k * stride;
        double inverse = 0;
        for (int t = length - 1; t > 0; t--) {
            inverse = inversePivot[at + t] + carry[at + t] * carry[at + t] * inverse;
            diagonal[t] = inverse;
        }
        diagonal[0] = 0;
    }

    /**
     * Solves T u = rhs for chain k, with the first hour's row at {@code first} and the row after the span at {@code
     * last}. Returns what that row's right-hand side gains. Each hour depends on the one before, so taking two at a
     * time halves the chain of dependent operations.
     */
    double sweep(int k, double[] rhs, int row, double[] solution, int to, double first, double last) {
        int at = k * stride;
        double carried = carry[at] * first;
        int t = 1;
        for (; t < length - 1; t += 2) {
            double near = carry[at + t];
            double far = carry[at + t + 1];
            double one = rhs[row + t];
            double two = rhs[row + t + 1] + near * one;
            solution[to + t] = (one + carried) * inversePivot[at + t];
            solution[to + t + 1] = (two + near * carried) * inversePivot[at + t + 1];
            carried = far * two + far * near * carried;
        }
        solution[to] = first;
        solution[to + length] = last;
        if (t < length) {
            double value = rhs[row + t] + carried;
            carried = carry[at + t] * value;
            last = value * inversePivot[at + t] + carry[at + t] * last;
            solution[to + t] = last;
        }
        for (t -= 2; t > 0; t -= 2) {
            double two = solution[to + t + 1];
            double near = carry[at + t + 1];
            double far = carry[at + t];
            solution[to + t + 1] = two + near * last;
            last = solution[to + t] + far * two + far * near * last;
            solution[to + t] = last;
        }
        return carried;
    }
}
