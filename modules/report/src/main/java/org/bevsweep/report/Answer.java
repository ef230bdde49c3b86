package org.bevsweep.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bevsweep.report.chart.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * How many profiles one strategy needs, for one choice of the selector.
 *
 * @param progress its row of progress.sql
 * @param measures the cost and then the capacities; none until a scenario is solved
 */
record Answer(ReportSettings settings, Fact progress, List<Measure> measures, Facts runtimes, Setups setups) {
    static final List<String> HEADER = List.of("Profiles needed", "Cars per profile", "Run time", "Comment");

    private static final String[] KEY = {"variant", "setting", "fleet", "strategy"};

    /** One for each planned strategy, setting, fleet and variant. */
    static List<Answer> of(Findings findings) {
        List<Facts> convergence = findings.of(Query.ANSWER).by(KEY);
        List<Facts> runtimes = findings.of(Query.RUNTIME).by(KEY);
        Setups setups = Setups.of(findings);
        return Scope.split(findings.of(Query.PROGRESS)).stream()
                .flatMap(view -> view.sorted(Palette.BY_STRATEGY).stream())
                .filter(progress -> progress.number("fleet") > 0)
                .map(progress -> new Answer(
                        findings.settings(),
                        progress,
                        find(convergence, progress).sorted(Names.BY_CAPACITY).by("technology", "kind").stream()
                                .map(Measure::new)
                                .toList(),
                        find(runtimes, progress),
                        setups))
                .toList();
    }

    /** All verdicts at the report's tolerances. */
    static Sheet sheet(List<Answer> answers) {
        List<String> header = new ArrayList<>(List.of(KEY));
        header.addAll(List.of("technology", "kind", "unit", "tolerance", "largest", "profiles_needed"));
        header.addAll(List.of("cars_per_profile", "verdict", "run_time", "comment", "solved", "planned"));
        List<List<?>> rows = new ArrayList<>();
        answers.forEach(answer -> answer.measures.forEach(measure -> rows.add(answer.row(measure))));
        return new Sheet(header, rows);
    }

    /** A header, and a line for each answer. */
    static List<List<String>> summary(List<Answer> answers) {
        List<List<String>> lines = new ArrayList<>();
        lines.add(List.of("variant", "setting", "fleet", "strategy", "solved", "N for cost", "N for all capacities"));
        for (Answer answer : answers) {
            List<String> line = new ArrayList<>();
            Arrays.stream(KEY).map(answer.progress::text).forEach(line::add);
            line.add(answer.progress.text("solved") + " of " + answer.progress.text("planned"));
            Stream.of(answer.cost(), answer.mostDemanding())
                    .map(measure -> answer.cells(measure).get(0))
                    .forEach(line::add);
            lines.add(line);
        }
        return lines;
    }

    Scope scope() {
        return Scope.of(progress);
    }

    boolean isProvisional() {
        return progress.whole("solved") < progress.whole("planned");
    }

    Optional<Measure> cost() {
        return measures.stream().filter(Measure::isCost).findFirst();
    }

    List<Measure> capacities() {
        return measures.stream().filter(measure -> !measure.isCost()).toList();
    }

    /** The capacity whose verdict holds for all of them: the first of those that ask the most. */
    Optional<Measure> mostDemanding() {
        return capacities().stream().max(Comparator.comparing(this::verdict, Verdict.BY_DEMAND));
    }

    Verdict verdict(Measure measure) {
        return measure.verdict(settings.judge(), measure.tolerance());
    }

    /** Every verdict that some judge and tolerance give, the least demanding first. */
    List<Verdict> possible() {
        return measures.stream()
                .flatMap(measure -> Arrays.stream(Judge.values())
                        .flatMap(judge -> measure.thresholds(judge).mapToObj(from -> measure.verdict(judge, from))))
                .distinct()
                .sorted(Verdict.BY_DEMAND)
                .toList();
    }

    /** Whether some N has enough samples. */
    boolean hasYardstick() {
        return cost().filter(cost -> cost.fact().has("largest")).isPresent();
    }

    /** The verdict at the report's tolerances. */
    List<String> cells(Optional<Measure> measure) {
        return measure.map(each -> cells(verdict(each))).orElse(List.of("cannot tell", "", "", "no results yet"));
    }

    /** A verdict under {@link #HEADER}. */
    List<String> cells(Verdict verdict) {
        long fleet = scope().fleet();
        String comment = verdict.comment(fleet, settings.minSamples());
        if (verdict.kind() != Verdict.Kind.SETTLED) {
            return List.of(verdict.words(), "", "", comment);
        }
        String cars = Numbers.rounded((double) fleet / verdict.profiles(), 0);
        return List.of(verdict.words(), cars, runtime(verdict.profiles()), comment);
    }

    /** The mean in each setup. */
    private String runtime(int profiles) {

        return runtimes.where(fact -> fact.whole("profiles") == profiles).by("timed_on").stream()
                .map(Facts::first)
                .map(fact -> Names.duration(fact.number("mean")) + setups.tag(fact))
                .collect(Collectors.joining("; "));
    }

    private List<?> row(Measure measure) {
        Verdict verdict = verdict(measure);
        boolean settled = verdict.kind() == Verdict.Kind.SETTLED;
        List<String> cells = cells(verdict);
        List<@Nullable Object> row = new ArrayList<>(progress.values(KEY));
        row.addAll(measure.fact().values("technology", "kind", "unit", "tolerance", "largest"));
        row.add(settled ? verdict.profiles() : null);
        row.add(settled ? Math.round((double) scope().fleet() / verdict.profiles()) : null);
        row.addAll(Arrays.asList(cells.get(0), cells.get(2), cells.get(3)));
        row.addAll(progress.values("solved", "planned"));
        return row;
    }

    private static Facts find(List<Facts> groups, Fact progress) {
        return groups.stream()
                .filter(group -> group.first().values(KEY).equals(progress.values(KEY)))
                .findFirst()
                .orElse(new Facts(List.of(), List.of()));
    }
}
