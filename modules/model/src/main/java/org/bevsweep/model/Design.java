package org.bevsweep.model;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.bevsweep.lp.Verification;
import org.bevsweep.model.network.Bounds;
import org.bevsweep.model.network.Dispatchable;
import org.bevsweep.model.network.Investment;
import org.bevsweep.model.network.Load;
import org.bevsweep.model.network.Network;
import org.bevsweep.model.network.Role;
import org.bevsweep.model.network.Store;

/** The capacities of an optimum, at which another model is to fix all that it would choose. */
public final class Design {
    /**
     * A barrier leaves a trace of what it does not build. Below this share of the largest power or load, a size counts as not built:
     * a plant of a few watts would cost the dispatch three times the iterations.
     */
    private static final double TRACE = 1e-7;

    private static final double TRACE_HOURS = 100;

    private final Map<String, Results.Capacity> capacities;

    public Design(List<Results.Capacity> capacities) {
        this.capacities = Maps.uniqueIndex(capacities, Results.Capacity::name);
    }

    /**
     * Why it is no plan for a network, each reason as a clause that follows "it". A design outside the network's bounds
     * could be cheaper than the optimum, and then its regret would mean nothing.
     */
    public List<String> misfits(Network network) {
        List<Investment> investments = Investment.in(network);
        Set<String> needed = members(investments).map(Design::name).collect(ImmutableSet.toImmutableSet());
        List<String> misfits = new ArrayList<>();
        Sets.difference(needed, capacities.keySet()).forEach(name -> misfits.add("lacks the capacity " + name));
        Sets.difference(capacities.keySet(), needed).forEach(name -> misfits.add("has the extra capacity " + name));
        if (misfits.isEmpty()) {
            chosen(network).flatMap(this::departures).forEach(misfits::add);
        }
        return misfits;
    }

    /** The capacities that a network gives a fixed size other than the design's, and which keep that size. */
    public List<String> overruled(Network network) {
        return Investment.in(network).stream()
                .filter(each -> each.size().fixed())
                .flatMap(this::departures)
                .toList();
    }

    /** The sizes of all that a network would choose. */
    public List<Double> sizes(Network network) {
        return chosen(network).map(each -> withinBounds(each)).toList();
    }

    /** The one size of each of a network's investments. */
    Function<Investment, Bounds> in(Network network) {
        DoubleStream powers = capacities.values().stream()
                .filter(each -> each.kind() != CapacityKind.ENERGY)
                .mapToDouble(Results.Capacity::value);
        DoubleStream loads = network.all(Load.class)
                .filter(load -> load.label().role() == Role.LOAD)
                .flatMapToDouble(load -> network.horizon().values(load.gigawatts()));
        double traceGw = TRACE * DoubleStream.concat(powers, loads).reduce(0, Math::max);
        return investment -> size(investment, traceGw);
    }

    /** The design's size, or the least that is allowed if it lies above that only by a trace. */
    private Bounds size(Investment investment, double traceGw) {
        double least = investment.size().min();
        double size = withinBounds(investment);
        boolean isTrace = investment.members().stream()
                .allMatch(member -> (size - least) * Investment.rating(member).factor()
                        < traceGw * (member instanceof Store ? TRACE_HOURS : 1));
        return isTrace ? new Bounds(least, least) : new Bounds(size, size);
    }

    /** A solver may have missed a bound by a rounding error. */
    private double withinBounds(Investment investment) {
        Dispatchable first = investment.members().get(0);
        Bounds bounds = investment.size();
        return Doubles.constrainToRange(value(first) / Investment.rating(first).factor(), bounds.min(), bounds.max());
    }

    private Stream<String> departures(Investment investment) {
        double common = withinBounds(investment);
        return investment.members().stream().flatMap(member -> {
            double nearest = common * Investment.rating(member).factor();
            String unit = CapacityKind.of(member).unit();
            return Math.abs(value(member) - nearest) <= Verification.PRIMAL_TOLERANCE * Math.max(1, nearest)
                    ? Stream.empty()
                    : Stream.of(String.format(
                            Locale.ROOT,
                            "has %.3f %s of %s, where the setting takes %.3f",
                            value(member),
                            unit,
                            name(member),
                            nearest));
        });
    }

    private double value(Dispatchable component) {
        return Objects.requireNonNull(capacities.get(name(component))).value();
    }

    private static Stream<Investment> chosen(Network network) {
        return Investment.in(network).stream().filter(each -> !each.size().fixed());
    }

    private static Stream<Dispatchable> members(List<Investment> investments) {
        return investments.stream().flatMap(each -> each.members().stream());
    }

    private static String name(Dispatchable component) {
        return Results.Capacity.of(component, 0).name();
    }
}
