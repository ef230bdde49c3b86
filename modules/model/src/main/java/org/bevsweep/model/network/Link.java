package org.bevsweep.model.network;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.stream.Stream;
import org.bevsweep.lp.Hourly;

/**
 * Carries energy from one bus to another, of which the share {@code efficiency} arrives.
 *
 * @param ratedAtOutput whether its flow, rating and costs are measured where the energy arrives, and not where it is taken
 * @param further what other buses get for each unit of its flow
 */
public record Link(
        Label label,
        Bus from,
        Bus to,
        Hourly efficiency,
        Rating rating,
        List<Cost> costs,
        boolean ratedAtOutput,
        List<Outlet> further)
        implements Dispatchable {
    /** A negative gain is what the link takes from the bus. */
    public record Outlet(Bus bus, Hourly gain) {}

    public Link {
        checkArgument(!from.equals(to), "The link of %s connects %s to itself", label.technology(), from);
        costs = List.copyOf(costs);
        further = List.copyOf(further);
    }

    /** A link between two buses. If it turns another carrier into power, it is measured at the grid, as a plant is. */
    public Link(Label label, Bus from, Bus to, Hourly efficiency, Rating rating, List<Cost> costs) {
        this(label, from, to, efficiency, rating, costs, to.isPower() && !from.isPower(), List.of());
    }

    /** The end at which it is measured. */
    @Override
    public Bus bus() {
        return ratedAtOutput ? to : from;
    }

    /** What each of its buses gets for a unit of its flow. */
    public List<Outlet> outlets() {
        Stream<Outlet> ends = ratedAtOutput
                ? Stream.of(new Outlet(from, efficiency.map(share -> -1 / share)), new Outlet(to, Hourly.ONE))
                : Stream.of(new Outlet(from, Hourly.constant(-1)), new Outlet(to, efficiency));
        return Stream.concat(ends, further.stream()).toList();
    }

    public boolean isTrade() {
        return from.isPower() && to.isPower() && further.isEmpty();
    }
}
