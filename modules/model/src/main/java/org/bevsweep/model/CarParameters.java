package org.bevsweep.model;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.bevsweep.inputs.Range;
import org.bevsweep.model.network.Require;

/**
 * What a setting says about cars: the keys under {@code model.cars}.
 *
 * @param country where all cars are, unless {@code countries} divides them
 * @param countries each country's share of the fleet; empty if it is not divided
 * @param mixes the strategies of the user's own: the mixes, and each tariff by itself
 */
public record CarParameters(
        String country, SortedMap<String, Double> countries, CarRules rules, SortedMap<String, StrategyMix> mixes) {
    public CarParameters {
        countries = ImmutableSortedMap.copyOfSorted(countries);
        mixes = ImmutableSortedMap.copyOfSorted(mixes);
        countries.forEach((name, share) -> Require.number("The share of " + name, share, Range.POSITIVE));
        checkArgument(
                countries.isEmpty() || Require.sumsToOne(countries.values()),
                "The countries' shares %s must sum to 1",
                countries);
    }

    /** The countries that have cars, each with its share of the fleet. */
    public SortedMap<String, Double> shares() {
        return countries.isEmpty() ? ImmutableSortedMap.of(country, 1.0) : countries;
    }

    /** What the name of a built-in strategy, a mix or a tariff stands for. */
    public Optional<StrategyMix> strategy(String label) {
        return Strategy.labelled(label).map(StrategyMix::of).or(() -> Optional.ofNullable(mixes.get(label)));
    }

    public List<Tariff> tariffs() {
        return mixes.values().stream()
                .flatMap(mix -> mix.tariffs().stream())
                .distinct()
                .toList();
    }

    public CarParameters dividedBy(SortedMap<String, Double> shares) {
        return new CarParameters(country, shares, rules, mixes);
    }

    /** The same for a horizon that starts at this hour of the drivers' day. */
    CarParameters startingAt(int hourOfDay) {
        return new CarParameters(
                country,
                countries,
                rules,
                new TreeMap<>(Maps.transformValues(mixes, mix -> mix.startingAt(hourOfDay))));
    }

    /** The same with all cars in one place. */
    public CarParameters allIn(String place) {
        return new CarParameters(place, ImmutableSortedMap.of(), rules, mixes);
    }
}
