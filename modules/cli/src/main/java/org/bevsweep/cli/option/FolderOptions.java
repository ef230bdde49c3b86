package org.bevsweep.cli.option;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.bevsweep.inputs.InputException;
import org.bevsweep.inputs.Problems;
import org.bevsweep.inputs.folder.OutputFolder;
import org.bevsweep.inputs.folder.Provenance;
import org.bevsweep.store.ResultsFolder;
import org.bevsweep.sweep.sql.TextTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Where a command writes a folder of inputs, and whether that may take the place of another command's. */
public final class FolderOptions {
    @Spec(Spec.Target.MIXEE)
    CommandSpec spec;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder to write.")
    Path out;

    @Option(names = "--replace", description = "Replace the folder even if another command wrote it.")
    boolean replace;

    public Path out() {
        return out;
    }

    /** Refuses {@code --out} if writing it would lose something. Call this before long work. */
    public Path check() {
        check(out, null);
        return out;
    }

    /** The same for any folder. If it is the {@code base} that the new contents start from, nothing is lost. */
    public void check(Path folder, @Nullable Path base) {
        check("--out", folder, replace || (base != null && OutputFile.isSame(folder, base)), command());
    }

    /** Refuses a folder that holds anything but what this same command wrote, or if it {@code mayReplace}, what any did. */
    static void check(String flag, Path folder, boolean mayReplace, String command) {
        Problems misplaced = new Problems();
        ResultsFolder.isOutside(flag, folder, misplaced);
        misplaced.throwIfAny();
        OutputFolder.check(folder);
        Optional<Provenance> found = Provenance.of(folder);
        if (found.isEmpty() || mayReplace) {
            return;
        }
        Optional<String> writer = Provenance.commandOf(folder);
        if (!writer.equals(Optional.of(command))) {
            throw new InputException(
                    folder,
                    TextTable.printable("the folder holds \""
                            + found.get().source().description() + "\", written by "
                            + writer.map(text -> "`" + text + "`").orElse("a command that it does not record")),
                    "Choose another " + flag + ", or add --replace to delete what it holds.");
        }
    }

    /** Has the writer fill {@code --out}, and records this command there. */
    public void write(Consumer<Path> writer) {
        write(out, null, writer);
    }

    /** The same for any folder, under the rule of {@link #check(Path, Path)}. */
    public void write(Path folder, @Nullable Path base, Consumer<Path> writer) {
        check(folder, base);
        writer.accept(folder);
        OutputFolder.recordCommand(folder, command());
    }

    private String command() {
        // Inside another mixin, the spec is that mixin's. Its command line is the command's all the same.
        return CommandText.of(spec.commandLine().getCommandSpec());
    }
}
