package org.bevsweep.model;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.bevsweep.inputs.ImmediateCharging;
import org.bevsweep.inputs.Profile;
import org.bevsweep.inputs.Range;
import org.bevsweep.inputs.Series;
import org.bevsweep.inputs.Weights;
import org.bevsweep.lp.Hourly;
import org.bevsweep.model.network.Require;
import org.bevsweep.model.network.Role;
import org.bevsweep.model.network.TechnologyNames;

/**
 * Like vehicles in one country that charge by one rule. Each profile stands for its weight's share of them.
 *
 * @param technology their name in the results: {@link TechnologyNames#BEV} for the cars, or that of other vehicles
 */
public record VehicleGroup(
        String technology, String country, ChargingRule charging, CarRules rules, double cars, List<Profile> profiles) {
    public VehicleGroup {
        profiles = List.copyOf(profiles);
        Require.number("cars", cars, Range.NON_NEGATIVE);
        checkArgument(
                charging != Strategy.NONE && Weights.total(profiles) > 0,
                "A group needs a strategy and a profile with a weight");
    }

    /** What the LP does with them. */
    public Strategy strategy() {
        return charging.strategy();
    }

    Role role() {
        return technology.equals(TechnologyNames.BEV) ? Role.CARS : Role.OTHER_VEHICLES;
    }

    /** Its batteries over the first so many hours: one for each profile, or one for all if the strategy merges them. */
    public List<Battery> batteries(int hours) {
        return batteries(asUsed(hours));
    }

    /** The same from the result of {@link #asUsed}. */
    List<Battery> batteries(List<Profile> used) {
        boolean floors = rules.hasFloors() && charging.heedsFloors();
        if (strategy().aggregates()) {
            return List.of(Battery.merged(used, cars, rules, floors));
        }
        double total = Weights.total(used);
        return used.stream()
                .map(car -> Battery.of(car, cars * car.weight() / total, rules, floors))
                .toList();
    }

    /** For batteries that the LP does not control, what one car of each draws from the grid, in kWh. */
    public Function<Battery, Series> givenCharging(int hours) {
        Optional<CheapestCharging> byTariff =
                charging.tariff().map(tariff -> new CheapestCharging(tariff.first(hours)));
        return battery -> {
            Profile car = battery.profile();
            ImmediateCharging atOnce = ImmediateCharging.of(car);
            atOnce.shortfall().ifPresent(shortfall -> {
                throw new IllegalArgumentException("Profile " + car.id() + " runs empty in hour " + shortfall.hour());
            });
            Hourly floorKwh = battery.floorKwh().<Hourly>map(floor -> floor::at).orElse(Hourly.ZERO);
            return byTariff.map(cheapest -> cheapest.gridKwh(car, floorKwh)).orElse(atOnce.gridKwh());
        };
    }

    /** The profiles that stand for any cars, over the first so many hours, and without the plugs that their drivers pass by. */
    List<Profile> asUsed(int hours) {
        profiles.forEach(car -> checkArgument(
                hours <= car.hours(), "The horizon is %s hours, and profile %s has %s", hours, car.id(), car.hours()));
        return profiles.stream()
                .filter(car -> car.weight() > 0)
                .map(car -> rules.habit().applyTo(car.first(hours)))
                .toList();
    }
}
