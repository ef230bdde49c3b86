package org.bevsweep.model.network;

import java.util.List;
import java.util.Optional;
import org.bevsweep.lp.Hourly;

/**
 * Keeps the energy of its bus from one hour to the next.
 *
 * @param inflowGw what fills it from outside, as a river does a reservoir. What it cannot take is spilled
 */
public record Store(Label label, Bus bus, Rating rating, Optional<Hourly> inflowGw, Keeping keeping)
        implements Dispatchable {
    /**
     * How a store keeps its energy.
     *
     * @param stepHours the hours for which a step's power flows into it
     * @param retention the share of the level that is left a step later
     * @param initialGwh what it starts with, without a loss. If empty, it ends with the level with which it began
     * @param levelEurPerMwh the cost of holding an MWh for an hour
     * @param tonnesPerMwh the emissions of what it ends with less than it started with
     */
    public record Keeping(
            Hourly stepHours,
            Hourly retention,
            Optional<Double> initialGwh,
            Hourly levelEurPerMwh,
            Hourly spillEurPerMwh,
            double tonnesPerMwh) {
        /** Hourly, cyclic, and without losses or costs. */
        public static final Keeping PLAIN =
                new Keeping(Hourly.ONE, Hourly.ONE, Optional.empty(), Hourly.ZERO, Hourly.ZERO, 0);
    }

    public Store(Label label, Bus bus, Rating rating) {
        this(label, bus, rating, Optional.empty());
    }

    public Store(Label label, Bus bus, Rating rating, Optional<Hourly> inflowGw) {
        this(label, bus, rating, inflowGw, Keeping.PLAIN);
    }

    @Override
    public List<Cost> costs() {
        return keeping.levelEurPerMwh.equals(Hourly.ZERO)
                ? List.of()
                : List.of(new Cost(Cost.Cause.VARIABLE, keeping.levelEurPerMwh));
    }
}
