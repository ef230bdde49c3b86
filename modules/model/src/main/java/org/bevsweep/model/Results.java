package org.bevsweep.model;

import org.bevsweep.model.network.Dispatchable;

import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.bevsweep.inputs.Series;

/**
 * What an optimum means, per year: sums over a shorter horizon are scaled to 8,760 hours.
 *
 * @param totals those that this optimum has. The price of the carbon cap, for one, needs a cap and verified duals
 */
public record Results(
        Map<Total, Double> totals,
        List<Capacity> capacities,
        List<Energy> energy,
        List<CountryPrices> prices,
        List<DriverBill> drivers) {
    public Results {
        totals = Maps.immutableEnumMap(totals);
        capacities = List.copyOf(capacities);
        energy = List.copyOf(energy);
        prices = List.copyOf(prices);
        drivers = List.copyOf(drivers);
    }

    /** A size, fixed or chosen, in the unit of its kind. */
    public record Capacity(String country, String technology, CapacityKind kind, double value) {
static Capacity of(Dispatchable component, double value) {
 return new Capacity(component.bus().country(), component.label().technology(), CapacityKind.of(component), value); }

/** Tells it from the other capacities of its system, as in {@code DE li_ion out}. */
String name() { return country + " " + technology + " " + kind.label(); } }

    /** The yearly sum of a flow. */
    public record Energy(String country, String technology, Quantity quantity, double gwh) {}

    /** A quantity hour by hour, in its unit. For {@link Quantity#PROFILE_DRIVING} the technology is the profile. */
    public record HourlySeries(String country, String technology, Quantity quantity, Series values) {}

    /**
     * One total, in the unit that its name ends with.
     *
     * @throws NoSuchElementException if this optimum has no such total
     */
    public double total(Total total) {
        return Optional.ofNullable(totals.get(total))
                .orElseThrow(() -> new NoSuchElementException("This optimum has no " + total.label()));
    }

    /** The yearly cost of the system, in million euros. */
    public double objectiveMeur() {
        return total(Total.OBJECTIVE_MEUR);
    }
}
