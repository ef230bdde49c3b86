package org.bevsweep.model.pypsa;

import static org.bevsweep.inputs.network.KnownAttributes.BUSES;
import static org.bevsweep.inputs.network.KnownAttributes.CARRIERS;
import static org.bevsweep.inputs.network.KnownAttributes.GENERATORS;
import static org.bevsweep.inputs.network.KnownAttributes.LINKS;
import static org.bevsweep.inputs.network.KnownAttributes.LOADS;
import static org.bevsweep.inputs.network.KnownAttributes.STORES;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bevsweep.inputs.network.KnownAttributes;
import org.bevsweep.inputs.network.PypsaComponent;
import org.bevsweep.lp.Hourly;
import org.bevsweep.model.constraints.SolvedNetwork;
import org.bevsweep.model.network.Bounds;
import org.bevsweep.model.network.Bus;
import org.bevsweep.model.network.Component;
import org.bevsweep.model.network.Cost;
import org.bevsweep.model.network.Dispatchable;
import org.bevsweep.model.network.Generator;
import org.bevsweep.model.network.Label;
import org.bevsweep.model.network.Link;
import org.bevsweep.model.network.Rating;
import org.bevsweep.model.network.Store;

/** Adds to PyPSA's components those of the model, such as cars and countries, with their results. It gives each bus its prices. */
final class AddedComponents {
    private final SolvedNetwork solved;
    private final PypsaResults results;

    /** PyPSA's stores count each snapshot as so many hours, where ours count one. */
    private final double storeHours;

    /** By list and name. */
    private final Map<List<String>, PypsaComponent> all = new LinkedHashMap<>();

    private final Map<Bus, String> busNames = new HashMap<>();
    private final Map<String, String> carriers = new HashMap<>();

    AddedComponents(SolvedNetwork solved, PypsaResults results, List<PypsaComponent> given, double storeHours) {
        this.solved = solved;
        this.results = results;
        this.storeHours = storeHours;
        given.forEach(this::put);
        solved.buses().stream()
                .filter(bus -> bus.isPower() || Translation.isOtherCarrier(bus))
                .forEach(bus -> addBus(
                        bus,
                        all.getOrDefault(List.of(BUSES, bus.country()), new PypsaComponent(BUSES, bus.country()))));
        solved.network().components().stream()
                .filter(each -> !each.label().isImported())
                .forEach(this::add);
    }

    List<PypsaComponent> all() {
        return List.copyOf(all.values());
    }

    private void add(Component component) {
        Hourly use = solved.use(component);
        if (component instanceof Link link) {
            // PyPSA measures a link where it takes the energy.
            double taken = link.ratedAtOutput() ? 1 / link.efficiency().at(0) : 1;
            PypsaComponent ends = named(LINKS, link, link.ratedAtOutput() ? "out" : "in")
                    .with("bus0", name(link.from()))
                    .with("bus1", name(link.to()));
            put(results.withFlows(rated(results.with(ends, "efficiency", link.efficiency()), link, taken), link));
        } else if (component instanceof Generator plant) {
            put(results.withPolicy(
                    rated(named(GENERATORS, plant, ""), plant, 1).with("p", results.mega(use)), plant, 1));
        } else if (component instanceof Store store) {
            put(rated(named(STORES, store, ""), store, storeHours)
                    .with("e_cyclic", true)
                    .with("e", results.mega(use.times(storeHours)))
                    .with(
                            "p",
                            results.mega(solved.delivered(store)
                                    .get(0)
                                    .gain()
                                    .plus(addInflow(store).times(-1)))));
        } else {
            put(named(LOADS, component, "").with("p_set", results.mega(use)).with("p", results.mega(use)));
        }
    }

    /** An inflow is a free generator at the store's bus. Returns its output. */
    private Hourly addInflow(Store store) {
        return store.inflowGw()
                .map(inflow -> {
                    Hourly used = inflow.plus(solved.spill(store).times(-1));
                    put(between(named(GENERATORS, store, "inflow"), Hourly.ZERO, inflow)
                            .with("p", results.mega(used)));
                    return used;
                })
                .orElse(Hourly.ZERO);
    }

