package org.bevsweep.store.tables;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.avro.generic.GenericRecord;
import org.bevsweep.schema.Attempt;
import org.bevsweep.schema.Scenario;
import org.bevsweep.store.ResultTable;
import org.bevsweep.store.ResultsFolder;
import org.bevsweep.store.file.DirectoryListing;
import org.bevsweep.store.file.ParquetFiles;
import org.bevsweep.store.file.Partition;
import org.bevsweep.store.journal.HourlyCopies;

/**
 * One scenario's file in the table {@code hourly}. That is its attempt's own file or, if it shares the solve of another
 * scenario, a copy in which it takes the other's place.
 */
record ShownHours(Scenario scenario, Attempt attempt) {
    private static final Pattern SHARED = Pattern.compile("\\d{8}T\\d{9}-\\p{XDigit}{8}-\\p{XDigit}{20}\\.parquet");

    static boolean isOurs(Path file) {
        return HourlyCopies.isNamedByAnAttempt(file)
                || SHARED.matcher(DirectoryListing.name(file)).matches();
    }

    /** Its place in a results folder or a snapshot. */
    Path in(Path root) {
        return isShared()
                ? Partition.of(scenario)
                        .in(ResultTable.HOURLY.in(root))
                        .resolve(attempt.getAttemptId() + "-" + scenario.getScenarioId() + ParquetFiles.SUFFIX)
                : HourlyCopies.inTable(attempt, root);
    }

    /** Puts it into the table of the folder, or of a snapshot of it. */
    void show(ResultsFolder folder, Path root) {
        HourlyCopies copies = folder.journal().hourly();
        if (!isShared()) {
            copies.show(attempt, root);
        } else if (!ParquetFiles.isWhole(in(folder.root()))) {
            copies.whole(attempt)
                    .ifPresent(file ->
                            ParquetFiles.copy(file, ResultTable.HOURLY.fileSchema(List.of()), this::renamed, in(root)));
        } else if (!root.equals(folder.root())) {
            HourlyCopies.link(in(folder.root()), in(root));
        }
    }

    private boolean isShared() {
        return !attempt.getScenarioId().equals(scenario.getScenarioId());
    }

    private GenericRecord renamed(GenericRecord row) {
        row.put("scenario_id", scenario.getScenarioId());
        row.put("profiles", scenario.getProfiles());
        row.put("sample", scenario.getSample());
        row.put("sampling", scenario.getSampling());
        return row;
    }
}
