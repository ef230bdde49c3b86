package org.bevsweep.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bevsweep.generator.selection.RepresentativeSearch;
import org.bevsweep.inputs.Limits;
import org.bevsweep.inputs.PlugInHabit;
import org.bevsweep.inputs.Problems;
import org.bevsweep.inputs.Profile;

/**
 * Takes samples from a pool by either method. A sample is the same at every horizon and in every weather year.
 *
 * @param habit how the drivers plug in, which bears on a representative choice alone
 * @param calendar present if the horizon is that of a PyPSA network
 */
public record PoolSampler(
        LoadedPool pool, InputConfig inputs, long seed, PlugInHabit habit, Optional<CarCalendar> calendar) {
    /** Infeasible profiles are the hardest drivers, so a choice that leaves out more than this would be too cheap. */
    private static final int MOST_LEFT_OUT_PERCENT = 2;

    private static final int MOST_NAMED = 20;

    public PoolSampler(LoadedPool pool, InputConfig inputs, long seed, PlugInHabit habit) {
        this(pool, inputs, seed, habit, Optional.empty());
    }

    PoolSampler with(PlugInHabit other) {
        return new PoolSampler(pool, inputs, seed, other, calendar);
    }

    /** The profile at a place, over the horizon. */
    Profile profile(int place, int daysLater) {
        return calendar.map(dates -> pool.profile(place, dates))
                .orElseGet(() -> pool.profile(place, daysLater, inputs.hours()));
    }

    /** The whole pool, over the horizon. */
    List<Profile> profiles(int daysLater) {
        return IntStream.range(0, pool.size())
                .mapToObj(place -> profile(place, daysLater))
                .toList();
    }

    /** A network may be longer than a pool of a year. */
    private int searchedHours() {
        return Math.min(inputs.hours(), pool.hours());
    }

    /** Whether the pool is large enough for samples of this size in so many countries. If not, that is reported. */
    boolean offers(SamplingMethod method, int size, int countries, Object place, Problems problems) {
        int needed = needed(size, countries);
        int available = countries == 1 ? pool.statedSize() : pool.available(needed);
        if (needed > available) {
            String sample = needed == size
                    ? "a sample of " + size + " different profiles"
                    : countries + " countries with " + size + " profiles each need " + needed
                            + " different ones, which";
            problems.add(
                    place,
                    sample + " cannot come from the " + available + " of "
                            + pool.source().description(),
                    needed > Limits.PROFILES
                            ? "Lower N, since a pool may have at most " + Limits.PROFILES + " profiles."
                            : "Lower N, or use a larger pool.");
            return false;
        }
        return method == SamplingMethod.RANDOM
                || (leavesOutFew(searchedHours(), available, problems)
                        && searchFor(needed, available).offers(needed, place, problems));
    }

    /** For each country, the places in the pool of its profiles, ascending. */
    List<List<Integer>> places(SampleSpec sample, int countries) {
        int available = pool.available(sample.profiles() * countries);
        return switch (sample.method()) {
            case RANDOM -> Sampling.placesByCountry(seed, sample, available, countries);
            case REPRESENTATIVE ->
                searchFor(needed(sample.profiles(), countries), available)
                        .placesByCountry(seed, sample.profiles(), sample.number(), countries);
        };
    }

    /** A sample's profiles over the horizon, country after country, and each moved to the weekdays of its country. */
    List<Profile> sample(SampleSpec sample, List<String> countries, WeekdayShifts shifts) {
        List<List<Integer>> places = places(sample, countries.size());
        List<Profile> profiles = new ArrayList<>();
        for (int country = 0; country < countries.size(); country++) {
            int daysLater = shifts.of(countries.get(country));
            places.get(country).forEach(place -> profiles.add(sample.method().member(profile(place, daysLater))));
        }
        return profiles;
    }

    /** The search over all hours of the profiles that the user asked for. */
    RepresentativeSearch search() {
        return search(pool.statedSize(), pool.hours());
    }

    /** Whether a choice leaves out few enough profiles that are infeasible in the first hours. If not, that is reported. */
    boolean leavesOutFew(int hours, int among, Problems problems) {
        List<Profile> leftOut = search(among, pool.hours()).leftOut(hours);
        if (inputs.allowsInfeasibleProfiles() || 100 * leftOut.size() <= MOST_LEFT_OUT_PERCENT * among) {
            return true;
        }
        problems.add(
                pool.source().description(),
                String.format(
                        Locale.ROOT,
                        "%,d of its %,d profiles cannot make their trips: %s%s. These are its hardest drivers, so a"
                                + " representative choice that leaves out more than %d%% would be too cheap",
                        leftOut.size(),
                        among,
                        leftOut.stream().limit(MOST_NAMED).map(Profile::id).collect(Collectors.joining(", ")),
                        leftOut.size() > MOST_NAMED ? " and others" : "",
                        MOST_LEFT_OUT_PERCENT),
                "Give them more battery or charging: `bevsweep profiles inspect` names the hours. To choose among the"
                        + " others all the same, set " + InputConfig.ALLOW_INFEASIBLE_PROFILES + " = true.");
        return false;
    }

    /** The search sees all hours. Only if too few profiles are feasible over all of them does it see the horizon alone. */
    private RepresentativeSearch searchFor(int needed, int among) {
        RepresentativeSearch whole = search(among, pool.hours());
        return needed <= whole.feasible().size() ? whole : search(among, searchedHours());
    }

    private RepresentativeSearch search(int among, int hours) {
        int daysLater = pool.firstDay()
                .filter(day -> inputs.alignsWeekdays())
                .map(RepresentativeSearch::daysLater)
                .orElse(0);
        return pool.search(among, daysLater, hours, habit);
    }

    private int needed(int size, int countries) {
        return inputs.reusesProfiles() ? size : size * countries;
    }
}
