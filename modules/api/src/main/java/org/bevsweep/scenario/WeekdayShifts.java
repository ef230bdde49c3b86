package org.bevsweep.scenario;

import com.google.common.collect.ImmutableSortedMap;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.bevsweep.inputs.Weather;
import org.bevsweep.inputs.Weekdays;

/**
 * How far the cars of each country move, so that their weekdays are those of its load.
 *
 * @param daysLater from −3 to 3, for every country that has cars
 * @param warning present if the weekdays differ and the user has turned the moving off
 */
public record WeekdayShifts(SortedMap<String, Integer> daysLater, Optional<String> warning) {
    static final WeekdayShifts NONE = new WeekdayShifts(ImmutableSortedMap.of(), Optional.empty());

    /**
     * Where the cars or the load show no weekend, nothing moves.
     *
     * @param cars the day on which the pool starts
     * @param weather whole, and not cut to the horizon
     */
    static WeekdayShifts of(Optional<DayOfWeek> cars, Weather weather, Collection<String> countries, boolean align) {
        SortedMap<String, Integer> days = new TreeMap<>();
        Map<DayOfWeek, List<String>> apart = new EnumMap<>(DayOfWeek.class);
        for (String country : countries) {
            Optional<DayOfWeek> load = Stream.of(
                            List.of(country), countries, weather.series().rowKeySet())
                    .flatMap(Collection::stream)
                    // A bus of a PyPSA network has no load in the weather, and goes by a country that has.
                    .flatMap(each -> Stream.ofNullable(weather.series().get(each, Weather.LOAD)))
                    .findFirst()
                    .flatMap(Weekdays::firstDay);
            int gap = cars.isPresent() && load.isPresent() ? Weekdays.daysLater(cars.get(), load.get()) : 0;
            days.put(country, align ? gap : 0);
            if (gap != 0 && !align) {
                apart.computeIfAbsent(load.orElseThrow(), day -> new ArrayList<>())
                        .add(country);
            }
        }
        return new WeekdayShifts(
                days,
                cars.filter(day -> !apart.isEmpty())
                        .map(day -> "The car profiles start on a " + Weekdays.name(day) + " but the load "
                                + Weekdays.describe(apart) + ". Both are used as they are. To move the cars, set "
                                + InputConfig.ALIGN_WEEKDAYS + " = true."));
    }

    int of(String country) {
        return daysLater.getOrDefault(country, 0);
    }

    /** Each number of days by which some cars move, ascending. */
    public List<Integer> distinct() {
        return daysLater.values().stream().distinct().sorted().toList();
    }

    public boolean movesCars() {
        return daysLater.values().stream().anyMatch(days -> days != 0);
    }
}
