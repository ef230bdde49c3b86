package org.bevsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.bevsweep.cli.Shell.succeeds;

import com.google.common.io.Resources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.bevsweep.inputs.config.Configuration;
import org.bevsweep.sweep.config.FrozenConfig;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Exports are added to a model of {@code main} that is built in PyPSA itself, and solved there. */
class PypsaExportTest {
    private static final int HOURS = 72;
    private static final String ODD_BUS = "DE0 \"Süd\", 1 (\\'";

    @TempDir
    Path dir;

    @Tag("slow")
    @Test
    void pypsaFindsOurObjective() throws IOException, InterruptedException {
        String python = Pypsa.python();
        Path conf = Files.writeString(dir.resolve("floors.conf"), """
                model.settings.floors { countries = DE, overrides.cars { min-level-share = 0.3, departure-level-share = 0.9 } }
                model.cars.mixes.all { bidirectional = 0.2, smart = 0.5, uncontrolled = rest }
                model.settings.habits { countries = DE, overrides.cars { plug-in-below-share = 0.8, max-discharge-kw = 2, min-level-share = 0.1 } }
                model.cars.tariffs.night.daily-eur-per-mwh = [2, 2, 2, 2, 2, 2, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 2, 2]
                model.cars.mixes.some { night = 0.4, uncontrolled = 0.1, bidirectional = rest }
                inputs { pool = pool, weather = weather, hours = 72 }
                """);
        succeeds("profiles", "generate", "--count", 3, "--out", dir.resolve("pool"));
        succeeds("weather", "generate", "--out", dir.resolve("weather"));
        Path script =
                Files.write(dir.resolve("main.py"), Resources.toByteArray(Resources.getResource("main-in-pypsa.py")));
        Path model = Files.writeString(
                dir.resolve("model.json"),
                FrozenConfig.json(Configuration.overDefaults(List.of()).getObject("model")));
        List<String> command = new ArrayList<>(List.of(
                python,
                script.toString(),
                model.toString(),
                dir.resolve("weather/DE.csv").toString(),
                Integer.toString(HOURS)));
        List<Double> ours = new ArrayList<>();
        for (String each : List.of(
                "main smart",
                "main bidirectional",
                "main uncontrolled",
                "floors all",
                "habits some",
                "floors bidirectional_aggregate")) {
            String[] words = each.split(" ", -1);
            Path out = dir.resolve(each);
            succeeds(
                    "profiles",
                    "export",
                    conf,
                    "--format",
                    "pypsa",
                    "--bus",
                    "DE",
                    "--setting",
                    words[0],
                    "--strategy",
                    words[1],
                    "--fleet",
                    "20000000",
                    "--out",
                    out);
            command.add(out.toString());
            ours.add(succeeds(
                            "solve",
                            conf,
                            "--setting",
                            words[0],
                            "--strategy",
                            words[1],
                            "--fleet",
                            "20000000",
                            "--profiles",
                            3,
                            "--first",
                            "--json")
                    .json()
                    .get("objective_meur")
                    .asDouble());
        }

        String log = Pypsa.run(dir, command);

        assertThat(log.lines()
                        .filter(line -> line.startsWith("objective "))
                        .map(line -> Double.valueOf(line.substring(10))))
                .as(log)
                .zipSatisfy(ours, (theirs, own) -> assertThat(theirs).isCloseTo(own, withinPercentage(1e-4)));
    }

    @Tag("slow")
    @Test
    void addCarsFitsTheCarsToANetworkOrLeavesItAlone() throws IOException, InterruptedException {
        String python = Pypsa.python();
        Path pool = commuter();
        export(pool, "hourly", "--hours", 24);
        export(pool, "3h", "--hours", 24, "--step", "3h");
        export(pool, "3h mix", "--hours", 24, "--step", "3h", "--strategy", "all");
        export(pool, "3h merged", "--hours", 24, "--step", "3h", "--strategy", "bidirectional_aggregate");
        export(pool, "from sunday", "--hours", 48, "--first-weekday", "sunday");
        export(pool, "year");
        Path script = Files.write(
                dir.resolve("checks.py"), Resources.toByteArray(Resources.getResource("add-cars-checks.py")));

        assertThat(Pypsa.run(dir, List.of(python, script.toString()))).endsWith("OK\n");
    }

