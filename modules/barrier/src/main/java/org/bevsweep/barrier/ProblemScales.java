package org.bevsweep.barrier;

/**
 * The sizes of the LP's numbers. All constants that have a unit follow from them, so scaling all costs or all
 * quantities leaves the iterations as they are.
 *
 * @param quantity the size of a large flow
 * @param price the size of a large cost
 */
record ProblemScales(double quantity, double price) {

    static ProblemScales of(StandardForm form) {
        return new ProblemScales(form.largestFlow > 0 ? form.largestFlow : 1, largestCost(form));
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
