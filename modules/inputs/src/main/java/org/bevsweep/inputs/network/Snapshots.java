package org.bevsweep.inputs.network;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.bevsweep.inputs.Limits;
import org.bevsweep.inputs.Series;

/**
 * The steps of a network, each with the hours that it stands for in costs, in a storage's level and in yearly sums.
 *
 * @param stamps their starts, or none if the file has no dates
 */
public record Snapshots(List<LocalDateTime> stamps, Series objective, Series stores, Series generators) {
    /** From the columns of a file, in which any weight may be missing. */
    static Snapshots of(List<LocalDateTime> stamps, int count, Function<String, Optional<Series>> column) {
        Function<String, Series> weight = name -> column.apply(name)
                .or(() -> column.apply("weightings"))
                .orElseGet(() -> Series.tabulate(count, step -> 1));
        return new Snapshots(stamps, weight.apply("objective"), weight.apply("stores"), weight.apply("generators"));
    }

    public int count() {
        return objective.hours();
    }

    /** The hours that the costs cover. */
    public double spanHours() {
        return objective.sum();
    }

    /**
     * The length of a step, if all are the same whole number of hours. It goes by the dates, in which 29 February may be
     * left out, or else by the weights of the stores.
     */
    public Optional<Integer> stepHours() {
        DoubleStream lengths = stamps.size() < 2
                ? stores.stream()
                : IntStream.range(1, count()).mapToDouble(this::hoursBefore);
        List<Double> distinct = lengths.distinct().limit(2).boxed().toList();
        return Optional.of(distinct.get(0))
                .filter(hours -> distinct.size() == 1
                        && hours >= 1
                        && hours == Math.rint(hours)
                        && hours * count() <= Limits.HOURS)
                .map(Double::intValue);
    }

    private double hoursBefore(int step) {
        LocalDateTime before = stamps.get(step - 1);
        LocalDateTime now = stamps.get(step);
        double hours = (double) Duration.between(before, now).toSeconds() / 3600;
        boolean skipsLeapDay = now.toLocalDate().isLeapYear()
                && before.getDayOfYear() == 59
                && now.getDayOfYear() == 61
                && hours > 24
                && hours <= 48;
        return skipsLeapDay ? hours - 24 : hours;
    }

    Snapshots map(List<LocalDateTime> otherStamps, UnaryOperator<Series> sums, UnaryOperator<Series> steps) {
        return new Snapshots(otherStamps, sums.apply(objective), steps.apply(stores), sums.apply(generators));
    }
}
