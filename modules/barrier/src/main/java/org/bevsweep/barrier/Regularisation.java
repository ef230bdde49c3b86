package org.bevsweep.barrier;

/**
 * Chooses ρ and δ. Both keep rounding from spoiling the factor, and both are a brake: ρ on how far a column moves in a
 * step, and δ on how far a multiplier does.
 *
 * <p>ρ follows what energy costs at the iterate. The LP's largest cost would be no guide: with a penalty of millions on
 * lost load, a seasonal storage would take hundreds of steps to fill.
 */
final class Regularisation {

    /** ρ, as a share of a price over a quantity: of the iterate's mean price, and at most of the largest cost. */
    private static final double OF_MEAN_PRICE = 4e-9;

    private static final double OF_LARGEST_COST = 3e-11;

    /** δ, as a share of a quantity over the largest cost. */
    private static final double OF_ROWS = 1e-11;

    /** How far ρ may be raised and lowered, and how far δ may be lowered. */
    private static final double RANGE = 1e5;

    private static final double ROW_RANGE = 1e8;

    private final PassSettings settings;
    private final double most;
    private final double perCost;
    private final double leastOfRows;
    private double factor = 1;

    Regularisation(PassSettings settings, ProblemScales scales, int hours, double damping) {
        this.settings = settings;
        most = damping * OF_LARGEST_COST * scales.price() / scales.quantity();
        perCost = damping * OF_MEAN_PRICE / (hours * scales.quantity() * scales.quantity());
        settings.regularisation = most;
        settings.rowRegularisation = damping * OF_ROWS * scales.quantity() / scales.price();
        leastOfRows = settings.rowRegularisation / ROW_RANGE;
    }

    /** Sets the next factorisation's ρ, given what the iterate's columns cost. */
    void follow(double cost) {
        settings.regularisation = factor * Math.min(most, perCost * cost);
    }

    /** Narrows the spread of θ, and says whether that was still possible. */
    boolean brakeColumns() {
        boolean possible = factor < RANGE;
        factor *= possible ? 10 : 1;
        return possible;
    }

    void releaseColumns() {
        factor = Math.max(1 / RANGE, factor / 30);
    }

    void brakeRows() {
        settings.rowRegularisation *= 10;
    }

    void releaseRows() {
        settings.rowRegularisation = Math.max(leastOfRows, settings.rowRegularisation / 30);
    }
}
