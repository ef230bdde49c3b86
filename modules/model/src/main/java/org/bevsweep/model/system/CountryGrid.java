package org.bevsweep.model.system;

import java.util.function.Function;
import org.bevsweep.lp.Hourly;
import org.bevsweep.model.network.Bounds;
import org.bevsweep.model.network.Bus;
import org.bevsweep.model.network.Cost;
import org.bevsweep.model.network.Horizon;
import org.bevsweep.model.network.Label;
import org.bevsweep.model.network.Link;
import org.bevsweep.model.network.Rating;

/**
 * What a country's equipment is connected to, and builds its components with.
 *
 * @param weather the country's series by name
 */
public record CountryGrid(String country, Economics economics, Horizon horizon, Function<String, Hourly> weather) {
    public Bus power() {
        return Bus.power(country);
    }

    public Hourly series(String name) {
        return weather.apply(name);
    }

    /** A series that the weather holds in MW. */
    public Hourly gigawatts(String name) {
        Hourly megawatts = series(name);
        return hour -> megawatts.at(hour) / 1000;
    }

    public Rating.Sized capacity(Bounds size, CapacityCost cost) {
        return capacity(size, cost, Hourly.constant(1));
    }

    public Rating.Sized capacity(Bounds size, CapacityCost cost, Hourly availability) {
        return new Rating.Sized(size, cost.annuity(economics.interestRate()), cost.fixedPerYear(), availability);
    }

    /** A converter's link with a capacity of its own. */
    public Link link(Label label, Bus from, Bus to, Converter converter, Bounds sizeGw, Cost... further) {
        return converter.link(label, from, to, capacity(sizeGw, converter.cost()), further);
    }
}
