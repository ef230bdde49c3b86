package org.bevsweep.model.system;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.bevsweep.inputs.Weather;
import org.bevsweep.lp.Hourly;
import org.bevsweep.model.network.Component;
import org.bevsweep.model.network.Cost;
import org.bevsweep.model.network.Generator;
import org.bevsweep.model.network.Label;
import org.bevsweep.model.network.Load;
import org.bevsweep.model.network.Network;
import org.bevsweep.model.network.Rating;
import org.bevsweep.model.network.Require;
import org.bevsweep.model.network.Role;
import org.bevsweep.model.network.TechnologyNames;
import org.bevsweep.model.network.YearlyLimit;

/** A country's load and equipment. Its name is also that of its file in a weather folder. */
public record Country(String name, List<Equipment> equipment, Optional<RenewableShare> renewableShare) {
    private static final Label LOAD = new Label(TechnologyNames.LOAD, Role.LOAD);

    public Country {
        Require.name("A country", name);
        equipment = List.copyOf(equipment);
        List<String> named = equipment.stream()
                .filter(each -> each instanceof Plant || each instanceof Storage)
                .map(Equipment::name)
                .toList();
        Require.distinct("The names of the technologies of " + name, named);
        named.forEach(each -> checkArgument(
                !TechnologyNames.RESERVED.contains(each), "The results use the name %s for something else", each));
    }

    /** The equipment of one kind. */
    public <T extends Equipment> List<T> all(Class<T> kind) {
        return equipment.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    Country with(Equipment added) {
        return new Country(
                name, Stream.concat(equipment.stream(), Stream.of(added)).toList(), renewableShare);
    }

    /** The country by itself: its load, the costly option of not serving it, its equipment and its renewable share. */
    Network network(CountryGrid grid) {
        Hourly load = grid.gigawatts(Weather.LOAD);
        Cost lost = new Cost(Cost.Cause.LOST_LOAD, grid.economics().lostLoadEurPerMwh());
        List<Component> components = new ArrayList<>(List.of(
                new Load(LOAD, grid.power(), load),
                new Generator(LOAD, grid.power(), Rating.UNLIMITED, List.of(lost), 0)));
        equipment.forEach(each -> components.addAll(each.components(grid)));

        Optional<YearlyLimit> limit = renewableShare.map(share -> {
            double demandGwh = grid.horizon().sum(load)
                    + equipment.stream()
                            .mapToDouble(each -> each.demandGwh(grid))
                            .sum();
            Stream<Generator> plants = Streams.stream(Iterables.filter(components, Generator.class))
                    .filter(each -> each.bus().isPower() && each.label().role() != Role.LOAD);
            return share.limit(
                    name, plants, demandGwh * grid.horizon().energyHours().at(0) / 1000);
        });
        return new Network(grid.horizon(), components, limit.stream().toList());
    }

    /** By technology, the series without which a capacity that must be above 0 can do nothing. */
    SortedMap<String, String> seriesOfGivenCapacities() {
        SortedMap<String, String> series = new TreeMap<>();
        all(Plant.class).stream()
                .filter(plant -> plant.capacityGw().min() > 0)
                .forEach(plant -> plant.technology().availability().ifPresent(name -> series.put(plant.name(), name)));
        all(Storage.class).stream()
                .filter(storage -> storage.outGw().min() > 0 && storage.inGw().max() == 0)
                .forEach(storage -> storage.technology().inflow().ifPresent(name -> series.put(storage.name(), name)));
        return series;
    }
}
