package org.bevsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.bevsweep.inputs.Home;
import org.bevsweep.sweep.Studies;

/** Gives commands as a user would: in this JVM, or in one of their own. */
final class Shell {
    record Reply(int code, String out, String err) {
        JsonNode json() {
            try {
                return new ObjectMapper().readTree(out);
            } catch (JsonProcessingException e) {
                throw new AssertionError(toString(), e);
            }
        }
    }

    private Shell() {}

    static Reply run(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Bevsweep.commandLine()
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(err, true))
                .execute(Arrays.stream(args).map(Object::toString).toArray(String[]::new));
        return new Reply(code, out.toString(), err.toString());
    }

    @CanIgnoreReturnValue
    static Reply succeeds(Object... command) {
        Reply reply = run(command);
        assertThat(reply.code()).as(reply.err()).isZero();
        return reply;
    }

    /** Starts a command with the JVM options of bin/bevsweep. Its output and temporary files go to {@code scratch}. */
    static Process spawn(Path scratch, Object... args) throws IOException {
        return spawn(scratch, Map.of(), args);
    }

    /** The same with more variables in its environment. */
    static Process spawn(Path scratch, Map<String, String> variables, Object... args) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + Home.path().resolve("conf/jvm.options"),
                "-Djava.io.tmpdir=" + scratch,
                "-cp",
                System.getProperty("java.class.path"),
                Bevsweep.class.getName()));
        Arrays.stream(args).forEach(arg -> command.add(arg.toString()));
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().putAll(variables);
        return builder.redirectErrorStream(true)
                .redirectOutput(scratch.resolve("output").toFile())
                .start();
    }

    /** Writes a sweep of a reference and two scenarios, with changes, and returns its file. */
    static Path tinySweep(Path dir, String changes) {
        try {
            return Files.writeString(Files.createTempFile(dir, "sweep", ".conf"), Studies.TINY + changes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
