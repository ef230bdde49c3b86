package org.bevsweep.mobility.internal.selection;

import org.bevsweep.inputs.Profile;

/**
 * The harm of one car in a small sample. There it stands for a large share of the fleet, so a single stop at a fast
 * charger on a winter evening is a peak for which the model builds storage.
 */
final class SpikeRisk {
    private static final int[] WINDOWS = {1, 2, 3, 6};
    // In a larger sample spikes do little harm, and shunning them would only favour cars that are cheap to charge.
    private static final double WEIGHT = 250;
    private static final double LARGEST_SAMPLE_AT_FULL_WEIGHT = 10;

    private SpikeRisk() {}

    /** In the unit of the squared {@link CarTraits}. */
    static double of(Profile car, int sampleSize) {
        UnavoidableCharging unavoidable = new UnavoidableCharging(car);
        double sum = 0;
        for (int length : WINDOWS) {
            for (int start = 0; start < car.hours(); start++) {
                double kw = unavoidable.chargingKw(start, length) / sampleSize;
                double excessKw = kw > 0 ? Math.max(0, kw - TypicalYear.spareKw(start, length)) : 0;
                sum += excessKw * excessKw;
            }
        }
        return WEIGHT * StrictMath.pow(Math.min(1, LARGEST_SAMPLE_AT_FULL_WEIGHT / sampleSize), 4) * sum;
    }
}
