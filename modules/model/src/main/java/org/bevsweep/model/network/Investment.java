package org.bevsweep.model.network;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One decision on size: a capacity by itself, or several that are tied. Each is its factor times the common size. */
public record Investment(List<Dispatchable> members) {
    /** All of a network's, in the order of their first members. */
    public static List<Investment> in(Network network) {
        Map<Object, List<Dispatchable>> groups = new LinkedHashMap<>();
        network.all(Dispatchable.class)
                .filter(each -> each.rating() instanceof Rating.Sized)
                .forEach(each -> groups.computeIfAbsent(
                                rating(each).tie().<Object>map(Rating.Tie::name).orElseGet(Object::new),
                                unused -> new ArrayList<>())
                        .add(each));
        return groups.values().stream().map(Investment::new).toList();
    }

    public static Rating.Sized rating(Dispatchable member) {
        return (Rating.Sized) member.rating();
    }

    /** The common sizes that keep every member within its bounds. */
    public Bounds size() {
        return Bounds.common(
                        ratings().map(each -> each.size().per(each.factor())).toList())
                .orElseThrow(() -> new IllegalArgumentException(
                        "The tied capacities of " + members.get(0).label().technology() + " have no size in common"));
    }

    /** In million euros for each unit of the common size. */
    public double yearlyCost() {
        return ratings()
                .mapToDouble(each -> each.factor() * (each.annuity() + each.fixedCost()))
                .sum();
    }

    private Stream<Rating.Sized> ratings() {
        return members.stream().map(Investment::rating);
    }
}
