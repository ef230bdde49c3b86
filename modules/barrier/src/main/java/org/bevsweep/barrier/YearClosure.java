package org.bevsweep.barrier;

import java.util.Arrays;

/**
 * Stage 4: closes the year, whose two ends are the same separator, and lastly solves for the border. The horizon rows
 * are positive definite like the separator, and share its front.
 */
final class YearClosure {
    /**
     * A tight row of capacities alone has next to no diagonal. Eliminating it would swamp the capacities' own, so it
     * gets this share of what they give it.
     */
    private static final double LEAST_GIVE = 1e-10;

    private final DenseFront ends;

    /** The capacities' block is negative definite, so this front holds minus it. */
    private final DenseFront capacities;

    private final StripMatrix corner;
    private final int n;
    private final int border;
    private final int horizonRows;
    private final StandardForm.BorderTerm[] borderTerms;

    /** For each capacity, its position among the others in the fronts. */
    private final int[] positions;

    private final double[] solution;

    YearClosure(WindowPlan plan, Kernels kernels) {

        borderTerms = plan.hour.form.borderTerms;
        n = plan.separator;
        border = plan.border;
        horizonRows = plan.hour.firstCapacity;
        int columns = border - horizonRows;
        ends = new DenseFront(n + horizonRows, columns, kernels);
        capacities = new DenseFront(columns, 0, kernels);
        corner = StripMatrix.triangle(columns);
        positions = new int[columns];
        Arrays.setAll(positions, column -> plan.borderColumns[horizonRows + column] - horizonRows);
        solution = new double[columns];
    }

    /** Factorises, with {@code stiffness} as the capacities' 1/θ. */
    void factorise(SchurComplement rest, HorizonIterate horizon, double[] stiffness, ThreadTeam.Member thread) {
        StripMatrix a = rest.matrix;
        ends.panel.clear();
        for (int j = 0; j < n; j++) {
            ends.reference[j] = rest.reference[j] + rest.reference[n + j];
            for (int i = 0; i <= j; i++) {
                ends.panel.add(i, j, a.get(i, j) + a.get(n + i, n + j) + a.get(i, n + j) + a.get(j, n + i));
            }
        }
        corner.clear();
        for (int j = 0; j < border; j++) {
            for (int i = 0; i < n; i++) {
                ends.panel.add(i, n + j, a.get(i, 2 * n + j) + a.get(n + i, 2 * n + j));
            }
            for (int i = 0; i <= j; i++) {
                if (i < horizonRows) {
                    ends.panel.add(n + i, n + j, a.get(2 * n + i, 2 * n + j));
                } else {
                    corner.add(i - horizonRows, j - horizonRows, a.get(2 * n + i, 2 * n + j));
                }
            }
        }
        for (int i = 0; i < horizonRows; i++) {
            ends.panel.add(n + i, n + i, horizon.ownDiagonal[i]);
            ends.reference[n + i] = horizon.reference[i];
        }
        for (StandardForm.BorderTerm term : borderTerms) {
            int position = positions[term.column()];
            ends.panel.add(n + term.row(), n + horizonRows + position, term.value());
            double own = stiffness[term.column()] + Math.abs(corner.get(position, position));
            ends.panel.add(n + term.row(), n + term.row(), LEAST_GIVE * term.value() * term.value() / own);
        }
        ends.factorise(corner, thread);

        for (int i = 0; i < corner.values.length; i++) {
            capacities.panel.values[i] = -corner.values[i];
        }
        for (int i = 0; i < capacities.pivots; i++) {
            capacities.panel.add(positions[i], positions[i], stiffness[i]);
            capacities.reference[positions[i]] = capacities.panel.get(positions[i], positions[i]);
        }
        capacities.factorise(corner, thread);
    }

    /**
     * Solves for the rest of the {@code year}'s vector, given the border's own right-hand sides. The horizon rows get
     * their solution, and that of the capacities is returned, valid until the next call.
     */
    double[] solve(Front year, HorizonIterate horizon, double[] capacityRhs, Workspace work) {
        System.arraycopy(year.vector, year.pivots + n, ends.vector, 0, n + border);
        for (int i = 0; i < n; i++) {
            ends.vector[i] += year.vector[year.pivots + i];
        }
        for (int i = 0; i < horizonRows; i++) {
            ends.vector[n + i] += horizon.rhs[i];
        }
        ends.forward();
        for (int i = 0; i < capacities.pivots; i++) {
            capacities.vector[positions[i]] = -(ends.vector[ends.pivots + positions[i]] + capacityRhs[i]);
        }
        capacities.forward();
        capacities.backward(work.sums);
        System.arraycopy(capacities.vector, 0, ends.vector, ends.pivots, capacities.pivots);
        ends.backward(work.sums);
        System.arraycopy(ends.vector, n, horizon.solution, 0, horizonRows);
        System.arraycopy(ends.vector, 0, year.vector, year.pivots, n);
        System.arraycopy(ends.vector, 0, year.vector, year.pivots + n, n + border);
        for (int i = 0; i < solution.length; i++) {
            solution[i] = capacities.vector[positions[i]];
        }
        return solution;
    }
}
