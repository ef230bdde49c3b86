package org.bevsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.Resources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** format-1.zip holds a sweep.conf and the folder that commit 6a24197 wrote for it. It is never written again. */
class ReleasedFolderTest {
    private static final String CONTENTS = """
            SELECT 'scenarios', count(*), NULL FROM scenarios
            UNION ALL SELECT 'attempts', count(*), NULL FROM attempts
            UNION ALL SELECT 'results', count(*), round(sum(cost_delta_eur_per_bev), 3) FROM results
            UNION ALL SELECT 'capacities', count(*), round(sum(value), 3) FROM capacities
            UNION ALL SELECT 'energy', count(*), round(sum(gwh), 3) FROM energy
            UNION ALL SELECT 'hourly', count(*), round(sum(value), 3) FROM hourly
            """;

    @TempDir
    Path dir;

    @BeforeEach
    void unpack() throws IOException {
        try (ZipInputStream zip =
                new ZipInputStream(Resources.getResource("format-1.zip").openStream())) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (entry.isDirectory()) {
                    Files.createDirectories(dir.resolve(entry.getName()));
                } else {
                    Files.copy(zip, dir.resolve(entry.getName()));
                }
            }
        }
    }

    @Test
    void opensWhole() {
        Shell.Reply reply = Shell.run("sql", dir.resolve("results"), CONTENTS, "--format", "csv");

        assertThat(reply.out().lines().skip(1))
                .as(reply.err())
                .containsExactlyInAnyOrder(
                        "scenarios,2,",
                        "attempts,2,",
                        "results,2,123.0",
                        "capacities,52,2730.752",
                        "energy,69,2848686.924",
                        "hourly,1104,11693.508");
    }

    @Test
    void solvesOnlyWhatAnExtensionAdds() {
        Shell.Reply reply = Shell.run(
                "run", dir.resolve("sweep.conf"), "--set", "sweep.samples=2", "--out", dir.resolve("results"));

        assertThat(reply.err()).contains("3 of 3 scenarios are solved; this run made 1 attempts");
    }
}
