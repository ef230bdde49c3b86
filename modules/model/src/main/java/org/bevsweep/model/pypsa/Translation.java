package org.bevsweep.model.pypsa;

import static org.bevsweep.inputs.network.KnownAttributes.CARRIERS;
import static org.bevsweep.inputs.network.KnownAttributes.GENERATORS;
import static org.bevsweep.inputs.network.KnownAttributes.LINES;
import static org.bevsweep.inputs.network.KnownAttributes.LINKS;
import static org.bevsweep.inputs.network.KnownAttributes.LOADS;
import static org.bevsweep.inputs.network.KnownAttributes.STORAGE_UNITS;
import static org.bevsweep.inputs.network.KnownAttributes.STORES;
import static org.bevsweep.inputs.network.KnownAttributes.TRANSFORMERS;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bevsweep.inputs.Series;
import org.bevsweep.inputs.network.PypsaComponent;
import org.bevsweep.inputs.network.PypsaNetwork;
import org.bevsweep.inputs.network.Snapshots;
import org.bevsweep.inputs.network.StandardTypes;
import org.bevsweep.lp.Hourly;
import org.bevsweep.model.network.Bus;
import org.bevsweep.model.network.Component;
import org.bevsweep.model.network.Cost;
import org.bevsweep.model.network.Dispatchable;
import org.bevsweep.model.network.Generator;
import org.bevsweep.model.network.Horizon;
import org.bevsweep.model.network.Label;
import org.bevsweep.model.network.Link;
import org.bevsweep.model.network.Load;
import org.bevsweep.model.network.Network;
import org.bevsweep.model.network.Rating;
import org.bevsweep.model.network.Role;
import org.bevsweep.model.network.Rule;
import org.bevsweep.model.network.Store;

/** Turns a PyPSA network in MW and MWh into the model's components in GW and GWh, with the same optimum as PyPSA's {@code optimize}. */
public final class Translation {
    /** The carrier of every bus that is not of power. The bus's own name takes the place of the country. */
    private static final String OTHER = "bus";

    private final PypsaNetwork pypsa;
    private final Set<String> powerBuses;
    private final double carbonEurPerTonne;
    private final Map<String, PypsaComponent> carriers;
    private final PypsaLabels labels;
    private final PypsaRatings ratings;
    private final Set<String> busesOfOneStore;
    private final List<Component> components = new ArrayList<>();
    private final List<Rule> rules = new ArrayList<>();

    /** For each of PyPSA's components, the part whose use and size are its own. */
    private final Map<PypsaComponent, Dispatchable> mainParts = new LinkedHashMap<>();

    Translation(PypsaNetwork pypsa, Set<String> powerBuses, boolean tiesBatteries, double carbonEurPerTonne) {
        this.pypsa = pypsa;
        this.powerBuses = powerBuses;
        this.carbonEurPerTonne = carbonEurPerTonne;
        carriers = pypsa.byName(CARRIERS);
        labels = new PypsaLabels(pypsa, powerBuses);
        ratings = new PypsaRatings(pypsa, tiesBatteries);
        busesOfOneStore = busesOfOneStore();
    }

    /** Whether it is a bus of a PyPSA network that carries something else than power. */
    public static boolean isOtherCarrier(Bus bus) {
        return bus.carrier().equals(OTHER);
    }

    /** An attribute in each snapshot. */
    static Hourly hourly(PypsaComponent component, String attribute) {
        Series series = component.series().get(attribute);
        return series == null ? Hourly.constant(component.number(attribute) + 0.0) : hourly(series);
    }

    private static Hourly hourly(Series series) {
        return series.stream().allMatch(value -> value == series.at(0))
                ? Hourly.constant(series.at(0) + 0.0)
                : series::at;
    }

    Network network() {
        pypsa.all(LOADS)
                .forEach(load -> components.add(new Load(
                        labels.of(load), bus(load, "bus"), hourly(load, "p_set").times(1e-3))));
        pypsa.all(GENERATORS).forEach(this::addGenerator);
        pypsa.all(STORAGE_UNITS).forEach(this::addStorageUnit);
        pypsa.all(STORES).forEach(this::addStore);
        pypsa.all(LINKS).forEach(this::addLink);
        StandardTypes types = new StandardTypes(pypsa);
        Loops loops = new Loops(pypsa);
        pypsa.components().stream()
                .filter(PypsaComponent::isBranch)
                .map(branch -> types.applied(branch).orElseThrow())
                .forEach(branch -> loops.add(
                        branch,
                        Optional.of(branch).filter(PypsaComponent::isActive).map(this::addBranch)));
        rules.addAll(loops.rules());
        Snapshots snapshots = pypsa.snapshots();
        return new Network(
                new Horizon(snapshots.count(), hourly(snapshots.objective()), hourly(snapshots.generators())),
                components,
                new PypsaLimits(pypsa, labels, mainParts).all(),
                rules);
    }

