package org.bevsweep.model.pypsa;

import static org.bevsweep.inputs.network.KnownAttributes.BUSES;
import static org.bevsweep.inputs.network.KnownAttributes.LINES;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Sets;
import com.google.common.collect.Streams;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.stream.IntStream;
import org.bevsweep.inputs.InputException;
import org.bevsweep.inputs.network.PypsaComponent;
import org.bevsweep.inputs.network.PypsaNetwork;
import org.bevsweep.model.network.Link;
import org.bevsweep.model.network.Rule;

/** Kirchhoff's voltage law for lines and transformers: a rule for each branch that closes a loop in a spanning tree. */
final class Loops {
    /** An inactive one has no link. */
    private record Branch(PypsaComponent given, Optional<Link> link) {
        String from() {
            return given.text("bus0");
        }

        String otherEnd(String bus) {
            return bus.equals(from()) ? given.text("bus1") : from();
        }
    }

    /** How a bus hangs in the tree of its grid. */
    private record Stem(Optional<Branch> toRoot, int depth) {}

    private final PypsaNetwork pypsa;
    private final Map<String, PypsaComponent> buses;
    private final ListMultimap<String, Branch> branches = ArrayListMultimap.create();
    private final Map<String, Stem> tree = new HashMap<>();

    Loops(PypsaNetwork pypsa) {
        this.pypsa = pypsa;
        buses = pypsa.byName(BUSES);
    }

    /** As in PyPSA, a branch of infinite reactance is in no loop, and an inactive one stays in its loops with a flow of 0. */
    void add(PypsaComponent given, Optional<Link> link) {
        if (!Double.isInfinite(given.number("x"))
                && !(given.number("s_nom") == 0 && !given.list().equals(LINES))) {
            Branch branch = new Branch(given, link);
            given.ports().forEach(port -> branches.put(given.text(port), branch));
        }
    }

    /** The tree grows breadth first, which keeps the loops short. */
    List<Rule> rules() {
        List<Rule> rules = new ArrayList<>();
        Set<Branch> seen = Sets.newIdentityHashSet();
        for (PypsaComponent root : buses.values()) {
            Queue<String> open = new ArrayDeque<>();
            if (tree.putIfAbsent(root.name(), new Stem(Optional.empty(), 0)) == null) {
                open.add(root.name());
            }
            while (!open.isEmpty()) {
                String bus = open.remove();
                for (Branch branch : branches.get(bus)) {
                    if (!seen.add(branch)) {
                        continue;
                    }
                    if (tree.putIfAbsent(branch.otherEnd(bus), new Stem(Optional.of(branch), stem(bus).depth + 1))
                            == null) {
                        open.add(branch.otherEnd(bus));
                    } else {
                        loop(branch, root.text("carrier").equals("AC") ? "x" : "r")
                                .ifPresent(rules::add);
                    }
                }
            }
        }
        return rules;
    }

    /** The loop goes along the branch, and back through the tree. Empty if none of it has any impedance. */
    private Optional<Rule> loop(Branch closing, String impedance) {
        List<Branch> path = new ArrayList<>(List.of(closing));
        List<Integer> directions = new ArrayList<>(List.of(1));
        String behind = closing.from();
        String ahead = closing.otherEnd(behind);
        while (!ahead.equals(behind)) {
            boolean climbsAhead = stem(ahead).depth >= stem(behind).depth;
            String bus = climbsAhead ? ahead : behind;
            Branch up = stem(bus).toRoot.orElseThrow();
            path.add(up);
            directions.add(up.from().equals(bus) == climbsAhead ? 1 : -1);
            if (climbsAhead) {
                ahead = up.otherEnd(bus);
            } else {
                behind = up.otherEnd(bus);
            }
        }
        double degrees = Streams.zip(
                        path.stream(),
                        directions.stream(),
                        (branch, sign) ->
                                branch.given.list().equals(LINES) ? 0 : sign * branch.given.number("phase_shift"))
                .mapToDouble(Double::doubleValue)
                .sum();
        if (Math.abs(degrees) > 1e-9) {
            throw new InputException(
                    pypsa.source() + ": "
                            + path.stream()
                                    .map(Branch::given)
                                    .filter(each -> !each.list().equals(LINES) && each.number("phase_shift") != 0)
                                    .findFirst()
                                    .orElseThrow()
                                    .title()
                            + ", phase_shift",
                    "bevsweep does not solve networks with a phase shift in a loop",
                    "Set it to 0.");
        }
        List<Double> weights = IntStream.range(0, path.size())
                .filter(i -> path.get(i).link.isPresent())
                .mapToObj(i -> directions.get(i) * perUnit(path.get(i).given, impedance))
                .toList();
        double largest = weights.stream().mapToDouble(Math::abs).reduce(0, Math::max);
        return largest == 0
                ? Optional.empty()
                : Optional.of(new Rule.Loop(
                        path.stream().flatMap(branch -> branch.link.stream()).toList(),
                        weights.stream().map(weight -> weight / largest).toList()));
    }

    private double perUnit(PypsaComponent branch, String impedance) {
        return branch.number(impedance)
                * (branch.list().equals(LINES)
                        ? Math.pow(
                                Objects.requireNonNull(buses.get(branch.text("bus0")))
                                        .number("v_nom"),
                                -2)
                        : branch.number("tap_ratio") / branch.number("s_nom"));
    }

    private Stem stem(String bus) {
        return Objects.requireNonNull(tree.get(bus));
    }
}
