package org.bevsweep.store.tables;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericRecord;
import org.bevsweep.schema.Attempt;
import org.bevsweep.schema.Commit;
import org.bevsweep.schema.Scenario;
import org.bevsweep.schema.Totals;
import org.bevsweep.schema.internal.Price;
import org.bevsweep.store.AxisColumns;
import org.bevsweep.store.PlanIndex;
import org.bevsweep.store.ResultTable;
import org.bevsweep.store.file.Partition;
import org.bevsweep.store.journal.History;
import org.bevsweep.store.journal.Marker;

/** The rows of one partition of the yearly tables: the plan, joined with the journal and with the references. */
final class TableRows {
    private final PlanIndex plan;
    private final Partition partition;
    private final List<Scenario> scenarios;
    private final History history;
    private final Map<String, Commit> byAttempt = new HashMap<>();

    /** @param commits those of the partition, and all others that its scenarios and their references share */
    TableRows(PlanIndex plan, Partition partition, List<Scenario> scenarios, List<Marker> lost, List<Commit> commits) {
        this.plan = plan;
        this.partition = partition;
        this.scenarios = scenarios;
        history = new History(lost, commits.stream().map(Commit::getAttempt).toList());
        commits.forEach(commit -> byAttempt.put(commit.getAttempt().getAttemptId(), commit));
    }

    Stream<GenericRecord> of(ResultTable table, Schema schema) {
        return table == ResultTable.ATTEMPTS
                ? attempts(schema)
                : scenarios.stream()
                        .flatMap(scenario -> of(table, schema, scenario).map(row -> withAxes(row, scenario)));
    }

    /** A row in which each column has the value of the first part with a field of that name. */
    static GenericData.Record row(Schema schema, GenericRecord... parts) {
        GenericData.Record row = new GenericData.Record(schema);
        for (GenericRecord part : parts) {
            for (Schema.Field field : part.getSchema().getFields()) {
                Schema.Field column = schema.getField(field.name());
                if (column != null && row.get(column.pos()) == null) {
                    row.put(column.pos(), part.get(field.pos()));
                }
            }
        }
        return row;
    }

    private Stream<GenericRecord> of(ResultTable table, Schema schema, Scenario scenario) {
        Stream<Commit> own = solution(scenario).stream();
        // A system that was planned with cars is no reference without them, so a dispatch is compared with none.
        Optional<Commit> reference = solution(plan.scenario(scenario.getReferenceId()))
                .filter(unused -> scenario.getDesignId().isEmpty());
        return switch (table) {
            case SCENARIOS -> Stream.of(scenario(schema, scenario));
            case RESULTS -> own.map(commit -> result(schema, scenario, commit, reference));
            case CAPACITIES ->
                own.flatMap(commit -> commit.getCapacities().stream())
                        .map(each -> row(schema, scenario, each))
                        .map(compared(reference.map(Commit::getCapacities), "kind", "value", "delta"));
            case ENERGY ->
                own.flatMap(commit -> commit.getEnergy().stream())
                        .map(each -> row(schema, scenario, each))
                        .map(compared(reference.map(Commit::getEnergy), "quantity", "gwh", "delta_gwh"));
            case DRIVERS ->
                own.flatMap(commit -> commit.getBills().orElse(List.of()).stream())
                        .map(bill -> row(schema, scenario, bill));
            case PRICES -> own.flatMap(TableRows::prices).map(price -> price(schema, scenario, price, reference));
            case ATTEMPTS, HOURLY -> throw new IllegalArgumentException("The rows of " + table + " come from attempts");
        };
    }

    private GenericRecord scenario(Schema schema, Scenario scenario) {
        GenericRecord row = row(schema, scenario, plan.sample(scenario), plan.variant(scenario));
        row.put("outcome", history.outcome(scenario));
        row.put("attempts", history.of(scenario).size());
        return row;
    }