    /** Its {@code sign} says how many MW a unit of its output is. The model's generator counts in what reaches the bus. */
    private void addGenerator(PypsaComponent plant) {
        double sign = plant.number("sign");
        Label label = labels.of(plant);
        Hourly tonnes = fuelUse(plant, emissions(plant));
        List<Cost> costs = new ArrayList<>(List.of(new Cost(
                label.role() == Role.LOAD ? Cost.Cause.LOST_LOAD : Cost.Cause.VARIABLE,
                hourly(plant, "marginal_cost").times(1 / sign))));
        if (carbonEurPerTonne > 0 && !tonnes.equals(Hourly.ZERO)) {
            costs.add(new Cost(Cost.Cause.CARBON, tonnes.times(carbonEurPerTonne)));
        }
        addRunning(
                plant,
                new Generator(
                        label,
                        bus(plant, "bus"),
                        ratings.of(plant, hourly(plant, "p_min_pu"), hourly(plant, "p_max_pu"), sign),
                        costs,
                        tonnes),
                sign);
    }

    /** What each MWh that a generator feeds in takes of something that its fuel has so much of. */
    static Hourly fuelUse(PypsaComponent plant, double perFuel) {
        double sign = plant.number("sign");
        return perFuel == 0 ? Hourly.ZERO : hourly(plant, "efficiency").map(efficiency -> perFuel / efficiency / sign);
    }

    private void addLink(PypsaComponent link) {
        List<Link.Outlet> further = link.ports().stream()
                .skip(2)
                .map(port -> new Link.Outlet(bus(link, port), hourly(link, port.replace("bus", "efficiency"))))
                .toList();
        addRunning(
                link,
                new Link(
                        labels.of(link),
                        bus(link, "bus0"),
                        bus(link, "bus1"),
                        hourly(link, "efficiency"),
                        ratings.of(link, hourly(link, "p_min_pu"), hourly(link, "p_max_pu"), 1),
                        variable(hourly(link, "marginal_cost")),
                        false,
                        further),
                1);
    }

    private void addRunning(PypsaComponent component, Dispatchable part, double sign) {
        addMain(component, part);
        addSet(component, "p_set", part, sign);
        Hourly least = hourly(component, "p_min_pu");
        Hourly most = hourly(component, "p_max_pu");
        addRamp(
                part,
                sign > 0,
                limit(component, "ramp_limit_up", "ramp_limit_start_up"),
                step -> most.at(step) - least.at(step - 1));
        addRamp(
                part,
                sign < 0,
                limit(component, "ramp_limit_down", "ramp_limit_shut_down"),
                step -> most.at(step - 1) - least.at(step));
    }

    /** A limit on starting or stopping makes PyPSA take a missing ramp limit as 1. */
    private static Hourly limit(PypsaComponent component, String ramp, String switching) {
        double otherwise = Double.isNaN(component.number(switching)) ? Double.NaN : 1;
        return hourly(component, ramp).map(share -> Double.isNaN(share) ? otherwise : share);
    }

    /** A limit counts only where the bounds would allow a larger {@code change}. */
    private void addRamp(Dispatchable part, boolean rising, Hourly share, Hourly change) {
        Hourly binding = step -> step > 0 && share.at(step) < change.at(step) ? share.at(step) : Double.NaN;
        if (part.rating() instanceof Rating.Sized sized
                && sized.size().max() > 0
                && IntStream.range(0, pypsa.snapshots().count()).anyMatch(step -> !Double.isNaN(binding.at(step)))) {
            rules.add(new Rule.Ramp(part, rising, binding));
        }
    }

    private Link addBranch(PypsaComponent branch) {
        Hourly most = hourly(branch, "s_max_pu");
        Link line = new Link(
                labels.of(branch),
                bus(branch, "bus0"),
                bus(branch, "bus1"),
                Hourly.ONE,
                ratings.of(branch, most.times(-1), most, 1),
                List.of(),
                false,
                List.of());
        addMain(branch, line);
        return line;
    }

