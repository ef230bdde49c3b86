package org.bevsweep.store.tables;

import com.google.common.base.Suppliers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.SchemaNormalization;
import org.apache.avro.generic.GenericRecord;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.bevsweep.schema.Scenario;
import org.bevsweep.store.PlanIndex;
import org.bevsweep.store.ResultTable;
import org.bevsweep.store.ResultsFolder;
import org.bevsweep.store.file.AtomicFile;
import org.bevsweep.store.file.DirectoryListing;
import org.bevsweep.store.file.ParquetFiles;
import org.bevsweep.store.file.Partition;
import org.bevsweep.store.frozen.FrozenFiles;
import org.bevsweep.store.journal.History;
import org.bevsweep.store.journal.Marker;

/**
 * The tables that people read, derived from one plan and the journal. A partition of a yearly table is a single file
 * with a fixed name, replaced in one step, so no reader ever meets a row twice. Its footer holds a stamp of what it was
 * derived from, which tells whether it is up to date.
 */
public final class Tables {
    private static final String STAMP = "bevsweep.stamp";
    private static final Set<ResultTable> YEARLY = EnumSet.complementOf(EnumSet.of(ResultTable.HOURLY));

    /** A folder whose results lack {@link #LATER_COLUMN} was written without these tables, and is whole without them. */
    private static final Set<ResultTable> LATER = EnumSet.of(ResultTable.DRIVERS, ResultTable.PRICES);

    private static final String LATER_COLUMN = "cap_price_eur_per_t";

    private final ResultsFolder folder;
    private final String planId;
    private final PlanIndex plan;

    private final Map<Partition, List<Scenario>> planned;
    private final Map<ResultTable, Schema> schemas = new EnumMap<>(ResultTable.class);

    /** Part of each stamp, so that a file which lacks a new column is derived again. */
    private final String columns;

    public Tables(ResultsFolder folder, String planId) {
        this.folder = folder;
        this.planId = planId;

        plan = new PlanIndex(folder.frozen().plan(planId));
        planned = plan.scenarios().stream().collect(Collectors.groupingBy(Partition::of));
        YEARLY.forEach(table -> schemas.put(table, table.fileSchema(plan.variants())));
        columns = schemas.values().stream()
                .map(SchemaNormalization::toParsingForm)
                .collect(Collectors.joining());
    }

    /** Makes a plan the one that the tables show. The rows of another plan are deleted first, so that the two never mix. */
    public static void show(ResultsFolder folder, FrozenFiles.Current current) {
        folder.journal().hourly().restoreJournal();
        Optional<FrozenFiles.Current> before = folder.frozen().findCurrent();
        boolean isNew = !before.map(FrozenFiles.Current::planId).equals(Optional.of(current.planId()));
        if (isNew) {
            TableContents contents = new TableContents(folder, Set.of());
            EnumSet.complementOf(EnumSet.of(ResultTable.ATTEMPTS))
                    .forEach(table -> deleteOthers(contents.ownFiles(table, folder.root()), Set.of()));
        }
        if (!before.equals(Optional.of(current))) {
            folder.frozen().setCurrent(current);
        }
        if (isNew) {
            publish(folder);
        }
    }

    /** Brings the folder's own tables up to date. */
    public static void publish(ResultsFolder folder) {
        folder.journal().hourly().restoreJournal();
        // Another run may have published newer tables meanwhile, which this pass has overwritten. So check again.
        boolean again = true;
        for (int pass = 0; again && pass < 3; pass++) {
            String planId = folder.frozen().current().planId();
            again = new Tables(folder, planId).writeTo(folder.root())
                    || !planId.equals(folder.frozen().current().planId());
        }
    }

    public PlanIndex plan() {
        return plan;
    }

    /** Fills an empty directory with tables that are up to date and stay as they are. The folder is only read. */
    public void snapshot(Path target) {
        TableContents contents = contents();
        for (ResultTable table : YEARLY) {
            for (Path file : contents.ownFiles(table, folder.root())) {
                Path copy = target.resolve(folder.root().relativize(file));
                try {
                    Files.createDirectories(AtomicFile.parent(copy));
                    Files.copy(file, copy);
                } catch (IOException e) {
                    DirectoryListing.delete(copy);
                }
            }
        }
        writeTo(target);
    }

    /** The files of the folder's own tables that are missing, empty or cut short, and that publishing restores. */
    public List<Path> damagedFiles() {
        Path root = folder.root();
        History history = history();
        return Stream.concat(
                        YEARLY.stream()
                                .filter(table ->
                                        !LATER.contains(table) || Files.exists(table.in(root)) || hasLaterColumn())
                                .flatMap(table ->
                                        planned.keySet().stream().map(partition -> file(root, table, partition))),
                        planned.keySet().stream().flatMap(partition -> dueHourlyFiles(partition, history)))
                .filter(file -> !ParquetFiles.isWhole(file))
                .sorted()
                .toList();
    }

    /** What lies in the folder's tables and is not ours. We leave it alone, but other readers take it for rows. */
    public List<Path> strays() {
        return contents().strays();
    }

    /** How many rows the folder's own table {@code results} has, as last published. */
    public long publishedResults() {
        return planned.keySet().stream()
                .mapToLong(partition -> ParquetFiles.rowCount(file(folder.root(), ResultTable.RESULTS, partition)))
                .sum();
    }

