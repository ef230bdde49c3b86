package org.bevsweep.lp;

import java.util.Locale;
import java.util.Optional;

/**
 * A solution checked against its LP, with no trust in the solver.
 *
 * @param objective recomputed from the primal vector
 * @param primalResidual the largest violation of a row or bound
 * @param worstPrimal the row or column where that is
 * @param dualResidual the largest multiplier or reduced cost whose sign no finite bound allows, relative to one plus
 *     the column's cost
 * @param gap the distance between the primal and the dual objective, relative to the primal one (or to 1, if larger)
 */
public record Verification(
        double objective, double primalResidual, String worstPrimal, double dualResidual, double gap) {
    public static final double PRIMAL_TOLERANCE = 1e-4;
    public static final double DUAL_TOLERANCE = 1e-5;
    public static final double GAP_TOLERANCE = 1e-6;

    public static Verification of(LinearProgram lp, Solution solution) {
        double[] x = solution.primal();
        double[] y = solution.dual();
        if (x.length != lp.columns().size() || y.length != lp.rows().size()) {
            return new Verification(Double.NaN, Double.NaN, "a missing solution vector", Double.NaN, Double.NaN);
        }
        double[] activity = lp.activity(x);
        Violation rows = Violation.of(lp.rows(), activity);
        Violation columns = Violation.of(lp.columns(), x);
        Violation worst = rows.size > columns.size ? rows : columns;

        DualBound dual = new DualBound();
        for (int i = 0; i < y.length; i++) {
            dual.add(y[i], lp.rows(), i, activity[i], 1);
        }
        double[] reduced = lp.reducedCosts(y);
        for (Block block : lp.columns().blocks()) {
            dual.add(reduced, lp, block, x);
        }
        double objective = lp.objective(x);
        double distance = Math.abs(objective - lp.offset() - dual.objective) + dual.doubt;
        double gap = distance / Math.max(1, Math.abs(objective));
        return new Verification(objective, worst.size, worst.name, dual.residual, gap);
    }

    /** Why the solution must not be published, if so. */
    public Optional<String> failure() {
        if (!(primalResidual <= PRIMAL_TOLERANCE)) {
            return Optional.of(String.format(Locale.ROOT, "%s is violated by %.3g", worstPrimal, primalResidual));
        }
        if (!(gap <= GAP_TOLERANCE)) {
            return Optional.of(String.format(Locale.ROOT, "the relative duality gap is %.3g", gap));
        }
        return Optional.empty();
    }

    /** Whether the multipliers may be published as prices. */
    public boolean dualsPass() {
        return failure().isEmpty() && dualResidual <= DUAL_TOLERANCE;
    }

    private record Violation(double size, String name) {
        static Violation of(Dimension dimension, double[] values) {
            double largest = 0;
            int where = -1;
            for (int i = 0; i < values.length; i++) {
                double violation = Double.isFinite(values[i])
                        ? Math.max(
                                dimension.lower()[i] - values[i],
                                values[i] - dimension.upper()[i])
                        : Double.POSITIVE_INFINITY;
                if (violation > largest) {
                    largest = violation;
                    where = i;
                }
            }
            return new Violation(largest, where < 0 ? "nothing" : dimension.name(where));
        }
    }

    /** The dual objective: each multiplier times the bound that its sign points to. */
    private static final class DualBound {
        /**
         * A bound this many times beyond the value counts as absent, which leaves the optimum as it is. Otherwise the
         * rounding noise in a multiplier, times a bound such as a cavern's 35,731,000 GWh, would swamp the gap.
         */
        private static final double REMOTE = 1000;

        double objective;
        double residual;

        /**
         * How much error the multipliers of a forbidden sign could hide. It is added to the gap, or wrong duals could
         * pass.
         */
        double doubt;

        void add(double[] reduced, LinearProgram lp, Block block, double[] x) {
            Hourly cost = lp.cost(block);
            for (int hour = 0; hour < block.size(); hour++) {
                int j = block.at(hour);
                add(reduced[j], lp.columns(), j, x[j], 1 + Math.abs(cost.at(hour)));
            }
        }

        void add(double multiplier, Dimension dimension, int index, double value, double scale) {
            double bound = multiplier > 0 ? dimension.lower()[index] : dimension.upper()[index];
            double size = Math.max(1, Math.abs(value));
            if (Math.abs(bound) <= REMOTE * size) {
                objective += multiplier * bound;
            } else {
                objective += multiplier * value;
                doubt += Math.abs(multiplier) * size;
                residual = Math.max(residual, Math.abs(multiplier) / scale);
            }
        }
    }
}
