package org.bevsweep.inputs.network;

import static org.bevsweep.inputs.network.KnownAttributes.BUSES;
import static org.bevsweep.inputs.network.KnownAttributes.CARRIERS;
import static org.bevsweep.inputs.network.KnownAttributes.CONSTRAINTS;
import static org.bevsweep.inputs.network.KnownAttributes.GENERATORS;
import static org.bevsweep.inputs.network.KnownAttributes.LINES;
import static org.bevsweep.inputs.network.KnownAttributes.LINKS;
import static org.bevsweep.inputs.network.KnownAttributes.STORAGE_UNITS;
import static org.bevsweep.inputs.network.KnownAttributes.STORES;
import static org.bevsweep.inputs.network.KnownAttributes.TRANSFORMERS;

import com.google.common.base.Joiner;
import com.google.common.collect.Comparators;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Sets;
import com.google.common.collect.Streams;
import com.google.common.primitives.Doubles;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bevsweep.inputs.Problems;
import org.bevsweep.inputs.Series;
import org.bevsweep.inputs.Wording;
import org.bevsweep.inputs.network.KnownAttributes.Attribute;
import org.bevsweep.inputs.table.Row;

/** Refuses, by component and attribute, all in a network that is not understood or has no meaning. */
public final class NetworkCheck {
    /** The newest PyPSA whose attributes {@link KnownAttributes} has. */
    private static final List<Integer> NEWEST = List.of(1, 3);

    private static final Set<String> CONSTRAINT_TYPES = Set.of(
            "primary_energy",
            "operational_limit",
            "transmission_volume_expansion_limit",
            "transmission_expansion_cost_limit");
    private static final Pattern MAY_BE_INFINITE =
            Pattern.compile("[pse]_nom(_max)?|e_sum_m..|lifetime|max_hours|ramp_limit.*|[xr]");
    private static final Pattern NOT_NEGATIVE = Pattern.compile(
            "[pse]_nom(_min|_max|_set)?|capital_cost|overnight_cost|fom_cost|max_hours|s_max_pu|ramp_limit.*");
    private static final Pattern POSITIVE = Pattern.compile("v_nom|efficiency_dispatch");

    private record Finding(String first, String fault, String remedy) {}

    private final PypsaNetwork network;
    private final Set<String> buses;
    private final Map<String, PypsaComponent> carriers;
    private final StandardTypes types;

    /** By list and attribute, so that a fault of a thousand components is named once. */
    private final ListMultimap<String, Finding> findings = LinkedListMultimap.create();

    private final Map<List<String>, Boolean> varying = new HashMap<>();

    private NetworkCheck(PypsaNetwork network) {
        this.network = network;
        buses = network.byName(BUSES).keySet();
        carriers = network.byName(CARRIERS);
        types = new StandardTypes(network);
    }

    /** Throws with all that is wrong. */
    public static void require(PypsaNetwork network) {
        NetworkCheck check = new NetworkCheck(network);
        network.components().stream().filter(PypsaComponent::counts).forEach(check::check);
        Problems problems = new Problems();
        Snapshots snapshots = network.snapshots();
        if (!Stream.of(snapshots.objective(), snapshots.stores(), snapshots.generators())
                .flatMapToDouble(Series::stream)
                .allMatch(weight -> weight > 0 && Double.isFinite(weight))) {
            problems.add(
                    network.source() + ": snapshots",
                    "a weight is missing or not above 0",
                    "Remove that snapshot, or give it a weight.");
        }
        if (Stream.of(GENERATORS, STORES, STORAGE_UNITS, LINKS)
                .flatMap(network::all)
                .findAny()
                .isEmpty()) {
            problems.add(
                    network.source(),
                    "it has no generator, link or storage",
                    "Give a network with something to dispatch.");
        }
        Multimaps.asMap(check.findings)
                .values()
                .forEach(alike -> problems.add(
                        network.source() + ": " + alike.get(0).first
                                + (alike.size() > 1 ? " (and " + (alike.size() - 1) + " more)" : ""),
                        alike.get(0).fault,
                        alike.get(0).remedy));
        problems.throwIfAny();
    }

