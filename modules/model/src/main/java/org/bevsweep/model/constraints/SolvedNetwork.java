package org.bevsweep.model.constraints;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.bevsweep.lp.Block;
import org.bevsweep.lp.Hourly;
import org.bevsweep.lp.Solution;
import org.bevsweep.lp.Verification;
import org.bevsweep.model.network.Bus;
import org.bevsweep.model.network.Component;
import org.bevsweep.model.network.Cost;
import org.bevsweep.model.network.Dispatchable;
import org.bevsweep.model.network.Horizon;
import org.bevsweep.model.network.Investment;
import org.bevsweep.model.network.Link;
import org.bevsweep.model.network.Load;
import org.bevsweep.model.network.Network;
import org.bevsweep.model.network.Rating;
import org.bevsweep.model.network.Rule;
import org.bevsweep.model.network.Store;
import org.bevsweep.model.network.YearlyLimit;

/** What the components of a network do at an optimum. Prices are given only if the solution's duals can be trusted. */
public final class SolvedNetwork {
    private final NetworkLp lp;
    private final Solution solution;
    private final Verification verification;

    public SolvedNetwork(NetworkLp lp, Solution solution, Verification verification) {
        this.lp = lp;
        this.solution = solution;
        this.verification = verification;
    }

    public Network network() {
        return lp.network();
    }

    public Horizon horizon() {
        return network().horizon();
    }

    /** The LP's objective, without the costs that only break ties. */
    public double objectiveMeur() {
        return verification.objective() / lp.magnification().money() - costMeur(Cost.Cause.TIE_BREAK);
    }

    /** A load's demand, a generator's output or a link's flow in GW, or a store's level in GWh. */
    public Hourly use(Component component) {
        if (!(component instanceof Dispatchable dispatchable)) {
            return ((Load) component).gigawatts();
        }
        RatedUse rated = lp.use(dispatchable);
        Hourly use = rated.floor()
                .map(share -> values(rated.hourly()).plus(share.times(values(rated.capacity()))))
                .orElse(values(rated.hourly()));
        if (component instanceof Store
                && !component.label().isImported()
                && rated.size().filter(InvestedSize::isFree).isPresent()) {
            // The level in a store that costs nothing can float at any height, so it is lowered until it touches 0.
            double lowest = horizon().values(use).min().orElseThrow();
            return hour -> use.at(hour) - lowest;
        }
        return use;
    }

    /** What a component gives to each of its buses, less what it takes from it, in GW. */
    public List<Link.Outlet> delivered(Component component) {
        Hourly use = use(component);
        if (component instanceof Link link) {
            return link.outlets().stream()
                    .map(outlet -> new Link.Outlet(outlet.bus(), outlet.gain().times(use)))
                    .toList();
        }
        return List.of(new Link.Outlet(
                component.bus(),
                component instanceof Store store
                        ? released(store, use)
                        : use.times(component instanceof Load ? -1 : 1)));
    }

    private Hourly released(Store store, Hourly level) {
        Store.Keeping keeping = store.keeping();
        Hourly passing = store.inflowGw()
                .map(inflow -> inflow.plus(spill(store).times(-1)))
                .orElse(Hourly.ZERO);
        return hour -> {
            double kept = hour == 0 && keeping.initialGwh().isPresent()
                    ? keeping.initialGwh().get()
                    : keeping.retention().at(hour)
                            * level.at(Math.floorMod(hour - 1, horizon().hours()));
            return (kept - level.at(hour)) / keeping.stepHours().at(hour) + passing.at(hour);
        };
    }

    /** The sum of several components' use. */
    public Hourly totalUse(Stream<? extends Component> components) {
        double[] total = new double[horizon().hours()];
        components.map(this::use).forEach(use -> Arrays.setAll(total, hour -> total[hour] + use.at(hour)));
        return hour -> total[hour];
    }

    /** What a store with an inflow lets pass. */
    public Hourly spill(Store store) {
        return values(lp.spill(store));
    }

