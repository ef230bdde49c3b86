package org.bevsweep.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.bevsweep.inputs.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportFolderTest {
    @TempDir
    Path root;

    @Test
    void replacesAndClearsAwayItsOwnFiles() throws IOException {
        write(Map.of("index.html", "one", "same.sql", "same", "figures/gone/cost.svg", "old"));
        ReportFolder second = write(Map.of("index.html", "two", "same.sql", "same"));

        assertThat(root.toFile().list()).containsExactlyInAnyOrder(".checksums", "index.html", "same.sql");
        assertThat(root.resolve("index.html")).hasContent("two");
        assertThat(second.keptAside()).isEmpty();
    }

    @Test
    void knowsTheFilesOfAReportThatWasCutShort() throws IOException {
        ReportFolder unfinished = new ReportFolder(root);
        unfinished.begin();
        unfinished.write("cost.svg", "one");

        assertThat(write(Map.of("cost.svg", "two")).keptAside()).isEmpty();
    }

    @Test
    void losesNothingOfTheUsers() throws IOException {
        write(Map.of("cost.sql", "ours", "gone/cost.svg", "ours"));
        Files.writeString(root.resolve("gone/cost.svg"), "touched up");
        Files.writeString(root.resolve("notes.txt"), "notes");
        for (String edit : new String[] {"first", "second"}) {
            Files.writeString(root.resolve("cost.sql"), edit);
            assertThat(write(Map.of("cost.sql", "ours")).keptAside()).hasSize(1);
        }

        assertThat(root.resolve("cost.sql")).hasContent("ours");
        assertThat(root.resolve("edited-1-cost.sql")).hasContent("first");
        assertThat(root.resolve("edited-2-cost.sql")).hasContent("second");
        assertThat(root.resolve("gone/cost.svg")).hasContent("touched up");
        assertThat(root.resolve("notes.txt")).hasContent("notes");
    }

    @Test
    void refusesAFileForAFolder() throws IOException {
        Path file = Files.writeString(root.resolve("report"), "mine");
        assertThatThrownBy(() -> new ReportFolder(file.resolve("below")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Choose another --out");
    }

    private ReportFolder write(Map<String, String> files) throws IOException {
        ReportFolder folder = new ReportFolder(root);
        folder.begin();
        for (Map.Entry<String, String> file : files.entrySet()) {
            folder.write(file.getKey(), file.getValue());
        }
        folder.finish();
        return folder;
    }
}
