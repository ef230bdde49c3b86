package org.bevsweep.model.pypsa;

import static org.bevsweep.inputs.network.KnownAttributes.LINKS;

import com.google.common.collect.Maps;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.bevsweep.inputs.Hours;
import org.bevsweep.inputs.network.KnownAttributes;
import org.bevsweep.inputs.network.PypsaComponent;
import org.bevsweep.inputs.network.PypsaNetwork;
import org.bevsweep.lp.Hourly;
import org.bevsweep.model.network.Bounds;
import org.bevsweep.model.network.Label;
import org.bevsweep.model.network.Rating;

/** The sizes of a PyPSA network's components, and what they cost. A size that is not extendable costs nothing. */
final class PypsaRatings {
    private static final Bounds ANY = new Bounds(0, Double.POSITIVE_INFINITY);

    private final double years;

    /** By the link's {@link PypsaLabels#member}. */
    private final Map<String, Rating.Tie> ties = new HashMap<>();

    PypsaRatings(PypsaNetwork pypsa, boolean tiesBatteries) {
        years = pypsa.snapshots().spanHours() / Hours.PER_YEAR;
        Map<String, PypsaComponent> links =
                Maps.filterValues(pypsa.byName(LINKS), link -> tiesBatteries && link.isExtendable());
        // As in PyPSA-Eur, the charger takes as much from the grid as the discharger gives to it.
        links.forEach((name, discharger) -> Optional.ofNullable(
                        links.get(name.replace("battery discharger", "battery charger")))
                .filter(charger -> !charger.name().equals(name) && discharger.number("efficiency") > 0)
                .ifPresent(charger -> {
                    ties.put(PypsaLabels.member(discharger), new Rating.Tie(name, 1));
                    ties.put(PypsaLabels.member(charger), new Rating.Tie(name, discharger.number("efficiency")));
                }));
    }

    /** For a use between two shares of the size, of which a unit is {@code sign} MW. */
    Rating of(PypsaComponent component, Hourly least, Hourly most, double sign) {
        String size = KnownAttributes.nominal(component.list());
        // A rounding error may have put the least share above the most.
        Hourly floor = least.equals(Hourly.ZERO)
                        && component.numbers(size.replace("nom", "max_pu")).allMatch(share -> share >= 0)
                ? least
                : step -> Math.min(least.at(step), most.at(step));
        Hourly lower = sign > 0 ? floor : most.times(-1);
        Hourly upper = sign > 0 ? most : floor.times(-1);
        DoubleUnaryOperator gigawatts = megawatts -> megawatts * Math.abs(sign) / 1000;
        if (!component.isExtendable()) {
            double given = gigawatts.applyAsDouble(component.number(size));
            return Double.isInfinite(given)
                    ? new Rating.Between(unlimited(lower), unlimited(upper))
                    : new Rating.Sized(new Bounds(given, given), 0, 0, lower, upper, Optional.empty());
        }
        boolean isSet = !Double.isNaN(component.number(size + "_set"));
        double largest = gigawatts.applyAsDouble(component.number(size + (isSet ? "_set" : "_max")));
        Bounds bounds = new Bounds(
                Math.min(largest, gigawatts.applyAsDouble(component.number(size + (isSet ? "_set" : "_min")))),
                largest);
        double perUnit = 1000 * Math.abs(sign);
        return new Rating.Sized(
                bounds,
                capitalCost(component) / perUnit,
                component.number("fom_cost") / perUnit,
                lower,
                upper,
                Optional.ofNullable(ties.get(PypsaLabels.member(component))));
    }

    /** The rating of a storage unit's output, to which its other sizes are tied. */
    static Rating tied(Rating power, Label label) {
        return power instanceof Rating.Sized sized ? sized.tied(Optional.of(new Rating.Tie(label.member(), 1))) : power;
    }

    /** A size that is {@code factor} times that of the output, and costs nothing more. */
    static Rating following(Rating power, Label label, double factor, Hourly availability) {
        boolean isAbsent = power instanceof Rating.Sized sized && sized.size().max() == 0;
        if (factor == 0 || (Double.isInfinite(factor) && isAbsent)) {
            return Rating.upTo(Hourly.ZERO);
        }
        return power instanceof Rating.Sized && Double.isFinite(factor)
                ? new Rating.Sized(
                        ANY, 0, 0, Hourly.ZERO, availability, Optional.of(new Rating.Tie(label.member(), factor)))
                : Rating.upTo(unlimited(availability));
    }

    /** Over the network's span, for each MW. */
    private double capitalCost(PypsaComponent component) {
        double overnight = component.number("overnight_cost");
        double rate = component.number("discount_rate");
        double lifetime = component.number("lifetime");
        if (Double.isNaN(overnight)) {
            return component.number("capital_cost");
        }
        return overnight
                * years
                * (Double.isInfinite(lifetime)
                        ? Math.max(rate, 0)
                        : rate == 0 ? 1 / lifetime : rate / (1 - StrictMath.pow(1 + rate, -lifetime)));
    }

    private static Hourly unlimited(Hourly share) {
        return share.map(value -> value == 0 ? 0 : value * Double.POSITIVE_INFINITY);
    }
}
