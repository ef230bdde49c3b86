package org.bevsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.Resources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Runs scripts in a real PyPSA. */
final class Pypsa {
    private Pypsa() {}

    /** Skips the test if there is none, or fails if BEVSWEEP_TEST_ALL is set. */
    static String python() {
        String python = System.getenv("BEVSWEEP_PYPSA_PYTHON");
        if (python == null) {
            String missing = "Nothing is solved in PyPSA: BEVSWEEP_PYPSA_PYTHON must name a Python that has it.";
            assertThat(System.getenv("BEVSWEEP_TEST_ALL"))
                    .withFailMessage(missing)
                    .isNull();
            return Assumptions.abort(missing);
        }
        return python;
    }

    /** The output of a script among the tests' resources. */
    static String script(Path dir, String name, Object... arguments) throws IOException, InterruptedException {
        Path script = Files.write(dir.resolve(name), Resources.toByteArray(Resources.getResource(name)));
        return run(
                dir,
                Stream.concat(Stream.of(python(), script), Stream.of(arguments))
                        .map(Object::toString)
                        .toList());
    }

    static String run(Path dir, List<String> command) throws IOException, InterruptedException {
        Path log = dir.resolve("log");
        Process process = new ProcessBuilder(command)
                .directory(dir.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(process.waitFor(20, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroyForcibly();
        }
        return Files.readString(log);
    }
}
