package org.bevsweep.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.extension.ExtensionContext;

/** What all tests share: the archive, unpacked under an awkward name, and the Slurm of deploy/test-slurm. */
// Closing runs a command, which may be interrupted.
@SuppressWarnings("try")
final class Stage implements AutoCloseable {
    /** It would leave a file named "hit" if a shell took it for code. */
    static final String AWKWARD = "it's \"ü\" $(touch hit) `touch hit`; #1 %j @HOME@";

    private final Path root;
    private final Path home;
    private Ran slurm;

    private Stage() {
        try {
            root = Files.createTempDirectory("stage").toRealPath();
            home = Files.createDirectory(root.resolve("home " + AWKWARD));
            Ran.of(new ProcessBuilder("tar", "-xf", System.getProperty("archive"), "--strip-components=1")
                            .directory(home.toFile()))
                    .expect(0);
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    static Stage of(ExtensionContext context) {
        return context.getRoot()
                .getStore(ExtensionContext.Namespace.GLOBAL)
                .getOrComputeIfAbsent(Stage.class, key -> new Stage(), Stage.class);
    }

    Path root() {
        return root;
    }

    Path home() {
        return home;
    }

    /** Slurm starts when first asked for. Where it cannot, the test is skipped, or fails under BEVSWEEP_TEST_ALL. */
    synchronized Path slurmConf() throws IOException, InterruptedException {
        if (slurm == null) {
            slurm = testSlurm("start");
            if (slurm.code() != 0) {
                System.err.println("The tests that need Slurm cannot run. " + slurm.err());
            }
        }
        assumeTrue(slurm.code() == 0 || System.getenv("BEVSWEEP_TEST_ALL") != null, slurm.err());
        assertThat(slurm.expect(0).out()).startsWith("export SLURM_CONF=");
        return Path.of(slurm.out().substring(slurm.out().indexOf('=') + 1));
    }

    private Ran testSlurm(String action) throws IOException, InterruptedException {
        return Ran.of(new ProcessBuilder(
                home.resolve("deploy/test-slurm").toString(),
                action,
                root.resolve("slurm").toString()));
    }

    @Override
    public synchronized void close() throws IOException, InterruptedException {
        if (slurm != null && slurm.code() == 0) {
            testSlurm("stop").expect(0);
        }
        MoreFiles.deleteRecursively(root, RecursiveDeleteOption.ALLOW_INSECURE);
    }
}
