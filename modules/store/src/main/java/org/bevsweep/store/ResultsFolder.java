package org.bevsweep.store;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.bevsweep.inputs.InputException;
import org.bevsweep.inputs.Problems;
import org.bevsweep.schema.Attempt;
import org.bevsweep.schema.Commit;
import org.bevsweep.store.file.AtomicFile;
import org.bevsweep.store.file.DirectoryListing;
import org.bevsweep.store.file.FolderClock;
import org.bevsweep.store.file.ParquetFiles;
import org.bevsweep.store.file.Partition;
import org.bevsweep.store.frozen.FrozenFiles;
import org.bevsweep.store.journal.History;
import org.bevsweep.store.journal.Journal;
import org.bevsweep.store.journal.Marker;
import org.bevsweep.store.journal.MarkerWatch;
import org.bevsweep.store.journal.RunMarker;

/** A sweep's folder. It holds no absolute path to itself, so it can be moved. docs/tables.md shows the layout. */
public final class ResultsFolder {
    private static final String FORMAT = "1";
    private static final String FORMAT_FILE = "format-version";

    private final Path root;
    private final Journal journal;
    private final MarkerWatch watch;

    private ResultsFolder(Path root) {
        this.root = root.toAbsolutePath();
        journal = new Journal(this.root);
        watch = new MarkerWatch(running(), System::nanoTime);
    }

    /** Loads the libraries that reading needs. That is most of the time of `status`, so a second thread starts on it. */
    public static void preload() {
        ParquetFiles.preload(Commit.getClassSchema());
    }

    /** A folder that a run has written. */
    public static ResultsFolder open(Path root) {
        Path file = root.resolve(FORMAT_FILE);
        boolean named = Files.isRegularFile(file) && !FrozenFiles.text(file).isEmpty();
        if (!named && (Files.isRegularFile(file) || hasOurFiles(root))) {
            throw new InputException(
                    file,
                    "it is missing or empty",
                    "Restore it from a copy. If no later bevsweep has written this folder, a file that holds just "
                            + FORMAT + " will do.");
        }
        if (!named) {
            throw new InputException(root, "this is not a results folder", "Give the folder that was a run's --out.");
        }
        String format = FrozenFiles.text(file);
        if (!format.equals(FORMAT)) {
            throw new InputException(
                    file,
                    "the folder has format " + format + ", and this bevsweep knows format " + FORMAT,
                    "Use the version that wrote it, or another folder.");
        }
        return new ResultsFolder(root);
    }

