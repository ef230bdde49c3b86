package org.bevsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableTable;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import org.bevsweep.inputs.Series;
import org.bevsweep.inputs.Source;
import org.bevsweep.inputs.Weather;
import org.bevsweep.inputs.WeatherFolder;
import org.bevsweep.inputs.Weekdays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WeatherCommandTest {
    private static final Series LOAD = Series.tabulate(8760, hour -> hour / 24 % 7 >= 5 ? 40_000 : 50_000);
    private static final String IMPORT = "import --base @base --out @out ";

    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @BeforeEach
    void writeInputs() throws IOException {
        WeatherFolder.write(
                new Weather(
                        ImmutableTable.<String, String, Series>builder()
                                .put("DE", "load_mw", LOAD)
                                .put("DE", "solar", Series.tabulate(8760, hour -> 0.1))
                                .buildOrThrow(),
                        new Source("a generator", true)),
                folder.resolve("base"));
        Files.writeString(folder.resolve("own.csv"), "Output [MW]\n" + "6000\n".repeat(8760));
    }

    @Test
    void recordsEachImportAndStaysSyntheticUntilAllIsReplaced() {
        assertThat(weather(IMPORT + "--country de --series solar --capacity 50GW @own.csv"))
                .isZero();
        assertThat(out.toString()).contains("took column \"Output [MW]\"");
        assertThat(result().get("DE", "solar").at(0)).isCloseTo(0.12, within(1e-12));
        assertThat(result().get("DE", "load_mw")).isEqualTo(LOAD);
        assertThat(result().source().synthetic()).isTrue();

        assertThat(weather("import --base @out --out @out --country DE --series load_mw --scale-to 500000GWh @own.csv"))
                .isZero();
        out.getBuffer().setLength(0);
        assertThat(weather("inspect @out")).isZero();
        assertThat(out.toString())
                .contains("not marked as synthetic", "500.000 TWh", "from own.csv", "a capacity of 50000 MW");
    }

    @Test
    void movesTheLoadToAnotherWeekdayAndNothingElse() {
        assertThat(weather(IMPORT + "--first-weekday saturday")).isZero();

        Series load = result().get("DE", "load_mw");
        assertThat(Weekdays.firstDay(load)).contains(DayOfWeek.SATURDAY);
        assertThat(load.at(47)).isLessThan(load.at(48));
        assertThat(load.sum()).isCloseTo(LOAD.sum(), within(1e-3));
        assertThat(result().get("DE", "solar").at(0)).isEqualTo(0.1);
    }

    @Test
    void reportsAllBadFlagsAtOnceAndWritesNothing() {
        assertThat(weather(IMPORT + "--series solar --capacity 5GWh --scale-to 950 --step 7m --countries DE @own.csv"))
                .isEqualTo(2);

        assertThat(err.toString())
                .hasLineCount(5)
                .contains("--country and", "--capacity:", "--scale-to:", "--step:", "--countries:");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void refusesACountryThatWouldLeaveTheFolder() {
        assertThat(weather(IMPORT + "--country ../DE --series load_mw @own.csv"))
                .isEqualTo(2);

        assertThat(err.toString()).contains("cannot name a file");
    }

    private Weather result() {
        return WeatherFolder.read(folder.resolve("out"));
    }

    /** A word that starts with @ is a path in the test's folder. */
    private int weather(String words) {
        String[] arguments = Splitter.on(' ')
                .splitToStream("weather " + words)
                .map(word ->
                        word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
                .toArray(String[]::new);
        return Bevsweep.commandLine()
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(err, true))
                .execute(arguments);
    }
}
