package org.bevsweep.report.answer;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.bevsweep.inputs.Hours;
import org.bevsweep.inputs.Wording;
import org.bevsweep.model.Strategy;
import org.bevsweep.report.chart.Numbers;
import org.bevsweep.report.query.ProgressRow;
import org.bevsweep.report.query.QueryResults;
import org.bevsweep.report.query.QueryRows;
import org.bevsweep.report.query.ReportQuery;
import org.bevsweep.report.query.ReportQuery.InputsRow;
import org.bevsweep.report.query.ReportQuery.NumericalErrorRow;
import org.bevsweep.report.query.ReportQuery.TroubleRow;
import org.bevsweep.report.query.SweepSlice;
import org.bevsweep.scenario.NumericalError;

/** What a reader must know before trusting the results, at three lengths. */
public final class Caveats {
    private Caveats() {}

    /** All of them in full, for the page's notes and for the terminal. */
    public static List<String> warnings(QueryResults results) {
        List<String> warnings = new ArrayList<>();
        QueryRows<ProgressRow> progress = results.progress();
        if (progress.any(ProgressRow::isIncomplete)) {
            warnings.add(incomplete(progress) + " Figures show the solved ones only."
                    + " If it has stopped, the same command carries on, and bevsweep rerun retries failures.");
        }
        List<String> references = progress.where(Caveats::isUnsolvedReference)
                .distinct(row -> row.slice().words());
        if (!references.isEmpty()) {
            warnings.add("No differences can be shown where the reference is not solved: "
                    + String.join("; ", references) + ".");
        }
        QueryRows<InputsRow> inputs = results.inputs();
        if (inputs.any(InputsRow::weatherSynthetic)) {
            warnings.add(
                    "The weather year is synthetic. For results to publish, bring in ENTSO-E's Pan-European Climate"
                            + " Database with bevsweep weather import and give it as --weather; docs/importing.md says how.");
        }
        if (inputs.any(InputsRow::poolSynthetic)) {
            warnings.add("The car profiles are synthetic, from the built-in generator. Give an export of emobpy as"
                    + " --pool; docs/inputs.md says how.");
        }
        warnings.addAll(spans(results, SweepSlice.EVERYTHING));
        shortHorizon(results, inputs)
                .ifPresent(hours -> warnings.add(horizon(hours) + " Less than 52 weeks miss seasons and long trips,"
                        + " and cannot tell how many profiles a year needs."));
        warnings.addAll(results.shape().inputWarnings());
        notableError(results, SweepSlice.EVERYTHING).map(NumericalError::caveat).ifPresent(warnings::add);
        QueryRows<TroubleRow> losing = results.of(ReportQuery.TROUBLE).where(row -> row.lostLoadGwh() != null);
        if (!losing.isEmpty()) {
            warnings.add("Load is lost in " + Wording.count(losing.size(), "scenario") + ", up to "
                    + Numbers.brief(Objects.requireNonNull(losing.first().lostLoadGwh()))
                    + " GWh a year. Its price is part of their cost.");
        }
        return warnings;
    }

    /** Those that can change the answers of one slice, in a sentence each. */
    public static List<String> besideAnswer(QueryResults results, SweepSlice slice, List<Answer> answers) {
        QueryRows<ProgressRow> progress = progress(results, slice);
        List<String> caveats = new ArrayList<>();
        caveats.addAll(spans(results, slice));
        shortHorizon(results, inputs(results, slice)).map(Caveats::horizon).ifPresent(caveats::add);
        if (progress.any(ProgressRow::isIncomplete)) {
            caveats.add(incomplete(progress));
        }
        if (progress.any(Caveats::isUnsolvedReference)) {
            caveats.add("There is no cost per car until the reference is solved.");
        }
        if (answers.stream().anyMatch(Answer::isLimitedByPool)) {
            caveats.add("The pool has only "
                    + Wording.count(inputs(results, slice).first().poolSize(), "profile")
                    + ". A larger one would sharpen the answer more than further samples would.");
        }
        if (results.shape().offWeekdays().stream().anyMatch(slice::hasVariant)) {
            caveats.add("The cars and the load start on different weekdays.");
        }
        notableError(results, slice).map(Caveats::error).ifPresent(caveats::add);
        plugIns(results, slice).ifPresent(caveats::add);
        return caveats;
    }

