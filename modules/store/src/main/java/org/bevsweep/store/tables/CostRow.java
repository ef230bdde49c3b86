package org.bevsweep.store.tables;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericRecord;
import org.bevsweep.schema.Scenario;
import org.bevsweep.store.PlanIndex;
import org.bevsweep.store.ResultTable;
import org.bevsweep.store.ResultsFolder;
import org.bevsweep.store.file.AtomicFile;
import org.bevsweep.store.file.ParquetFiles;
import org.bevsweep.store.file.Partition;

/** The few columns of the table {@code results} that a run's summary needs, read with no Spark. */
public record CostRow(
        Scenario scenario,
        Optional<Double> deltaEurPerBev,
        double errorEurPerBev,
        double lostLoadGwh,
        Optional<Double> regretMeur,
        Optional<Double> regretEurPerBev,
        Optional<Double> scarceHours) {
    static final String REGRET = "regret_meur";
    static final String REGRET_PER_CAR = "regret_eur_per_bev";

    private static final String SCARCE = "scarce_hours";
    private static final String ID = "scenario_id";
    private static final String LOST_LOAD = "lost_load_gwh";

    /** The rows of a plan's scenarios, as last published. */
    public static List<CostRow> read(ResultsFolder folder, PlanIndex plan) {
        Map<String, Scenario> scenarios = Maps.uniqueIndex(plan.scenarios(), Scenario::getScenarioId);
        Set<String> columns = Sets.difference(
                Set.of(ID, CostPerCar.COLUMN, CostPerCar.ERROR_COLUMN, LOST_LOAD, REGRET, REGRET_PER_CAR, SCARCE),
                plan.axes());
        Schema projection = ResultTable.RESULTS.only(List.of(), columns::contains);
        return plan.scenarios().stream()
                .map(scenario -> Tables.file(folder.root(), ResultTable.RESULTS, Partition.of(scenario)))
                .distinct()
                .filter(Files::exists)
                .flatMap(file -> read(file, projection).stream())
                .flatMap(row -> Stream.ofNullable(scenarios.get(row.get(ID).toString()))
                        .map(scenario -> new CostRow(
                                scenario,
                                number(row, CostPerCar.COLUMN),
                                number(row, CostPerCar.ERROR_COLUMN).orElse(0.0),
                                (Double) row.get(LOST_LOAD),
                                number(row, REGRET),
                                number(row, REGRET_PER_CAR),
                                number(row, SCARCE))))
                .toList();
    }

    private static List<GenericRecord> read(Path file, Schema projection) {
        try {
            return ParquetFiles.read(file, projection);
        } catch (IOException e) {
            throw AtomicFile.unreadable(file, e);
        }
    }

    private static Optional<Double> number(GenericRecord row, String column) {
        return Optional.ofNullable(row.hasField(column) ? (Double) row.get(column) : null);
    }
}
