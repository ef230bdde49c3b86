package org.bevsweep.store;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificRecordBase;
import org.bevsweep.schema.Attempt;
import org.bevsweep.schema.Capacity;
import org.bevsweep.schema.Commit;
import org.bevsweep.schema.Flow;
import org.bevsweep.schema.Plan;
import org.bevsweep.schema.Sample;
import org.bevsweep.schema.Scenario;
import org.bevsweep.schema.Totals;
import org.bevsweep.schema.Variant;
import org.bevsweep.store.frozen.FrozenFiles;
import org.bevsweep.store.journal.Host;
import org.bevsweep.store.journal.Outcome;
import org.bevsweep.store.tables.Tables;

/** Made-up records: one setting, whose reference is "ref", and scenarios of a million smart cars. */
public final class Records {
    static final long FLEET = 1_000_000;

    private Records() {}

    public static Scenario scenario(String setting, String id) {
        boolean reference = id.equals("ref");
        Scenario scenario = blank(new Scenario());
        scenario.setScenarioId(id);
        scenario.setReferenceId("ref");
        scenario.setSetting(setting);
        scenario.setStrategy(reference ? "none" : "smart");
        scenario.setFleet(reference ? 0 : FLEET);
        return scenario;
    }

    /** Makes the folder show a plan with the reference and these scenarios. */
    public static void plan(ResultsFolder folder, String setting, Map<String, String> axes, String... ids) {
        Variant variant = blank(new Variant());
        variant.setAxes(axes);
        List<Scenario> scenarios = Stream.concat(Stream.of("ref"), Stream.of(ids))
                .map(id -> scenario(setting, id))
                .toList();
        String planId =
                folder.frozen().putPlan(new Plan(List.of(variant), List.of(blank(new Sample())), scenarios, null));
        Tables.show(folder, new FrozenFiles.Current(planId, FrozenFiles.fingerprint("order")));
    }

    public static Attempt attempt(Scenario scenario, String attemptId, Outcome outcome) {
        Attempt attempt = blank(new Attempt());
        attempt.setAttemptId(attemptId);
        attempt.setScenarioId(scenario.getScenarioId());
        attempt.setSetting(scenario.getSetting());
        attempt.setStrategy(scenario.getStrategy());
        attempt.setFleet(scenario.getFleet());
        attempt.setOutcome(outcome.label());
        attempt.setSampling("random");
        attempt.setHost(Host.name());
        return attempt;
    }

    /** An optimum with a tenth of its objective in GW of solar; only cars charge. */
    public static Commit optimum(Scenario scenario, String attemptId, double objectiveMeur) {
        Totals totals = blank(new Totals());
        totals.setObjectiveMeur(objectiveMeur);
        return new Commit(
                attempt(scenario, attemptId, Outcome.OPTIMAL),
                totals,
                List.of(new Capacity("DE", "solar", "out", "GW", objectiveMeur / 10, null)),
                scenario.getFleet() > 0 ? List.of(new Flow("DE", "bev", "in", 7.0, null)) : List.of(),
                null,
                null);
    }

    private static <T extends SpecificRecordBase> T blank(T record) {
        for (Schema.Field field : record.getSchema().getFields()) {
            switch (field.schema().getType()) {
                case STRING -> record.put(field.pos(), "");
                case ARRAY -> record.put(field.pos(), List.of());
                case MAP -> record.put(field.pos(), Map.of());
                case LONG -> record.put(field.pos(), field.name().equals("started_at") ? Instant.EPOCH : 0L);
                default -> {}
            }
        }
        return record;
    }
}