    @Test
    void aStepHasMeanFlowsAndTheLevelThatTheFloorLeavesAtItsEnd() throws IOException {
        export(commuter(), "3h", "--hours", 24, "--step", "3h");

        assertThat(column("3h/loads-p_set.csv"))
                .containsExactly(new double[] {0, 0, 16.0 / 3, 0, 0, 8.0 / 3, 0, 0}, within(1e-9));
        assertThat(column("3h/links-p_max_pu.csv"))
                .containsExactly(new double[] {1, 1, 1.0 / 3, 0, 0, 0, 1, 1}, within(1e-9));
        // The morning's floor of 40 kWh is raised to 50 by the evening's, which is cut to the 34 that a full battery
        // leaves.
        assertThat(DoubleStream.of(column("3h/stores-e_min_pu.csv"))
                        .map(share -> 50 * share)
                        .toArray())
                .containsExactly(new double[] {34, 46, 34, 34, 34, 26, 26, 26}, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"30m", "90m", "7h", "3", "0h", "9999999d"})
    void refusesAStepThatDoesNotDivideTheHorizonInWholeHours(String step) {
        Shell.Reply reply =
                Shell.run("profiles", "export", "--format", "pypsa", "--bus", "DE", "--step", step, "--out", dir);

        assertThat(reply.code()).isEqualTo(2);
        assertThat(reply.err()).contains("--step", step);
    }

    @Test
    void theNameOfTheBusStaysText() throws IOException {
        succeeds(
                "profiles",
                "export",
                "--format",
                "PyPSA",
                "--bus",
                ODD_BUS,
                "--hours",
                24,
                "--set",
                "profile-generator.count=1",
                "--out",
                dir);

        assertThat(Files.readAllLines(dir.resolve("links.csv")).get(1)).contains(",\"DE0 \"\"Süd\"\", 1 (\\'\",");
        assertThat(Files.readAllLines(dir.resolve("links-p_max_pu.csv"))).hasSize(25);
    }

    @ParameterizedTest
    @ValueSource(strings = {"NA", "01", "1.50", "=1+1", " DE", ""})
    void refusesABusThatWouldBeReadAsSomethingElse(String bus) {
        Shell.Reply reply = Shell.run("profiles", "export", "--format", "pypsa", "--bus", bus, "--out", dir);

        assertThat(reply.code()).isEqualTo(2);
        assertThat(reply.err()).contains("--bus", "would not stay that text");
        assertThat(dir).isEmptyDirectory();
    }

    @Test
    void namesAllMistakesAtOnce() {
        Shell.Reply reply = Shell.run(
                "profiles",
                "export",
                "--format",
                "gams",
                "--bus",
                "DE",
                "--fleet",
                "0",
                "--strategy",
                "smrat",
                "--out",
                dir);

        assertThat(reply.err()).contains("--format", "pypsa", "--fleet", "Did you mean \"smart\"?");
    }

    /** A year from a Monday. On weekdays the car drives 8 kWh at 7, 8 and 17 o'clock, and it plugs in at home only. */
    private Path commuter() throws IOException {
        Path pool = Files.createDirectory(dir.resolve("commuter"));
        Files.writeString(
                pool.resolve("bev_data_input.csv"),
                "EV,efficiency_charge,efficiency_discharge,ev_capacity\nev1,0.8,0.9,50\n");
        StringBuilder series = new StringBuilder(",Demand_kWh,Grid_connect_kW\n,ev_ed,n_ev_p\n,ev1,ev1\n");
        for (int hour = 0; hour < 8760; hour++) {
            boolean away = hour % 168 < 120 && hour % 24 >= 7 && hour % 24 <= 17;
            boolean drives = away && List.of(7, 8, 17).contains(hour % 24);
            series.append("h" + (hour + 1) + (drives ? ",8" : ",0") + (away ? ",0\n" : ",5\n"));
        }
        Files.writeString(pool.resolve("bev_time_series.csv"), series);
        return pool;
    }

    /** A thousand cars, so that a kW of each is a MW, with a floor at departure. */
    private void export(Path pool, String name, Object... flags) {
        Stream<Object> usual = Stream.of(
                "profiles",
                "export",
                "--format",
                "pypsa",
                "--pool",
                pool,
                "--bus",
                ODD_BUS,
                "--fleet",
                1000,
                "--set",
                "model.cars={ departure-level-share = 0.8, mixes.all { bidirectional = 0.2, smart = 0.5, uncontrolled = rest } }",
                "--out",
                dir.resolve(name));
        succeeds(Stream.concat(usual, Stream.of(flags)).toArray());
    }

    private double[] column(String file) throws IOException {
        return Files.readAllLines(dir.resolve(file)).stream()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.substring(line.indexOf(',') + 1)))
                .toArray();
    }
}
