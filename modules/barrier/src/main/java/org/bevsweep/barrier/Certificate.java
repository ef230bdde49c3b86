package org.bevsweep.barrier;

import java.util.List;
import java.util.Optional;
import org.bevsweep.lp.Dimension;
import org.bevsweep.lp.LinearProgram;
import org.bevsweep.lp.Solution;
import org.bevsweep.lp.Status;

/**
 * Reads a diverging iterate as a proof that the LP has no optimum, checked against the LP itself. Each proof holds for
 * all points within {@link #REACH} times the data's own scale.
 */
final class Certificate {
    private static final double REACH = 1e5;

    /**
     * The multipliers are a diverging ray plus ordinary prices. Dropping those below a share of the largest leaves the
     * ray.
     */
    private static final List<Double> CUTOFFS = List.of(0.0, 1e-6, 1e-3);

    private final LinearProgram lp;
    private final ProblemScales scales;

    Certificate(LinearProgram lp, ProblemScales scales) {
        this.lp = lp;
        this.scales = scales;
    }

    Optional<Solution> find(double[] primal, double[] dual, int iterations) {
        double largest = new PortableLines().largest(dual);
        return CUTOFFS.stream()
                .flatMap(cutoff -> infeasibility(dual, cutoff * largest).stream())
                .findFirst()
                .map(row -> Solution.failed(Status.INFEASIBLE, "no solution can meet " + row, iterations))
                .or(() -> unboundedness(primal)
                        .map(column -> Solution.failed(
                                Status.UNBOUNDED, "the cost falls without end along " + column, iterations)));
    }

    /** Farkas: the rows, weighted with y, ask for more than any x within its bounds gives. Names the heaviest row. */
    private Optional<String> infeasibility(double[] multipliers, double cutoff) {
        Dimension rows = lp.rows();
        double[] y = multipliers.clone();
        double asked = 0;
        double size = 0;
        int heaviest = 0;
        for (int i = 0; i < y.length; i++) {
            boolean allowed = y[i] < 0 || Double.isFinite(rows.lower()[i]);
            y[i] = allowed && Math.abs(y[i]) >= cutoff ? y[i] : 0;
            asked += y[i] * rows.upper()[i];
            size += Math.abs(y[i] * rows.upper()[i]);
            heaviest = y[i] * rows.upper()[i] > y[heaviest] * rows.upper()[heaviest] ? i : heaviest;
        }
        double given = 0;
        for (int j = 0; j < lp.columns().size(); j++) {
            double slope = lp.matrix().columnDot(j, y);
            double lower = lp.columns().lower()[j];
            double upper = lp.columns().upper()[j];
            given += slope * (slope < 0 ? lower : Double.isFinite(upper) ? upper : lower + REACH * scales.quantity());
        }
        return asked - given > 1e-9 * size && y.length > 0 ? Optional.of(rows.name(heaviest)) : Optional.empty();
    }

    /** A ray: the columns without an upper bound lower the cost and leave the rows as they are. Names the largest. */
    private Optional<String> unboundedness(double[] x) {
        double[] ray = new double[x.length];
        double gain = 0;
        int largest = 0;
        for (int j = 0; j < x.length; j++) {
            ray[j] = Double.isFinite(lp.columns().upper()[j])
                    ? 0
                    : x[j] - lp.columns().lower()[j];
            gain -= lp.cost()[j] * ray[j];
            largest = lp.cost()[j] * ray[j] < lp.cost()[largest] * ray[largest] ? j : largest;
        }
        double[] activity = lp.activity(ray);
        double violation = 0;
        for (int i = 0; i < activity.length; i++) {
            violation += Double.isFinite(lp.rows().lower()[i]) ? Math.abs(activity[i]) : Math.max(0, activity[i]);
        }
        return gain > REACH * scales.price() * violation
                ? Optional.of(lp.columns().name(largest))
                : Optional.empty();
    }
}
