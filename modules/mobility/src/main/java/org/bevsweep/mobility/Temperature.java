package org.bevsweep.mobility;

import org.bevsweep.inputs.config.Range;
import org.bevsweep.inputs.config.Section;
import org.bevsweep.inputs.synthetic.Season;

/** The outside temperature: a mean with a yearly and a daily wave. */
record Temperature(double meanC, double seasonalAmplitudeK, double dailyAmplitudeK) {
    private static final int WARMEST_HOUR = 15;

    static Temperature read(Section temperature) {
        return new Temperature(
                temperature.get("mean-c").number(Range.between(-30, 50)),
                temperature.get("seasonal-amplitude-k").number(Range.between(-40, 40)),
                temperature.get("daily-amplitude-k").number(Range.between(0, 20)));
    }

    double celsiusAt(int step) {
        double hour = (double) (step % Clock.STEPS_PER_DAY) / Clock.STEPS_PER_HOUR;
        return meanC
                - seasonalAmplitudeK * Season.winterness(step / Clock.STEPS_PER_DAY)
                + dailyAmplitudeK * StrictMath.cos(2 * Math.PI * (hour - WARMEST_HOUR) / 24);
    }
}
