package org.bevsweep.model;

import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Sets;
import com.google.common.collect.Streams;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.bevsweep.lp.Hourly;
import org.bevsweep.model.constraints.SolvedNetwork;
import org.bevsweep.model.network.Bus;
import org.bevsweep.model.network.Component;
import org.bevsweep.model.network.Dispatchable;
import org.bevsweep.model.network.Label;
import org.bevsweep.model.network.Link;
import org.bevsweep.model.network.Load;
import org.bevsweep.model.network.Store;
import org.bevsweep.model.network.TechnologyNames;
import org.bevsweep.model.pypsa.Translation;

/** What the components of a PyPSA network give to its buses and take from them. Each is netted at each bus, whatever parts it has. */
record ImportedFlows(SolvedNetwork solved) {
    private record Port(Label label, Bus bus) {}

    void report(ResultReader results) {
        ListMultimap<Port, Hourly> delivered = LinkedListMultimap.create();
        Set<Port> giving = new HashSet<>();
        Set<Port> taking = new HashSet<>();
        for (Component component : solved.network().components()) {
            if (component.label().isImported() && !(component instanceof Link link && link.isTrade())) {
                Streams.forEachPair(solved.delivered(component).stream(), gains(component), (outlet, gain) -> {
                    Port port = new Port(component.label(), outlet.bus());
                    delivered.put(port, outlet.gain());
                    if (reverses(component) || solved.horizon().values(gain).anyMatch(value -> value > 0)) {
                        giving.add(port);
                    }
                    if (reverses(component) || solved.horizon().values(gain).anyMatch(value -> value < 0)) {
                        taking.add(port);
                    }
                });
            }
        }
        for (Port port : Sets.filter(delivered.keySet(), each -> each.bus.name().isEmpty())) {
            Hourly net = Hourly.sum(List.copyOf(delivered.get(port)));
            double least = giving.contains(port) && taking.contains(port) ? 0 : Double.NEGATIVE_INFINITY;
            if (giving.contains(port)) {
                results.add(
                        port.bus,
                        port.label,
                        port.bus.isPower() ? Quantity.OUT : Quantity.SUPPLY,
                        net.map(value -> Math.max(least, value)));
            }
            if (taking.contains(port)) {
                results.add(
                        port.bus,
                        port.label,
                        port.bus.isPower() ? Quantity.IN : Quantity.DEMAND,
                        net.map(value -> Math.max(least, -value)));
            }
        }
        solved.buses().stream()
                .filter(Translation::isOtherCarrier)
                .forEach(bus -> solved.prices(bus)
                        .ifPresent(prices -> results.add(bus.country(), TechnologyNames.LOAD, Quantity.PRICE, prices)));
    }

    /** For each of its buses, what it gets for a unit of its use. */
    private static Stream<Hourly> gains(Component component) {
        return component instanceof Link link
                ? link.outlets().stream().map(Link.Outlet::gain)
                : Stream.of(Hourly.constant(component instanceof Load ? -1 : 1));
    }

    private boolean reverses(Component component) {
        return component instanceof Store
                || (component instanceof Dispatchable used
                        && solved.horizon().values(used.rating().least()).anyMatch(least -> least < 0));
    }
}
