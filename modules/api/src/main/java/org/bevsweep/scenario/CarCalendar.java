package org.bevsweep.scenario;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.bevsweep.inputs.Hours;
import org.bevsweep.inputs.Profile;
import org.bevsweep.inputs.Series;

/**
 * Which hour of a car's year falls on each hour of a PyPSA network.
 *
 * @param start the hour of the profiles at the first snapshot. It may lie before their first or after their last
 * @param skipsAt the hours of the network before which it leaves out a 29 February
 */
record CarCalendar(int start, int hours, List<Integer> skipsAt) {
    /** A pool of so many hours has every season, and so serves a network of any length. */
    static final int WHOLE_YEAR = 52 * Hours.PER_WEEK;

    /** Aligning weekdays and clocks moves cars by less than this. */
    private static final int SMALL_MOVE = 5 * 24;

    /** The car over the network's hours. */
    Profile applyTo(Profile car) {
        int[] taken = IntStream.range(0, hours)
                .map(hour -> inside(
                        start
                                + hour
                                + 24
                                        * (int) skipsAt.stream()
                                                .filter(skip -> skip <= hour)
                                                .count(),
                        car.hours()))
                .toArray();
        UnaryOperator<Series> moved = all -> Series.tabulate(hours, hour -> all.at(taken[hour]));
        return new Profile(
                        car.id(),
                        car.batteryKwh(),
                        car.chargeEfficiency(),
                        car.dischargeEfficiency(),
                        moved.apply(car.drivingKwh()),
                        moved.apply(car.ratingKw()),
                        car.weight())
                .first(hours);
    }

    /** Beyond its ends a profile goes on whole weeks away, so that weekdays hold. One that just fits is turned as a whole, so that each trip counts once. */
    private int inside(int hour, int length) {
        int weeks = length / Hours.PER_WEEK * Hours.PER_WEEK;
        if (weeks == 0 || (hours == length && skipsAt.isEmpty() && Math.abs(start) < SMALL_MOVE)) {
            return Math.floorMod(hour, length);
        }
        return hour >= 0 && hour < length ? hour : Math.floorMod(hour, weeks);
    }
}
