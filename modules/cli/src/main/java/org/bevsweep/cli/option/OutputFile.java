package org.bevsweep.cli.option;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.bevsweep.inputs.Problems;
import org.bevsweep.inputs.Source;
import org.bevsweep.inputs.folder.OutputFolder;
import org.bevsweep.inputs.folder.Provenance;
import org.bevsweep.inputs.table.FileBytes;
import org.bevsweep.store.ResultsFolder;
import org.bevsweep.store.file.AtomicFile;
import org.bevsweep.store.frozen.FrozenFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * Whether a command may write the file that a flag names. A CSV or MPS file has no place to say who wrote it, so an
 * extended attribute holds a fingerprint of the command and the contents.
 */
public final class OutputFile {
    private static final String ATTRIBUTE = "user:bevsweep";

    @Spec(Spec.Target.MIXEE)
    CommandSpec spec;

    @Option(names = "--replace", description = "Replace the file or folder even if this command did not write it.")
    boolean replace;

    /** Reports a file that must not be replaced: a device, a link, a folder, or one that this command did not write. */
    public void check(String flag, @Nullable Path file, Problems problems) {
        if (file == null || !ResultsFolder.isOutside(flag, file, problems)) {
            return;
        }
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            problems.add(flag, file + " is not a plain file", "Name one, or a new file.");
        } else if (!Files.isDirectory(AtomicFile.parent(file)) || !Files.isWritable(AtomicFile.parent(file))) {
            problems.add(flag, "cannot write " + file, "Name a file in a folder that exists and is writable.");
        } else if (!replace && file.toFile().length() > 0 && !isAsWritten(file)) {
            problems.add(
                    flag,
                    file + " exists, and is not known to be what this same command wrote",
                    "Name a new file, or add --replace.");
        }
    }

    /** Refuses a folder whose contents would be lost. */
    public Path checkFolder(String flag, Path folder) {
        FolderOptions.check(flag, folder, replace, CommandText.of(spec));
        return folder;
    }

    /** Puts a copy of a folder's files in the place of another, whole or not at all. */
    public void copyFolder(String flag, Path from, Path to, String description) {
        OutputFolder.write(checkFolder(flag, to), new Provenance(new Source(description, false), Map.of()), hidden -> {
            for (Path file : FileBytes.list(from)) {
                Files.copy(file, hidden.resolve(file.getFileName()));
            }
        });
        OutputFolder.recordCommand(to, CommandText.of(spec));
    }

    /** Notes on the file that this command wrote it. */
    public void written(Path file) {
        try {
            Files.setAttribute(file, ATTRIBUTE, fingerprint(file));
        } catch (IOException | UnsupportedOperationException expected) {
            // The file system keeps no such attributes, so the next command will ask for --replace.
        }
    }

    /** Refuses to write a folder in the place of the pool that it is made from, or inside it. */
    public static void checkSpares(Path out, Path pool, Problems problems) {
        for (Path above = out.toAbsolutePath().normalize(); above != null; above = above.getParent()) {
            if (isSame(above, pool)) {
                problems.add("--out", out + " is the pool's own folder, or lies in it", "Choose a folder beside it.");
            }
        }
    }

    static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException e) {
            return false;
        }
    }

    private boolean isAsWritten(Path file) {
        try {
            return Files.readAttributes(file, "user:*").get("bevsweep") instanceof byte[] noted
                    && Arrays.equals(noted, fingerprint(file));
        } catch (IOException | UnsupportedOperationException e) {
            return false;
        }
    }

    private byte[] fingerprint(Path file) {
        return FrozenFiles.fingerprint(CommandText.of(spec) + Provenance.sha256(file))
                .getBytes(StandardCharsets.UTF_8);
    }
}
