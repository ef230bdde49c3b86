package org.bevsweep.mobility.internal.selection;

import java.util.stream.DoubleStream;
import org.bevsweep.inputs.Profile;
import org.bevsweep.inputs.internal.Hours;

/**
 * A car as a vector of what a power system feels of it. Each trait is divided by the error in a sample's mean that is
 * just acceptable, so that the squares of all errors can be added. The numbers were fitted to the weather of 1996, 2008
 * and 2010.
 */
final class CarTraits {
    private static final int WEEK = 168;

    private static final double DRIVING_ERROR_KWH = 14;
    private static final double BATTERY_ERROR_KWH = 0.6;
    private static final double RATING_ERROR_KW = 0.5;
    private static final double COST_ERROR_EUR = 0.3;

    /** A stronger plug is a fast charger, at which no car stays long enough to serve the grid. */
    private static final double STRONGEST_PLUG_KW = 22;

    // What a car costs the system in a year, up to a constant: a regression on its bills at the prices of those years.
    private static final double EUR_PER_WINTER_KWH = 0.063;
    private static final double EUR_PER_UNAVOIDABLE_KWH = 0.03;
    private static final double EUR_PER_BATTERY_KWH = -0.7;

    private static final int[] PEAK_WINDOWS = {2, 8, 24};
    private static final int CALM_WINDOW = 96;
    private static final double CALM_WEIGHT = 43;

    private final Profile car;
    private final UnavoidableCharging unavoidable;
    private final DoubleStream.Builder traits = DoubleStream.builder();

    private CarTraits(Profile car) {
        this.car = car;
        this.unavoidable = new UnavoidableCharging(car);
    }

    /** Cars with the same number of hours have vectors of the same length. */
    static double[] of(Profile car) {
        CarTraits description = new CarTraits(car);
        description.addTotals();
        description.addWeeklyRating();
        for (int length : PEAK_WINDOWS) {
            description.addPeaks(length);
        }
        description.addCalmSpells();
        return description.traits.build().toArray();
    }

    private void addTotals() {
        double drawnKwh = 0;
        double costEur = 0;
        for (int hour = 0; hour < car.hours(); hour++) {
            double kwh = car.drivingKwh().at(hour) / car.chargeEfficiency();
            drawnKwh += kwh;
            costEur += EUR_PER_WINTER_KWH * kwh * TypicalYear.winter(hour)
                    + EUR_PER_UNAVOIDABLE_KWH * unavoidable.chargingKw(hour, 24);
        }
        double toYear = (double) Hours.PER_YEAR / car.hours();
        traits.add(toYear * drawnKwh / DRIVING_ERROR_KWH)
                .add(car.batteryKwh() / BATTERY_ERROR_KWH)
                .add((toYear * costEur + EUR_PER_BATTERY_KWH * car.batteryKwh()) / COST_ERROR_EUR);
    }

    private void addWeeklyRating() {
        for (int first = 0; first < Math.min(WEEK, car.hours()); first++) {
            double sumKw = 0;
            int weeks = 0;
            for (int hour = first; hour < car.hours(); hour += WEEK, weeks++) {
                sumKw += Math.min(STRONGEST_PLUG_KW, car.ratingKw().at(hour));
            }
            traits.add(sumKw / weeks / (RATING_ERROR_KW * Math.sqrt(WEEK)));
        }
    }

    /** Charging that cannot wait, which counts most in winter. */
    private void addPeaks(int length) {
        int stride = Math.max(1, length / 4);
        for (int start = 0; start < car.hours(); start += stride) {
            double weight = (0.25 + 1.6 * deepWinter(start, length)) * 3 * stride / length;
            traits.add(Math.sqrt(weight) * unavoidable.chargingKw(start, length));
        }
    }

    /** What the car can give, or must take, in four winter days without wind. */
    private void addCalmSpells() {
        for (int start = 0; start < car.hours(); start += 24) {
            double weight = CALM_WEIGHT * deepWinter(start, CALM_WINDOW);
            traits.add(Math.sqrt(weight) * unavoidable.netChargingKw(start, CALM_WINDOW));
        }
    }

    private static double deepWinter(int start, int length) {
        double winter = TypicalYear.winter(start + length / 2);
        return winter * winter * winter;
    }
}