    private Stream<GenericRecord> attempts(Schema schema) {
        Set<String> planned = plan.scenarios().stream()
                .flatMap(each -> history.of(each).stream())
                .map(Attempt::getAttemptId)
                .collect(Collectors.toSet());
        return history.all().stream()
                .filter(attempt -> Partition.of(attempt).equals(partition))
                .map(attempt -> {
                    GenericRecord row = row(schema, attempt);
                    row.put("in_plan", planned.contains(attempt.getAttemptId()));
                    return row;
                });
    }

    private GenericRecord result(Schema schema, Scenario scenario, Commit commit, Optional<Commit> reference) {
        Totals totals = commit.getTotals().orElseThrow();
        GenericRecord row =
                row(schema, scenario, totals, plan.sample(scenario), plan.variant(scenario), commit.getAttempt());
        reference.flatMap(CostPerCar::objectiveMeur).ifPresent(meur -> row.put("reference_objective_meur", meur));
        reference.flatMap(withoutCars -> CostPerCar.of(commit, withoutCars)).ifPresent(cost -> {
            row.put(CostPerCar.COLUMN, cost.eur());
            row.put(CostPerCar.ERROR_COLUMN, cost.errorEur().orElse(null));
        });
        scenario.getFreeId()
                .map(plan::scenario)
                .flatMap(this::solution)
                .flatMap(CostPerCar::objectiveMeur)
                .ifPresent(free -> {
                    double regretMeur = totals.getObjectiveMeur() - free;
                    row.put(CostRow.REGRET, regretMeur);
                    if (scenario.getFleet() > 0) {
                        row.put(
                                CostRow.REGRET_PER_CAR,
                                regretMeur * CostPerCar.EUR_PER_MEUR / (double) scenario.getFleet());
                    }
                });
        return row;
    }

    private static GenericRecord price(Schema schema, Scenario scenario, Price price, Optional<Commit> reference) {
        GenericRecord row = row(schema, scenario, price);
        reference.stream()
                .flatMap(TableRows::prices)
                .filter(each -> each.getCountry().equals(price.getCountry()))
                .flatMap(each -> each.getLoadWeightedEurPerMwh().stream())
                .forEach(base -> {
                    row.put("reference_load_weighted_eur_per_mwh", base);
                    price.getLoadWeightedEurPerMwh().ifPresent(own -> row.put("delta_eur_per_mwh", own - base));
                });
        return row;
    }

    private static Stream<Price> prices(Commit commit) {
        return commit.getPrices().orElse(List.of()).stream();
    }

    /**
     * Adds to a row the reference's value for the same country, technology, kind and component, or 0 if it has none, and the difference.
     * The last three arguments name columns.
     */
    private static UnaryOperator<GenericRecord> compared(
            Optional<List<? extends GenericRecord>> reference, String kind, String value, String delta) {
        if (reference.isEmpty()) {
            return row -> row;
        }
        Function<GenericRecord, List<Object>> key = each -> List.of(
                each.get("country"),
                each.get("technology"),
                each.get(kind),
                Objects.toString(each.get("component"), ""));
        Map<List<Object>, Double> values = new HashMap<>();
        reference.get().forEach(each -> values.put(key.apply(each), (Double) each.get(value)));
        return row -> {
            double base = values.getOrDefault(key.apply(row), 0.0);
            row.put("reference_" + value, base);
            row.put(delta, (Double) row.get(value) - base);
            return row;
        };
    }

    private Optional<Commit> solution(Scenario scenario) {
        return history.solution(scenario).map(Attempt::getAttemptId).map(byAttempt::get);
    }

    /** The axes are filled in last, since an axis replaces a column of the same name. */
    private GenericRecord withAxes(GenericRecord row, Scenario scenario) {
        plan.variant(scenario)
                .getAxes()
                .forEach((axis, label) ->
                        row.put(axis, AxisColumns.value(label, row.getSchema().getField(axis))));
        return row;
    }
}
