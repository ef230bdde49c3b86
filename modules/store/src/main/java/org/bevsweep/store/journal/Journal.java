package org.bevsweep.store.journal;

import com.google.common.base.Throwables;
import com.google.common.collect.Maps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.bevsweep.inputs.InputException;
import org.bevsweep.schema.Attempt;
import org.bevsweep.schema.Commit;
import org.bevsweep.store.file.DirectoryListing;
import org.bevsweep.store.file.ParquetFiles;
import org.bevsweep.store.file.Partition;

/**
 * Every attempt that has ended, with its yearly results: the folder's one source of truth. A file here never changes.
 * Compaction commits a merged file before it deletes the parts, and reading drops the repeats, so any number of
 * processes can commit, compact and read, and be killed, without a lock.
 */
public final class Journal {
    private static final Schema WHOLE = Commit.getClassSchema();
    private static final Schema ATTEMPT_ONLY = Schema.createRecord(
            WHOLE.getName(),
            null,
            WHOLE.getNamespace(),
            false,
            List.of(new Schema.Field("attempt", Attempt.getClassSchema())));

    private static final String MERGED = "merged-";

    private final Path attempts;
    private final HourlyCopies hourly;
    private final Map<Partition, Map<Path, List<Commit>>> attemptsByFile = new ConcurrentHashMap<>();
    private final Map<Partition, Map<Path, List<Commit>>> noted = new ConcurrentHashMap<>();

    public Journal(Path root) {
        attempts = root.resolve("journal/attempts");
        hourly = new HourlyCopies(root);
    }

    /** The commit of an attempt that found no optimum. */
    public static Commit withoutResults(Attempt attempt) {
        return Commit.newBuilder()
                .setAttempt(attempt)
                .setCapacities(List.of())
                .setEnergy(List.of())
                .build();
    }

    public void commit(Commit commit) {
        ParquetFiles.writeOne(file(Partition.of(commit.getAttempt()), name(commit)), commit);
    }

    /** Takes note of what another process has committed, so that this one need not read it. */
    public void noteCommitted(Commit commit) {
        Partition partition = Partition.of(commit.getAttempt());
        Path file = file(partition, name(commit));
        part(noted, partition).put(file, List.of(commit));
        part(attemptsByFile, partition).put(file, attemptsOnly(List.of(commit)));
    }

    /** Merges the commits noted so far in each partition that has at least {@code fewest} of them. It reads nothing. */
    public void compactNoted(int fewest) {
        noted.forEach((partition, parts) -> {
            if (parts.size() >= fewest) {
                merge(partition, Map.copyOf(parts));
            }
        });
    }

    public Path attemptsDirectory() {
        return attempts;
    }

    public HourlyCopies hourly() {
        return hourly;
    }

    /** Merges the files of each partition that has at least {@code fewest}. */
    public void compact(int fewest) {
        for (Partition partition : partitions()) {
            if (files(partition).size() >= fewest) {
                merge(partition, read(partition, WHOLE, Map.of()));
            }
        }
    }

    private void merge(Partition partition, Map<Path, List<Commit>> parts) {
        String name = MERGED + UUID.randomUUID();
        List<Commit> commits = distinct(parts);
        write(partition, name, commits);
        part(attemptsByFile, partition).put(file(partition, name), attemptsOnly(commits));
        parts.keySet().forEach(DirectoryListing::delete);
        part(noted, partition).keySet().removeAll(parts.keySet());
    }

    public List<Partition> partitions() {
        return Stream.concat(
                        Partition.under(attempts).stream(),
                        Maps.filterValues(noted, parts -> !parts.isEmpty()).keySet().stream())
                .distinct()
                .toList();
    }

    public List<Path> files(Partition partition) {
        return DirectoryListing.of(partition.in(attempts), ParquetFiles.SUFFIX);
    }

