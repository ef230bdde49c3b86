package org.bevsweep.model.constraints;

import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bevsweep.lp.Block;
import org.bevsweep.lp.Hourly;
import org.bevsweep.lp.LpBuilder;
import org.bevsweep.lp.Rows;
import org.bevsweep.model.network.Bounds;
import org.bevsweep.model.network.Bus;
import org.bevsweep.model.network.Component;
import org.bevsweep.model.network.Cost;
import org.bevsweep.model.network.Dispatchable;
import org.bevsweep.model.network.Generator;
import org.bevsweep.model.network.Investment;
import org.bevsweep.model.network.Link;
import org.bevsweep.model.network.Load;
import org.bevsweep.model.network.Network;
import org.bevsweep.model.network.Rating;
import org.bevsweep.model.network.Rule;
import org.bevsweep.model.network.Store;
import org.bevsweep.model.network.YearlyLimit;

/** A network's equations. The LP is in GW, GWh and million euros a year, times its {@link Magnification}. */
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
    private final IdentityHashMap<Dispatchable, Hourly> given = new IdentityHashMap<>();
    private final Function<Investment, Bounds> allowed;
    private final Magnification magnification;

    /** Each investment may have the sizes that {@code allowed} gives it. */
    public NetworkLp(Network network, Function<Investment, Bounds> allowed) {
        this.network = network;
        this.allowed = allowed;
        Investment.in(network).forEach(each -> each.members().forEach(member -> investments.put(member, each)));
        Iterables.filter(network.rules(), Rule.SetUse.class)
                .forEach(rule -> given.put(rule.component(), rule.values()));
        magnification = Magnification.of(network);
        lp = new LpBuilder(network.horizon().hours());
        lp.magnify(magnification.quantities(), magnification.money());
        for (Component component : network.components()) {
            if (component instanceof Load load) {
                balance(load.bus()).demands.add(load.gigawatts());
            } else if (component instanceof Generator generator) {
                Rows rows = balance(generator.bus()).rows;
                addUse(generator, "out").addTo(rows, Hourly.ONE);
            } else if (component instanceof Link link) {
                add(link);
            } else {
                add((Store) component);
            }
        }
        Iterables.filter(network.rules(), Rule.Loop.class).forEach(this::add);
        Iterables.filter(network.rules(), Rule.Ramp.class).forEach(this::add);
        network.limits().forEach(this::add);
    }

    public Network network() {
        return network;
    }

    public LpBuilder builder() {
        return lp;
    }

    private void add(Link link) {
        List<Link.Outlet> outlets = link.outlets();
        outlets.forEach(outlet -> balance(outlet.bus()));
        RatedUse flow = addUse(link, link.ratedAtOutput() ? "out" : "in");
        outlets.forEach(outlet -> flow.addTo(balance(outlet.bus()).rows, outlet.gain()));
    }

    /** Its bus gets {@code (retention × previous level − level) / step + inflow − spill}, with {@code spill ≤ inflow}. */
    private void add(Store store) {
        Balance balance = balance(store.bus());
        Store.Keeping keeping = store.keeping();
        Hourly perStep = keeping.stepHours().map(hours -> 1 / hours);
        Hourly kept = keeping.retention().times(perStep);
        RatedUse level = addUse(store, "level");
        level.addTo(balance.rows, perStep.times(-1));
        level.addPreviousTo(
                balance.rows, keeping.initialGwh().isEmpty() ? kept : hour -> hour == 0 ? 0 : kept.at(hour));
        keeping.initialGwh().ifPresent(start -> balance.demands.add(hour -> hour == 0 ? -start * perStep.at(0) : 0));
        store.inflowGw().ifPresent(inflow -> {
            Block spill = lp.hourlyColumns(
                    "spill",
                    level.hourly().owner(),
                    keeping.spillEurPerMwh().times(costTwh()),
                    Hourly.ZERO,
                    inflow.map(gigawatts -> Math.max(0, gigawatts)));
            spills.put(store, spill);
            balance.rows.plus(-1, spill);
            balance.demands.add(inflow.times(-1));
        });
    }

    private void add(Rule.Loop loop) {
        Rows rows = lp.equalTo("loop", owner(loop.components().get(0)), Hourly.ZERO);
        Streams.forEachPair(
                loop.components().stream(),
                loop.weights().stream(),
                (line, weight) -> use(line).addTo(rows, Hourly.constant(weight)));
    }

    /** {@code ±(use − previous use) ≤ share × size}, from the second hour on. */
    private void add(Rule.Ramp ramp) {
        RatedUse use = use(ramp.component());
        InvestedSize size = use.size().orElseThrow();
        IntPredicate holds = hour -> hour > 0 && !Double.isNaN(ramp.share().at(hour));
        double factor = Investment.rating(ramp.component()).factor();
        Hourly share = hour -> holds.test(hour) ? ramp.share().at(hour) * factor : 0;
        Hourly sign = hour -> holds.test(hour) ? (ramp.rising() ? 1 : -1) : 0;
        Rows rows = lp.atMost(
                ramp.rising() ? "ramp_up" : "ramp_down",
                owner(ramp.component()),
                size.column().isEmpty() ? share.times(size.bounds().max()) : Hourly.ZERO);
        use.addTo(rows, sign);
        use.addPreviousTo(rows, sign.times(-1));
        size.column().ifPresent(capacity -> rows.plus(share.times(-1), capacity));
    }

    /** {@code Σ weight × measure ≤ most}. A size that is fixed goes to the right-hand side. */
    private void add(YearlyLimit limit) {
        double factor = magnification.ofSums();
        double most = limit.most()
                - limit.contributions().stream()
                        .filter(each -> each.measure() == YearlyLimit.Measure.SIZE
                                && size(each).column().isEmpty())
                        .mapToDouble(each ->
                                perCommonSize(each) * size(each).bounds().max())
                        .sum();
        Rows row = limit.exact()
                ? lp.totalEqualTo(limit.kind(), limit.region(), factor * most)
                : lp.totalAtMost(limit.kind(), limit.region(), factor * most);
        int last = network.horizon().hours() - 1;
        for (YearlyLimit.Contribution each : limit.contributions()) {
            Hourly weight = each.weight().times(factor);
            switch (each.measure()) {
                case USE ->
                    use(each.component())
                            .addTo(
                                    row,
                                    weight.times(network.horizon().energyHours().map(hours -> hours / 1000)));
                case LAST_LEVEL -> use(each.component()).addTo(row, hour -> hour == last ? weight.at(hour) / 1000 : 0);
                case SIZE -> size(each).column().ifPresent(column -> row.plus(factor * perCommonSize(each), column));
            }
        }
        limits.put(limit, row.block());
    }

    private InvestedSize size(YearlyLimit.Contribution contribution) {
        return use(contribution.component()).size().orElseThrow();
    }

    private static double perCommonSize(YearlyLimit.Contribution contribution) {
        return contribution.weight().at(0)
                * Investment.rating(contribution.component()).factor();
    }

    private RatedUse addUse(Dispatchable component, String variable) {
        String owner = owner(component);
        Hourly cost = Cost.sum(component.costs()).times(costTwh());
        Optional<Hourly> set = Optional.ofNullable(given.get(component));
        RatedUse use;
        if (component.rating() instanceof Rating.Sized sized) {
            InvestedSize size = sizes.computeIfAbsent(
                    investments.get(component),
                    investment -> InvestedSize.add(
                            lp,
                            (sized.tie().isPresent() ? "tied" : variable) + "_capacity",
                            owner,
                            investment,
                            allowed.apply(investment)));
            use = RatedUse.add(lp, variable, owner, sized, size, cost, set);
        } else {
            use = RatedUse.add(lp, variable, owner, (Rating.Between) component.rating(), cost, set);
        }
        uses.put(component, use);
        return use;
    }

    private static String owner(Component component) {
        return dotted(
                component.bus().country(),
                component.label().technology(),
                component.label().member());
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

    /** The TWh that a GW in each step stands for in the costs. Times euros per MWh, that is million euros. */
    Hourly costTwh() {
        return network.horizon().costHours().map(hours -> hours / 1000);
    }

    Magnification magnification() {
        return magnification;
    }

    RatedUse use(Dispatchable component) {
        return Objects.requireNonNull(uses.get(component));
    }

    Block spill(Store store) {
        return Objects.requireNonNull(spills.get(store));
    }

    Set<Bus> buses() {
        return balances.keySet();
    }

    Block rows(Bus bus) {
        return Objects.requireNonNull(balances.get(bus)).rows.block();
    }

    Block row(YearlyLimit limit) {
        return Objects.requireNonNull(limits.get(limit));
    }
}
