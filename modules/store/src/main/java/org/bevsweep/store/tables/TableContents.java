package org.bevsweep.store.tables;

import com.google.common.base.Suppliers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bevsweep.store.ResultTable;
import org.bevsweep.store.ResultsFolder;
import org.bevsweep.store.file.AtomicFile;
import org.bevsweep.store.file.DirectoryListing;
import org.bevsweep.store.file.ParquetFiles;
import org.bevsweep.store.file.Partition;
import org.bevsweep.store.frozen.FrozenFiles;
import org.bevsweep.store.journal.Journal;

/** Tells our own files in a folder's tables from what a user has put there, such as a copy of a partition. */
final class TableContents {
    /** The one file of a yearly table's partition. */
    static final String FILE = "data" + ParquetFiles.SUFFIX;

    private final Path root;
    private final Journal journal;
    private final Set<Partition> tried;
    private final Supplier<Set<Partition>> everPlanned;

    TableContents(ResultsFolder folder, Set<Partition> planned) {
        root = folder.root();
        journal = folder.journal();
        tried = Stream.concat(planned.stream(), journal.partitions().stream()).collect(Collectors.toSet());
        FrozenFiles frozen = folder.frozen();
        everPlanned = Suppliers.memoize(() -> frozen.planIds().stream()
                .flatMap(id -> frozen.findPlan(id).stream())
                .flatMap(plan -> plan.getScenarios().stream())
                .map(Partition::of)
                .collect(Collectors.toSet()));
    }

    /** The files of a table that we wrote, under the folder or under a snapshot of it. */
    List<Path> ownFiles(ResultTable table, Path under) {
        return Partition.under(table.in(under)).stream()
                .flatMap(partition -> DirectoryListing.of(partition.in(table.in(under))).stream()
                        .filter(file -> isOwn(table, partition, file)))
                .toList();
    }

    /** The files and folders that are not ours, and that other readers would take for part of a table or the journal. */
    List<Path> strays() {
        return Stream.concat(
                        Arrays.stream(ResultTable.values())
                                .flatMap(table -> strays(table.in(root), () -> ownFiles(table, root))),
                        strays(
                                journal.attemptsDirectory(),
                                () -> journal.partitions().stream()
                                        .flatMap(partition -> journal.files(partition).stream())
                                        .toList()))
                .toList();
    }

    private Stream<Path> strays(Path directory, Supplier<List<Path>> ownFiles) {
        // List all files before our own, so that one which a run writes in between is not taken for a stray.
        List<Path> found = files(directory, Partition.COLUMNS.size() + 1).toList();
        Set<Path> own = Set.copyOf(ownFiles.get());
        Set<Path> usual = tried.stream()
                .flatMap(partition ->
                        Stream.iterate(partition.in(directory), path -> !path.equals(root), AtomicFile::parent))
                .collect(Collectors.toSet());
        return found.stream()
                .filter(file -> !own.contains(file) && Files.exists(file))
                .map(file -> highestUnusual(file, usual))
                .distinct();
    }

    private boolean isOwn(ResultTable table, Partition partition, Path file) {
        boolean named = table == ResultTable.HOURLY
                ? ShownHours.isOurs(file)
                : DirectoryListing.name(file).equals(FILE);
        return named && (tried.contains(partition) || everPlanned.get().contains(partition));
    }

    /** The topmost folder above a stray file that is itself not ours, or else the file. */
    private Path highestUnusual(Path path, Set<Path> usual) {
        Path parent = AtomicFile.parent(path);
        return usual.contains(parent) || parent.equals(root) ? path : highestUnusual(parent, usual);
    }

    /** Readers pass over names that begin with a dot or an underscore. */
    private static Stream<Path> files(Path path, int depth) {
        return depth == 0 || !Files.isDirectory(path)
                ? Stream.of(path)
                : DirectoryListing.of(path).stream()
                        .filter(entry -> !DirectoryListing.name(entry).matches("(?s)[._].*"))
                        .flatMap(entry -> files(entry, depth - 1));
    }
}
