package org.bevsweep.api;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A small PyPSA network for tests: a bus with a load of 10 and 20 MW, and a gas plant at 50 EUR/MWh. */
record CsvNetwork(Path folder) {
    static CsvNetwork in(Path folder) {
        return new CsvNetwork(folder)
                .with("snapshots", "snapshot|2030-01-01 00:00|2030-01-01 01:00")
                .with("buses", "name|a|b")
                .with("loads", "name,bus|town,a")
                .with("loads-p_set", ",town|0,10|1,20")
                .with("generators", "name,bus,carrier,p_nom,marginal_cost|gas,a,gas,100,50");
    }

    /** Writes a file, whose lines are given with bars between them. */
    @CanIgnoreReturnValue
    CsvNetwork with(String name, String lines) {
        try {
            Files.writeString(
                    Files.createDirectories(folder).resolve(name.contains(".") ? name : name + ".csv"),
                    lines.replace('|', '\n'));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return this;
    }

    /** Gives it so many snapshots, and one series. */
    @CanIgnoreReturnValue
    CsvNetwork withSteps(String start, Duration step, int count) {
        return with(
                        "snapshots",
                        "snapshot,weightings"
                                + rows(
                                        count,
                                        i -> LocalDateTime.parse(start).plus(step.multipliedBy(i)) + ","
                                                + (double) step.toMinutes() / 60))
                .withSeries("loads-p_set", "town", count, i -> 10);
    }

    @CanIgnoreReturnValue
    CsvNetwork withSeries(String name, String owner, int count, IntToDoubleFunction values) {
        return with(name, "," + owner + rows(count, i -> i + "," + values.applyAsDouble(i)));
    }

    CarScenario scenario() {
        return CarScenario.inNetwork(folder);
    }

    /** In euros. */
    static double total(CarScenario scenario) {
        return scenario.solve().orElseThrow().results().objectiveMeur() * 1e6;
    }

    private static String rows(int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(i -> "|" + row.apply(i)).collect(Collectors.joining());
    }
}
