package org.bevsweep.model;

import com.google.common.collect.Lists;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.bevsweep.inputs.Problems;
import org.bevsweep.inputs.Profile;
import org.bevsweep.inputs.Weather;
import org.bevsweep.model.network.Role;
import org.bevsweep.model.network.TechnologyNames;
import org.bevsweep.model.pypsa.PypsaSystem;
import org.bevsweep.model.system.PowerSystem;

/** A named power system with the parameters of its cars, and its other vehicles. */
public record Setting(String name, PowerSystem system, CarParameters cars, List<OtherVehicles> vehicles) {
    public Setting {
        vehicles = List.copyOf(vehicles);
    }

    /** Its model with these cars. {@code pools} gives the profiles of its other vehicles. */
    public PowerModel model(Weather weather, Fleet fleet, Function<OtherVehicles, List<Profile>> pools, int hours) {
        Stream<VehicleGroup> others = presentVehicles().stream().flatMap(each -> each.groups(pools.apply(each)));
        return PowerModel.of(
                system,
                weather,
                new Fleet(Stream.concat(fleet.groups().stream(), others).toList()),
                hours);
    }

    public Setting withImported(UnaryOperator<PypsaSystem> change) {
        return new Setting(name, system.withImported(change), cars, vehicles);
    }

    /** The same for a horizon that starts at this hour of the drivers' day, which their daily tariffs must follow. */
    public Setting startingAt(int hourOfDay) {
        return new Setting(
                name,
                system,
                cars.startingAt(hourOfDay),
                Lists.transform(
                        vehicles,
                        each -> new OtherVehicles(
                                each.name(),
                                each.pool(),
                                each.count(),
                                each.strategy().startingAt(hourOfDay),
                                each.drivers().startingAt(hourOfDay))));
    }

    /** The other vehicles of which there are any. The rest change neither an LP nor an id. */
    public List<OtherVehicles> presentVehicles() {
        return vehicles.stream().filter(each -> each.count() > 0).toList();
    }

    /** What the name of a built-in strategy, a mix or a tariff stands for. */
    public Optional<StrategyMix> strategy(String label) {
        return cars.strategy(label);
    }

    /** The same, where one that only other settings have is a fault at {@code place}. */
    public Optional<StrategyMix> strategy(String label, Object place, Problems problems) {
        if (strategy(label).isEmpty()) {
            problems.add(
                    place,
                    "the setting " + name + " has no mix or tariff \"" + label + "\"",
                    "Define it under model.cars, or solve it in a grid with the settings that have it.");
        }
        return strategy(label);
    }

    /** The role of each technology that the results of its scenarios can name. */
    public Map<String, Role> roles() {
        Map<String, Role> roles = new LinkedHashMap<>(system.roles());
        roles.put(TechnologyNames.BEV, Role.CARS);
        vehicles.forEach(each -> roles.put(each.name(), Role.OTHER_VEHICLES));
        return roles;
    }
}
