package org.bevsweep.model;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.bevsweep.inputs.PlugInHabit;
import org.bevsweep.inputs.Profile;
import org.bevsweep.inputs.Series;
import org.bevsweep.inputs.Weights;
import org.bevsweep.lp.Hourly;
import org.bevsweep.model.constraints.SolvedNetwork;
import org.bevsweep.model.network.Bus;
import org.bevsweep.model.network.Component;
import org.bevsweep.model.network.Cost;
import org.bevsweep.model.network.Horizon;
import org.bevsweep.model.network.Label;
import org.bevsweep.model.network.Link;
import org.bevsweep.model.network.Load;
import org.bevsweep.model.network.Rating;
import org.bevsweep.model.network.Role;
import org.bevsweep.model.network.Store;
import org.bevsweep.model.system.CountryGrid;
import org.bevsweep.model.system.Equipment;

/**
 * A group of cars as components. Each controlled battery is a store on a bus of its own, with a load for its driving, a
 * link that charges and, if it may feed back, one that does. Any other battery is a load on the grid.
 */
final class GroupCharging implements Equipment {
    private final VehicleGroup group;
    private final Bus grid;
    private final List<Profile> used;
    private final List<Battery> batteries;
    private final List<Component> components = new ArrayList<>();
    private final List<Component> charging = new ArrayList<>();
    private final List<Component> discharging = new ArrayList<>();

    GroupCharging(VehicleGroup group, int hours) {
        this.group = group;
        grid = Bus.power(group.country());
        used = group.asUsed(hours);
        batteries = group.batteries(used);
        Function<Battery, Series> givenKwh = group.givenCharging(hours);
        Multiset<String> ids = HashMultiset.create();
        for (Battery battery : batteries) {
            // A profile that is in the sample twice is two batteries, which must not share a bus.
            int earlier = ids.add(battery.profile().id(), 1);
            String member = group.charging().label() + (earlier == 0 ? "" : "." + (earlier + 1)) + "."
                    + battery.profile().id();
            Label label = new Label(group.technology(), group.role(), member);
            if (group.strategy().controls()) {
                addControlled(label, battery);
            } else {
                Load load = new Load(label, grid, battery.forAllCars(givenKwh.apply(battery)::at));
                components.add(load);
                charging.add(load);
            }
        }
    }

    private void addControlled(Label label, Battery battery) {
        Profile car = battery.profile();
        boolean discharges = group.strategy().discharges();
        BatteryBounds bounds = BatteryBounds.of(battery, discharges);
        Bus own = new Bus(group.country(), group.technology(), label.member());
        Rating level = between(battery, bounds.leastLevel(), bounds.mostLevel());
        Rating plug = between(battery, bounds.leastCharge(), bounds.mostCharge());
        Link charger = new Link(label, grid, own, Hourly.constant(car.chargeEfficiency()), plug, List.of());
        components.addAll(List.of(new Store(label, own, level), new Load(label, own, battery.drivingGw()), charger));
        charging.add(charger);
        if (discharges) {
            double wear = group.rules().dischargeEurPerMwh();
            Link feeder = new Link(
                    label,
                    own,
                    grid,
                    Hourly.constant(car.dischargeEfficiency()),
                    Rating.upTo(battery.forAllCars(bounds.mostDischarge())),
                    List.of(new Cost(Cost.Cause.BEV_DISCHARGE, wear), Cost.tieBreak(wear)));
            components.add(feeder);
            discharging.add(feeder);
        }
    }

    private static Rating between(Battery battery, Hourly least, Hourly most) {
        return new Rating.Between(battery.forAllCars(least), battery.forAllCars(most));
    }

    @Override
    public String name() {
        return group.technology();
    }

    @Override
    public List<Component> components(CountryGrid country) {
        return components;
    }

    List<Component> components() {
        return components;
    }

    /** What the grid must deliver for its driving. */
    @Override
    public double demandGwh(CountryGrid country) {
        return group.cars() / 1e6 * Weights.mean(used, car -> car.drivingKwh().sum() / car.chargeEfficiency());
    }

    /** Enters what the components do not tell: the driving, and that smart cars feed nothing back. */
    void report(ResultReader results) {
        for (Battery battery : batteries) {
            if (group.role() == Role.CARS) {
                results.add(group.country(), battery.profile().id(), Quantity.PROFILE_DRIVING, battery.drivingGw());
            }
            results.add(group.country(), group.technology(), Quantity.DRIVING, battery.drivingGw());
        }
        if (group.strategy().controls()) {
            results.add(group.country(), group.technology(), Quantity.OUT, Hourly.ZERO);
        }
    }

    /** Empty if the group has no cars. */
    Optional<DriverBill> bill(SolvedNetwork solved) {
        if (group.cars() == 0) {
            return Optional.empty();
        }
        Horizon horizon = solved.horizon();
        Hourly charged = solved.totalUse(charging.stream());
        Hourly fedBack = solved.totalUse(discharging.stream());
        BiFunction<Hourly, Hourly, Double> eurPerCar =
                (eurPerMwh, gigawatts) -> solved.worthMeur(eurPerMwh, gigawatts) * 1e6 / group.cars();

        Optional<Tariff> tariff = group.charging().tariff();
        return Optional.of(new DriverBill(
                group.country(),
                group.strategy(),
                group.cars(),
                horizon.yearly(charged),
                horizon.yearly(fedBack),
                horizon.values(charged).max().orElseThrow(),
                solved.prices(grid).map(prices -> eurPerCar.apply(prices, charged)),
                solved.prices(grid).map(prices -> eurPerCar.apply(prices, fedBack)),
                eurPerCar.apply(Hourly.constant(group.rules().dischargeEurPerMwh()), fedBack),
                Optional.of(group.technology()).filter(name -> group.role() != Role.CARS),
                tariff.map(Tariff::label),
                tariff.map(own -> eurPerCar.apply(own.first(horizon.hours())::at, charged)),
                Weights.mean(used, PlugInHabit::plugInsPerWeek),
                Weights.mean(used, PlugInHabit::pluggedInPercent)));
    }
}