    /**
     * The limits of one slice, in a few words that fit beneath a figure.
     *
     * @param showsCars whether the figure depends on the car profiles
     * @param showsResults whether it depends on what is solved
     */
    public static String beneathFigure(
            QueryResults results, SweepSlice slice, boolean showsCars, boolean showsResults) {
        QueryRows<InputsRow> inputs = inputs(results, slice);
        QueryRows<ProgressRow> progress = progress(results, slice);
        List<String> limits = new ArrayList<>();
        limits.addAll(spans(results, slice));
        shortHorizon(results, inputs).ifPresent(hours -> limits.add("First " + hours + " hours only."));
        if (inputs.any(InputsRow::weatherSynthetic)) {
            limits.add("Synthetic weather.");
        }
        if (showsCars && inputs.any(InputsRow::poolSynthetic)) {
            limits.add("Synthetic car profiles.");
        }
        if (showsResults && showsCars) {
            notableError(results, slice).map(Caveats::error).ifPresent(limits::add);
        }
        if (showsResults && progress.any(ProgressRow::isIncomplete)) {
            limits.add(ProgressRow.solvedOf(progress) + ".");
        }
        return String.join(" ", limits);
    }

    private static Optional<String> plugIns(QueryResults results, SweepSlice slice) {
        List<String> range = results.of(ReportQuery.PLUG_INS).stream()
                .filter(row -> slice.covers(new SweepSlice(row.variant(), row.setting(), 0)))
                .map(ReportQuery.PlugInsRow::plugInsPerWeek)
                .sorted()
                .map(rate -> Numbers.rounded(rate, 1))
                .distinct()
                .toList();
        return range.stream()
                .findFirst()
                .map(least ->
                        "These drivers plug in " + least + (range.size() > 1 ? " to " + Iterables.getLast(range) : "")
                                + " times a week. Those in a field trial did so 2 to 3 times.");
    }

    private static String incomplete(QueryRows<ProgressRow> progress) {
        return "The sweep is not complete: " + ProgressRow.solvedOf(progress) + ", "
                + progress.sum(ProgressRow::waiting) + " waiting or running, " + progress.sum(ProgressRow::failed)
                + " failed.";
    }

    private static String horizon(String hours) {
        return "The horizon is only the first " + hours + " hours, scaled to a year.";
    }

    private static String error(double eur) {
        return "Numerical error of the cost up to " + Numbers.brief(eur) + " EUR per car.";
    }

    private static QueryRows<InputsRow> inputs(QueryResults results, SweepSlice slice) {
        return results.inputs().where(row -> slice.hasVariant(row.variant()));
    }

    private static QueryRows<ProgressRow> progress(QueryResults results, SweepSlice slice) {
        return results.progress().where(row -> slice.covers(row.slice()));
    }

    private static boolean isUnsolvedReference(ProgressRow row) {
        return row.strategy().equals(Strategy.NONE.label()) && row.solved() == 0;
    }

    private static Optional<Double> notableError(QueryResults results, SweepSlice slice) {
        return results.of(ReportQuery.NUMERICAL_ERROR).where(row -> slice.covers(row.slice())).stream()
                .map(NumericalErrorRow::errorEur)
                .max(Comparator.naturalOrder())
                .filter(NumericalError::matters);
    }

    private static List<String> spans(QueryResults results, SweepSlice slice) {
        return Maps.filterKeys(results.shape().networkSpans(), slice::hasVariant).values().stream()
                .flatMap(Optional::stream)
                .distinct()
                .toList();
    }

    /** The horizons of less than a year, such as "168 or 336". */
    private static Optional<String> shortHorizon(QueryResults results, QueryRows<InputsRow> inputs) {
        return inputs
                .where(row -> row.hours() < Hours.PER_YEAR
                        && !results.shape().networkSpans().containsKey(row.variant()))
                .distinct(row -> Integer.toString(row.hours()))
                .stream()
                .reduce((first, second) -> first + " or " + second);
    }
}
