package org.bevsweep.barrier;

/**
 * The constants that depend on the LP's units, derived from its largest right-hand side and cost. With them, scaling
 * all costs or all quantities leaves the iterations as they are.
 *
 * @param quantity the size of a large flow
 * @param price the size of a large cost
 * @param primalRegularisation is added to 1/θ
 * @param dualRegularisation is added to the diagonal of the normal equations
 */
record ProblemScales(double quantity, double price, double primalRegularisation, double dualRegularisation) {
    static ProblemScales of(StandardForm form, Tactic tactic) {
        double quantity = form.largestFlow > 0 ? form.largestFlow : 1;
        double price = largestCost(form);
        return new ProblemScales(
                quantity,
                price,
                tactic.primalDamping() * 1e-10 * price / quantity,
                tactic.dualDamping() * 1e-11 * quantity / price);
    }

    private static double largestCost(StandardForm form) {
        double price = 0;
        for (StandardForm.HourlyColumns block : form.columns) {
            price = Math.max(price, block.cost().largest());
        }
        for (double cost : form.capacityCosts) {
            price = Math.max(price, Math.abs(cost) / Math.sqrt(form.hours));
        }
        return price > 0 ? price : 1;
    }
}
