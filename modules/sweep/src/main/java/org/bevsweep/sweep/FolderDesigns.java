package org.bevsweep.sweep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.bevsweep.inputs.InputException;
import org.bevsweep.inputs.Problems;
import org.bevsweep.schema.FrozenDesign;
import org.bevsweep.store.file.AtomicFile;
import org.bevsweep.sweep.plan.DesignSource;
import org.bevsweep.sweep.run.FrozenRun;

/** The designs of a sweep that goes into a folder. Once their own folder is gone, the copies in this one serve. */
record FolderDesigns(Path dir) {
    List<FrozenDesign> of(DesignSource source, Consumer<String> warnings) {
        if (Files.exists(source.results())) {
            if (Files.exists(dir) && isSame(source.results())) {
                throw new InputException(
                        source.place(),
                        "the designs are in the folder that this sweep goes into",
                        "Give the dispatch a folder of its own with --out.");
            }
            return source.load(warnings);
        }
        Optional<List<FrozenDesign>> copies = new Problems()
                .attempt(() -> FrozenRun.current(dir))
                .filter(run -> DesignSource.read(run.config(), new Problems())
                        .filter(source::selectsLike)
                        .isPresent())
                .map(run -> run.plan().designs());
        copies.ifPresent(unused -> warnings.accept(
                source.place() + ": " + source.results() + " is gone, so the designs are the copies in " + dir + "."));
        return copies.orElseGet(() -> source.load(warnings));
    }

    private boolean isSame(Path other) {
        try {
            return Files.isSameFile(dir, other);
        } catch (IOException e) {
            throw AtomicFile.unreadable(other, e);
        }
    }
}
