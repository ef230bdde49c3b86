package org.bevsweep.model;

import org.bevsweep.lp.Block;
import org.bevsweep.lp.Hourly;
import org.bevsweep.lp.LpBuilder;
import org.jspecify.annotations.Nullable;

/**
 * A capacity and the hourly columns that it limits: {@code use ≤ availability × capacity}. A fixed capacity is a bound
 * on them and a constant in the objective; only a chosen one gets a column and limit rows.
 */
final class Asset {
    /** Which capacity it is, in the LP's labels and in the results. */
    record Name(String country, String technology, CapacityKind kind) {
        String owner() {
            return country + "." + technology;
        }
    }

    private final Name name;
    private final Bounds bounds;
    private final double annuity;
    private final double fixedCost;
    private final @Nullable Block capacity;
    private final Block use;

    Asset(Context context, Name name, Bounds bounds, CapacityCost cost, double eurPerMwh, Hourly availability) {
        this.name = name;
        this.bounds = bounds;
        annuity = cost.annuity(context.economics().interestRate());
        fixedCost = cost.fixedPerYear();

        LpBuilder lp = context.lp();
        String family = name.kind == CapacityKind.ENERGY ? "level" : name.kind.label();
        double hourlyCost = context.hourlyCost(eurPerMwh);
        if (bounds.fixed()) {
            capacity = null;
            use = lp.hourlyColumns(family, name.owner(), hourlyCost, availability.times(bounds.max()));
            lp.addConstantCost((annuity + fixedCost) * bounds.max());
        } else {
            capacity = lp.column(family + "_capacity", name.owner(), annuity + fixedCost, bounds.min(), bounds.max());
            Hourly upper = hour -> availability.at(hour) > 0 ? Double.POSITIVE_INFINITY : 0;
            use = lp.hourlyColumns(family, name.owner(), hourlyCost, upper);
            lp.atMost(family + "_limit", name.owner(), Hourly.ZERO).plus(1, use).plus(availability.times(-1), capacity);
        }
    }

    static Asset converter(Context context, Name name, Bounds bounds, Converter converter) {
        return new Asset(context, name, bounds, converter.cost(), converter.variableEurPerMwh(), Hourly.constant(1));
    }

    static Asset level(Context context, String country, String technology, Bounds bounds, CapacityCost cost) {
        return new Asset(
                context, new Name(country, technology, CapacityKind.ENERGY), bounds, cost, 0, Hourly.constant(1));
    }

    /** The hourly columns. */
    Block use() {
        return use;
    }

    double size(Ledger ledger) {
        return capacity == null ? bounds.max() : ledger.values(capacity).at(0);
    }

    /** Enters the capacity with its cost, and its use as {@code quantity} at the given variable cost. */
    void report(Ledger ledger, Quantity quantity, double eurPerMwh) {
        double size = size(ledger);
        ledger.capacity(new Results.Capacity(name.country, name.technology, name.kind, size));
        ledger.cost(Ledger.Cause.INVESTMENT, annuity * size);
        ledger.cost(Ledger.Cause.FIXED, fixedCost * size);
        ledger.series(name.country, name.technology, quantity, ledger.values(use));
        ledger.hourlyCost(Ledger.Cause.VARIABLE, eurPerMwh, ledger.values(use));
    }
}
