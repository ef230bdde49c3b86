package org.bevsweep.model.network;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.bevsweep.inputs.Hours;
import org.bevsweep.lp.Hourly;

/**
 * The steps that are modelled, which are hours unless a PyPSA network says otherwise.
 *
 * @param costHours how many hours each step stands for in the costs
 * @param energyHours the same in yearly sums and limits
 */
public record Horizon(int hours, Hourly costHours, Hourly energyHours) {
    public Horizon {
        checkArgument(hours > 0, "A horizon needs at least one hour, not %s", hours);
    }

    /** Hours that stand for a whole year, however few they are. */
    public Horizon(int hours) {
        this(hours, Hourly.constant((double) Hours.PER_YEAR / hours), Hourly.constant((double) Hours.PER_YEAR / hours));
    }

    public double sum(Hourly perHour) {
        double sum = 0;
        for (int hour = 0; hour < hours; hour++) {
            sum += perHour.at(hour);
        }
        return sum;
    }

    /** The sum, weighted as energy is. */
    public double yearly(Hourly perHour) {
        return sum(perHour.times(energyHours));
    }

    public DoubleStream values(Hourly perHour) {
        return IntStream.range(0, hours).mapToDouble(perHour::at);
    }
}
