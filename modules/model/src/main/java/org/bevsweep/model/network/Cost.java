package org.bevsweep.model.network;

import java.util.List;
import org.bevsweep.lp.Hourly;

/** A part of what an MWh of a component's use costs. */
public record Cost(Cause cause, Hourly eurPerMwh) {
    /** Large enough for a barrier to feel, and small enough to change no choice that matters. */
    private static final double LEAST_ROUND_TRIP_EUR_PER_MWH = 0.01;

    /** The heading under which the results show a cost. */
    public enum Cause {
        /** Fuel, and other variable costs. */
        VARIABLE,
        CARBON,
        BEV_DISCHARGE,
        LOST_LOAD,
        /** No real cost, and taken out of the results again: see {@link Cost#tieBreak}. */
        TIE_BREAK
    }

    public Cost(Cause cause, double eurPerMwh) {
        this(cause, Hourly.constant(eurPerMwh));
    }

    /** In euros per MWh. */
    public static Hourly sum(List<Cost> costs) {
        return costs.stream().map(Cost::eurPerMwh).reduce(Hourly.ZERO, Hourly::plus);
    }

    public static Cost variable(double eurPerMwh) {
        return new Cost(Cause.VARIABLE, eurPerMwh);
    }

    /**
     * A tiny cost for what a storage gives out, if a round trip through it costs next to nothing. Without it, an optimum
     * may burn spare power by charging and discharging at once. It picks the optimum that cycles least.
     */
    public static Cost tieBreak(double roundTripEurPerMwh) {
        return new Cost(Cause.TIE_BREAK, Math.max(0, LEAST_ROUND_TRIP_EUR_PER_MWH - roundTripEurPerMwh));
    }
}
