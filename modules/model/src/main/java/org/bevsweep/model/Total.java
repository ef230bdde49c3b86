package org.bevsweep.model;

import com.google.errorprone.annotations.Immutable;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.bevsweep.inputs.Labelled;
import org.bevsweep.lp.Hourly;
import org.bevsweep.model.constraints.SolvedNetwork;
import org.bevsweep.model.network.Cost;
import org.bevsweep.model.network.Generator;
import org.bevsweep.model.network.Rating;
import org.bevsweep.model.network.Role;
import org.bevsweep.model.network.Store;
import org.bevsweep.model.network.YearlyLimit;
import org.jspecify.annotations.Nullable;

/**
 * The yearly totals of an optimum, each with the way to work it out. Each is the column of that name in the table {@code
 * results}, whose schema says what it means.
 */
public enum Total implements Labelled {
    OBJECTIVE_MEUR(SolvedNetwork::objectiveMeur),
    INVESTMENT_MEUR(solved -> solved.capacityCostMeur(Rating.Sized::annuity)),
    FIXED_MEUR(solved -> solved.capacityCostMeur(Rating.Sized::fixedCost)),
    VARIABLE_MEUR(solved -> solved.costMeur(Cost.Cause.VARIABLE)),
    CARBON_MEUR(solved -> solved.costMeur(Cost.Cause.CARBON)),
    BEV_DISCHARGE_MEUR(solved -> solved.costMeur(Cost.Cause.BEV_DISCHARGE)),
    LOST_LOAD_MEUR(solved -> solved.costMeur(Cost.Cause.LOST_LOAD)),
    EMISSIONS_MT(solved -> (generated(solved, Generator::tonnesPerMwh) + emittedFromStores(solved)) / 1000),
    LOST_LOAD_GWH(solved -> generated(solved, plant -> plant.label().role() == Role.LOAD ? Hourly.ONE : Hourly.ZERO)),
    CAP_PRICE_EUR_PER_T(solved -> solved.shadowPrice(limit -> limit.kind().equals(YearlyLimit.CARBON_CAP))
            .orElse(null)),
    SCARCE_HOURS(Total::scarceHours);

    /** The totals that sum to the objective. */
    public static final List<Total> COSTS =
            List.of(INVESTMENT_MEUR, FIXED_MEUR, VARIABLE_MEUR, CARBON_MEUR, BEV_DISCHARGE_MEUR, LOST_LOAD_MEUR);

    @Immutable
    private interface Formula {
        /** Null if this optimum has no such total. */
        @Nullable
        Double of(SolvedNetwork solved);
    }

    private final Formula formula;

    Total(Formula formula) {
        this.formula = formula;
    }

    /** All totals that this optimum has. */
    static Map<Total, Double> of(SolvedNetwork solved) {
        Map<Total, Double> totals = new EnumMap<>(Total.class);
        for (Total total : values()) {
            Optional.ofNullable(total.formula.of(solved)).ifPresent(value -> totals.put(total, value));
        }
        return totals;
    }

    /** The hours in which the price at some bus has all but reached the cost of shedding load there. */
    private static @Nullable Double scarceHours(SolvedNetwork solved) {
        BitSet scarce = new BitSet();
        List<Generator> shedding = solved.network()
                .all(Generator.class)
                .filter(each -> each.label().role() == Role.LOAD)
                .toList();
        for (Generator lost : shedding) {
            Hourly prices = solved.prices(lost.bus()).orElse(null);
            if (prices == null) {
                return null;
            }
            Hourly cost = Cost.sum(lost.costs());
            IntStream.range(0, solved.horizon().hours())
                    .filter(hour -> prices.at(hour) >= 0.99 * cost.at(hour))
                    .forEach(scarce::set);
        }
        return shedding.isEmpty() ? null : Double.valueOf(scarce.cardinality());
    }

    /** In kilotonnes. */
    private static double emittedFromStores(SolvedNetwork solved) {
        return solved.network()
                .all(Store.class)
                .mapToDouble(store -> store.keeping()
                        .initialGwh()
                        .map(start -> store.keeping().tonnesPerMwh()
                                * (start - solved.use(store).at(solved.horizon().hours() - 1)))
                        .orElse(0.0))
                .sum();
    }

    /** The yearly output of all generators, with each GWh counted as {@code perGwh}. */
    private static double generated(SolvedNetwork solved, Function<Generator, Hourly> perGwh) {
        return solved.network()
                .all(Generator.class)
                .mapToDouble(plant -> solved.horizon().yearly(solved.use(plant).times(perGwh.apply(plant))))
                .sum();
    }
}
