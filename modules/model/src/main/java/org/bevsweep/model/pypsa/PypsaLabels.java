package org.bevsweep.model.pypsa;

import static org.bevsweep.inputs.network.KnownAttributes.BUSES;
import static org.bevsweep.inputs.network.KnownAttributes.CARRIERS;
import static org.bevsweep.inputs.network.KnownAttributes.GENERATORS;
import static org.bevsweep.inputs.network.KnownAttributes.LINES;
import static org.bevsweep.inputs.network.KnownAttributes.LINKS;
import static org.bevsweep.inputs.network.KnownAttributes.LOADS;
import static org.bevsweep.inputs.network.KnownAttributes.STORAGE_UNITS;
import static org.bevsweep.inputs.network.KnownAttributes.STORES;
import static org.bevsweep.inputs.network.KnownAttributes.TRANSFORMERS;

import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.Multiset;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bevsweep.inputs.network.PypsaComponent;
import org.bevsweep.inputs.network.PypsaNetwork;
import org.bevsweep.model.network.Label;
import org.bevsweep.model.network.Role;
import org.bevsweep.model.network.TechnologyNames;

/** What the results call a PyPSA network's components, and which role each has. None of it changes the optimum. */
final class PypsaLabels {
    private static final Pattern SHEDDING = Pattern.compile("(?i)load|load.?shed(ding)?|lost.?load|voll|unserved.*");

    private final Set<String> powerBuses;
    private final Map<String, PypsaComponent> buses;
    private final Set<String> storeBuses;
    private final Set<String> weatherCarriers;
    private final Multiset<List<String>> names;

    PypsaLabels(PypsaNetwork pypsa, Set<String> powerBuses) {
        this.powerBuses = powerBuses;
        buses = pypsa.byName(BUSES);
        storeBuses = pypsa.all(STORES)
                .map(store -> store.text("bus"))
                .filter(bus -> !powerBuses.contains(bus))
                .collect(Collectors.toSet());
        Set<String> emitting = pypsa.all(CARRIERS)
                .filter(carrier -> carrier.number("co2_emissions") != 0)
                .map(PypsaComponent::name)
                .collect(Collectors.toSet());
        weatherCarriers = pypsa.all(GENERATORS)
                .filter(plant -> plant.series().containsKey("p_max_pu"))
                .map(this::technology)
                .filter(name -> !emitting.contains(name))
                .collect(Collectors.toSet());
        names = Stream.of(GENERATORS, LINKS, LINES, TRANSFORMERS, STORES, STORAGE_UNITS)
                .flatMap(pypsa::all)
                .map(this::heading)
                .collect(ImmutableMultiset.toImmutableMultiset());
    }

    /** The {@link Label#member} of all parts of a component. */
    static String member(PypsaComponent component) {
        return component.list() + "." + component.name();
    }

    /** Two components of different lists may have one name. Where the results could not tell them apart, the list is added. */
    Label of(PypsaComponent component) {
        return new Label(
                technology(component),
                role(component),
                member(component),
                component.name() + (names.count(heading(component)) > 1 ? " (" + component.list() + ")" : ""));
    }

    /** Its carrier, or that of its bus where PyPSA takes that instead. */
    String carrier(PypsaComponent component) {
        boolean inherits = component.text("carrier").isEmpty()
                && Set.of(LINKS, LINES, STORES).contains(component.list());
        return (inherits ? Objects.requireNonNull(buses.get(home(component))) : component).text("carrier");
    }

    private String technology(PypsaComponent component) {
        String carrier = carrier(component);
        if (component.list().equals(LOADS) && (carrier.isEmpty() || powerBuses.contains(home(component)))) {
            return TechnologyNames.LOAD;
        }
        return carrier.isEmpty()
                ? component.list()
                : Set.of(TechnologyNames.BEV, TechnologyNames.GRID).contains(carrier)
                        ? carrier + " (network)"
                        : carrier;
    }

    private Role role(PypsaComponent component) {
        List<String> ends = component.ports().stream().map(component::text).toList();
        boolean atGrid = powerBuses.contains(ends.get(0));
        return switch (component.list()) {
            case LOADS -> Role.LOAD;
            case STORES, STORAGE_UNITS -> Role.STORAGE;
            case GENERATORS ->
                SHEDDING.matcher(carrier(component)).matches() && atGrid
                        ? Role.LOAD
                        : weatherCarriers.contains(technology(component)) ? Role.WEATHER_PLANT : Role.PLANT;
            default ->
                ends.size() == 2 && powerBuses.containsAll(ends)
                        ? Role.TRADE
                        : ends.size() == 2 && ends.stream().anyMatch(storeBuses::contains)
                                ? Role.STORAGE
                                : atGrid ? Role.FLEXIBLE_LOAD : Role.PLANT;
        };
    }

    private List<String> heading(PypsaComponent component) {
        return List.of(home(component), technology(component), component.name());
    }

    private static String home(PypsaComponent component) {
        return component.text(component.ports().get(0));
    }
}
