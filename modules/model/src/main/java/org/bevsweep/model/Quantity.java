package org.bevsweep.model;

import org.bevsweep.inputs.Labelled;

/**
 * What a technology does in an hour. In each country and hour, {@link #OUT} summed over all technologies equals
 * {@link #IN} summed likewise: these two are the power balance, and nothing else is part of it.
 */
public enum Quantity implements Labelled {
    /** Electricity to the grid: generation, discharge, imports; for the technology {@code load}, lost load. */
    OUT("GW", true),
    /** Electricity from the grid: load, charging, electrolysis, exports. */
    IN("GW", true),
    /** What a weather-dependent generator could have made and did not. */
    CURTAILMENT("GW", true),
    INFLOW("GW", true),
    SPILL("GW", true),
    /** Another carrier than power on its way into a store, such as hydrogen into the compressor. */
    STORED("GW", true),
    /** Another carrier than power on its way elsewhere, such as hydrogen out of the cavern. */
    TAKEN("GW", true),
    /** The demand for another carrier than power, such as industry's for hydrogen. */
    DEMAND("GW", true),
    /** What a generator delivers of another carrier than power. */
    SUPPLY("GW", true),
    /** What a PyPSA network's line or link carries from one bus of power to another, at its start. Negative the other way. */
    FLOW("GW", true),
    /** What the whole fleet's driving takes from its batteries. */
    DRIVING("GW", true),
    /** One profile's share of that. */
    PROFILE_DRIVING("GW", false),
    /** Load less the output of all weather-dependent generators; cars are not included. */
    RESIDUAL_LOAD("GW", false),
    LEVEL("GWh", false),
    PRICE("EUR/MWh", false);

    private final String unit;
    private final boolean summed;

    Quantity(String unit, boolean summed) {
        this.unit = unit;
        this.summed = summed;
    }

    public String unit() {
        return unit;
    }

    /** Whether the yearly results hold its sum. */
    public boolean summed() {
        return summed;
    }
}
