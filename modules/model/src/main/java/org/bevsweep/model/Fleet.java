package org.bevsweep.model;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.bevsweep.inputs.Profile;
import org.bevsweep.inputs.Series;

/** A number of cars, shared equally among the profiles of a sample. */
public record Fleet(Strategy strategy, long cars, List<Profile> profiles) {
    public static final Fleet NONE = new Fleet(Strategy.NONE, 0, List.of());

    public Fleet {
        profiles = List.copyOf(profiles);
        if (cars < 0 || profiles.isEmpty() != (strategy == Strategy.NONE)) {
            throw new IllegalArgumentException(
                    "No fleet has " + cars + " cars, " + profiles.size() + " profiles and the strategy " + strategy);
        }
    }

    /** The batteries that the LP sees over a horizon: the profiles, or their mean if the strategy aggregates. */
    List<Profile> batteries(int hours) {
        if (!strategy.aggregates()) {
            return profiles.stream().map(profile -> profile.first(hours)).toList();
        }
        return List.of(new Profile(
                "aggregate",
                mean(Profile::batteryKwh),
                mean(Profile::chargeEfficiency),
                mean(Profile::dischargeEfficiency),
                mean(Profile::drivingKwh, hours),
                mean(Profile::ratingKw, hours)));
    }

    private double mean(ToDoubleFunction<Profile> value) {
        double sum = 0;
        for (Profile profile : profiles) {
            sum += value.applyAsDouble(profile);
        }
        return sum / profiles.size();
    }

    private Series mean(Function<Profile, Series> series, int hours) {
        return Series.tabulate(
                hours, hour -> mean(profile -> series.apply(profile).at(hour)));
    }
}
