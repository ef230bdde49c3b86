package org.bevsweep.model.config;

import com.google.common.collect.ImmutableSortedMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bevsweep.inputs.Hours;
import org.bevsweep.inputs.InputException;
import org.bevsweep.inputs.Problems;
import org.bevsweep.inputs.Range;
import org.bevsweep.inputs.Series;
import org.bevsweep.inputs.config.Section;
import org.bevsweep.inputs.config.Value;
import org.bevsweep.inputs.network.KnownAttributes;
import org.bevsweep.inputs.network.NetworkCheck;
import org.bevsweep.inputs.network.NetworkFiles;
import org.bevsweep.inputs.network.PypsaComponent;
import org.bevsweep.inputs.network.PypsaNetwork;
import org.bevsweep.inputs.network.Snapshots;
import org.bevsweep.inputs.network.WorkflowConstraints;
import org.bevsweep.model.network.Investment;
import org.bevsweep.model.network.Network;
import org.bevsweep.model.pypsa.PypsaSystem;
import org.bevsweep.model.system.Country;

/** Reads a setting's {@code network} with the keys that change it. What has a fault is reported. */
public final class NetworkReader {
    public static final String KEY = "network";
    public static final String PLAIN = "plain-network";
    /** Where {@code --network} puts its path. The setting has the name of the key. */
    public static final String OF_FLAG = "model.settings." + KEY + "." + KEY;

    static final String REPEAT = "repeat-snapshots";
    private static final String EVERY = "*";

    private NetworkReader() {}

    /** Empty if the setting has none, or after a fault. */
    static Optional<PypsaSystem> read(Section model, Section setting, Optional<Integer> clockAheadHours) {
        boolean isPlain = List.of(isOn(model, PLAIN), isOn(setting, PLAIN)).contains(true);
        Optional<Value> path = setting.optional(KEY);
        for (String key : List.of("tie-batteries", REPEAT, "set", "scale")) {
            setting.optional(key)
                    .filter(unused -> path.isEmpty())
                    .ifPresent(value ->
                            value.reject("the setting has no network", "Give it the key network, or remove this one."));
        }
        return path.flatMap(value -> value.file(file -> {
            PypsaNetwork read = NetworkFiles.read(file.toAbsolutePath().normalize());
            PypsaNetwork changed = changed(
                    changed(read, setting.optional("set"), NetworkReader::set),
                    setting.optional("scale"),
                    NetworkReader::scale);
            Problems problems = new Problems();
            List<String> added = WorkflowConstraints.of(read);
            if (!isPlain && !added.isEmpty()) {
                problems.add(
                        read.source(),
                        "its meta shows that it comes from a workflow which adds to the LP what the file does not hold: "
                                + String.join("; ", added),
                        "To solve the file as it is, like PyPSA's n.optimize(), give --plain-network or set " + PLAIN
                                + " = true in the setting. The setting's key tie-batteries adds the equal sizes of battery chargers and dischargers.");
            }
            PypsaSystem system =
                    new PypsaSystem(read, changed, isOn(setting, "tie-batteries"), Set.of(), false, clockAheadHours);
            problems.attempt(() -> checked(system));
            problems.throwIfAny();
            return isOn(setting, REPEAT) ? hourly(system, REPEAT) : system;
        }));
    }

    /** The network with a snapshot for each hour, which {@code need} calls for. Throws if its step is not even. */
    public static PypsaSystem hourly(PypsaSystem system, String need) {
        if (system.snapshots().stepHours().isEmpty() && !system.repeated()) {
            throw new InputException(
                    system.file().source(),
                    "its snapshots are not all the same whole number of hours apart, and that is needed for " + need,
                    "Resample the network to an even step, such as 1h or 3h.");
        }
        return system.hourly();
    }

    /** The network as it joins countries, whose year has 8,760 hours of equal weight. Empty after a fault. */
    static Optional<PypsaSystem> joining(PypsaSystem system, List<Country> countries, Value place) {
        Optional<PypsaSystem> year = Optional.of(system)
                .filter(each -> each.snapshots().stepHours().isPresent())
                .map(PypsaSystem::hourly)
                .filter(each -> isPlainYear(each.snapshots()));
        if (year.isEmpty()) {
            place.reject(
                    "a network that joins countries must cover 8,760 hours in even steps, each weighted with its length",
                    "Change its snapshots, or take the countries out of the setting.");
        }
        countries.stream()
                .filter(country ->
                        country.renewableShare().isPresent() && system.buses().contains(country.name()))
                .forEach(country -> place.reject(
                        "the renewable share of " + country.name() + " cannot count the network's plants and demands",
                        "Use model.carbon-cap-mt, which counts them, in its place."));
        return year;
    }

