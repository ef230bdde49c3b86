package org.bevsweep.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** A command that has ended. */
record Ran(int code, String out, String err) {
    static Ran of(ProcessBuilder command) throws IOException, InterruptedException {
        Path out = Files.createTempFile("out", null);
        Path err = Files.createTempFile("err", null);
        Process process = command.redirectInput(new File("/dev/null"))
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            assertThat(process.waitFor(Wait.PATIENCE.toSeconds(), TimeUnit.SECONDS))
                    .as("%s ends", command.command())
                    .isTrue();
            return new Ran(process.exitValue(), Files.readString(out).strip(), Files.readString(err));
        } finally {
            process.destroyForcibly();
            Files.delete(out);
            Files.delete(err);
        }
    }

    @CanIgnoreReturnValue
    Ran expect(int expected) {
        assertThat(code).as("the exit code after%n%s%n%s", out, err).isEqualTo(expected);
        return this;
    }
}
