package org.bevsweep.model;

import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.bevsweep.inputs.Series;
import org.bevsweep.model.network.Dispatchable;

/**
 * What an optimum means, per year: sums over a shorter horizon are scaled to 8,760 hours. A PyPSA network has its own
 * weights instead. Its buses take the place of countries, its carriers that of technologies, and {@code component} has its
 * names, where the model's own components have empty text.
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
    public record Capacity(String country, String technology, CapacityKind kind, double value, String component) {
        public Capacity(String country, String technology, CapacityKind kind, double value) {
            this(country, technology, kind, value, "");
        }

        static Capacity of(Dispatchable component, double value) {
            return new Capacity(
                    component.bus().country(),
                    component.label().technology(),
                    CapacityKind.of(component),
                    value,
                    component.label().component());
        }

        /** Tells it from the other capacities of its system, as in {@code DE li_ion out}. */
        String name() {
            return country + " " + technology + " " + kind.label() + (component.isEmpty() ? "" : " of " + component);
        }
    }

    /** The yearly sum of a flow. */
    public record Energy(String country, String technology, Quantity quantity, double gwh, String component) {}

    /** A quantity hour by hour, in its unit. For {@link Quantity#PROFILE_DRIVING} the technology is the profile. */
    public record HourlySeries(String country, String technology, Quantity quantity, Series values, String component) {}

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