    /** What is understood, and may not be what the user means. */
    public static List<String> warnings(PypsaNetwork network) {
        Stream<String> inactive = network.components().stream()
                .filter(each -> each.isBranch() && !each.isActive())
                .limit(1)
                .map(
                        each -> network.source() + ": " + each.title()
                                + " is inactive. As in PyPSA, it carries nothing but stays in its loops, where it holds both its ends at one voltage angle. To take it out of the grid, remove it.");
        Stream<String> misspelt = network.components().stream()
                .flatMap(each -> each.values().keySet().stream()
                        .filter(name -> KnownAttributes.find(each.list(), name).isEmpty()
                                && KnownAttributes.find(each.list(), Row.keyOf(name))
                                        .isPresent()
                                && !each.values().containsKey(Row.keyOf(name)))
                        .map(name ->
                                network.source() + ": the column " + Wording.quoted(name) + " of the " + each.list()
                                        + " is passed over, as it is by PyPSA. Did you mean " + Row.keyOf(name) + "?"))
                .distinct();
        return Streams.concat(ofVersion(network).stream(), inactive, misspelt).toList();
    }

    /** The new attributes of a later PyPSA would look like a user's own columns. */
    private static Optional<String> ofVersion(PypsaNetwork network) {
        List<Integer> version = Pattern.compile("\\d{1,6}")
                .matcher(network.version())
                .results()
                .limit(2)
                .map(found -> Integer.valueOf(found.group()))
                .toList();
        return Comparators.lexicographical(Comparator.<Integer>naturalOrder()).compare(version, NEWEST) <= 0
                ? Optional.empty()
                : Optional.of(network.source() + " is from PyPSA " + network.version() + ". Attributes that came after "
                        + Joiner.on('.').join(NEWEST)
                        + " are not known here, so compare the total without cars with PyPSA's.");
    }

    private void check(PypsaComponent component) {
        int before = findings.size();
        Sets.union(component.values().keySet(), component.series().keySet())
                .forEach(name ->
                        KnownAttributes.find(component.list(), name).ifPresent(known -> check(component, name, known)));
        List<String> ports = component.ports();
        ports.stream()
                .filter(port -> !buses.contains(component.text(port)))
                .forEach(port -> add(
                        component,
                        port,
                        "there is no bus " + Wording.quoted(component.text(port)),
                        Problems.suggestion(component.text(port), buses)));
        if (findings.size() > before) {
            return;
        }
        if (ports.size() > 1 && component.text("bus0").equals(component.text("bus1"))) {
            add(component, "bus1", "both ends are at one bus", "Remove it.");
        }
        if (KnownAttributes.of(component.list()).containsKey("capital_cost")) {
            checkSize(component);
        }
        switch (component.list()) {
            case GENERATORS, LINKS -> checkRunning(component);
            case LINES, TRANSFORMERS -> {
                if (types.applied(component).isEmpty()) {
                    add(
                            component,
                            "type",
                            "the type " + Wording.quoted(component.text("type")) + " is not known",
                            "Define it in the network, or give x and r without a type.");
                }
            }
            case STORAGE_UNITS -> {
                require(component, "p_min_pu", value -> value <= 0, "at most 0");
                require(component, "p_max_pu", value -> value >= 0, "0 or more");
                checkSet(component, "p_dispatch_set", step -> 0, at(component, "p_max_pu"));
                IntToDoubleFunction least = at(component, "p_min_pu");
                checkSet(component, "p_store_set", step -> 0, step -> -least.applyAsDouble(step));
                checkSet(component, "state_of_charge_set", step -> 0, at(component, "max_hours"));
            }
            case STORES -> checkRange(component, "e");
            case CONSTRAINTS -> checkConstraint(component);
            default -> {}
        }
    }

