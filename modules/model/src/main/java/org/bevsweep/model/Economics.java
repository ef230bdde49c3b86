package org.bevsweep.model;

import org.bevsweep.inputs.config.Range;
import org.bevsweep.inputs.config.Section;

/** The prices that hold in every country. */
public record Economics(double interestRate, double carbonEurPerTonne, double lostLoadEurPerMwh) {
    static Economics read(Section model) {
        return new Economics(
                model.get("interest-rate").number(Range.FRACTION),
                model.get("carbon-price-eur-per-t").number(Range.NON_NEGATIVE),
                model.get("lost-load-eur-per-mwh").number(Range.POSITIVE));
    }
}
