package org.bevsweep.model.constraints;

import java.util.Optional;
import java.util.stream.IntStream;
import org.bevsweep.lp.Block;
import org.bevsweep.lp.Hourly;
import org.bevsweep.lp.LpBuilder;
import org.bevsweep.lp.Rows;
import org.bevsweep.model.network.Rating;

/**
 * A component's use in each hour, and its size if it has one. If the LP chooses that, {@code use ≤ availability ×
 * capacity} is a row for each hour. A fixed capacity is only a bound on the use.
 *
 * @param floor if a chosen capacity also bounds the use from below: {@code use = hourly + floor × capacity}. So each
 *     column keeps a lower bound, and needs no second row
 */
record RatedUse(Block hourly, Optional<InvestedSize> size, Optional<Hourly> floor) {
    /** {@code given} is the use in the hours in which it is not NaN. */
    static RatedUse add(
            LpBuilder lp, String variable, String owner, Rating.Between rating, Hourly cost, Optional<Hourly> given) {
        return new RatedUse(
                lp.hourlyColumns(
                        variable, owner, cost, unlessGiven(rating.least(), given), unlessGiven(rating.most(), given)),
                Optional.empty(),
                Optional.empty());
    }

    static RatedUse add(
            LpBuilder lp,
            String variable,
            String owner,
            Rating.Sized rating,
            InvestedSize size,
            Hourly cost,
            Optional<Hourly> given) {
        Hourly availability = rating.availability().times(rating.factor());
        Hourly least = rating.least().times(rating.factor());
        if (size.column().isEmpty()) {
            Rating.Between bounds = new Rating.Between(
                    least.times(size.bounds().max()),
                    availability.times(size.bounds().max()));
            return new RatedUse(
                    add(lp, variable, owner, bounds, cost, given).hourly, Optional.of(size), Optional.empty());
        }
        Optional<Hourly> floor =
                Optional.of(least).filter(unused -> !rating.least().equals(Hourly.ZERO));
        Hourly range = availability.plus(least.times(-1));
        Rating.Between open =
                new Rating.Between(Hourly.ZERO, hour -> range.at(hour) > 0 ? Double.POSITIVE_INFINITY : 0);
        RatedUse use = new RatedUse(
                add(lp, variable, owner, open, cost, given.filter(unused -> floor.isEmpty())).hourly,
                Optional.of(size),
                floor);
        lp.atMost(variable + "_limit", owner, Hourly.ZERO).plus(1, use.hourly).plus(range.times(-1), use.capacity());
        if (floor.isPresent()) {
            lp.addCost(use.capacity(), use.sum(cost.times(least)));
            given.ifPresent(values -> use.addTo(
                    lp.equalTo(variable + "_set", owner, values.map(value -> Double.isNaN(value) ? 0 : value)),
                    values.map(value -> Double.isNaN(value) ? 0 : 1)));
        }
        return use;
    }

    /** Adds the use times a coefficient to hourly rows, or its sum to a single row. */
    void addTo(Rows rows, Hourly coefficient) {
        rows.plus(coefficient, hourly);
        floor.map(coefficient::times).ifPresent(share -> {
            if (rows.block().hourly()) {
                rows.plus(share, capacity());
            } else {
                rows.plus(sum(share), capacity());
            }
        });
    }

    /** The same with the use of the hour before, cyclically. */
    void addPreviousTo(Rows rows, Hourly coefficient) {
        rows.plusPrevious(coefficient, hourly);
        floor.ifPresent(share ->
                rows.plus(hour -> coefficient.at(hour) * share.at(Math.floorMod(hour - 1, hourly.size())), capacity()));
    }

    Block capacity() {
        return size.flatMap(InvestedSize::column).orElseThrow();
    }

    private double sum(Hourly values) {
        return IntStream.range(0, hourly.size()).mapToDouble(values::at).sum();
    }

    private static Hourly unlessGiven(Hourly bound, Optional<Hourly> given) {
        return given.<Hourly>map(values -> hour -> Double.isNaN(values.at(hour)) ? bound.at(hour) : values.at(hour))
                .orElse(bound);
    }
}
