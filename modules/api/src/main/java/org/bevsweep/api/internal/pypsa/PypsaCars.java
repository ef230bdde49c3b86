package org.bevsweep.api.internal.pypsa;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.bevsweep.inputs.ImmediateCharging;
import org.bevsweep.inputs.OutputFolder;
import org.bevsweep.inputs.Profile;
import org.bevsweep.inputs.Provenance;
import org.bevsweep.inputs.Series;
import org.bevsweep.inputs.Source;
import org.bevsweep.model.PowerSystem;
import org.bevsweep.model.Strategy;
import org.bevsweep.model.internal.constraints.ControlledBattery;
import org.bevsweep.model.internal.fleet.CarGroup;
import org.bevsweep.model.internal.fleet.MixedFleet;

/**
 * A fleet in MW and MWh. A controlled battery is a bus with a cyclic store, a load for driving, a link that charges and,
 * if it may feed back, one that does. Uncontrolled cars are one load on the grid's bus.
 *
 * <p>There is no snapshots.csv, since importing one would replace the snapshots and weightings of the user's network.
 * PyPSA lays the rows of the hourly files on these snapshots by their position.
 */
public final class PypsaCars {
    private static final String CHARGER = "BEV charger";
    private static final String FEEDER = "V2G";
    private static final String BATTERY = "EV battery";
    private static final String DRIVING = "land transport EV";

    private final ComponentTable carriers = new ComponentTable("carriers");
    private final ComponentTable buses = new ComponentTable("buses", "carrier");
    private final ComponentTable stores = new ComponentTable("stores", "bus", "carrier", "e_nom", "e_cyclic");
    private final ComponentTable loads = new ComponentTable("loads", "bus", "carrier");
    private final ComponentTable links =
            new ComponentTable("links", "bus0", "bus1", "carrier", "p_nom", "efficiency", "marginal_cost");

    private final PowerSystem system;
    private final String gridBus;
    private final int hours;

    /** The profiles must be feasible over so many hours, and all cars are on one bus. */
    public PypsaCars(PowerSystem system, MixedFleet fleet, String gridBus, int hours) {
        this.system = system;
        this.gridBus = gridBus;
        this.hours = hours;
        List.of(BATTERY, CHARGER, FEEDER, DRIVING).forEach(carriers::add);
        fleet.mix()
                .shares()
                .forEach((strategy, share) ->
                        add(new CarGroup(gridBus, strategy, (double) fleet.cars() * share, fleet.profiles())));
    }

    /** Writes the folder as {@link OutputFolder#write} does. */
    public void write(Source source, Path folder) {
        OutputFolder.write(folder, new Provenance(source, Map.of()), hidden -> {
            for (ComponentTable table : List.of(carriers, buses, stores, loads, links)) {
                table.writeInto(hidden, hours);
            }
        });
    }

    private void add(CarGroup group) {
        // The bus is part of each name, so that the exports for several buses go into one network.
        String prefix = "BEV " + gridBus + " " + group.strategy().label();
        List<ControlledBattery> batteries = ControlledBattery.of(group, system.carRules(), hours);
        if (batteries.isEmpty()) {
            addUncontrolled(prefix, group);
        }
        for (ControlledBattery battery : batteries) {
            addControlled(
                    prefix + " " + battery.car().id(),
                    battery,
                    group.strategy(),
                    group.cars() / 1000 / batteries.size());
        }
    }

    private void addUncontrolled(String name, CarGroup group) {
        List<Series> gridKwh = group.profiles().stream()
                .map(car -> ImmediateCharging.of(car.first(hours)).gridKwh())
                .toList();
        double scale = group.cars() / 1000 / gridKwh.size();
        // Nothing connects to this bus, but PyPSA imports nothing from a folder that has none.
        buses.add(name, BATTERY);
        loads.add(name, gridBus, CHARGER);
        loads.addHourly(
                name,
                "p_set",
                hour -> scale
                        * gridKwh.stream().mapToDouble(car -> car.at(hour)).sum());
    }

    /** The scale turns one car's kW into the MW of all that it stands for. */
    private void addControlled(String bus, ControlledBattery battery, Strategy strategy, double scale) {
        Profile car = battery.car();
        buses.add(bus, BATTERY);
        stores.add(bus + " battery", bus, BATTERY, scale * car.batteryKwh(), "True");
        battery.floorKwh()
                .ifPresent(floor ->
                        stores.addHourly(bus + " battery", "e_min_pu", hour -> floor.at(hour) / car.batteryKwh()));
        loads.add(bus + " driving", bus, DRIVING);
        loads.addHourly(
                bus + " driving", "p_set", hour -> scale * car.drivingKwh().at(hour));

        double mostKw = car.ratingKw().stream().max().orElseThrow();
        IntToDoubleFunction plugged = hour -> mostKw == 0 ? 0 : car.ratingKw().at(hour) / mostKw;
        links.add(bus + " charger", gridBus, bus, CHARGER, scale * mostKw, car.chargeEfficiency(), 0.0);
        links.addHourly(bus + " charger", "p_max_pu", plugged);
        if (strategy.discharges()) {
            // Our rating and cost are those of the grid's side, and a link's are those of its input.
            double efficiency = car.dischargeEfficiency();
            links.add(
                    bus + " V2G",
                    bus,
                    gridBus,
                    FEEDER,
                    scale * mostKw / efficiency,
                    efficiency,
                    system.carDischargeEurPerMwh() * efficiency);
            links.addHourly(bus + " V2G", "p_max_pu", plugged);
        }
    }
}
