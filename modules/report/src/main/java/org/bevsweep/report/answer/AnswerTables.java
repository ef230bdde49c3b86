package org.bevsweep.report.answer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bevsweep.report.query.ConvergenceRow;
import org.bevsweep.report.query.ProgressRow;
import org.bevsweep.report.query.QueryResults;
import org.bevsweep.report.query.QueryRows;
import org.bevsweep.report.query.ReportQuery;
import org.bevsweep.report.query.ScenarioValueRow;
import org.bevsweep.report.query.StrategyRow;
import org.bevsweep.report.query.TabularData;
import org.jspecify.annotations.Nullable;

/** The answers at the report's tolerances, for a file and for the terminal. */
public final class AnswerTables {
    private static final List<String> COLUMNS = List.of(
            "variant",
            "setting",
            "fleet",
            "strategy",
            "technology",
            "kind",
            "unit",
            "tolerance",
            "largest",
            "profiles_needed",
            "cars_per_profile",
            "verdict",
            "run_time",
            "comment",
            "solved",
            "planned",
            "sampling");

    private AnswerTables() {}

    /** A row for the cost and for each capacity of each answer. */
    public static TabularData verdicts(List<Answer> answers) {
        List<List<?>> rows = answers.stream()
                .<List<?>>flatMap(answer -> answer.curves().stream().map(curve -> row(answer, curve)))
                .toList();
        return new TabularData(COLUMNS, rows);
    }

    /** A header, and a line for each answer. */
    public static List<List<String>> summary(List<Answer> answers) {
        List<List<String>> lines = new ArrayList<>();
        lines.add(header("N for cost", "N for all capacities", "to find an N"));
        for (Answer answer : answers) {
            VerdictText cost = answer.forCost();
            VerdictText capacities = answer.forAllCapacities();
            String remedies = Stream.of(cost.remedy(), capacities.remedy())
                    .filter(remedy -> !remedy.isEmpty())
                    .distinct()
                    .collect(Collectors.joining("; "));
            lines.add(line(answer.progress(), cost.profilesNeeded(), capacities.profilesNeeded(), remedies));
        }
        return lines;
    }

    /** In place of {@link #summary} where there is only one N: a header, and each strategy's cost per car. */
    public static List<List<String>> costs(QueryResults results) {
        Function<StrategyRow, QueryRows<ScenarioValueRow>> costs = StrategyRow.lookup(results.of(ReportQuery.COST));
        List<List<String>> lines = new ArrayList<>();
        lines.add(header("EUR per car and year", "samples' range"));
        for (ProgressRow progress : results.progressWithCars().list()) {
            Optional<ScenarioValueRow> cost = costs.apply(progress).stream().findFirst();
            Optional<String> mean = cost.map(row -> String.format(Locale.ROOT, "%+.1f", row.mean()));
            Optional<String> range =
                    cost.map(row -> String.format(Locale.ROOT, "%+.1f to %+.1f", row.low(), row.high()));
            lines.add(line(progress, mean.orElse(""), range.orElse("")));
        }
        return lines;
    }

    /** The rows of regret-means.sql, without the columns that tell none of them apart. */
    public static TabularData regrets(QueryRows<ReportQuery.StrategyTableRow> rows) {
        TabularData all = rows.table();
        return all.without(Stream.of(
                        "variant",
                        "setting",
                        "fleet",
                        "sampling",
                        "design_setting",
                        "design_fleet",
                        "design_variant",
                        "design_sampling")
                .filter(name -> all.rows().stream()
                                .map(row -> row.get(all.header().indexOf(name)))
                                .distinct()
                                .count()
                        == 1)
                .toArray(String[]::new));
    }

    private static List<String> header(String... last) {
        return Stream.concat(Stream.of("variant", "setting", "fleet", "strategy", "solved"), Stream.of(last))
                .toList();
    }

    private static List<String> line(ProgressRow row, String... last) {
        String strategy = row.strategy() + (row.sampledStrategy().isRepresentative() ? ", representative" : "");
        String solved = row.solved() + " of " + row.planned();
        Stream<String> first = Stream.of(row.variant(), row.setting(), Long.toString(row.fleet()), strategy, solved);
        return Stream.concat(first, Stream.of(last)).toList();
    }

    private static List<@Nullable Object> row(Answer answer, ConvergenceCurve curve) {
        ConvergenceRow common = curve.common();
        Verdict verdict = answer.verdict(curve);
        VerdictText text = answer.text(verdict);
        boolean settled = verdict.kind() == Verdict.Kind.SETTLED;
        return Arrays.asList(
                common.variant(),
                common.setting(),
                common.fleet(),
                common.strategy(),
                common.technology(),
                common.kind(),
                common.unit(),
                common.tolerance(),
                common.largest(),
                settled ? verdict.profiles() : null,
                settled ? Math.round(answer.progress().carsPerCountry() / verdict.profiles()) : null,
                text.profilesNeeded(),
                text.runTime(),
                text.comment(),
                answer.progress().solved(),
                answer.progress().planned(),
                common.sampling().label());
    }
}
