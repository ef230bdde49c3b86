package org.bevsweep.mobility;

import org.bevsweep.inputs.config.Range;
import org.bevsweep.inputs.config.Section;

/** What all cars' batteries have in common. */
record Battery(double chargeEfficiency, double dischargeEfficiency, double reserveShare) {
    static Battery read(Section battery) {
        return new Battery(
                battery.get("charge-efficiency").number(Range.EFFICIENCY),
                battery.get("discharge-efficiency").number(Range.EFFICIENCY),
                battery.get("reserve-share").number(Range.FRACTION));
    }
}
