package org.bevsweep.report;

import static org.bevsweep.scenario.SamplingMethod.RANDOM;

import com.google.common.base.CaseFormat;
import com.google.common.collect.ImmutableTable;
import com.google.common.collect.Lists;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.bevsweep.model.network.Role;
import org.bevsweep.report.query.ConvergenceRow;
import org.bevsweep.report.query.ProgressRow;
import org.bevsweep.report.query.QueryResults;
import org.bevsweep.report.query.QueryRows;
import org.bevsweep.report.query.ReportOptions;
import org.bevsweep.report.query.ReportQuery;
import org.bevsweep.report.query.ReportQuery.InputsRow;
import org.bevsweep.report.query.ReportQuery.TroubleRow;
import org.bevsweep.report.query.ScenarioValueRow;
import org.bevsweep.report.query.ShownCountries;
import org.bevsweep.report.query.SweepShape;
import org.bevsweep.report.query.TabularData;
import org.bevsweep.report.query.TechnologyLabels;
import org.bevsweep.report.query.ToleranceCriterion;
import org.bevsweep.scenario.SamplingMethod;

/**
 * The rows of a small sweep, made without Spark. Smart cars have 10 of 12 scenarios solved, and bidirectional ones none.
 * The cost settles at N = 10 and Li-ion power at 20, against a yardstick at 40; bioenergy never changes.
 */
public final class MadeUpRows {
    public static final long FLEET = 5_000_000;

    private static final TechnologyLabels LI_ION = new TechnologyLabels(Map.of("li_ion", Role.STORAGE));

    private MadeUpRows() {}

    /** The name stands for every text that a user chooses, and the failures have it as their message. */
    public static QueryResults results(String name, ToleranceCriterion criterion, int failures) {
        return results(name, criterion, failures, LI_ION);
    }

    public static QueryResults results(
            String name, ToleranceCriterion criterion, int failures, TechnologyLabels labels) {
        List<ConvergenceRow> convergence = new ArrayList<>();
        convergence.addAll(gaps(name, "li_ion", "out", 2, 9, 3, 1, 0));
        convergence.addAll(gaps(name, "bioenergy", "out", 2, 0, 0, 0, 0));
        convergence.addAll(gaps(name, "system", "cost", 10, 50, 8, 4, 1));
        TabularData failed = new TabularData(
                List.of("outcome", "message", "lost_load_gwh"),
                Collections.nCopies(failures, Arrays.asList("crashed", name, null)));
        List<ProgressRow> progress = List.of(
                new ProgressRow(name, name, 0, "none", 1, 1, 0, 0, 0, 0, RANDOM),
                new ProgressRow(name, name, FLEET, "bidirectional", 12, 0, 12, 0, 0, 1, RANDOM),
                new ProgressRow(name, name, FLEET, "smart", 12, 10, 2, 0, 0, 1, RANDOM));
        QueryResults results = empty(
                name,
                criterion,
                labels,
                new SweepShape(Map.of(name, new TreeMap<>()), true, List.of(), Set.of(), Map.of()));
        results = with(results, ReportQuery.INPUTS, List.of(new InputsRow(name, 336, true, false, 200)));
        results = with(results, ReportQuery.PROGRESS, progress);
        results = with(results, ReportQuery.ANSWER, convergence);
        results = with(results, ReportQuery.COST, List.of(value(name, name, 10, 1, 40, 40)));
        results = with(results, ReportQuery.RUNTIME, List.of(value(name, name, 10, 1, 150, 150)));
        return results.with(ReportQuery.TROUBLE, QueryRows.read(failed, TroubleRow.class));
    }

    public static <R> QueryResults with(QueryResults results, ReportQuery<R> query, List<R> rows) {
        return results.with(query, rows(query.rowType(), rows));
    }

    /** As a query would give them that has a column for each component. */
    private static <R> QueryRows<R> rows(Class<R> type, List<R> records) {
        List<RecordComponent> components = List.of(type.getRecordComponents());
        List<String> header = Lists.transform(
                components, each -> CaseFormat.LOWER_CAMEL.to(CaseFormat.LOWER_UNDERSCORE, each.getName()));
        List<List<Object>> rows = Lists.transform(records, row -> Lists.transform(components, each -> cell(each, row)));
        return QueryRows.read(new TabularData(header, rows), type);
    }

