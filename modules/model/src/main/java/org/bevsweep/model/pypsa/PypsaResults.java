package org.bevsweep.model.pypsa;

import static org.bevsweep.inputs.network.KnownAttributes.GENERATORS;
import static org.bevsweep.inputs.network.KnownAttributes.LOADS;
import static org.bevsweep.inputs.network.KnownAttributes.STORAGE_UNITS;
import static org.bevsweep.inputs.network.KnownAttributes.STORES;

import java.util.List;
import org.bevsweep.inputs.Series;
import org.bevsweep.inputs.network.KnownAttributes;
import org.bevsweep.inputs.network.PypsaComponent;
import org.bevsweep.lp.Hourly;
import org.bevsweep.model.constraints.SolvedNetwork;
import org.bevsweep.model.network.Component;
import org.bevsweep.model.network.Cost;
import org.bevsweep.model.network.Dispatchable;
import org.bevsweep.model.network.Generator;
import org.bevsweep.model.network.Link;
import org.bevsweep.model.network.Rating;
import org.bevsweep.model.network.Store;
import org.bevsweep.model.network.YearlyLimit;

/** Gives PyPSA's components the results of the parts that they were translated into, in MW and MWh. */
record PypsaResults(SolvedNetwork solved) {
    /** The MW in a unit of its size. */
    static double unit(PypsaComponent component) {
        return component.list().equals(GENERATORS) ? Math.abs(component.number("sign")) : 1;
    }

    /** The first of the parts has the component's size. */
    PypsaComponent addedTo(PypsaComponent component, List<Component> parts) {
        Hourly use = solved.use(parts.get(0));
        PypsaComponent sized = parts.get(0) instanceof Dispatchable part ? withSize(component, part) : component;
        return switch (component.list()) {
            case LOADS -> sized.with("p", mega(use));
            case GENERATORS ->
                withPolicy(
                        sized.with("p", mega(use.times(1 / component.number("sign")))),
                        (Generator) parts.get(0),
                        component.number("sign"));
            case STORES ->
                sized.with("e", mega(use))
                        .with("p", mega(solved.delivered(parts.get(0)).get(0).gain()));
            case STORAGE_UNITS -> {
                Hourly charging = solved.use(parts.get(1));
                Store store = (Store) parts.get(2);
                yield sized.with("p_dispatch", mega(use))
                        .with("p_store", mega(charging))
                        .with("p", mega(use.plus(charging.times(-1))))
                        .with("state_of_charge", mega(solved.use(store)))
                        .with("spill", mega(store.inflowGw().isPresent() ? solved.spill(store) : Hourly.ZERO));
            }
            default -> withFlows(sized, (Link) parts.get(0));
        };
    }

    PypsaComponent withFlows(PypsaComponent component, Link link) {
        PypsaComponent flowing = component;
        List<Link.Outlet> delivered = solved.delivered(link);
        for (int end = 0; end < delivered.size(); end++) {
            flowing = flowing.with(
                    component.ports().get(end).replace("bus", "p"),
                    mega(delivered.get(end).gain().times(-1)));
        }
        return flowing;
    }

    /**
     * PyPSA has no place for the model's carbon price, cap and renewable shares. So the price becomes a part of the running
     * cost, and a plant under a cap or a share gets its yearly output as a limit. The optimum stays the same.
     */
    PypsaComponent withPolicy(PypsaComponent component, Generator plant, double sign) {
        PypsaComponent priced = plant.costs().stream().anyMatch(cost -> cost.cause() == Cost.Cause.CARBON)
                ? with(component, "marginal_cost", Cost.sum(plant.costs()).times(sign))
                : component;
        boolean isLimited = solved.network().limits().stream()
                .filter(limit -> limit.region().equals(YearlyLimit.EVERYWHERE)
                        || limit.kind().equals(YearlyLimit.RENEWABLE_SHARE))
                .anyMatch(limit -> limit.contributions().stream()
                        .anyMatch(each -> each.component().equals(plant)));
        return isLimited ? priced.with("e_sum_max", 1000 * solved.horizon().yearly(solved.use(plant)) / sign) : priced;
    }

    /** One value if it is constant, and else a series. */
    PypsaComponent with(PypsaComponent component, String attribute, Hourly values) {
        return values instanceof Hourly.Constant
                ? component.with(attribute, values.at(0))
                : component.with(attribute, Series.tabulate(solved.horizon().hours(), values::at));
    }

    Series mega(Hourly giga) {
        return Series.tabulate(solved.horizon().hours(), hour -> 1000 * giga.at(hour));
    }

    /** A link's size that is tied to another is set, since PyPSA has no ties. */
    private PypsaComponent withSize(PypsaComponent component, Dispatchable part) {
        String name = KnownAttributes.nominal(component.list());
        if (!(part.rating() instanceof Rating.Sized rating)) {
            return component.with(name + "_opt", component.number(name));
        }
        double size = 1000 * solved.size(part, rating) / unit(component);
        return (rating.tie().isPresent() && !component.list().equals(STORAGE_UNITS)
                        ? component.with(name + "_set", size)
                        : component)
                .with(name + "_opt", size);
    }
}