    /** A store on a bus of its own and two links, which share one size. */
    private void addStorageUnit(PypsaComponent unit) {
        Label label = labels.of(unit);
        Bus outer = bus(unit, "bus");
        Bus own = new Bus(outer.country(), "storage", label.member());
        Rating power = ratings.of(unit, Hourly.ZERO, hourly(unit, "p_max_pu"), 1);
        Link out = new Link(
                label,
                own,
                outer,
                hourly(unit, "efficiency_dispatch"),
                PypsaRatings.tied(power, label),
                variable(hourly(unit, "marginal_cost")),
                true,
                List.of());
        Link in = new Link(
                label,
                outer,
                own,
                hourly(unit, "efficiency_store"),
                PypsaRatings.following(power, label, 1, hourly(unit, "p_min_pu").times(-1)),
                List.of(),
                false,
                List.of());
        Optional<Hourly> inflow = Optional.of(hourly(unit, "inflow"))
                .filter(megawatts -> !megawatts.equals(Hourly.ZERO))
                .map(megawatts -> megawatts.times(1e-3));
        Store store = new Store(
                label,
                own,
                PypsaRatings.following(power, label, unit.number("max_hours"), Hourly.ONE),
                inflow,
                keeping(unit, "cyclic_state_of_charge", "state_of_charge_initial"));
        components.addAll(List.of(out, in));
        addMain(unit, store);
        addSet(unit, "p_dispatch_set", out, 1);
        addSet(unit, "p_store_set", in, 1);
        addSet(unit, "state_of_charge_set", store, 1);
    }

    /** A store stands on its bus if that is all but its own. Otherwise it gets one, with a link each way. */
    private void addStore(PypsaComponent given) {
        Label label = labels.of(given);
        Bus outer = bus(given, "bus");
        Hourly cost = hourly(given, "marginal_cost");
        Bus own = busesOfOneStore.contains(outer.country()) && cost.equals(Hourly.ZERO)
                ? outer
                : new Bus(outer.country(), "storage", label.member());
        Store store = new Store(
                label,
                own,
                ratings.of(given, hourly(given, "e_min_pu"), hourly(given, "e_max_pu"), 1),
                Optional.empty(),
                keeping(given, "e_cyclic", "e_initial"));
        addMain(given, store);
        addSet(given, "e_set", store, 1);
        if (!own.equals(outer)) {
            components.add(new Link(label, own, outer, Hourly.ONE, Rating.UNLIMITED, variable(cost), true, List.of()));
            components.add(new Link(
                    label, outer, own, Hourly.ONE, Rating.UNLIMITED, variable(cost.times(-1)), false, List.of()));
        }
    }

    /** The buses with one store that are connected to just one other bus, which has none. The staged barrier is fastest with those. */
    private Set<String> busesOfOneStore() {
        Multiset<String> stores =
                pypsa.all(STORES).map(store -> store.text("bus")).collect(ImmutableMultiset.toImmutableMultiset());
        SetMultimap<String, String> neighbours = HashMultimap.create();
        Stream.of(LINKS, LINES, TRANSFORMERS)
                .flatMap(pypsa::all)
                .map(link -> link.ports().stream().map(link::text).toList())
                .forEach(ends -> ends.forEach(end -> neighbours.putAll(end, ends)));
        Set<String> busy = Stream.of(STORAGE_UNITS, GENERATORS)
                .flatMap(pypsa::all)
                .map(each -> each.text("bus"))
                .collect(Collectors.toSet());
        return Sets.filter(
                stores.elementSet(),
                bus -> !powerBuses.contains(bus)
                        && !busy.contains(bus)
                        && neighbours.get(bus).size() == 2
                        && neighbours.get(bus).stream().mapToInt(stores::count).sum() == 1);
    }

    private Store.Keeping keeping(PypsaComponent store, String cyclic, String initial) {
        Hourly hours = hourly(pypsa.snapshots().stores());
        Hourly loss = hourly(store, "standing_loss");
        Hourly retention = hourly(
                Series.tabulate(pypsa.snapshots().count(), step -> StrictMath.pow(1 - loss.at(step), hours.at(step))));
        return new Store.Keeping(
                hours,
                retention,
                Optional.of(store.number(initial) / 1000).filter(unused -> !store.flag(cyclic)),
                hourly(store, "marginal_cost_storage"),
                store.list().equals(STORAGE_UNITS) ? hourly(store, "spill_cost") : Hourly.ZERO,
                emissions(store));
    }

    private void addSet(PypsaComponent component, String attribute, Dispatchable part, double sign) {
        if (component.numbers(attribute).anyMatch(value -> !Double.isNaN(value))
                && pypsa.varies(component.list(), attribute)) {
            rules.add(new Rule.SetUse(part, hourly(component, attribute).times(sign / 1000)));
        }
    }

    private void addMain(PypsaComponent component, Dispatchable part) {
        components.add(part);
        mainParts.put(component, part);
    }

    private double emissions(PypsaComponent component) {
        return Optional.ofNullable(carriers.get(labels.carrier(component)))
                .map(carrier -> carrier.number("co2_emissions"))
                .orElse(0.0);
    }

    private Bus bus(PypsaComponent component, String port) {
        String name = component.text(port);
        return powerBuses.contains(name) ? Bus.power(name) : new Bus(name, OTHER, "");
    }

    private static List<Cost> variable(Hourly eurPerMwh) {
        return List.of(new Cost(Cost.Cause.VARIABLE, eurPerMwh));
    }
}
