package org.bevsweep.report.query;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.bevsweep.scenario.SamplingMethod;
import org.jspecify.annotations.Nullable;

/**
 * An SQL file and the record that holds its rows. Each file runs as it is; a report only puts its options in place of the
 * declared values. The smaller records are declared here.
 */
public record ReportQuery<R>(String name, Class<R> rowType) {
    private static final List<ReportQuery<?>> ALL = new ArrayList<>();

    public static final ReportQuery<InputsRow> INPUTS = add("inputs", InputsRow.class);
    public static final ReportQuery<ProgressRow> PROGRESS = add("progress", ProgressRow.class);
    public static final ReportQuery<ConvergenceRow> ANSWER = add("answer", ConvergenceRow.class);
    public static final ReportQuery<ScenarioValueRow> COST = add("cost", ScenarioValueRow.class);
    public static final ReportQuery<ScenarioValueRow> COST_TRIMMED = add("cost-trimmed", ScenarioValueRow.class);
    public static final ReportQuery<ScenarioValueRow> CAPACITY = add("capacity", ScenarioValueRow.class);
    public static final ReportQuery<ScenarioValueRow> GENERATION = add("generation", ScenarioValueRow.class);
    public static final ReportQuery<ReferenceMixRow> REFERENCES = add("references", ReferenceMixRow.class);
    public static final ReportQuery<ScenarioValueRow> RUNTIME = add("runtime", ScenarioValueRow.class);
    public static final ReportQuery<SampleEnergyRow> SAMPLES = add("samples", SampleEnergyRow.class);
    public static final ReportQuery<FleetTableRow> FLEET_TABLE = add("fleet-table", FleetTableRow.class);
    public static final ReportQuery<ScenarioValueRow> AGGREGATION = add("aggregation", ScenarioValueRow.class);
    public static final ReportQuery<HourlySeriesRow> HOURLY = add("hourly", HourlySeriesRow.class);
    public static final ReportQuery<AttemptSummaryRow> ATTEMPTS = add("attempts", AttemptSummaryRow.class);
    public static final ReportQuery<NumericalErrorRow> NUMERICAL_ERROR =
            add("numerical-error", NumericalErrorRow.class);
    public static final ReportQuery<TroubleRow> TROUBLE = add("trouble", TroubleRow.class);
    public static final ReportQuery<ScenarioValueRow> OUTCOMES = add("outcomes", ScenarioValueRow.class);
    public static final ReportQuery<StrategyTableRow> DRIVERS = add("drivers", StrategyTableRow.class);
    public static final ReportQuery<StrategyTableRow> PRICES = add("prices", StrategyTableRow.class);
    public static final ReportQuery<PlugInsRow> PLUG_INS = add("plug-ins", PlugInsRow.class);
    public static final ReportQuery<SpreadRow> SPREAD = add("spread", SpreadRow.class);
    public static final ReportQuery<RegretRow> REGRET = add("regret", RegretRow.class);
    public static final ReportQuery<StrategyTableRow> REGRET_MEANS = add("regret-means", StrategyTableRow.class);

    public record InputsRow(String variant, int hours, boolean weatherSynthetic, boolean poolSynthetic, int poolSize) {}

    /** One technology's part in a reference's {@code mix}, which is its capacity or its generation. */
    public record ReferenceMixRow(
            String variant,
            String setting,
            String scenarioId,
            String mix,
            String technology,
            String unit,
            double value) {}

    /** The N at which a profile stands for so many cars of a fleet. */
    public record FleetTableRow(
            String variant, String setting, long fleet, int carsPerProfile, int profiles, long planned, long solved)
            implements SliceRow {}

    public record PlugInsRow(String variant, String setting, double plugInsPerWeek) {}

    public record AttemptSummaryRow(long attempts) {}

    /** How far the solver's precision may have moved a cost per car. */
    public record NumericalErrorRow(String variant, String setting, long fleet, double errorEur) implements SliceRow {}

    /** A scenario that loses load or, if that is null, one that failed. The largest loss comes first. */
    public record TroubleRow(@Nullable Double lostLoadGwh) {}

    /** A row whose other columns only fill a table. */
    public record StrategyTableRow(String variant, String setting, long fleet, String strategy, SamplingMethod sampling)
            implements StrategyRow {}

    private static final Pattern DECLARATION = Pattern.compile("(?m)^(DECLARE OR REPLACE VARIABLE (\\w+) [^=]+= ).*;$");

    private static <R> ReportQuery<R> add(String name, Class<R> rowType) {
        ReportQuery<R> query = new ReportQuery<>(name, rowType);
        ALL.add(query);
        return query;
    }

    /** In the order in which they run. */
    public static List<ReportQuery<?>> all() {
        return List.copyOf(ALL);
    }

    /** Its place among the resources and in a report. */
    public String file() {
        return "sql/" + name + ".sql";
    }

    public String text(ReportOptions options) {
        Map<String, Object> values = values(options);
        return DECLARATION
                .matcher(ReportResources.text(file()))
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group(1) + Objects.requireNonNull(values.get(found.group(2))) + ";"));
    }

    private static Map<String, Object> values(ReportOptions options) {
        ReportOptions.Tolerances tolerances = options.tolerances();
        String own = tolerances.own().stream()
                .map(each -> literal(each.capacity()) + ", " + each.tolerance() + "D")
                .collect(Collectors.joining(", ", "map(", ")"));
        String others = options.countries().others().rowMap().entrySet().stream()
                .flatMap(variant -> variant.getValue().entrySet().stream()
                        .map(setting -> "array(" + literal(variant.getKey()) + ", " + literal(setting.getKey()) + "), "
                                + literal(setting.getValue())))
                .collect(Collectors.joining(", ", "map(", ")"));
        return ImmutableMap.<String, Object>builder()
                .put("cost_tolerance_eur", tolerances.costEur())
                .put("capacity_percent", tolerances.capacityPercent())
                .put("floor_gw", tolerances.floorGw())
                .put("floor_gwh", tolerances.floorGwh())
                .put("own_tolerances", own)
                .put("judge", literal(options.criterion().label()))
                .put("min_samples", options.minSamples())
                .put("margin", options.margin())
                .put("corridor_percent", options.corridorPercent())
                .put("shown_country", literal(options.countries().usual()))
                .put("other_countries", others)
                .buildOrThrow();
    }

    private static String literal(String text) {
        return "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'";
    }
}
