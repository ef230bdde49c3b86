package org.bevsweep.inputs;

/**
 * One car's year, hour by hour.
 *
 * @param drivingKwh energy taken from the battery for driving, the discharge loss included
 * @param ratingKw the power of the plug on the grid side, 0 when unplugged
 */
public record Profile(
        String id,
        double batteryKwh,
        double chargeEfficiency,
        double dischargeEfficiency,
        Series drivingKwh,
        Series ratingKw) {
    public int hours() {
        return drivingKwh.hours();
    }

    /** The same car over a shorter horizon. */
    public Profile first(int hours) {
        return new Profile(
                id, batteryKwh, chargeEfficiency, dischargeEfficiency, drivingKwh.first(hours), ratingKw.first(hours));
    }
}
