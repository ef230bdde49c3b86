package org.bevsweep.model.constraints;

import java.util.function.Function;
import org.bevsweep.model.network.Investment;
import org.bevsweep.model.network.Bounds;
import org.bevsweep.model.network.Rating;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bevsweep.lp.Block;
import org.bevsweep.lp.Hourly;
import org.bevsweep.lp.LpBuilder;
import org.bevsweep.lp.Rows;
import org.bevsweep.model.network.Bus;
import org.bevsweep.model.network.Component;
import org.bevsweep.model.network.Cost;
import org.bevsweep.model.network.Dispatchable;
import org.bevsweep.model.network.Generator;
import org.bevsweep.model.network.Label;
import org.bevsweep.model.network.Link;
import org.bevsweep.model.network.Load;
import org.bevsweep.model.network.Network;
import org.bevsweep.model.network.Store;
import org.bevsweep.model.network.YearlyLimit;

/** A network's equations. The LP is in GW, GWh and million euros a year. */
public final class NetworkLp {
    /** {@code Σ what arrives − Σ what leaves = Σ demands}, at one bus in each hour. */
    private record Balance(Rows rows, List<Hourly> demands) {}

    private final Network network;
    private final LpBuilder lp;
    private final Map<Bus, Balance> balances = new LinkedHashMap<>();
    private final IdentityHashMap<Dispatchable, RatedUse> uses = new IdentityHashMap<>();
    private final IdentityHashMap<Store, Block> spills = new IdentityHashMap<>();
    private final IdentityHashMap<YearlyLimit, Block> limits = new IdentityHashMap<>();

    private final IdentityHashMap<Dispatchable, Investment> investments = new IdentityHashMap<>();
private final IdentityHashMap<Investment, InvestedSize> sizes = new IdentityHashMap<>();
private final Function<Investment, Bounds> allowed;

/** Each investment may have the sizes that {@code allowed} gives it. */
public NetworkLp(Network network, Function<Investment, Bounds> allowed) { this.network = network; this.allowed = allowed;
Investment.in(network).forEach(each -> each.members().forEach(member -> investments.put(member, each)));
        lp = new LpBuilder(network.horizon().hours());
        for (Component component : network.components()) {
            if (component instanceof Load load) {
                balance(load.bus()).demands.add(load.gigawatts());
            } else if (component instanceof Generator generator) {
                balance(generator.bus()).rows.plus(1, addUse(generator, "out"));
            } else if (component instanceof Link link) {
                add(link);
            } else {
                add((Store) component);
            }
        }
        network.limits().forEach(this::add);
    }

    public Network network() {
        return network;
    }

    public LpBuilder builder() {
        return lp;
    }

    /** {@code what arrives = efficiency × what is taken}, where the flow is one of the two. */
    private void add(Link link) {
        Rows from = balance(link.from()).rows;
        Rows to = balance(link.to()).rows;
        if (link.makesPower()) {
            Block flow = addUse(link, "out");
            from.plus(link.efficiency().map(efficiency -> -1 / efficiency), flow);
            to.plus(1, flow);
        } else {
            Block flow = addUse(link, "in");
            from.plus(-1, flow);
            to.plus(link.efficiency(), flow);
        }
    }

    /** Its bus gets {@code previous level − level + inflow − spill}, with {@code spill ≤ inflow}. */
    private void add(Store store) {
        Balance balance = balance(store.bus());
        Block level = addUse(store, "level");
        balance.rows.plus(-1, level).plusPrevious(1, level);
        store.inflowGw().ifPresent(inflow -> {
            Block spill = lp.hourlyColumns("spill", level.owner(), 0, inflow);
            spills.put(store, spill);
            balance.rows.plus(-1, spill);
            balance.demands.add(inflow.times(-1));
        });
    }

    /** {@code Σ weight × use ≤ most}, over all hours and scaled to a year. */
    private void add(YearlyLimit limit) {
        Rows row = lp.totalAtMost(limit.kind(), limit.region(), limit.most());
        limit.contributions()
                .forEach(each -> row.plus(
                        each.perTwh() * yearlyTwh(), use(each.component()).hourly()));
        limits.put(limit, row.block());
    }

    private Block addUse(Dispatchable component, String variable) {
        Label label = component.label();
        
        String owner = dotted(component.bus().country(), label.technology(), label.member());
        Hourly cost = Cost.sum(component.costs()).times(yearlyTwh());
RatedUse use;
if (component.rating() instanceof Rating.Sized sized) {
 InvestedSize size = sizes.computeIfAbsent(investments.get(component), investment -> InvestedSize.add(lp,
   (sized.tie().isPresent() ? "tied" : variable) + "_capacity", owner, investment, allowed.apply(investment)));
 use = RatedUse.add(lp, variable, owner, sized, size, cost);
} else {
 use = RatedUse.add(lp, variable, owner, (Rating.Between) component.rating(), cost);
}
        uses.put(component, use);
        return use.hourly();
    }

    private Balance balance(Bus bus) {
        return balances.computeIfAbsent(bus, unused -> {
            List<Hourly> demands = new ArrayList<>();
            String owner = dotted(bus.country(), bus.name());
            return new Balance(lp.equalTo(bus.carrier() + "_balance", owner, Hourly.sum(demands)), demands);
        });
    }

    private static String dotted(String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining("."));
    }

    /** The TWh a year that a GW in one modelled hour stands for. Times euros per MWh, that is million euros a year. */
    double yearlyTwh() {
        return network.horizon().weight() / 1000;
    }

    RatedUse use(Dispatchable component) {
        return Objects.requireNonNull(uses.get(component));
    }

    Block spill(Store store) {
        return Objects.requireNonNull(spills.get(store));
    }

    Block rows(Bus bus) {
        return Objects.requireNonNull(balances.get(bus)).rows.block();
    }

    Block row(YearlyLimit limit) {
        return Objects.requireNonNull(limits.get(limit));
    }
}