    private static void check(Path root) {
        Path existing = root.toAbsolutePath();
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing)) {
            throw new InputException(root, existing + " is not a folder", "Choose another --out.");
        }
        try {
            Files.delete(Files.createFile(AtomicFile.unfinishedIn(existing)));
        } catch (IOException e) {
            throw new InputException(
                    root, "cannot write in " + existing + " (" + AtomicFile.reason(e) + ")", "Choose another --out.");
        }
        Problems misplaced = new Problems();
        isOutside("--out", root, misplaced);
        misplaced.throwIfAny();
        List<String> taken = ownDirectories()
                .filter(name -> Files.exists(root.resolve(name)))
                .toList();
        if (Files.exists(root.resolve(FORMAT_FILE)) || hasOurFiles(root)) {
            open(root);
        } else if (!taken.isEmpty()) {
            throw new InputException(
                    root,
                    "this is not a results folder, yet it holds " + String.join(" and ", taken),
                    "Choose a new or empty folder for --out.");
        }
    }

    /** Reports a place where {@link #create} must not or cannot write, and changes nothing. */
    public static void check(Path root, Problems problems) {
        problems.attempt(() -> {
            check(root);
            return root;
        });
    }

    /** Whether a place lies outside the tables, journal and other files of any results folder. Reports it if not. */
    public static boolean isOutside(String flag, Path place, Problems problems) {
        for (Path entry = withoutLinks(place); entry.getParent() != null; entry = entry.getParent()) {
            String name = DirectoryListing.name(entry);
            Path parent = AtomicFile.parent(entry);
            boolean isOwn = name.equals(FORMAT_FILE)
                    || ownDirectories().anyMatch(name::equals)
                    || (List.of("logs", "slurm").contains(name) && Files.isRegularFile(place));
            if (isOwn && hasOurFiles(parent)) {
                problems.add(
                        flag,
                        place + " lies among the own files of the results folder " + parent,
                        "Choose a place outside " + entry + ".");
                return false;
            }
        }
        return true;
    }

    private static Path withoutLinks(Path place) {
        Path whole = place.toAbsolutePath();
        try {
            return whole.toRealPath();
        } catch (IOException absent) {
            return withoutLinks(AtomicFile.parent(whole))
                    .resolve(DirectoryListing.name(whole))
                    .normalize();
        }
    }

    private static Stream<String> ownDirectories() {
        return Stream.concat(
                Stream.of("journal", "frozen", "running"),
                Arrays.stream(ResultTable.values()).map(ResultTable::label));
    }

    /** Opens a folder for writing, and makes it if it is new. */
    public static ResultsFolder create(Path root) {
        check(root);
        if (!Files.exists(root.resolve(FORMAT_FILE))) {
            AtomicFile.write(root.resolve(FORMAT_FILE), FORMAT + "\n");
        }
        return new ResultsFolder(root);
    }

    public Path root() {
        return root;
    }

    public Journal journal() {
        return journal;
    }

    public FrozenFiles frozen() {
        return new FrozenFiles(root.resolve("frozen"));
    }

    /** Marks an attempt as begun. */
    public Marker begin(Attempt attempt) {
        return Marker.write(running(), attempt);
    }

    /** Shows others that this process works on a sweep here, until it is closed. */
    public RunMarker markRun(String sweepId) {
        return new RunMarker(running(), sweepId);
    }

    /** The ids of the sweeps that are {@linkplain #markRun marked} as running, in a set that may be changed. */
    public Set<String> runningSweeps() {
        return RunMarker.sweepsIn(running());
    }

    public History history() {
        return history(markers());
    }

    /** The history, in which some attempts count as running however old their markers are, as in a suspended job. */
    public History history(Predicate<Attempt> knownAlive) {
        return history(Lists.transform(
                markers(), marker -> marker.judged(marker.alive() || knownAlive.test(marker.attempt()))));
    }

    /** Commits lost attempts as interrupted, and returns the history. What the caller knows overrides a marker's age. */
    public History recover(Predicate<Attempt> knownAlive, Predicate<Attempt> knownLost) {
        List<Marker> markers = watch.look(knownAlive, knownLost);
        for (Marker marker : markers) {
            if (!marker.alive()) {
                journal.commit(Journal.withoutResults(marker.attempt()));
                marker.remove();
            }
        }
        return history(markers.stream().filter(Marker::alive).toList());
    }

    /** Throws unless this machine can write what an attempt needs. Returns how far its clock is ahead of the folder's. */
    public Duration checkWritable() {
        Duration ahead = Duration.ZERO;
        for (Path directory : List.of(running(), root.resolve("logs"), root.resolve("journal"))) {
            try {
                // The journal is made by its first commit.
                Path existing = directory.endsWith("journal") && Files.notExists(directory)
                        ? root
                        : Files.createDirectories(directory);
                ahead = Duration.between(FolderClock.probe(existing), Instant.now());
            } catch (IOException e) {
                throw AtomicFile.failure(directory, e);
            }
        }
        return ahead;
    }

    private History history(List<Marker> markers) {
        return new History(markers, journal.attempts());
    }

    /** Deletes the files that killed processes left unfinished long ago. */
    public void deleteUnfinished() {
        Supplier<Instant> now = Suppliers.memoize(() -> FolderClock.now(root));
        Stream<Path> tables = Arrays.stream(ResultTable.values())
                .map(table -> table.in(root))
                .flatMap(table -> Partition.under(table).stream().map(partition -> partition.in(table)));
        Stream.of(
                        tables,
                        journal.directories(),
                        Stream.of(root, root.resolve("journal"), running(), root.resolve("frozen")))
                .flatMap(directories -> directories)
                .flatMap(directory -> DirectoryListing.of(directory).stream())
                .filter(file -> isAbandoned(file, now) || (file.startsWith(running()) && RunMarker.isLost(file)))
                .forEach(DirectoryListing::delete);
    }

    public List<Marker> markers() {
        return Marker.list(running());
    }

    private Path running() {
        return root.resolve("running");
    }

    private static boolean hasOurFiles(Path root) {
        return Files.isRegularFile(root.resolve("frozen/current"))
                || Files.isDirectory(root.resolve("journal/attempts"));
    }

    private boolean isAbandoned(Path file, Supplier<Instant> now) {
        boolean leftOver = AtomicFile.isUnfinished(file) || (file.startsWith(running()) && Marker.isDamaged(file));
        return leftOver
                && Instant.ofEpochMilli(file.toFile().lastModified())
                        .plus(MarkerWatch.BEYOND_DOUBT)
                        .isBefore(now.get());
    }
}
