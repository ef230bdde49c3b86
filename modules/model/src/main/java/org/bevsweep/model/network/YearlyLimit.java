package org.bevsweep.model.network;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.bevsweep.lp.Hourly;

/**
 * A limit on a weighted sum over the year: of what components deliver, of their last levels, or of their sizes.
 *
 * @param kind what is limited, such as {@link #CARBON_CAP}
 * @param region where it holds: a country, {@link #EVERYWHERE}, or the name of a PyPSA network's constraint
 * @param exact whether the sum must equal {@code most}
 */
public record YearlyLimit(String kind, String region, List<Contribution> contributions, double most, boolean exact) {
    /** In Mt. */
    public static final String CARBON_CAP = "carbon_cap";

    /** In TWh that are not renewable. */
    public static final String RENEWABLE_SHARE = "renewable_share";

    public static final String EVERYWHERE = "all";

    /** What counts of a component: its yearly use in TWh, its last level in TWh, or its size in GW. */
    public enum Measure {
        USE,
        LAST_LEVEL,
        SIZE
    }

    /** How much each unit of a measure counts towards the limit. Only the weight of a use may vary by hour. */
    public record Contribution(Dispatchable component, Measure measure, Hourly weight) {
        public Contribution(Dispatchable component, double perTwh) {
            this(component, Measure.USE, Hourly.constant(perTwh));
        }
    }

    public YearlyLimit {
        contributions = List.copyOf(contributions);
    }

    public YearlyLimit(String kind, String region, List<Contribution> contributions, double most) {
        this(kind, region, contributions, most, false);
    }

    /** A limit on what generators use of some fuels, and on what stores of them end with less than they start with. */
    public static YearlyLimit onFuel(
            String kind,
            String region,
            List<Component> components,
            Function<Generator, Hourly> perOutput,
            ToDoubleFunction<Store> perLevel,
            double most) {
        List<Contribution> contributions = new ArrayList<>();
        double left = most;
        for (Component component : components) {
            if (component instanceof Generator plant && !perOutput.apply(plant).equals(Hourly.ZERO)) {
                contributions.add(new Contribution(plant, Measure.USE, perOutput.apply(plant)));
            } else if (component instanceof Store store
                    && store.keeping().initialGwh().isPresent()
                    && perLevel.applyAsDouble(store) != 0) {
                contributions.add(
                        new Contribution(store, Measure.LAST_LEVEL, Hourly.constant(-perLevel.applyAsDouble(store))));
                left -= perLevel.applyAsDouble(store)
                        * store.keeping().initialGwh().get()
                        / 1000;
            }
        }
        return new YearlyLimit(kind, region, contributions, left);
    }

    public static YearlyLimit carbonCap(String region, List<Component> components, double capMt) {
        return onFuel(
                CARBON_CAP,
                region,
                components,
                Generator::tonnesPerMwh,
                store -> store.keeping().tonnesPerMwh(),
                capMt);
    }
}