    /** {@code factor} turns our measure of its use into PyPSA's. */
    private PypsaComponent rated(PypsaComponent plain, Dispatchable part, double factor) {
        String size = KnownAttributes.nominal(plain.list());
        Hourly cost = Cost.sum(part.costs().stream()
                .filter(each -> each.cause() != Cost.Cause.TIE_BREAK)
                .toList());
        PypsaComponent component = results.with(plain, "marginal_cost", cost.times(1 / factor));
        if (part.rating() instanceof Rating.Between limits) {
            return limits.equals(Rating.UNLIMITED)
                    ? component
                            .with(size + "_extendable", true)
                            .with(
                                    size + "_opt",
                                    1000
                                            * factor
                                            * solved.horizon()
                                                    .values(solved.use(part))
                                                    .max()
                                                    .orElseThrow())
                    : between(
                            component,
                            limits.least().times(factor),
                            limits.most().times(factor));
        }
        Rating.Sized rating = (Rating.Sized) part.rating();
        double chosen = solved.size(part, rating);
        Bounds bounds = rating.tie().isPresent() ? new Bounds(Math.max(0, chosen), Math.max(0, chosen)) : rating.size();
        // A fixed size is extendable within its bounds too, as PyPSA would not count its costs otherwise.
        return results.with(component, size.replace("nom", "max_pu"), rating.availability())
                .with(size + "_extendable", true)
                .with(size + "_min", 1000 * factor * bounds.min())
                .with(size + "_max", 1000 * factor * bounds.max())
                .with(size + "_opt", 1000 * factor * chosen)
                .with("capital_cost", 1000 * (rating.annuity() + rating.fixedCost()) / factor);
    }

    private PypsaComponent between(PypsaComponent component, Hourly least, Hourly most) {
        String size = KnownAttributes.nominal(component.list());
        double peak = solved.horizon().values(most).max().orElseThrow();
        double share = peak > 0 ? 1 / peak : 0;
        return results.with(
                        results.with(component, size.replace("nom", "min_pu"), least.times(share)),
                        size.replace("nom", "max_pu"),
                        most.times(share))
                .with(size, 1000 * peak)
                .with(size + "_opt", 1000 * peak);
    }

    private PypsaComponent named(String list, Component component, String suffix) {
        Label label = component.label();
        // A carrier of the user's with emissions or in a constraint must not come to count our components.
        String carrier = carriers.computeIfAbsent(
                label.technology(), technology -> put(new PypsaComponent(CARRIERS, unused(CARRIERS, technology))));
        PypsaComponent named = new PypsaComponent(
                        list, unused(list, component.bus().country(), label.technology(), label.member(), suffix))
                .with("carrier", carrier);
        return list.equals(LINKS) ? named : named.with("bus", name(component.bus()));
    }

    private String name(Bus bus) {
        if (!busNames.containsKey(bus)) {
            addBus(
                    bus,
                    new PypsaComponent(BUSES, unused(BUSES, bus.country(), bus.carrier(), bus.name()))
                            .with("carrier", bus.carrier()));
        }
        return Objects.requireNonNull(busNames.get(bus));
    }

    private void addBus(Bus bus, PypsaComponent component) {
        busNames.put(
                bus,
                put(solved.prices(bus)
                        .map(prices -> results.with(component, "marginal_price", prices))
                        .orElse(component)));
    }

    /** A name of these words that the list does not have yet. */
    private String unused(String list, String... words) {
        String name = Stream.of(words).filter(word -> !word.isEmpty()).collect(Collectors.joining(" "));
        return Stream.iterate(1, number -> number + 1)
                .map(number -> number == 1 ? name : name + " " + number)
                .filter(each -> !all.containsKey(List.of(list, each)))
                .findFirst()
                .orElseThrow();
    }

    private String put(PypsaComponent component) {
        all.put(List.of(component.list(), component.name()), component);
        return component.name();
    }
}
