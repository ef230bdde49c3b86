package org.bevsweep.model;

import java.util.Optional;
import org.bevsweep.inputs.Weather;
import org.bevsweep.inputs.config.Range;
import org.bevsweep.inputs.config.Section;
import org.bevsweep.inputs.config.Value;

/** A country's storage of one technology. {@code inGw} is zero if the technology cannot charge. */
public record Storage(String name, Technology technology, Bounds inGw, Bounds outGw, Bounds energyGwh) {
    /**
     * What all storages of a technology share.
     *
     * @param inflow the weather series that fills it, if any
     */
    public record Technology(Optional<Converter> in, Converter out, CapacityCost energy, Optional<String> inflow) {
        static Technology read(Section section) {
            double lifetime = section.get("lifetime-years").number(Range.POSITIVE);
            double variable = section.get("variable-eur-per-mwh").number(Range.NON_NEGATIVE);
            return new Technology(
                    section.optional("in").map(in -> in.section(side -> Converter.read(side, lifetime, variable))),
                    section.get("out").section(side -> Converter.read(side, lifetime, variable)),
                    section.get("energy").section(energy -> CapacityCost.read(energy, "kwh", lifetime)),
                    section.optional("inflow").map(Technology::powers));
        }

        private static String powers(Value value) {
            if (!Weather.isPower(value.text())) {
                value.reject("an inflow is a power", "Name a series that ends in _mw.");
            }
            return value.text();
        }
    }

    static Storage read(String name, Technology technology, Section sizes) {
        return new Storage(
                name,
                technology,
                technology.in().isPresent() ? Bounds.read(sizes.get("in-gw")) : new Bounds(0, 0),
                Bounds.read(sizes.get("out-gw")),
                Bounds.read(sizes.get("energy-gwh")));
    }
}
