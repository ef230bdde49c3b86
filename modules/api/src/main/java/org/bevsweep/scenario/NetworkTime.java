package org.bevsweep.scenario;

import com.google.common.collect.ImmutableTable;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bevsweep.inputs.InputException;
import org.bevsweep.inputs.Problems;
import org.bevsweep.inputs.Series;
import org.bevsweep.inputs.Source;
import org.bevsweep.inputs.Weather;
import org.bevsweep.inputs.Weekdays;
import org.bevsweep.inputs.network.KnownAttributes;
import org.bevsweep.model.Setting;
import org.bevsweep.model.config.NetworkReader;
import org.bevsweep.model.pypsa.PypsaSystem;

/**
 * The time of settings that consist of a PyPSA network alone: their horizon, and how cars fit into it.
 *
 * @param network one of theirs, which all have the same snapshots
 * @param steps how many of these are solved
 */
record NetworkTime(PypsaSystem network, int steps, boolean alignsWeekdays) {
    private static final String CLOCK = "model.cars.clock-ahead-hours";
    private static final double MOST_HOURS_FROM_NOON = 2;

    /**
     * Fits the settings in the map to their time. Empty if they have countries, or after a fault.
     *
     * @param withCars whether any scenario has cars, which are hourly
     */
    static Optional<NetworkTime> fit(
            Map<String, Setting> settings, boolean withCars, InputConfig inputs, Problems problems) {
        if (settings.values().stream()
                .allMatch(each -> each.system().importedAlone().isEmpty())) {
            return Optional.empty();
        }
        boolean drives = withCars
                || settings.values().stream()
                        .anyMatch(each -> !each.presentVehicles().isEmpty());
        return problems.attempt(() -> {
            if (drives || inputs.givesHours()) {
                settings.replaceAll((name, each) -> each.withImported(network ->
                        NetworkReader.hourly(network, drives ? "cars, which are hourly" : inputs.hoursPlace())));
            }
            if (settings.values().stream()
                            .map(each -> each.system().importedAlone().map(NetworkTime::timeOf))
                            .distinct()
                            .count()
                    > 1) {
                throw new InputException(
                        "sweep.settings",
                        "the settings " + String.join(", ", settings.keySet())
                                + " do not have the same snapshots and clock",
                        "Give each a sweep of its own, or make the network an axis.");
            }
            PypsaSystem network =
                    settings.values().iterator().next().system().imported().orElseThrow();
            int all = network.snapshots().count();
            if (inputs.givesHours()) {
                inputs.isCoveredBy(new Source(network.file().source(), false), all, problems);
            }
            NetworkTime time = new NetworkTime(
                    network, inputs.givesHours() ? Math.min(all, inputs.hours()) : all, inputs.alignsWeekdays());
            if (drives) {
                settings.values()
                        .forEach(each -> time.checkSun(each.system().imported().orElseThrow(), problems));
                settings.replaceAll((name, each) -> each.startingAt(time.firstHourOfDay()));
            }
            return time;
        });
    }

    private static List<?> timeOf(PypsaSystem network) {
        return List.of(network.snapshots().stamps(), network.snapshots().objective(), network.clockAheadHours());
    }

    /** What takes the place of a weather year. It has only the horizon and the network's path. */
    Weather weather() {
        return new Weather(
                ImmutableTable.of("network", "steps", Series.of(new double[steps])),
                new Source(network.file().source(), false));
    }

    /** For a pool that starts on 1 January, and on this weekday if that is known. */
    CarCalendar calendar(Optional<DayOfWeek> poolDay) {
        if (!alignsWeekdays) {
            return new CarCalendar(firstHourOfDay(), steps, List.of());
        }
        List<LocalDateTime> stamps = network.snapshots().stamps();
        int day = stamps.isEmpty() ? 0 : stamps.get(0).getDayOfYear() - 1;
        int daysLater = poolDay.flatMap(first -> firstDay().map(wanted -> Weekdays.daysLater(first.plus(day), wanted)))
                .orElse(0);
        List<Integer> skips = IntStream.range(1, Math.min(steps, stamps.size()))
                .filter(hour -> !stamps.get(hour - 1).plusHours(1).equals(stamps.get(hour)))
                .boxed()
                .toList();
        return new CarCalendar(24 * (day - daysLater) + firstHourOfDay(), steps, skips);
    }