    private static Object cell(RecordComponent component, Object row) {
        try {
            Object value = component.getAccessor().invoke(row);
            return value instanceof SamplingMethod method ? method.label() : value;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /**
     * One N, two samples and two axes: {@code cap} with the given values, and {@code year} with two paths. A smart car costs
     * 10 times the cap's place in its list plus the sample's number, and 100 more in the second year.
     */
    public static QueryResults alongTwoAxes(String... caps) {
        Map<String, SortedMap<String, String>> axes = new LinkedHashMap<>();
        List<InputsRow> inputs = new ArrayList<>();
        List<ProgressRow> progress = new ArrayList<>();
        List<ScenarioValueRow> outcomes = new ArrayList<>();
        for (int place = 0; place < caps.length; place++) {
            for (int year = 0; year < 2; year++) {
                String variant = "cap=" + caps[place] + ", year=weather/200" + year;
                axes.put(variant, new TreeMap<>(Map.of("cap", caps[place], "year", "weather/200" + year)));
                inputs.add(new InputsRow(variant, 8760, year == 1, false, 200));
                progress.add(new ProgressRow(variant, "main", FLEET, "smart", 2, 2, 0, 0, 0, 1, RANDOM));
                double base = 10 * place + 100 * year;
                for (int sample = 1; sample <= 2; sample++) {
                    outcomes.add(value(variant, "main", 20, sample, base + sample, base + 1.5));
                }
            }
        }
        QueryResults results = empty(
                "DE", ToleranceCriterion.SAMPLES, LI_ION, new SweepShape(axes, false, List.of(), Set.of(), Map.of()));
        results = with(results, ReportQuery.INPUTS, inputs);
        results = with(results, ReportQuery.PROGRESS, progress);
        return with(results, ReportQuery.OUTCOMES, outcomes);
    }

    /** The samples' widest gaps from N = 5, 10, 20 and 40 on. The mean's are half as wide. */
    private static List<ConvergenceRow> gaps(
            String name, String technology, String kind, double tolerance, double... gaps) {
        String unit = kind.equals("cost") ? "EUR" : "GW";
        return IntStream.range(0, gaps.length)
                .mapToObj(i -> new ConvergenceRow(
                        name,
                        name,
                        FLEET,
                        "smart",
                        technology,
                        kind,
                        unit,
                        5 << i,
                        true,
                        (5 << i) / 200.0,
                        true,
                        true,
                        40,
                        30.0,
                        4.0,
                        gaps[0],
                        false,
                        i < 3,
                        gaps[i],
                        gaps[i] / 2,
                        gaps[i],
                        gaps[i] / 2,
                        tolerance,
                        RANDOM))
                .toList();
    }

    /** A cost per car of smart cars, which serves as a run time too. The samples lie within 0.5 of their mean. */
    private static ScenarioValueRow value(
            String variant, String setting, int profiles, int sample, double value, double mean) {
        return new ScenarioValueRow(
                variant,
                setting,
                FLEET,
                "smart",
                RANDOM,
                profiles,
                sample,
                "id",
                5e5,
                variant,
                "cost_per_car",
                "",
                "",
                "",
                "EUR",
                value,
                mean,
                mean - 0.5,
                mean + 0.5);
    }

    private static QueryResults empty(
            String country, ToleranceCriterion criterion, TechnologyLabels labels, SweepShape shape) {
        ReportOptions options = new ReportOptions(
                new ReportOptions.Tolerances(10, 5, 2, 10, List.of()),
                criterion,
                3,
                1.5,
                5,
                ShownCountries.everywhere(country),
                labels,
                ImmutableTable.of(),
                new ReportOptions.Stretch(Optional.empty(), 7));
        Map<ReportQuery<?>, QueryRows<?>> rows = new HashMap<>();
        ReportQuery.all().forEach(query -> rows.put(query, rows(query.rowType(), List.of())));
        return new QueryResults(options, shape, rows);
    }
}
