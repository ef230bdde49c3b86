package org.bevsweep.model;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.bevsweep.inputs.Profile;
import org.bevsweep.model.network.Require;
import org.bevsweep.model.network.TechnologyNames;

/** All cars of a scenario. */
public record Fleet(List<VehicleGroup> groups) {
    public static final Fleet NONE = new Fleet(List.of());

    public Fleet {
        groups = List.copyOf(groups);
        Require.distinct(
                "The groups",
                Lists.transform(
                        groups,
                        each -> each.technology() + " " + each.country() + " "
                                + each.charging().label()));
    }

    /**
     * Divides cars among the countries, in each among the parts of the mix, and then among the country's profiles by their
     * weights.
     *
     * @param sample equally many profiles for each country that has cars, the countries in alphabetical order
     */
    public static Fleet of(CarParameters parameters, StrategyMix mix, long cars, List<Profile> sample) {
        checkArgument(
                sample.isEmpty() != mix.hasCars(),
                "No fleet has %s profiles and the strategy %s",
                sample.size(),
                mix.label());
        if (sample.isEmpty()) {
            return NONE;
        }
        SortedMap<String, Double> countries = parameters.shares();
        checkArgument(
                sample.size() % countries.size() == 0,
                "%s profiles cannot be divided equally among the countries %s",
                sample.size(),
                countries.keySet());
        Iterator<List<Profile>> samples =
                Lists.partition(sample, sample.size() / countries.size()).iterator();
        List<VehicleGroup> groups = new ArrayList<>();
        countries.forEach((country, ofFleet) -> {
            List<Profile> profiles = samples.next();
            mix.shares()
                    .forEach((rule, share) -> groups.add(new VehicleGroup(
                            TechnologyNames.BEV, country, rule, parameters.rules(), cars * ofFleet * share, profiles)));
        });
        return new Fleet(groups);
    }

    public long cars() {
        return Math.round(groups.stream().mapToDouble(VehicleGroup::cars).sum());
    }

    /** The sample that {@link #of} was given. */
    public List<Profile> profiles() {
        Map<String, List<Profile>> byCountry = new LinkedHashMap<>();
        groups.forEach(group -> byCountry.putIfAbsent(group.country(), group.profiles()));
        return byCountry.values().stream().flatMap(List::stream).toList();
    }
}
