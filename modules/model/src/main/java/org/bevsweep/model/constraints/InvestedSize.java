package org.bevsweep.model.constraints;

import java.util.Optional;
import org.bevsweep.lp.Block;
import org.bevsweep.lp.LpBuilder;
import org.bevsweep.model.network.Bounds;
import org.bevsweep.model.network.Investment;

/** An investment in the LP: a column if the LP chooses its size, and else a constant in the objective. */
record InvestedSize(Investment investment, Bounds bounds, Optional<Block> column) {
    static InvestedSize add(LpBuilder lp, String family, String owner, Investment investment, Bounds bounds) {
        if (bounds.fixed()) {
            lp.addConstantCost(investment.yearlyCost() * bounds.max());
            return new InvestedSize(investment, bounds, Optional.empty());
        }
        Block column = lp.column(family, owner, investment.yearlyCost(), bounds.min(), bounds.max());
        return new InvestedSize(investment, bounds, Optional.of(column));
    }

    /** Whether the LP chooses it and pays nothing for it. */
    boolean isFree() {
        return column.isPresent() && investment.yearlyCost() == 0;
    }
}