    /** The attempts in order, without their results. A file is read only the first time that it is seen. */
    public List<Attempt> attempts(Partition partition) {
        Map<Path, List<Commit>> known = part(attemptsByFile, partition);
        Set<Path> gone = new HashSet<>(known.keySet());
        Map<Path, List<Commit>> read = read(partition, ATTEMPT_ONLY, known);
        gone.removeAll(read.keySet());
        known.keySet().removeAll(gone);
        read.forEach((file, commits) -> known.computeIfAbsent(file, unused -> attemptsOnly(commits)));
        return distinct(read).stream()
                .map(hourly::asFound)
                .map(Commit::getAttempt)
                .toList();
    }

    /** Those of all partitions. */
    public List<Attempt> attempts() {
        return partitions().stream()
                .flatMap(partition -> attempts(partition).stream())
                .toList();
    }

    public List<Commit> commits(Partition partition) {
        return distinct(read(partition, WHOLE, Map.of())).stream()
                .map(hourly::asFound)
                .toList();
    }

    void write(Partition partition, String name, List<Commit> commits) {
        // Uncompressed, since a codec would make `status` load Hadoop, which takes longer than all its reading.
        ParquetFiles.write(file(partition, name), WHOLE, commits.stream(), CompressionCodecName.UNCOMPRESSED, Map.of());
    }

    private Path file(Partition partition, String name) {
        return partition.in(attempts).resolve(name + ParquetFiles.SUFFIX);
    }

    /** The name has the outcome, since an attempt that was recorded as lost may yet end, and must not overwrite that record. */
    private static String name(Commit commit) {
        return commit.getAttempt().getAttemptId() + "-" + commit.getAttempt().getOutcome();
    }

    private static Map<Path, List<Commit>> part(Map<Partition, Map<Path, List<Commit>>> cache, Partition partition) {
        return cache.computeIfAbsent(partition, unused -> new ConcurrentHashMap<>());
    }

    private static List<Commit> attemptsOnly(List<Commit> commits) {
        return commits.stream()
                .map(Commit::getAttempt)
                .map(Journal::withoutResults)
                .toList();
    }

    /**
     * Reads a partition's files. Another process may merge and delete them meanwhile, so it lists again until there is no
     * new merged file. Other new files are ignored: on a large cluster they never stop coming.
     */
    private Map<Path, List<Commit>> read(Partition partition, Schema projection, Map<Path, List<Commit>> known) {
        // A file server's cache may keep the latest files out of a listing.
        Map<Path, List<Commit>> read = new HashMap<>(part(noted, partition));
        List<Path> unread = files(partition);
        do {
            for (Path file : unread) {
                read.computeIfAbsent(
                        file, unused -> Objects.requireNonNullElseGet(known.get(file), () -> read(file, projection)));
            }
            unread = files(partition).stream()
                    .filter(file -> DirectoryListing.name(file).startsWith(MERGED) && !read.containsKey(file))
                    .toList();
        } while (!unread.isEmpty());
        return read;
    }

    private static List<Commit> read(Path file, Schema projection) {
        try {
            List<Commit> commits = ParquetFiles.read(file, projection);
            commits.forEach(commit -> AppendedFields.withSampling(commit.getAttempt()));
            return commits;
        } catch (IOException | RuntimeException e) {
            if (Files.notExists(file)) {
                return List.of();
            }
            throw new InputException(
                    file,
                    ParquetFiles.isWhole(file)
                            ? "cannot be read (" + Throwables.getRootCause(e).getMessage() + ")"
                            : "it is empty or cut short",
                    "Restore it from a copy, or delete it to have its scenarios solved again.");
        }
    }

    private static List<Commit> distinct(Map<Path, List<Commit>> files) {
        SortedMap<String, Commit> byId = new TreeMap<>();
        files.values().stream()
                .flatMap(List::stream)
                .forEach(commit -> byId.merge(commit.getAttempt().getAttemptId(), commit, Journal::unlessInterrupted));
        return List.copyOf(byId.values());
    }

    /** Of two records of one attempt, the one that knows how it really ended. */
    private static Commit unlessInterrupted(Commit one, Commit other) {
        return Outcome.of(one.getAttempt()) == Outcome.INTERRUPTED ? other : one;
    }

    public Stream<Path> directories() {
        return Stream.concat(
                Stream.of(hourly.journalDirectory()), partitions().stream().map(partition -> partition.in(attempts)));
    }
}
