package org.bevsweep.model;

import java.util.Locale;

/** What a capacity limits. */
public enum CapacityKind {
    /** Power taken: a storage's charging, the electrolyser, the compressor. */
    IN("GW"),
    /** Power delivered to the grid, by a generator, a storage or the hydrogen turbine. */
    OUT("GW"),
    /** Energy held. */
    ENERGY("GWh");

    private final String unit;

    CapacityKind(String unit) {
        this.unit = unit;
    }

    public String unit() {
        return unit;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
