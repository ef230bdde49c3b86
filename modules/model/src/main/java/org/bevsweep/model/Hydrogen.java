package org.bevsweep.model;

import org.bevsweep.inputs.config.Range;
import org.bevsweep.inputs.config.Section;

/** A country's hydrogen chain, and its yearly demand for hydrogen. */
public record Hydrogen(
        Technology technology,
        Bounds electrolyserGw,
        Bounds compressorGw,
        Bounds cavernGwh,
        Bounds turbineGw,
        double demandTwh) {
    /** What the chains of all countries share. */
    public record Technology(Converter electrolyser, Converter compressor, CapacityCost cavern, Converter turbine) {
        static Technology read(Section section) {
            return new Technology(
                    section.get("electrolyser").section(Converter::read),
                    section.get("compressor").section(Converter::read),
                    section.get("cavern").section(cavern -> CapacityCost.read(cavern, "kwh")),
                    section.get("turbine").section(Converter::read));
        }
    }

    static Hydrogen read(Technology technology, Section sizes) {
        return new Hydrogen(
                technology,
                Bounds.read(sizes.get("electrolyser-gw")),
                Bounds.read(sizes.get("compressor-gw")),
                Bounds.read(sizes.get("cavern-gwh")),
                Bounds.read(sizes.get("turbine-gw")),
                sizes.optional("demand-twh")
                        .map(demand -> demand.number(Range.NON_NEGATIVE))
                        .orElse(0.0));
    }
}
