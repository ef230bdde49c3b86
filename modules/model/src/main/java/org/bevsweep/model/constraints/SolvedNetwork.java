package org.bevsweep.model.constraints;

import org.bevsweep.model.network.Investment;

import java.util.Arrays;
import java.util.Optional;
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
import org.bevsweep.model.network.Load;
import org.bevsweep.model.network.Network;
import org.bevsweep.model.network.Rating;
import org.bevsweep.model.network.Store;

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
        return verification.objective() - costMeur(Cost.Cause.TIE_BREAK);
    }

    /** A load's demand, a generator's output or a link's flow in GW, or a store's level in GWh. */
    public Hourly use(Component component) {
        if (!(component instanceof Dispatchable dispatchable)) {
            return ((Load) component).gigawatts();
        }
        Hourly use = values(lp.use(dispatchable).hourly());
        if (component instanceof Store store && lp.use(store).size().filter(InvestedSize::isFree).isPresent()) {
            // The level in a store that costs nothing can float at any height, so it is lowered until it touches 0.
            double lowest = horizon().values(use).min().orElseThrow();
            return hour -> use.at(hour) - lowest;
        }
        return use;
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
        double common = size.column().map(column -> values(column).at(0)).orElse(size.bounds().max());
        if (size.isFree()) {
            common = Math.min(common, size.investment().members().stream().mapToDouble(this::needed).reduce(size.bounds().min(), Math::max));
        }
        return rating.factor() * common;
    }

    /** The least size of its investment that allows a component's use. */
    private double needed(Dispatchable member) {
        Rating.Sized rating = Investment.rating(member);
        Hourly use = use(member);
        Hourly available = rating.availability().times(rating.factor());
        return horizon().values(hour -> available.at(hour) > 0 ? use.at(hour) / available.at(hour) : 0).max().orElseThrow();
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
        return network()
                .all(Dispatchable.class)
                .flatMapToDouble(component -> component.costs().stream()
                        .filter(cost -> cost.cause() == cause)
                        .mapToDouble(cost -> worthMeur(cost.eurPerMwh(), use(component))))
                .sum();
    }

    /** What a flow is worth in a year at these prices. */
    public double worthMeur(Hourly eurPerMwh, Hourly gigawatts) {
        return horizon().yearly(hour -> eurPerMwh.at(hour) * gigawatts.at(hour)) / 1000;
    }

    /** In euros per MWh. */
    public Optional<Hourly> prices(Bus bus) {
        Block rows = lp.rows(bus);
        return duals().map(duals -> hour -> duals[rows.at(hour)] / lp.yearlyTwh());
    }

    /**
     * What the system would save, in million euros a year, if a limit were one unit higher. It is empty if there is no such
     * limit, and for a limit of 0, where every price above some threshold would do.
     */
    public Optional<Double> shadowPrice(String kind, String region) {
        return network().limits().stream()
                .filter(limit -> limit.kind().equals(kind) && limit.region().equals(region) && limit.most() > 0)
                .findFirst()
                .flatMap(limit ->
                        duals().map(duals -> Math.max(0, -duals[lp.row(limit).first()])));
    }

    private Optional<double[]> duals() {
        return verification.dualsPass() ? Optional.of(solution.dual()) : Optional.empty();
    }

    private Hourly values(Block columns) {
        double[] primal = solution.primal();
        return hour -> primal[columns.at(hour)];
    }
}
