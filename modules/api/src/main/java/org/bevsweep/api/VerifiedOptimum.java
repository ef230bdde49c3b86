package org.bevsweep.api;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Function;
import org.bevsweep.inputs.Profile;
import org.bevsweep.inputs.Series;
import org.bevsweep.lp.Verification;
import org.bevsweep.model.CapacityKind;
import org.bevsweep.model.CheckedSolution;
import org.bevsweep.model.CountryPrices;
import org.bevsweep.model.DriverBill;
import org.bevsweep.model.Fleet;
import org.bevsweep.model.Quantity;
import org.bevsweep.model.Results;
import org.bevsweep.model.Total;

/** A scenario's optimum, checked against its LP. Only {@link CarScenario#solve} makes one. */
public final class VerifiedOptimum implements SolveOutcome {
    private final Results results;
    private final List<Results.HourlySeries> hourly;
    private final Verification verification;
    private final long cars;
    private final List<String> profileIds;
    private final List<String> warnings;
    private final Optional<VerifiedOptimum> reference;

    VerifiedOptimum(CheckedSolution solution, Fleet fleet, List<String> warnings, Optional<VerifiedOptimum> reference) {
        results = solution.results();
        hourly = solution.hourly();
        verification = solution.verification();
        cars = fleet.cars();
        profileIds = fleet.profiles().stream().map(Profile::id).toList();
        this.warnings = List.copyOf(warnings);
        this.reference = reference;
    }

    @Override
    public VerifiedOptimum orElseThrow() {
        return this;
    }

    /**
     * What a car adds to the cost of the power system, in EUR a year: {@code cost_delta_eur_per_bev} in a sweep.
     *
     * @throws IllegalStateException if the scenario has no cars
     */
    public double costPerCarEur() {
        return (results.objectiveMeur() - withoutCars().results.objectiveMeur()) * 1e6 / (double) cars;
    }

    /**
     * How far the two solves' duality gaps allow {@link #costPerCarEur} to be off: {@code cost_delta_error_eur_per_bev}.
     *
     * @throws IllegalStateException if the scenario has no cars
     */
    public double costPerCarErrorEur() {
        return (gapMeur() + withoutCars().gapMeur()) * 1e6 / (double) cars;
    }

    /** The system's yearly cost with its breakdown, emissions, lost load, and all capacities and energies. */
    public Results results() {
        return results;
    }

    /**
     * One capacity, in GW or for {@link CapacityKind#ENERGY} in GWh.
     *
     * @throws NoSuchElementException if the setting has no such capacity
     */
    public double capacity(String country, String technology, CapacityKind kind) {
        return find(
                        results.capacities(),
                        each -> List.of(each.country(), each.technology(), each.kind()),
                        List.of(country, technology, kind))
                .stream()
                .mapToDouble(Results.Capacity::value)
                .sum();
    }

    /** What each group of cars and of other vehicles charges, feeds back, pays and earns, by country. */
    public List<DriverBill> drivers() {
        return results.drivers();
    }

    /**
     * A country's load-weighted price, and the shadow price of its renewable share.
     *
     * @throws NoSuchElementException if the setting has no such country
     */
    public CountryPrices prices(String country) {
        return find(results.prices(), each -> List.of(each.country()), List.of(country))
                .get(0);
    }

    /** What the carbon cap adds to the carbon price. Empty without a cap or verified duals, and under a cap of 0. */
    public Optional<Double> capPriceEurPerT() {
        return Optional.ofNullable(results.totals().get(Total.CAP_PRICE_EUR_PER_T));
    }

    /** Every hourly series. Prices are among them only if the duals passed verification too. */
    public List<Results.HourlySeries> hourly() {
        return hourly;
    }

    /**
     * One hourly series, in the quantity's unit. The cars are the technology {@code bev}, and prices belong to {@code load}.
     *
     * @throws NoSuchElementException if {@link #hourly()} has no such series
     */
    public Series hourly(String country, String technology, Quantity quantity) {
        List<Results.HourlySeries> parts = find(
                hourly,
                each -> List.of(each.country(), each.technology(), each.quantity()),
                List.of(country, technology, quantity));
        return Series.tabulate(
                parts.get(0).values().hours(),
                hour -> parts.stream()
                        .mapToDouble(each -> each.values().at(hour))
                        .sum());
    }

    /** The optimum of the same system without cars; empty if this one has none. */
    public Optional<VerifiedOptimum> reference() {
        return reference;
    }

    /** The residuals and the duality gap with which it passed. */
    public Verification verification() {
        return verification;
    }

    /** The profiles of the sample, country after country. */
    public List<String> profileIds() {
        return profileIds;
    }

    /** What is odd about the configuration or the inputs without being wrong. */
    public List<String> warnings() {
        return warnings;
    }

    /** The gap is relative to the objective, or to 1 if that is larger. */
    private double gapMeur() {
        return verification.gap() * Math.max(1, Math.abs(verification.objective()));
    }

    private VerifiedOptimum withoutCars() {
        return reference.orElseThrow(() -> new IllegalStateException("A scenario without cars has no cost per car"));
    }

    /** At least one. A PyPSA network may have several components of one carrier at a bus. */
    private static <T> List<T> find(List<T> all, Function<T, List<?>> key, List<?> wanted) {
        return Optional.of(all.stream()
                        .filter(each -> key.apply(each).equals(wanted))
                        .toList())
                .filter(found -> !found.isEmpty())
                .orElseThrow(() -> new NoSuchElementException("There is no " + wanted + " among "
                        + all.stream().map(key).toList()));
    }
}