    /** The size of a component with this rating. If that costs nothing, any size that suffices is optimal, and this is the least. */
    public double size(Dispatchable component, Rating.Sized rating) {
        InvestedSize size = lp.use(component).size().orElseThrow();
        double common = size.column()
                .map(column -> values(column).at(0))
                .orElse(size.bounds().max());
        if (size.isFree() && size.investment().members().stream().noneMatch(this::sizeCountsElsewhere)) {
            common = Math.min(
                    common,
                    size.investment().members().stream()
                            .mapToDouble(this::needed)
                            .reduce(size.bounds().min(), Math::max));
        }
        return rating.factor() * common;
    }

    private boolean sizeCountsElsewhere(Dispatchable member) {
        return network().rules().stream()
                        .anyMatch(rule ->
                                rule instanceof Rule.Ramp && rule.components().contains(member))
                || network().limits().stream()
                        .flatMap(limit -> limit.contributions().stream())
                        .anyMatch(each -> each.measure() == YearlyLimit.Measure.SIZE
                                && each.component().equals(member));
    }

    /** The least size of its investment that allows a component's use. */
    private double needed(Dispatchable member) {
        Rating.Sized rating = Investment.rating(member);
        Hourly use = use(member);
        Hourly available = rating.availability().times(rating.factor());
        Hourly least = rating.least().times(rating.factor());
        return horizon()
                .values(hour -> Math.max(
                        available.at(hour) > 0 ? use.at(hour) / available.at(hour) : 0,
                        least.at(hour) < 0 ? use.at(hour) / least.at(hour) : 0))
                .max()
                .orElseThrow();
    }

    /** The sum over all capacities of their size times {@code perUnit}. */
    public double capacityCostMeur(ToDoubleFunction<Rating.Sized> perUnit) {
        return network()
                .all(Dispatchable.class)
                .mapToDouble(each -> each.rating() instanceof Rating.Sized sized
                        ? perUnit.applyAsDouble(sized) * size(each, sized)
                        : 0)
                .sum();
    }

    /** The yearly costs of all use under one heading. They come from the components, and not from the LP's coefficients. */
    public double costMeur(Cost.Cause cause) {
        double spilling = network()
                .all(Store.class)
                .filter(store ->
                        cause == Cost.Cause.VARIABLE && store.inflowGw().isPresent())
                .mapToDouble(store -> worthMeur(store.keeping().spillEurPerMwh(), spill(store)))
                .sum();
        return spilling
                + network()
                        .all(Dispatchable.class)
                        .flatMapToDouble(component -> component.costs().stream()
                                .filter(cost -> cost.cause() == cause)
                                .mapToDouble(cost -> worthMeur(cost.eurPerMwh(), use(component))))
                        .sum();
    }

    /** What a flow is worth in a year at these prices. */
    public double worthMeur(Hourly eurPerMwh, Hourly gigawatts) {
        return horizon().sum(eurPerMwh.times(gigawatts).times(lp.costTwh()));
    }

    /** The buses that any component connects to. */
    public Set<Bus> buses() {
        return lp.buses();
    }

    /** In euros per MWh. */
    public Optional<Hourly> prices(Bus bus) {
        Block rows = lp.rows(bus);
        Hourly twh = lp.costTwh().times(lp.magnification().ofSums());
        return duals().map(duals -> hour -> duals[rows.at(hour)] / twh.at(hour));
    }

    /**
     * What the system would save, in million euros a year, if a limit were one unit higher. It is empty if there is no such
     * limit, and for a limit of 0, where every price above some threshold would do.
     */
    public Optional<Double> shadowPrice(Predicate<YearlyLimit> which) {
        return network().limits().stream()
                .filter(limit -> which.test(limit) && limit.most() != 0)
                .findFirst()
                .flatMap(limit -> duals().map(duals -> Math.max(
                        limit.exact() ? Double.NEGATIVE_INFINITY : 0,
                        -duals[lp.row(limit).first()])));
    }

    private Optional<double[]> duals() {
        return verification.dualsPass() ? Optional.of(solution.dual()) : Optional.empty();
    }

    private Hourly values(Block columns) {
        double[] primal = solution.primal();
        double factor = lp.magnification().quantities();
        return hour -> primal[columns.at(hour)] / factor;
    }
}
