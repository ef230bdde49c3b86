package org.bevsweep.model;

import org.bevsweep.inputs.Labelled;
import org.bevsweep.model.network.Dispatchable;
import org.bevsweep.model.network.Link;
import org.bevsweep.model.network.Store;

/** What a capacity limits. */
public enum CapacityKind implements Labelled {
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

    static CapacityKind of(Dispatchable component) {
        if (component instanceof Store) {
            return ENERGY;
        }
        return component instanceof Link link && !link.ratedAtOutput() ? IN : OUT;
    }
}
