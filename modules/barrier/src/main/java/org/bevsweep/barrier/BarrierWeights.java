package org.bevsweep.barrier;

import java.util.Arrays;
import org.bevsweep.barrier.StandardForm.ColumnTerm;
import org.bevsweep.barrier.StandardForm.HourlyColumns;

/**
 * Each block's weight in the barrier: its products x·z aim at that multiple of the common target. Any positive weights
 * lead to an optimum. With equal ones, many small storages outweigh the plants and keep the central path far from
 * the optimum, so that the iterations grow with the number of cars. Weighted by size, they grow less.
 */
final class BarrierWeights {

    /** A storage that holds this many hours of the largest flow has full weight. */
    private static final double FULL_HOURS = 2;

    /** A hub's storages together weigh at least as much as this many. */
    private static final double LEAST_CROWD = 20;

    /**
     * But none weighs more than so many times what its largest column would. Its multipliers would be far above all
     * prices, and settle late.
     */
    private static final double MOST_OVERWEIGHT = 30;

    private BarrierWeights() {}

    static double[] of(WindowPlan plan, ProblemScales scales) {
        StandardForm form = plan.hour.form;
        int[] crowds = new int[plan.hubRows.length + 1];
        for (WindowPlan.Chain chain : plan.chains) {
            crowds[chain.hub() + 1]++;
        }
        double[] largestColumn = new double[form.rows.size()];
        for (HourlyColumns block : form.columns) {
            for (ColumnTerm term : block.terms()) {
                largestColumn[term.row()] =
                        Math.max(largestColumn[term.row()], block.range().widest());
            }
        }
        double full = FULL_HOURS * scales.quantity();
        double[] byRow = new double[form.rows.size()];
        Arrays.fill(byRow, 1);
        for (WindowPlan.Chain chain : plan.chains) {
            int row = chain.shape().row();
            double most = largestColumn[row] > 0 ? Math.min(1, MOST_OVERWEIGHT * largestColumn[row] / full) : 1;
            byRow[row] = Math.min(most, Math.max(plan.size(chain) / full, LEAST_CROWD / crowds[chain.hub() + 1]));
        }
        return Arrays.stream(form.columns)
                .mapToDouble(block -> least(block, byRow))
                .toArray();
    }

    private static double least(HourlyColumns block, double[] byRow) {
        return Arrays.stream(block.terms())
                .mapToInt(ColumnTerm::row)
                .mapToDouble(row -> byRow[row])
                .min()
                .orElse(1);
    }
}
