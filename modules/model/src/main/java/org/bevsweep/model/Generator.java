package org.bevsweep.model;

import java.util.Optional;
import org.bevsweep.inputs.Weather;
import org.bevsweep.inputs.config.Range;
import org.bevsweep.inputs.config.Section;
import org.bevsweep.inputs.config.Value;

/** A country's plants of one technology. */
public record Generator(String name, Technology technology, Bounds capacityGw) {
    /**
     * What all plants of a technology share.
     *
     * @param availability the weather series with the capacity factor, if that is not always 1
     */
    public record Technology(
            CapacityCost cost,
            double efficiency,
            double fuelEurPerMwhFuel,
            double variableEurPerMwh,
            double carbonTonnesPerMwhFuel,
            Optional<String> availability) {
        static Technology read(Section section) {
            return new Technology(
                    CapacityCost.read(section, "kw"),
                    number(section, "efficiency", Range.EFFICIENCY, 1),
                    number(section, "fuel-eur-per-mwh-fuel", Range.NON_NEGATIVE, 0),
                    number(section, "variable-eur-per-mwh", Range.NON_NEGATIVE, 0),
                    number(section, "carbon-t-per-mwh-fuel", Range.NON_NEGATIVE, 0),
                    section.optional("availability").map(Technology::capacityFactors));
        }

        /** Fuel and variable cost of an MWh of output. */
        double operatingEurPerMwh() {
            return fuelEurPerMwhFuel / efficiency + variableEurPerMwh;
        }

        double tonnesPerMwh() {
            return carbonTonnesPerMwhFuel / efficiency;
        }

        private static double number(Section section, String key, Range range, double otherwise) {
            return section.optional(key).map(value -> value.number(range)).orElse(otherwise);
        }

        private static String capacityFactors(Value value) {
            if (Weather.isPower(value.text())) {
                value.reject("a series that ends in _mw is a power", "Name a series of capacity factors.");
            }
            return value.text();
        }
    }
}
