package org.bevsweep.model.config;

import java.util.List;
import java.util.Optional;
import org.bevsweep.inputs.Range;
import org.bevsweep.inputs.Weather;
import org.bevsweep.inputs.config.Section;
import org.bevsweep.inputs.config.Value;
import org.bevsweep.model.network.Bounds;
import org.bevsweep.model.system.CapacityCost;
import org.bevsweep.model.system.Converter;
import org.bevsweep.model.system.Hydrogen;
import org.bevsweep.model.system.Plant;
import org.bevsweep.model.system.Storage;

/**
 * Reads what a technology is and how large it may be. After a fault, which has been reported, reading goes on with a
 * stand-in that the records accept.
 */
final class TechnologyReader {
    private static final Range SIZE = new Range("a size from 0 up, or [min, max]", Range.NON_NEGATIVE.allows());
    private static final Range UPPER_END = new Range("a number from 0 up, or unlimited", Range.NON_NEGATIVE.allows());
    private static final Bounds NOTHING = new Bounds(0, 0);

    private TechnologyReader() {}

    static Plant.Technology generator(Section section) {
        return new Plant.Technology(
                cost(section, "kw", lifetime(section)),
                optional(section, "efficiency", Range.EFFICIENCY, 1),
                optional(section, "fuel-eur-per-mwh-fuel", Range.NON_NEGATIVE, 0),
                optional(section, "variable-eur-per-mwh", Range.NON_NEGATIVE, 0),
                optional(section, "carbon-t-per-mwh-fuel", Range.NON_NEGATIVE, 0),
                section.optional("availability").flatMap(TechnologyReader::capacityFactors));
    }

    static Storage.Technology storage(Section section) {
        double lifetime = lifetime(section);
        double variable = number(section.get("variable-eur-per-mwh"), Range.NON_NEGATIVE);
        Optional<Converter> in = section.optional("in", side -> converter(side, lifetime, variable));
        Optional<Value> oneInverter = section.optional("one-inverter").filter(Value::flag);
        if (in.isEmpty()) {
            oneInverter.ifPresent(value ->
                    value.reject("this storage cannot charge", "Remove the key, or give the storage an `in`."));
        }
        return new Storage.Technology(
                in,
                section.get("out").section(side -> converter(side, lifetime, variable)),
                section.get("energy").section(energy -> cost(energy, "kwh", lifetime)),
                section.optional("inflow").flatMap(TechnologyReader::powers),
                section.optional("duration-hours").map(hours -> number(hours, Range.POSITIVE)),
                in.isPresent() && oneInverter.isPresent());
    }

    static Hydrogen.Technology hydrogen(Section section) {
        return new Hydrogen.Technology(
                section.get("electrolyser").section(TechnologyReader::converter),
                section.get("compressor").section(TechnologyReader::converter),
                section.get("cavern").section(cavern -> cost(cavern, "kwh", lifetime(cavern))),
                section.get("turbine").section(TechnologyReader::converter));
    }

    static Storage sized(String name, Storage.Technology technology, Section sizes) {
        Bounds inGw = technology.in().isPresent() ? bounds(sizes, "in-gw", technology.oneInverter()) : NOTHING;
        Bounds outGw = bounds(sizes.get("out-gw"));
        Bounds energyGwh =
                bounds(sizes, "energy-gwh", technology.durationHours().isPresent());
        if (!technology.admits(inGw, outGw, energyGwh)) {
            sizes.reject(
                    "these sizes cannot keep to the duration-hours or one-inverter of " + name,
                    "Give out-gw alone, and set the sizes that follow from it to null.");
            return new Storage(name, technology, NOTHING, NOTHING, NOTHING);
        }
        return new Storage(name, technology, inGw, outGw, energyGwh);
    }

    /** A size that follows from another may be left out. */
    private static Bounds bounds(Section sizes, String key, boolean follows) {
        return follows && sizes.optional(key).isEmpty()
                ? new Bounds(0, Double.POSITIVE_INFINITY)
                : bounds(sizes.get(key));
    }

    static Hydrogen sized(Hydrogen.Technology technology, Section sizes) {
        return new Hydrogen(
                technology,
                bounds(sizes.get("electrolyser-gw")),
                bounds(sizes.get("compressor-gw")),
                bounds(sizes.get("cavern-gwh")),
                bounds(sizes.get("turbine-gw")),
                optional(sizes, "demand-twh", Range.NON_NEGATIVE, 0));
    }

    /** A number, for a fixed size, or {@code [min, max]}, where max may be {@code unlimited}. */
    static Bounds bounds(Value value) {
        if (!value.isList()) {
            double size = number(value, SIZE);
            return new Bounds(size, size);
        }
        List<Value> ends = value.list(end -> end);
        if (ends.size() != 2) {
            value.reject("the list has " + ends.size() + " entries", "Give [min, max], or one fixed size.");
            return NOTHING;
        }
        boolean unlimited = ends.get(1)
                .raw()
                .filter(end -> end.unwrapped().equals("unlimited"))
                .isPresent();
        double min = ends.get(0).number(Range.NON_NEGATIVE);
        double max = unlimited ? Double.POSITIVE_INFINITY : ends.get(1).number(UPPER_END);
        if (min > max) {
            value.reject("the lower bound " + min + " is above the upper bound " + max, "Give [min, max].");
        }
        return min <= max ? new Bounds(min, max) : NOTHING;
    }

    /** The stand-in is 1, which every range of the model allows. */
    static double number(Value value, Range range) {
        double number = value.number(range);
        return Double.isNaN(number) ? 1 : number;
    }

    static double optional(Section section, String key, Range range, double otherwise) {
        return section.optional(key).map(value -> number(value, range)).orElse(otherwise);
    }

    private static double lifetime(Section section) {
        return number(section.get("lifetime-years"), Range.POSITIVE);
    }

    private static CapacityCost cost(Section section, String unit, double lifetimeYears) {
        return new CapacityCost(
                number(section.get("investment-eur-per-" + unit), Range.NON_NEGATIVE),
                number(section.get("fixed-eur-per-" + unit + "-year"), Range.NON_NEGATIVE),
                lifetimeYears);
    }

    private static Converter converter(Section section) {
        return converter(section, lifetime(section), number(section.get("variable-eur-per-mwh"), Range.NON_NEGATIVE));
    }

    private static Converter converter(Section section, double lifetimeYears, double variableEurPerMwh) {
        return new Converter(
                cost(section, "kw", lifetimeYears),
                number(section.get("efficiency"), Range.EFFICIENCY),
                variableEurPerMwh);
    }

    private static Optional<String> capacityFactors(Value value) {
        if (Weather.isPower(value.text())) {
            value.reject("a series that ends in _mw is a power", "Name a series of capacity factors.");
            return Optional.empty();
        }
        return Optional.of(value.text());
    }

    private static Optional<String> powers(Value value) {
        if (!Weather.isPower(value.text())) {
            value.reject("an inflow is a power", "Name a series that ends in _mw.");
            return Optional.empty();
        }
        return Optional.of(value.text());
    }
}
