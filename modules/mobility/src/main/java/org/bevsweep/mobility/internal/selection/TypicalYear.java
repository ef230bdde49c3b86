package org.bevsweep.mobility.internal.selection;

import org.bevsweep.inputs.synthetic.Season;

/** When a Central European power system is likely to be tight, whatever the weather. Hour 0 begins 1 January. */
final class TypicalYear {
    private static final int DEEPEST_WINTER_HOUR = 240;

    // Capacity that is spare even when there is no wind, for each of 15 million cars.
    private static final double SUMMER_SPARE_KW = 1;
    private static final double NIGHT_SPARE_KW = 1;
    private static final double SUNNY_SPARE_KW = 2;

    private static final double[] WINTER = new double[Season.HOURS];
    private static final double[] SPARE_KW = new double[Season.HOURS];

    static {
        for (int hour = 0; hour < Season.HOURS; hour++) {
            double winter = (1 + StrictMath.cos(2 * Math.PI * (hour - DEEPEST_WINTER_HOUR) / Season.HOURS)) / 2;
            int clock = hour % 24;
            double sunHeight = StrictMath.cos(2 * Math.PI * (clock - 11.5) / 24) + 0.4 - 0.8 * winter;
            WINTER[hour] = winter;
            SPARE_KW[hour] = SUMMER_SPARE_KW * (1 - winter)
                    + (clock < 6 || clock > 21 ? NIGHT_SPARE_KW : 0)
                    + SUNNY_SPARE_KW * Math.max(0, sunHeight) * (1 - winter / 2);
        }
    }

    private TypicalYear() {}

    /** From 1 in January to 0 in July. */
    static double winter(int hour) {
        return WINTER[hour % Season.HOURS];
    }

    /** The mean charging per car that a window can take before the system needs more storage. */
    static double spareKw(int start, int length) {
        double sum = 0;
        for (int hour = start; hour < start + length; hour++) {
            sum += SPARE_KW[hour % Season.HOURS];
        }
        return sum / length;
    }
}
