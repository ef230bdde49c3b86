package org.bevsweep.model.constraints;

import org.bevsweep.lp.Block;
import java.util.Optional;
import org.bevsweep.lp.LpBuilder;
import org.bevsweep.lp.Hourly;
import org.bevsweep.model.network.Rating;

/**
 * A component's use in each hour, and its size if it has one. If the LP chooses that, {@code use ≤ availability ×
 * capacity} is a row for each hour. A fixed capacity is only a bound on the use.
 */
record RatedUse(Block hourly, Optional<InvestedSize> size) {
    static RatedUse add(LpBuilder lp, String variable, String owner, Rating.Between rating, Hourly cost) {
        return new RatedUse(lp.hourlyColumns(variable, owner, cost, rating.least(), rating.most()), Optional.empty());
    }

    static RatedUse add(LpBuilder lp, String variable, String owner, Rating.Sized rating, InvestedSize size, Hourly cost) {
        Hourly availability = rating.availability().times(rating.factor());
        if (size.column().isEmpty()) {
            Block use = lp.hourlyColumns(variable, owner, cost, Hourly.ZERO, availability.times(size.bounds().max()));
            return new RatedUse(use, Optional.of(size));
        }
        Hourly most = hour -> availability.at(hour) > 0 ? Double.POSITIVE_INFINITY : 0;
        Block use = lp.hourlyColumns(variable, owner, cost, Hourly.ZERO, most);
        lp.atMost(variable + "_limit", owner, Hourly.ZERO).plus(1, use).plus(availability.times(-1), size.column().get());
        return new RatedUse(use, Optional.of(size));
    }
}
