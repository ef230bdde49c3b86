package org.bevsweep.model;

import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bevsweep.inputs.Series;
import org.bevsweep.lp.Hourly;
import org.bevsweep.model.constraints.SolvedNetwork;
import org.bevsweep.model.network.Bus;
import org.bevsweep.model.network.Component;
import org.bevsweep.model.network.Dispatchable;
import org.bevsweep.model.network.Generator;
import org.bevsweep.model.network.Label;
import org.bevsweep.model.network.Link;
import org.bevsweep.model.network.Load;
import org.bevsweep.model.network.Network;
import org.bevsweep.model.network.Rating;
import org.bevsweep.model.network.Role;
import org.bevsweep.model.network.Store;
import org.bevsweep.model.network.TechnologyNames;
import org.bevsweep.model.network.YearlyLimit;

/** Reads the results from a solved network. What a component's use is called there follows from its type and its buses. */
final class ResultReader {
    /** The components of one technology in one country add up to one series for each quantity. */
    private record Heading(String country, String technology, Quantity quantity, String component) {}

    private final SolvedNetwork solved;
    private final Network network;
    private final ListMultimap<Heading, Hourly> series = LinkedListMultimap.create();
    private final Set<Bus> busesWithStore;
    private final List<Results.Capacity> capacities = new ArrayList<>();
    private final List<CountryPrices> prices = new ArrayList<>();
    private final Results results;

    ResultReader(SolvedNetwork solved, List<GroupCharging> cars) {
        this.solved = solved;
        network = solved.network();
        busesWithStore = network.all(Store.class).map(Store::bus).collect(Collectors.toSet());
        network.all(Load.class).filter(load -> !load.label().isImported()).forEach(this::read);
        network.all(Dispatchable.class).forEach(this::read);
        new ImportedFlows(solved).report(this);
        List<DriverBill> drivers = new ArrayList<>();
        for (GroupCharging group : cars) {
            group.report(this);
            group.bill(solved).ifPresent(drivers::add);
        }
        solved.buses().stream().filter(Bus::isPower).forEach(this::readGrid);
        List<Results.Energy> energy = series.keySet().stream()
                .filter(key -> key.quantity.summed())
                .map(key -> new Results.Energy(
                        key.country,
                        key.technology,
                        key.quantity,
                        solved.horizon().yearly(sum(key)),
                        key.component))
                .toList();
        results = new Results(Total.of(solved), capacities, energy, prices, drivers);
    }

    SolvedNetwork solved() {
        return solved;
    }

    Results results() {
        return results;
    }

    List<Results.HourlySeries> hourly() {
        int hours = solved.horizon().hours();
        return series.keySet().stream()
                .map(key -> new Results.HourlySeries(
                        key.country, key.technology, key.quantity, Series.tabulate(hours, sum(key)::at), key.component))
                .toList();
    }

    void add(String country, String technology, Quantity quantity, Hourly values) {
        series.put(new Heading(country, technology, quantity, ""), values);
    }

    void add(Bus bus, Label label, Quantity quantity, Hourly values) {
        series.put(new Heading(bus.country(), label.technology(), quantity, label.component()), values);
    }

    private Hourly sum(Heading heading) {
        return Hourly.sum(List.copyOf(series.get(heading)));
    }

    private void read(Load load) {
        if (load.bus().isPower()) {
            add(load, Quantity.IN, load.gigawatts());
        } else if (load.label().role() != Role.CARS && load.label().role() != Role.OTHER_VEHICLES) {
            add(load, Quantity.DEMAND, load.gigawatts());
        }
    }

    private void read(Dispatchable component) {
        Hourly use = solved.use(component);
        quantity(component).ifPresent(quantity -> add(component, quantity, use));
        if (component.rating() instanceof Rating.Sized rating) {
            double size = solved.size(component, rating);
            capacities.add(Results.Capacity.of(component, size));
            if (component.label().role() == Role.WEATHER_PLANT) {
                add(
                        component,
                        Quantity.CURTAILMENT,
                        hour -> size * rating.availability().at(hour) - use.at(hour));
            }
        }
        if (component instanceof Store store && store.inflowGw().isPresent()) {
            add(store, Quantity.INFLOW, store.inflowGw().get());
            add(store, Quantity.SPILL, solved.spill(store));
        }
    }

    /** Empty for trade, of which only the balance is reported, and for what {@link ImportedFlows} nets. */
    private Optional<Quantity> quantity(Dispatchable component) {
        if (component instanceof Store) {
            return Optional.of(Quantity.LEVEL);
        } else if (component.label().isImported()) {
            return Optional.of(Quantity.FLOW).filter(unused -> component instanceof Link link && link.isTrade());
        } else if (component instanceof Generator) {
            return Optional.of(component.bus().isPower() ? Quantity.OUT : Quantity.SUPPLY);
        }
        Link link = (Link) component;
        if (link.isTrade()) {
            return Optional.empty();
        } else if (link.bus().isPower()) {
            return Optional.of(link.ratedAtOutput() ? Quantity.OUT : Quantity.IN);
        }
        return Optional.of(busesWithStore.contains(link.to()) ? Quantity.STORED : Quantity.TAKEN);
    }

    private void readGrid(Bus grid) {
        String country = grid.country();
        Hourly load = solved.totalUse(at(grid, Load.class, Role.LOAD));
        Hourly fromWeather = solved.totalUse(at(grid, Generator.class, Role.WEATHER_PLANT));
        Optional<Hourly> hourlyPrices = solved.prices(grid);
        add(country, TechnologyNames.LOAD, Quantity.RESIDUAL_LOAD, hour -> load.at(hour) - fromWeather.at(hour));
        hourlyPrices.ifPresent(each -> add(country, TechnologyNames.LOAD, Quantity.PRICE, each));
        double loadGwh = solved.horizon().yearly(load);
        prices.add(new CountryPrices(
                country,
                loadGwh,
                hourlyPrices
                        .filter(each -> loadGwh > 0)
                        .map(each -> solved.horizon().yearly(each.times(load)) / loadGwh),
                solved.shadowPrice(limit -> limit.kind().equals(YearlyLimit.RENEWABLE_SHARE)
                        && limit.region().equals(country))));
        readTrade(grid);
    }

    /** Where flows cost nothing, an optimum may send power in circles, so only what a country nets has a meaning. */
    private void readTrade(Bus grid) {
        List<Hourly> imports = new ArrayList<>();
        network.all(Link.class).filter(Link::isTrade).forEach(link -> {
            Hourly flow = solved.use(link);
            if (link.from().equals(grid)) {
                imports.add(flow.times(-1));
            } else if (link.to().equals(grid)) {
                imports.add(hour -> link.efficiency().at(hour) * flow.at(hour));
            }
        });
        if (!imports.isEmpty()) {
            Hourly net = Hourly.sum(imports);
            add(grid.country(), TechnologyNames.GRID, Quantity.OUT, hour -> Math.max(0, net.at(hour)));
            add(grid.country(), TechnologyNames.GRID, Quantity.IN, hour -> Math.max(0, -net.at(hour)));
        }
    }

    private Stream<? extends Component> at(Bus bus, Class<? extends Component> type, Role role) {
        return network.all(type)
                .filter(each -> each.bus().equals(bus) && each.label().role() == role);
    }

    private void add(Component component, Quantity quantity, Hourly values) {
        add(component.bus(), component.label(), quantity, values);
    }
}
