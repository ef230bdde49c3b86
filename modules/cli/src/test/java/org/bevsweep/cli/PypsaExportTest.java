package org.bevsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.io.Resources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.bevsweep.inputs.config.Configuration;
import org.bevsweep.sweep.FrozenConfig;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Exports are added to a model of {@code main} that is built in PyPSA itself, and solved there. */
class PypsaExportTest {
    private static final int HOURS = 72;
    private static final String ODD_BUS = "DE0 \"Süd\", 1";

    @TempDir
    Path dir;

    @Tag("slow")
    @Test
    void pypsaFindsOurObjective() throws IOException, InterruptedException {
        String python = python();
        Path conf = Files.writeString(dir.resolve("floors.conf"), """
                model.settings.floors { countries = DE, overrides.cars { min-level-share = 0.3, departure-level-share = 0.9 } }
                model.cars.mixes.all { bidirectional = 0.2, smart = 0.5, uncontrolled = rest }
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

        Path log = dir.resolve("log");
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroyForcibly();
        }

        assertThat(Files.readAllLines(log).stream()
                        .filter(line -> line.startsWith("objective "))
                        .map(line -> Double.valueOf(line.substring(10))))
                .as(Files.readString(log))
                .zipSatisfy(ours, (theirs, own) -> assertThat(theirs).isCloseTo(own, withinPercentage(1e-4)));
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

        assertThat(Files.readAllLines(dir.resolve("links.csv")).get(1)).contains(",\"DE0 \"\"Süd\"\", 1\",");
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

    /** Skips the test if there is none, or fails if BEVSWEEP_TEST_ALL is set. */
    private static String python() {
        String python = System.getenv("BEVSWEEP_PYPSA_PYTHON");
        if (python == null) {
            String missing = "The export is not solved in PyPSA: BEVSWEEP_PYPSA_PYTHON must name a Python that has it.";
            assertThat(System.getenv("BEVSWEEP_TEST_ALL"))
                    .withFailMessage(missing)
                    .isNull();
            return Assumptions.abort(missing);
        }
        return python;
    }

    private static Shell.Reply succeeds(Object... command) {
        Shell.Reply reply = Shell.run(command);
        assertThat(reply.code()).as(reply.err()).isZero();
        return reply;
    }
}