    private static boolean isPlainYear(Snapshots snapshots) {
        return snapshots.count() == Hours.PER_YEAR
                && Stream.of(snapshots.objective(), snapshots.stores(), snapshots.generators())
                        .flatMapToDouble(Series::stream)
                        .allMatch(weight -> weight == 1);
    }

    /** The translation refuses what only shows in the whole, such as a phase shift round a loop. */
    private static Network checked(PypsaSystem system) {
        NetworkCheck.require(system.contents());
        Network outline = system.averaged(1).network(1, 0);
        try {
            Investment.in(outline).forEach(Investment::size);
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    system.file().source(),
                    Objects.requireNonNull(e.getMessage()),
                    "Widen their bounds, or remove tie-batteries.");
        }
        return outline;
    }

    private static boolean isOn(Section section, String key) {
        return section.optional(key).map(Value::flag).orElse(false);
    }

    private interface Change {
        PypsaComponent apply(PypsaComponent component, String attribute, KnownAttributes.Type type, Value value);
    }

    /** Applies {@code list { name or carrier { attribute = value } }}: first to all, then by carrier, and then by name. */
    private static PypsaNetwork changed(PypsaNetwork network, Optional<Value> keys, Change change) {
        Map<List<String>, SortedMap<String, Value>> changes = new HashMap<>();
        FleetReader.entries(keys).forEach((list, targets) -> {
            if (!KnownAttributes.lists().contains(list)) {
                targets.reject("PyPSA has no such list", Problems.suggestion(list, KnownAttributes.lists()));
                return;
            }
            Set<String> known = network.components().stream()
                    .filter(each -> each.list().equals(list))
                    .flatMap(NetworkReader::targets)
                    .collect(Collectors.toSet());
            FleetReader.entries(Optional.of(targets)).forEach((target, attributes) -> {
                if (!known.contains(target)) {
                    attributes.reject(
                            "none of the network's " + list + " has this name or carrier",
                            Problems.suggestion(target, known));
                }
                changes.put(List.of(list, target), FleetReader.entries(Optional.of(attributes)));
            });
        });
        return changes.isEmpty()
                ? network
                : network.map(component -> {
                    PypsaComponent result = component;
                    for (Map.Entry<String, Value> key : targets(component)
                            .flatMap(target -> changes
                                    .getOrDefault(List.of(component.list(), target), ImmutableSortedMap.of())
                                    .entrySet()
                                    .stream())
                            .toList()) {
                        Optional<KnownAttributes.Attribute> attribute =
                                KnownAttributes.find(component.list(), key.getKey());
                        if (attribute.isEmpty()) {
                            key.getValue()
                                    .reject(
                                            "this is no attribute that changes the optimum",
                                            Problems.suggestion(
                                                    key.getKey(),
                                                    KnownAttributes.of(component.list())
                                                            .keySet()));
                        } else {
                            result = change.apply(
                                    result, key.getKey(), attribute.get().type(), key.getValue());
                        }
                    }
                    return result;
                });
    }

    private static Stream<String> targets(PypsaComponent component) {
        return Stream.of(EVERY, component.text("carrier"), component.name())
                .filter(name -> !name.isEmpty())
                .distinct();
    }

    private static PypsaComponent set(
            PypsaComponent component, String attribute, KnownAttributes.Type type, Value value) {
        if (value.text().equals("default")) {
            return component.with(attribute, new PypsaComponent(component.list(), "").text(attribute));
        }
        return component.with(
                attribute,
                switch (type) {
                    case FLAG -> (Object) value.flag();
                    case TEXT -> value.text();
                    case NUMBER ->
                        value.text().equals("unlimited")
                                ? Double.POSITIVE_INFINITY
                                : TechnologyReader.number(
                                        value, new Range("a number, unlimited or default", Double::isFinite));
                });
    }

    private static PypsaComponent scale(
            PypsaComponent component, String attribute, KnownAttributes.Type type, Value value) {
        if (type != KnownAttributes.Type.NUMBER) {
            value.reject("only a number can be scaled", "Use the key set.");
            return component;
        }
        return component.scaled(attribute, TechnologyReader.number(value, Range.NON_NEGATIVE));
    }
}
