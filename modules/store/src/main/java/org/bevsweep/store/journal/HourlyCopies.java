package org.bevsweep.store.journal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.bevsweep.schema.Attempt;
import org.bevsweep.schema.Commit;
import org.bevsweep.store.file.AtomicFile;
import org.bevsweep.store.file.DirectoryListing;
import org.bevsweep.store.file.ParquetFiles;
import org.bevsweep.store.file.Partition;

/**
 * Where an attempt's hourly results lie: in the journal, and as a copy in the table {@code hourly}. They are
 * lost only if neither is whole, and the attempt then counts as one without them.
 */
public final class HourlyCopies {
    private final Path root;
    private final Set<String> foundWhole = ConcurrentHashMap.newKeySet();
    private final Map<String, String> lost = new ConcurrentHashMap<>();

    public HourlyCopies(Path root) {
        this.root = root;
    }

    Path journalDirectory() {
        return root.resolve("journal/hourly");
    }

    /** These count only once the attempt is committed. */
    public Path inJournal(Attempt attempt) {
        return journalDirectory().resolve(name(attempt));
    }

    /** The commit as it stands, or with {@code has_hourly} false if its hourly results are lost. */
    Commit asFound(Commit commit) {
        Attempt attempt = commit.getAttempt();
        if (!attempt.getHasHourly() || foundWhole.contains(attempt.getAttemptId())) {
            return commit;
        }
        if (whole(attempt).isPresent()) {
            foundWhole.add(attempt.getAttemptId());
            lost.remove(attempt.getAttemptId());
            return commit;
        }
        lost.put(attempt.getAttemptId(), attempt.getScenarioId());
        Commit without = new Commit();
        commit.getSchema().getFields().forEach(field -> without.put(field.pos(), commit.get(field.pos())));
        without.setAttempt(Attempt.newBuilder(attempt).setHasHourly(false).build());
        return without;
    }

    /** The ids of the scenarios, among those read so far, of which an attempt's hourly results are lost. */
    public Set<String> lost() {
        return Set.copyOf(lost.values());
    }

    /** Restores from the table those hourly files that the journal has lost. */
    public void restoreJournal() {
        Path table = table(root);
        Partition.under(table).stream()
                .flatMap(partition -> DirectoryListing.of(partition.in(table), ParquetFiles.SUFFIX).stream())
                .filter(HourlyCopies::isNamedByAnAttempt)
                .forEach(shown -> {
                    Path kept = journalDirectory().resolve(DirectoryListing.name(shown));
                    if (!ParquetFiles.isWhole(kept) && ParquetFiles.isWhole(shown)) {
                        copy(shown, kept);
                    }
                });
    }

    /** Puts an attempt's results into the table of this folder or of a snapshot, for which a link will do. */
    public void show(Attempt attempt, Path target) {
        Path shown = inTable(attempt, target);
        if (!target.equals(root)) {
            whole(attempt).ifPresent(file -> link(file, shown));
        } else if (!ParquetFiles.isWhole(shown) || isOneFile(shown, inJournal(attempt))) {
            whole(attempt).ifPresent(file -> copy(file, shown));
        }
    }

    /** An attempt's id is its time and eight random digits. */
    public static boolean isNamedByAnAttempt(Path file) {
        return DirectoryListing.name(file).matches("\\d{8}T\\d{9}-\\p{XDigit}{8}\\.parquet");
    }

    public static Path inTable(Attempt attempt, Path root) {
        return Partition.of(attempt).in(table(root)).resolve(name(attempt));
    }

    private static Path table(Path root) {
        return root.resolve("hourly");
    }

    /** A copy that can be read, if there is one. */
    public Optional<Path> whole(Attempt attempt) {
        return Stream.of(inJournal(attempt), inTable(attempt, root))
                .filter(ParquetFiles::isWhole)
                .findFirst();
    }

    private static String name(Attempt attempt) {
        return attempt.getAttemptId() + ParquetFiles.SUFFIX;
    }

    /** Earlier releases made hard links, and what cuts one short cuts both. */
    private static boolean isOneFile(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException e) {
            return false;
        }
    }

    public static void link(Path file, Path link) {
        try {
            Files.createDirectories(AtomicFile.parent(link));
            Files.createSymbolicLink(link, file);
        } catch (IOException | UnsupportedOperationException e) {
            copy(file, link);
        }
    }

    private static void copy(Path file, Path copy) {
        AtomicFile.write(copy, hidden -> Files.copy(file, hidden));
    }
}