    /** The table is only behind if it lacks an attempt that {@code results} does not have yet either. */
    private Stream<Path> dueHourlyFiles(Partition partition, History history) {
        Path results = file(folder.root(), ResultTable.RESULTS, partition);
        Supplier<Set<String>> published = Suppliers.memoize(() -> attemptIds(results));
        return withHourly(partition, history).stream()
                .flatMap(hours -> Stream.concat(
                        Stream.of(folder.journal().hourly().inJournal(hours.attempt())),
                        Stream.of(hours.in(folder.root()))
                                .filter(shown ->
                                        published.get().contains(hours.attempt().getAttemptId()))));
    }

    /** None if the file is damaged, which is reported for itself. */
    private static Set<String> attemptIds(Path results) {
        try {
            return ParquetFiles.<GenericRecord>read(results, ResultTable.RESULTS.only(List.of(), "attempt_id"::equals))
                    .stream()
                    .map(row -> row.get(0).toString())
                    .collect(Collectors.toSet());
        } catch (IOException | RuntimeException e) {
            return Set.of();
        }
    }

    private boolean hasLaterColumn() {
        return planned.keySet().stream()
                .anyMatch(partition ->
                        ParquetFiles.hasColumn(file(folder.root(), ResultTable.RESULTS, partition), LATER_COLUMN));
    }

    private History history() {
        return new History(List.of(), folder.journal().attempts());
    }

    private TableContents contents() {
        return new TableContents(folder, planned.keySet());
    }

    /** Returns whether any yearly table was behind. */
    private boolean writeTo(Path root) {
        List<Marker> lost =
                folder.markers().stream().filter(marker -> !marker.alive()).toList();
        Set<Partition> tried = new HashSet<>(planned.keySet());
        tried.addAll(folder.journal().partitions());
        lost.forEach(marker -> tried.add(Partition.of(marker.attempt())));
        TableContents contents = contents();
        for (ResultTable table : YEARLY) {
            deleteOthers(
                    contents.ownFiles(table, root),
                    (table == ResultTable.ATTEMPTS ? tried : planned.keySet())
                            .stream()
                                    .map(partition -> file(root, table, partition))
                                    .collect(Collectors.toSet()));
        }
        History history = history();
        boolean behind = false;
        for (Partition partition : tried) {
            behind |= write(root, partition, history, lost);
        }
        showHourly(root, contents);
        return behind;
    }

    private boolean write(Path root, Partition partition, History history, List<Marker> allLost) {
        List<Marker> lost = allLost.stream()
                .filter(marker -> Partition.of(marker.attempt()).equals(partition))
                .toList();
        List<Partition> sources = sources(partition, history);
        String stamp = stamp(sources, lost, withHourly(partition, history));
        Supplier<TableRows> rows = Suppliers.memoize(() -> new TableRows(
                plan,
                partition,
                planned.getOrDefault(partition, List.of()),
                lost,
                sources.stream()
                        .flatMap(source -> folder.journal().commits(source).stream())
                        .toList()));
        boolean behind = false;
        for (Map.Entry<ResultTable, Schema> table : schemas.entrySet()) {
            Path file = file(root, table.getKey(), partition);
            if ((table.getKey() == ResultTable.ATTEMPTS || planned.containsKey(partition))
                    && !ParquetFiles.note(file, STAMP).equals(Optional.of(stamp))) {
                Schema schema = table.getValue();
                ParquetFiles.write(
                        file,
                        schema,
                        rows.get().of(table.getKey(), schema),
                        CompressionCodecName.ZSTD,
                        Map.of(STAMP, stamp));
                behind = true;
            }
        }
        return behind;
    }

    /** The partitions of the journal that bear on its rows: its own, its references', and those with a solve that either shares. */
    private List<Partition> sources(Partition partition, History history) {
        Stream<Partition> shared = planned.getOrDefault(partition, List.of()).stream()
                .flatMap(scenario -> Stream.of(scenario, plan.scenario(scenario.getReferenceId())))
                .flatMap(scenario -> history.of(scenario).stream())
                .map(Partition::of);
        return Stream.concat(Stream.of(partition, partition.references()), shared)
                .distinct()
                .toList();
    }

    private String stamp(List<Partition> sources, List<Marker> lost, List<ShownHours> hourly) {
        Stream<Path> journal = sources.stream().flatMap(source -> folder.journal().files(source).stream());
        return FrozenFiles.fingerprint(planId
                + columns
                + Stream.concat(journal, lost.stream().map(Marker::file))
                        .map(DirectoryListing::name)
                        .toList()
                + hourly.stream().map(hours -> hours.attempt().getAttemptId()).toList());
    }

    /** The hourly results that the table shows. */
    private List<ShownHours> withHourly(Partition partition, History history) {
        return planned.getOrDefault(partition, List.of()).stream()
                .filter(scenario -> scenario.getKeepsHourly() && history.isSolved(scenario))
                .map(scenario ->
                        new ShownHours(scenario, history.solution(scenario).orElseThrow()))
                .toList();
    }

    /** Hourly results are large and need no join, so the table holds the journal's files as they are. */
    private void showHourly(Path root, TableContents contents) {
        History history = history();
        List<ShownHours> shown = planned.keySet().stream()
                .flatMap(partition -> withHourly(partition, history).stream())
                .toList();
        deleteOthers(
                contents.ownFiles(ResultTable.HOURLY, root),
                shown.stream().map(hours -> hours.in(root)).collect(Collectors.toSet()));
        shown.forEach(hours -> hours.show(folder, root));
    }

    private static void deleteOthers(List<Path> files, Set<Path> kept) {
        files.stream().filter(file -> !kept.contains(file)).forEach(DirectoryListing::delete);
    }

    static Path file(Path root, ResultTable table, Partition partition) {
        return partition.in(table.in(root)).resolve(TableContents.FILE);
    }
}
