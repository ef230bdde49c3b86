package org.bevsweep.scenario;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import java.time.DayOfWeek;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bevsweep.generator.cars.PoolParameters;
import org.bevsweep.generator.cars.ProfileGenerator;
import org.bevsweep.generator.selection.RepresentativeSearch;
import org.bevsweep.inputs.Limits;
import org.bevsweep.inputs.PlugInHabit;
import org.bevsweep.inputs.Pool;
import org.bevsweep.inputs.Profile;
import org.bevsweep.inputs.Source;
import org.bevsweep.inputs.Weekdays;

/** A pool with what has been worked out from it, which all variants of a sweep share. An instance is for one thread. */
public final class LoadedPool {
    /** What is asked for: a profile's place or a number of profiles, moved by some days and cut to a horizon. */
    private record View(int number, int daysLater, int hours) {}

    private final Pool pool;
    private final Optional<DayOfWeek> firstDay;
    private final int statedSize;
    private final Map<View, Profile> profiles = new HashMap<>();
    private final Map<List<?>, Profile> dated = new HashMap<>();
    private final Map<List<?>, RepresentativeSearch> searches = new HashMap<>();

    private LoadedPool(Pool pool, Optional<DayOfWeek> firstDay, int statedSize) {
        this.pool = pool;
        this.firstDay = firstDay;
        this.statedSize = statedSize;
    }

    static LoadedPool of(Pool pool) {
        return new LoadedPool(pool, Weekdays.firstDay(pool), pool.profiles().size());
    }

    /** The generator's pool, made larger if a sample needs more profiles in all its countries than it has. */
    static LoadedPool generated(Config config, int needed) {
        PoolParameters generator = PoolParameters.read(config);
        ConfigValue count = ConfigValueFactory.fromAnyRef(sizeFor(needed, generator.count()));
        Pool pool = ProfileGenerator.generate(config.withValue(ProfileGenerator.KEY + ".count", count));
        return new LoadedPool(pool, Optional.of(generator.firstWeekday()), generator.count());
    }

    Pool pool() {
        return pool;
    }

    Source source() {
        return pool.source();
    }

    int hours() {
        return pool.hours();
    }

    int size() {
        return pool.profiles().size();
    }

    /** The day on which it starts, if that can be told. */
    Optional<DayOfWeek> firstDay() {
        return firstDay;
    }

    /** How many profiles the user asked for. Any further ones were generated for the samples that need them. */
    int statedSize() {
        return statedSize;
    }

    /** How many of its first profiles a sample of so many is taken from. The rest of the sweep has no part in this. */
    int available(int needed) {
        return Math.min(sizeFor(needed, statedSize), size());
    }

    /** The profile at a place, moved and cut. It is the same object on each call. */
    Profile profile(int place, int daysLater, int hours) {
        return profiles.computeIfAbsent(
                new View(place, daysLater, hours),
                unused -> Weekdays.moved(pool.profiles().get(place), daysLater).first(hours));
    }

    /** The profile at a place, over the hours of a network. It is the same object on each call. */
    Profile profile(int place, CarCalendar calendar) {
        return dated.computeIfAbsent(
                List.of(place, calendar),
                unused -> calendar.applyTo(pool.profiles().get(place)));
    }

    /** The first so many profiles, moved and cut. */
    List<Profile> profiles(int count, int daysLater, int hours) {
        return IntStream.range(0, count)
                .mapToObj(place -> profile(place, daysLater, hours))
                .toList();
    }

    /** The search for representative samples among the first so many profiles, as drivers with a habit use them. */
    RepresentativeSearch search(int among, int daysLater, int hours, PlugInHabit habit) {
        return searches.computeIfAbsent(
                List.of(among, daysLater, hours, habit),
                unused -> new RepresentativeSearch(
                        new Pool(profiles(among, daysLater, hours), pool.source()).with(habit)));
    }

    /** Where the stated size is too small, twice the need is generated, so that samples still differ. */
    private static int sizeFor(int needed, int statedSize) {
        return needed <= statedSize || needed > Limits.PROFILES ? statedSize : Math.min(2 * needed, Limits.PROFILES);
    }
}
