package org.bevsweep.model;

import org.bevsweep.inputs.config.Range;
import org.bevsweep.inputs.config.Section;

/** What a GW or GWh of capacity costs in million euros, which is the same number as euros per kW or kWh. */
public record CapacityCost(double investment, double fixedPerYear, double lifetimeYears) {
    static CapacityCost read(Section section, String unit, double lifetimeYears) {
        return new CapacityCost(
                section.get("investment-eur-per-" + unit).number(Range.NON_NEGATIVE),
                section.get("fixed-eur-per-" + unit + "-year").number(Range.NON_NEGATIVE),
                lifetimeYears);
    }

    static CapacityCost read(Section section, String unit) {
        return read(section, unit, section.get("lifetime-years").number(Range.POSITIVE));
    }

    /** The yearly payment that repays the investment over its lifetime. */
    double annuity(double interestRate) {
        return interestRate == 0
                ? investment / lifetimeYears
                : investment * interestRate / -StrictMath.expm1(-lifetimeYears * StrictMath.log1p(interestRate));
    }
}
