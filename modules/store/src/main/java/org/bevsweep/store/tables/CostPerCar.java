package org.bevsweep.store.tables;

import java.util.Optional;
import org.bevsweep.schema.Commit;
import org.bevsweep.schema.Totals;

/**
 * What one car adds to the system's cost in a year.
 *
 * @param errorEur the bound on its numerical error, if both attempts record their duality gap
 */
public record CostPerCar(double eur, Optional<Double> errorEur) {
    public static final String COLUMN = "cost_delta_eur_per_bev";
    public static final String ERROR_COLUMN = "cost_delta_error_eur_per_bev";

    static final double EUR_PER_MEUR = 1e6;

    /** Empty unless both are solved and the first has cars. */
    public static Optional<CostPerCar> of(Commit withCars, Commit reference) {
        double fleet = (double) withCars.getAttempt().getFleet();
        Optional<Double> gapsMeur =
                gapMeur(withCars).flatMap(own -> gapMeur(reference).map(other -> own + other));
        return objectiveMeur(withCars)
                .filter(own -> fleet > 0)
                .flatMap(own -> objectiveMeur(reference).map(other -> own - other))
                .map(deltaMeur -> new CostPerCar(
                        deltaMeur * EUR_PER_MEUR / fleet, gapsMeur.map(gaps -> gaps * EUR_PER_MEUR / fleet)));
    }

    public static Optional<Double> objectiveMeur(Commit commit) {
        return commit.getTotals().map(Totals::getObjectiveMeur);
    }

    /** The gap is stored relative to the objective, or to 1 if that is larger. */
    private static Optional<Double> gapMeur(Commit commit) {
        return objectiveMeur(commit)
                .flatMap(objective ->
                        commit.getAttempt().getDualityGap().map(gap -> gap * Math.max(1, Math.abs(objective))));
    }
}
