package org.bevsweep.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ArchiveIT {
    @RegisterExtension
    final User user = new User();

    @Test
    void unpackedElsewhereItRunsTheDemoWithoutMaven() throws Exception {
        user.tool("mvn", "exit 1");
        Path link = Files.createSymbolicLink(
                user.tools().resolve("bevsweep"), user.home().resolve("bin/bevsweep"));

        Ran demo = user.run(link, "run", "--hours=24").expect(0);

        assertThat(demo.out()).contains("smart", "bidirectional");
        new Duck(user.directory().resolve("results")).assertEachSolvedOnce(13);
        assertThat(User.files(user.home().resolve("lib"), "(junit|assertj|duckdb).*|.*-tests\\.jar"))
                .isEmpty();
    }
}
