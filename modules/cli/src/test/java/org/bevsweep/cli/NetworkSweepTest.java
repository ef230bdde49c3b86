package org.bevsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.bevsweep.cli.Shell.succeeds;

import com.google.common.base.Splitter;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import com.typesafe.config.ConfigUtil;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.bevsweep.api.CarScenario;
import org.bevsweep.api.LpEngines;
import org.bevsweep.api.SolveFailure;
import org.bevsweep.api.SolveOutcome;
import org.bevsweep.inputs.Home;
import org.bevsweep.inputs.network.NetworkFiles;
import org.bevsweep.inputs.table.FileBytes;
import org.bevsweep.lp.Status;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** PyPSA networks through the commands, and against PyPSA itself. */
@Tag("slow")
class NetworkSweepTest {
    /** PyPSA takes two seconds for each. docs/developing.md says how to run 200. */
    private static final int RANDOM_NETWORKS = Integer.getInteger("networks", 15);

    private static final Path REGIONS = Home.path().resolve("conf/networks/three-regions");

    @TempDir
    Path dir;

    @Test
    void randomNetworksHavePypsasOptimumInBothFormsAndEngines() throws IOException, InterruptedException {
        String log = Pypsa.script(dir, "random_networks.py", dir, 0, RANDOM_NETWORKS);
        List<List<String>> totals = lines(log, "total");

        assertThat(totals).as(log).hasSize(RANDOM_NETWORKS).allSatisfy(line -> {
            Path file = dir.resolve(line.get(1) + ".nc");
            Path folder = dir.resolve(line.get(1));
            assertThat(NetworkFiles.read(file).fingerprint())
                    .isEqualTo(NetworkFiles.read(folder).fingerprint());
            for (CarScenario scenario :
                    List.of(CarScenario.inNetwork(file).engine(LpEngines.highs()), CarScenario.inNetwork(folder))) {
                SolveOutcome outcome = scenario.solve();
                if (line.get(2).equals("infeasible")) {
                    assertThat(outcome)
                            .isInstanceOfSatisfying(
                                    SolveFailure.class,
                                    failure -> assertThat(failure.status()).isEqualTo(Status.INFEASIBLE));
                } else {
                    assertThat(outcome.orElseThrow().results().objectiveMeur() * 1e6)
                            .isCloseTo(Double.parseDouble(line.get(2)), withinPercentage(1e-4));
                }
            }
        });
    }

    @Test
    void pypsaOpensAWrittenNetworkAndFindsTheSameTotal() throws IOException, InterruptedException {
        Pypsa.python();
        Path joined = Files.writeString(
                dir.resolve("joined.conf"),
                "model { carbon-cap-mt = 60, storages.li_ion.one-inverter = true }\nmodel.settings.main.network = "
                        + ConfigUtil.quoteString(
                                REGIONS.resolveSibling("heat-pumps").toString()));
        List<Double> ours = Stream.of(
                        succeeds(
                                "solve",
                                "--network",
                                REGIONS,
                                "--hours",
                                48,
                                "--strategy",
                                "bidirectional",
                                "--fleet",
                                500_000,
                                "--profiles",
                                2,
                                "--no-reference",
                                "--json",
                                "--write-network",
                                dir.resolve("regions")),
                        succeeds(
                                "solve",
                                joined,
                                "--hours",
                                48,
                                "--profiles",
                                2,
                                "--no-reference",
                                "--json",
                                "--write-network",
                                dir.resolve("joined")))
                .map(reply -> reply.json().get("objective_meur").asDouble() * 1e6)
                .toList();

        String log = Pypsa.script(dir, "written_network.py", dir.resolve("regions"), dir.resolve("joined"));

        assertThat(lines(log, "totals"))
                .as(log)
                .zipSatisfy(
                        ours,
                        (line, own) -> assertThat(line.subList(1, 4))
                                .allSatisfy(theirs ->
                                        assertThat(Double.parseDouble(theirs)).isCloseTo(own, withinPercentage(1e-4))));
        assertThat(Shell.run("solve", "--network", REGIONS, "--write-network", dir.resolve("regions"))
                        .err())
                .contains("--replace");
    }

    @Test
    void aSweepOverACapIsFrozenAndReportedOverAllBuses() throws IOException {
        Path network = Files.createDirectory(dir.resolve("mine"));
        for (Path file : FileBytes.list(REGIONS)) {
            Files.copy(file, network.resolve(file.getFileName()));
        }
        Path sweep = Files.writeString(dir.resolve("sweep.conf"), """
   profile-generator.count = 20
   sweep { strategies = [smart], fleets = [500000], profiles = [2], samples = 1, hourly = [{ profiles = 2 }] }
   sweep.axes.cap { key = "model.settings.network.scale.global_constraints.cap.constant", values = [0.01, 1] }
   """);
        Path out = dir.resolve("out");

        assertThat(succeeds("run", sweep, "--network", network, "--hours", 48, "--out", out)
                        .out())
                .contains("first 48 hours");
        MoreFiles.deleteRecursively(network, RecursiveDeleteOption.ALLOW_INSECURE);

        succeeds("report", out);
        try (Stream<Path> files = Files.walk(out.resolve("report"))) {
            assertThat(files.filter(file -> file.endsWith("hourly-spikes-smart.svg")))
                    .hasSize(2)
                    .allSatisfy(figure ->
                            assertThat(figure).content().contains("All buses together", "Storage discharging"));
        }
        assertThat(succeeds(
                                "sql",
                                out,
                                "SELECT DISTINCT country, technology, component FROM capacities WHERE kind = 'energy'",
                                "--format",
                                "csv")
                        .out())
                .contains("city,battery,city battery");
        assertThat(succeeds(
                                "sql",
                                out,
                                "SELECT min_by(cap, emissions_mt), max_by(cap, objective_meur) FROM results WHERE profiles = 0",
                                "--format",
                                "csv")
                        .out())
                .contains("0.01,0.01");
    }

    @Test
    void aNetworkThatCannotFitIsRefusedBeforeItStarts() {
        Shell.Reply reply = Shell.run(
                "run", "--network", REGIONS, "--set", "placement.node-memory=300M", "--out", dir.resolve("out"));

        assertThat(reply.err()).contains("is expected to need", "there are 300");
        assertThat(dir.resolve("out")).doesNotExist();
    }

    private static List<List<String>> lines(String log, String start) {
        return log.lines()
                .map(Splitter.on(' ')::splitToList)
                .filter(words -> words.get(0).equals(start))
                .toList();
    }
}
