package org.bevsweep.barrier;

import java.util.Arrays;
import java.util.BitSet;
import org.bevsweep.barrier.StandardForm.CapacityTerm;

/**
 * Where the columns start, unless their bounds are closer. A column can grow by only a small factor in an iteration,
 * so a storage starts large enough to be seasonal, as a tight carbon cap makes it.
 */
final class StartingPoint {
    /** It starts with enough to supply a typical flow for this share of the horizon. */
    private static final double SEASON = 0.05;

    /** A capacity starts well above the columns that it limits. */
    private static final double HEADROOM = 10;

    /** By block of hourly columns. */
    final double[] hourly;

    final double[] capacities;
    final double[] horizonSlacks;

    /**
     * The product of a column and its multiplier. The multipliers must start above the costs, or the first steps are
     * tiny.
     */
    final double product;

    StartingPoint(HourPlan plan, ProblemScales scales) {
        StandardForm form = plan.form;
        double flow = 0.2 * scales.quantity();
        double stock = flow * Math.max(1, SEASON * form.hours);
        product = scales.quantity() * scales.price() * 0.1;
        hourly = new double[form.columns.length];
        capacities = new double[form.capacities.length];
        Arrays.fill(hourly, flow);
        Arrays.fill(capacities, HEADROOM * flow);
        BitSet levels = new BitSet();
        plan.roles.chains.forEach(chain -> levels.set(chain.level()));
        levels.stream().forEach(level -> hourly[level] = stock);
        for (RowRoles.LimitRow limit : plan.roles.limits) {
            for (CapacityTerm term : form.capacityTerms) {
                if (levels.get(limit.column()) && term.row() == limit.row()) {

                    hourly[limit.slack()] = stock;
                    capacities[term.column()] = HEADROOM * stock;
                }
            }
        }
        horizonSlacks = Arrays.stream(form.horizonRows)
                .mapToDouble(row -> Math.max(form.rhs[row], HEADROOM * flow))
                .toArray();
    }
}
