package org.bevsweep.model;

import org.bevsweep.inputs.config.Range;
import org.bevsweep.inputs.config.Section;

/** A stage that energy passes with a loss: one side of a storage, or a stage of the hydrogen chain. */
public record Converter(CapacityCost cost, double efficiency, double variableEurPerMwh) {
    static Converter read(Section section, double lifetimeYears, double variableEurPerMwh) {
        return new Converter(
                CapacityCost.read(section, "kw", lifetimeYears),
                section.get("efficiency").number(Range.EFFICIENCY),
                variableEurPerMwh);
    }

    static Converter read(Section section) {
        return read(
                section,
                section.get("lifetime-years").number(Range.POSITIVE),
                section.get("variable-eur-per-mwh").number(Range.NON_NEGATIVE));
    }
}
