package org.bevsweep.report.query;

import com.google.common.collect.ImmutableTable;
import com.google.common.collect.Table;
import com.google.common.collect.Tables;
import com.typesafe.config.Config;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bevsweep.inputs.InputException;
import org.bevsweep.inputs.Limits;
import org.bevsweep.inputs.PlugInHabit;
import org.bevsweep.inputs.Problems;
import org.bevsweep.inputs.Range;
import org.bevsweep.inputs.config.Configuration;
import org.bevsweep.inputs.config.Section;
import org.bevsweep.inputs.config.Value;
import org.bevsweep.model.CapacityKind;
import org.bevsweep.model.Setting;
import org.bevsweep.schema.Scenario;
import org.bevsweep.store.PlanIndex;
import org.bevsweep.store.ResultsFolder;
import org.bevsweep.store.frozen.FrozenFiles;
import org.bevsweep.sweep.config.FrozenConfig;

/**
 * The section {@code report} of the configuration, which conf/defaults/report.conf explains, and what a report takes from
 * the sweep's frozen settings: the countries to show, the technologies' roles and the drivers' habits.
 *
 * @param habits by variant and setting
 */
public record ReportOptions(
        Tolerances tolerances,
        ToleranceCriterion criterion,
        int minSamples,
        double margin,
        double corridorPercent,
        ShownCountries countries,
        TechnologyLabels technologies,
        Table<String, String, PlugInHabit> habits,
        Stretch stretch) {
    private static final String KEY = "report";
    private static final String PLAN_OF_ORDER = "order.plan";
    private static final int LAST_DAY = Limits.HOURS / 24 + 1;

    public record Tolerances(
            double costEur, double capacityPercent, double floorGw, double floorGwh, List<OwnTolerance> own) {}

    /**
     * The tolerance of one capacity, in GW or GWh.
     *
     * @param place where it was set
     */
    public record OwnTolerance(String technology, String kind, double tolerance, String place) {
        public String capacity() {
            return technology + "." + kind;
        }
    }

    public record Stretch(Optional<Integer> firstDay, int days) {}

    /** Throws one InputException with all that is wrong, what the caller has found included. */
    public static ReportOptions read(
            Path dir, Optional<String> planId, Optional<Path> file, List<Config> flags, Problems problems) {
        Optional<FrozenFiles> frozen =
                problems.attempt(() -> ResultsFolder.open(dir).frozen());
        Optional<String> plan = frozen.flatMap(found -> problems.attempt(() -> found.chosenPlanId(planId)));
        Optional<Config> section = file.isPresent()
                ? problems.attempt(() -> Configuration.file(file.get()))
                : plan.flatMap(id -> problems.attempt(() -> ofSweep(frozen.orElseThrow(), id)));
        List<Config> layers = Stream.concat(section.stream(), flags.stream()).toList();
        Table<String, String, Setting> settings = plan.flatMap(
                        id -> problems.attempt(() -> solvedSettings(frozen.orElseThrow(), id)))
                .orElse(ImmutableTable.of());
        Optional<ReportOptions> options = problems.attempt(() -> Configuration.overDefaults(layers))
                .map(config -> {
                    Configuration.rejectUnknownSections(config, problems);
                    return Section.read(config, KEY, problems, report -> read(report, settings));
                });
        problems.throwIfAny();
        return options.orElseThrow();
    }

    /** The settings of a sweep as they were solved, by variant and name. Each has one reference. */
    private static Table<String, String, Setting> solvedSettings(FrozenFiles frozen, String planId) {
        PlanIndex plan = new PlanIndex(frozen.plan(planId));
        Set<String> withCars = plan.scenarios().stream()
                .filter(scenario -> scenario.getProfiles() > 0)
                .map(Scenario::getSetting)
                .collect(Collectors.toSet());
        ImmutableTable.Builder<String, String, Setting> settings = ImmutableTable.builder();
        for (Scenario scenario : plan.scenarios()) {
            if (scenario.getScenarioId().equals(scenario.getReferenceId())) {
                String name = scenario.getSetting();
                String variantId = plan.variant(scenario).getVariantId();
                settings.put(
                        scenario.getVariant(),
                        name,
                        FrozenConfig.setting(frozen, variantId, name, withCars.contains(name)));
            }
        }
        return settings.buildOrThrow();
    }

    /** The section as it stood in the last run of a plan. */
    private static Config ofSweep(FrozenFiles frozen, String planId) {
        FrozenFiles.Current current = frozen.current();
        if (current.planId().equals(planId)) {
            return FrozenConfig.read(frozen.order(current.orderId())).withOnlyPath(KEY);
        }
        return frozen.orders().stream()
                .sorted(Comparator.comparingLong((Path order) -> order.toFile().lastModified())
                        .reversed())
                .flatMap(order -> new Problems().attempt(() -> FrozenConfig.read(order)).stream())
                .filter(order -> order.hasPath(PLAN_OF_ORDER)
                        && order.getString(PLAN_OF_ORDER).equals(planId))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "--plan",
                        "the configuration of the sweep " + planId + " is missing or damaged",
                        "Give it as --conf."))
                .withOnlyPath(KEY);
    }

    private static ReportOptions read(Section report, Table<String, String, Setting> settings) {
        return new ReportOptions(
                report.get("tolerance").section(ReportOptions::tolerances),
                report.get("judge").choice(ToleranceCriterion.class),
                report.get("min-samples").integer(2, Limits.SCENARIOS),
                report.get("margin").number(Range.between(1, 100)),
                report.get("corridor-percent").number(Range.between(0, 100)),
                report.optional("country")
                        .map(Value::text)
                        .map(ShownCountries::everywhere)
                        .orElse(ShownCountries.ofCars(settings)),
                TechnologyLabels.of(settings.values()),
                ImmutableTable.copyOf(Tables.transformValues(
                        settings, setting -> setting.cars().rules().habit())),
                report.get("stretch")
                        .section(stretch -> new Stretch(
                                stretch.optional("first-day").map(day -> day.integer(1, LAST_DAY)),
                                stretch.get("days").integer(1, LAST_DAY))));
    }

    private static Tolerances tolerances(Section section) {
        return new Tolerances(
                section.get("cost-eur-per-car").number(Range.NON_NEGATIVE),
                section.get("capacity-percent").number(Range.NON_NEGATIVE),
                section.get("floor-gw").number(Range.NON_NEGATIVE),
                section.get("floor-gwh").number(Range.NON_NEGATIVE),
                section
                        .get("capacities")
                        .entries((technology, kinds) -> kinds.section(each -> own(technology, each)))
                        .values()
                        .stream()
                        .flatMap(List::stream)
                        .toList());
    }

    private static List<OwnTolerance> own(String technology, Section kinds) {
        return Arrays.stream(CapacityKind.values())
                .map(CapacityKind::label)
                .flatMap(kind -> kinds.optional(kind).stream()
                        .map(value ->
                                new OwnTolerance(technology, kind, value.number(Range.NON_NEGATIVE), value.place())))
                .toList();
    }
}