    private void check(PypsaComponent component, String name, Attribute known) {
        String text = component.text(name);
        boolean varies = component.series().containsKey(name);
        double usual = new PypsaComponent(component.list(), "").number(name);
        if (varies && !known.varies()) {
            add(component, name, "it cannot vary by snapshot", "Give one value.");
        } else if (known.type() == KnownAttributes.Type.FLAG
                ? !text.matches("True|False")
                : known.type() == KnownAttributes.Type.NUMBER && Doubles.tryParse(text) == null) {
            add(
                    component,
                    name,
                    Wording.quoted(text) + " is not allowed",
                    known.type() == KnownAttributes.Type.FLAG ? "Give True or False." : "Give a number.");
        } else if (!known.feature().isEmpty()) {
            boolean isUsed = known.type() == KnownAttributes.Type.FLAG
                    ? !text.equals(known.usual())
                    : component.numbers(name).anyMatch(value -> !Double.isNaN(value) && value != usual);
            if (isUsed && !(name.endsWith("_set") && !hasSeries(component, name) && component.number(name) == 0)) {
                refuse(component, name, known.feature());
            }
        } else if (known.type() == KnownAttributes.Type.NUMBER && !isUnusedPort(component, name)) {
            require(
                    component,
                    name,
                    value -> Double.isNaN(value)
                            ? Double.isNaN(usual)
                            : Double.isFinite(value)
                                    || MAY_BE_INFINITE.matcher(name).matches(),
                    "a finite number in every snapshot");
            require(
                    component,
                    name,
                    value -> !(value < 0 && NOT_NEGATIVE.matcher(name).matches()),
                    "0 or more");
            require(
                    component,
                    name,
                    value -> !(value <= 0 && POSITIVE.matcher(name).matches()),
                    "above 0");
            require(component, name, value -> !(value > 1 && name.equals("standing_loss")), "at most 1");
        }
    }

    private static boolean isUnusedPort(PypsaComponent link, String name) {
        return name.matches("efficiency\\d+")
                && link.text(name.replace("efficiency", "bus")).isEmpty();
    }

    private void checkSize(PypsaComponent component) {
        String size = KnownAttributes.nominal(component.list());
        if (!component.isExtendable()) {
            require(component, size + "_set", Double::isNaN, "left out, unless the size is extendable");
            return;
        }
        double least = component.number(size + "_min");
        double most = component.number(size + "_max");
        require(component, size + "_min", value -> value <= most * (1 + 1e-12), "at most " + size + "_max");
        require(component, size + "_set", value -> !(value < least || value > most), "within the bounds of the size");
        if (!Double.isNaN(component.number("overnight_cost"))) {
            require(component, "discount_rate", rate -> rate > -1, "given with an overnight_cost");
            require(component, "lifetime", years -> years > 0, "above 0");
        }
    }

    private void checkRunning(PypsaComponent component) {
        checkRange(component, "p");
        if (Stream.of("up", "down", "start_up", "shut_down")
                .flatMapToDouble(kind -> component.numbers("ramp_limit_" + kind))
                .anyMatch(limit -> !Double.isNaN(limit))) {
            if (!Double.isNaN(component.number("p_init"))) {
                refuse(component, "p_init", "ramps from before the first snapshot");
            }
            if (component.number("up_time_before") <= 0) {
                refuse(component, "up_time_before", "ramps from before the first snapshot");
            }
        }
        if (component.list().equals(GENERATORS)) {
            require(component, "sign", sign -> sign != 0, "other than 0");
            PypsaComponent carrier = carriers.get(component.text("carrier"));
            if (carrier != null
                    && Stream.concat(
                                    Stream.of("co2_emissions"),
                                    network.all(CONSTRAINTS).map(each -> each.text("carrier_attribute")))
                            .anyMatch(name -> carrier.number(name) != 0)) {
                require(
                        component,
                        "efficiency",
                        efficiency -> efficiency != 0,
                        "other than 0, as its carrier has emissions");
            }
        }
    }