    /** A warning if the cars' weekdays will not be those of the load. */
    Optional<String> weekdayWarning(Optional<DayOfWeek> poolDay) {
        Optional<DayOfWeek> cars = alignsWeekdays ? poolDay.flatMap(unused -> firstDay()) : poolDay;
        return cars.flatMap(day -> loadDay()
                .or(this::firstDay)
                .filter(load -> load != day)
                .map(load -> "The car profiles start on a " + Weekdays.name(day) + " but the load of "
                        + network.file().source() + " on a " + Weekdays.name(load) + ". "
                        + (alignsWeekdays
                                ? "The cars follow the snapshots' dates, so give the network those of its load."
                                : "Both are used as they are. To move the cars, set " + InputConfig.ALIGN_WEEKDAYS
                                        + " = true.")));
    }

    /** On the cars' clock. */
    private int firstHourOfDay() {
        return network.clockAheadHours().orElse(0)
                + (alignsWeekdays
                        ? network.snapshots().stamps().stream()
                                .findFirst()
                                .map(LocalDateTime::getHour)
                                .orElse(0)
                        : 0);
    }

    private Optional<DayOfWeek> firstDay() {
        return network.snapshots().stamps().stream()
                .findFirst()
                .map(LocalDateTime::getDayOfWeek)
                .or(this::loadDay);
    }

    /** The first day going by the load's weekends, which holds only if the snapshots start at midnight. */
    private Optional<DayOfWeek> loadDay() {
        List<Series> loads = seriesOf(network, KnownAttributes.LOADS, "p_set");
        return network.snapshots().stamps().stream().limit(1).anyMatch(first -> first.getHour() != 0)
                ? Optional.empty()
                : Weekdays.firstDay(Series.tabulate(
                        network.snapshots().count(),
                        hour -> loads.stream()
                                .mapToDouble(load -> load.at(hour))
                                .sum()));
    }

    /** Snapshots are often in UTC. Far from Greenwich, cars would then drive to work at night. */
    private void checkSun(PypsaSystem own, Problems problems) {
        if (own.clockAheadHours().isPresent()) {
            return;
        }
        double[] sun = new double[24];
        seriesOf(own, KnownAttributes.GENERATORS, "p_max_pu").stream()
                .map(NetworkTime::dailyMeans)
                .filter(NetworkTime::isSolar)
                .forEach(day -> Arrays.setAll(sun, hour -> sun[hour] + day[hour]));
        double offNoon = Math.IEEEremainder(
                Math.atan2(moment(sun, Math::sin), moment(sun, Math::cos)) * 12 / Math.PI + firstHourOfDay() - 12, 24);
        if (isSolar(sun) && Math.abs(offNoon) > MOST_HOURS_FROM_NOON) {
            problems.add(
                    own.file().source(),
                    String.format(
                            Locale.ROOT,
                            "its sun is highest %.1f hours %s the cars' noon",
                            Math.abs(offNoon),
                            offNoon < 0 ? "before" : "after"),
                    "Say how far the drivers' clock is ahead of the snapshots', as in " + CLOCK + " = "
                            + Math.round(-offNoon) + ".");
        }
    }

    private static List<Series> seriesOf(PypsaSystem system, String list, String attribute) {
        return system.contents()
                .all(list)
                .flatMap(each -> Stream.ofNullable(each.series().get(attribute)))
                .toList();
    }

    /** Over all whole days. */
    private static double[] dailyMeans(Series values) {
        int days = values.hours() / 24;
        return IntStream.range(0, 24)
                .mapToDouble(hour -> IntStream.range(0, days)
                        .mapToDouble(day -> values.at(24 * day + hour))
                        .average()
                        .orElse(0))
                .toArray();
    }

    /** Whether it has a night, and one hump by day. */
    private static boolean isSolar(double[] day) {
        DoubleSummaryStatistics all = Arrays.stream(day).summaryStatistics();
        return all.getMin() < 0.02 * all.getMax()
                && Math.hypot(moment(day, Math::sin), moment(day, Math::cos)) > 0.55 * all.getSum();
    }

    private static double moment(double[] day, DoubleUnaryOperator wave) {
        return IntStream.range(0, 24)
                .mapToDouble(hour -> day[hour] * wave.applyAsDouble((hour + 0.5) * Math.PI / 12))
                .sum();
    }
}