    private void checkRange(PypsaComponent component, String letter) {
        IntToDoubleFunction least = at(component, letter + "_min_pu");
        IntToDoubleFunction most = at(component, letter + "_max_pu");
        if (component.isExtendable() || component.number(letter + "_nom") > 0) {
            steps().filter(step -> least.applyAsDouble(step) > most.applyAsDouble(step) + 1e-9)
                    .findFirst()
                    .ifPresent(step -> add(
                            component,
                            letter + "_min_pu",
                            "it is above " + letter + "_max_pu in snapshot " + step,
                            "Lower it there."));
        }
        checkSet(component, letter + "_set", least, most);
    }

    /** PyPSA heeds a set value only if some component of the list has a series of them. */
    private void checkSet(PypsaComponent component, String name, IntToDoubleFunction least, IntToDoubleFunction most) {
        double size = component.number(KnownAttributes.nominal(component.list()));
        IntToDoubleFunction set = at(component, name);
        if (!hasSeries(component, name)) {
            require(
                    component,
                    name,
                    value -> Double.isNaN(value) || value == 0,
                    "a series, as PyPSA's releases differ on what a single value means");
        } else if (!component.isExtendable()) {
            steps().filter(step -> set.applyAsDouble(step) < size * least.applyAsDouble(step) - 1e-6
                            || set.applyAsDouble(step) > size * most.applyAsDouble(step) + 1e-6)
                    .findFirst()
                    .ifPresent(step -> add(
                            component,
                            name,
                            "it is outside the component's range in snapshot " + step
                                    + ", so the network is infeasible",
                            "Correct it, or the size."));
        }
    }

    private boolean hasSeries(PypsaComponent component, String name) {
        return varying.computeIfAbsent(
                List.of(component.list(), name), unused -> network.varies(component.list(), name));
    }

    private void checkConstraint(PypsaComponent constraint) {
        String type = constraint.text("type");
        String counted = constraint.text("carrier_attribute");
        if (!CONSTRAINT_TYPES.contains(type)) {
            refuse(constraint, "type", "constraints of the type " + Wording.quoted(type));
        } else if (!constraint.text("sense").matches("[<>=]?=")) {
            add(
                    constraint,
                    "sense",
                    Wording.quoted(constraint.text("sense")) + " is not allowed",
                    "Give <=, >= or ==.");
        } else if (type.equals("primary_energy")) {
            if (!counted.equals("co2_emissions")
                    && carriers.values().stream()
                            .noneMatch(each -> each.values().containsKey(counted))) {
                add(
                        constraint,
                        "carrier_attribute",
                        "no carrier has the attribute " + Wording.quoted(counted),
                        "Name a column of the carriers.");
            }
            carriers.values().forEach(carrier -> require(carrier, counted, Double::isFinite, "a number"));
        }
    }

    private IntStream steps() {
        return IntStream.range(0, network.snapshots().count());
    }

    private static IntToDoubleFunction at(PypsaComponent component, String name) {
        Series series = component.series().get(name);
        double value = component.number(name);
        return series == null ? step -> value : series::at;
    }

    private void require(PypsaComponent component, String name, DoublePredicate isAllowed, String allowed) {
        component
                .numbers(name)
                .filter(isAllowed.negate())
                .findFirst()
                .ifPresent(value -> add(
                        component,
                        name,
                        (Double.isNaN(value) ? "a missing value" : value) + " is not allowed",
                        "It must be " + allowed + "."));
    }

    private void refuse(PypsaComponent component, String name, String feature) {
        add(
                component,
                name,
                "bevsweep does not solve networks with " + feature,
                "Take that out, in PyPSA or with the setting's key `set`. docs/networks.md lists what is understood.");
    }

    private void add(PypsaComponent component, String name, String fault, String remedy) {
        findings.put(component.list() + "." + name, new Finding(component.title() + ", " + name, fault, remedy));
    }
}
