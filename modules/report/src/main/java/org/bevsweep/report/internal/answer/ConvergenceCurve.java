package org.bevsweep.report.internal.answer;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import org.bevsweep.report.internal.ToleranceCriterion;
import org.bevsweep.report.internal.query.ConvergenceRow;
import org.bevsweep.report.internal.query.QueryRows;
import org.bevsweep.report.internal.query.TechnologyRow;

/** How the cost or one capacity of one strategy settles as N grows: a row for each solved N. */
public record ConvergenceCurve(QueryRows<ConvergenceRow> byN) {
    public ConvergenceCurve {
        byN = byN.sorted(Comparator.comparingInt(ConvergenceRow::profiles));
    }

    /** A row for what all N share: the technology, the unit, the yardstick and the tolerance. */
    public ConvergenceRow common() {
        return byN.first();
    }

    public boolean isCost() {
        return common().isCost();
    }

    /** As a fixed capacity does, or one that is never built. */
    public boolean staysTheSame() {
        return !isCost() && common().spread() < TechnologyRow.SMALLEST_CHANGE;
    }

    public double tolerance() {
        return common().tolerance();
    }

    public Verdict verdict(ToleranceCriterion criterion, double tolerance) {
        Integer largest = common().largest();
        OptionalInt ownLargest = byN.stream()
                .filter(ConvergenceRow::enough)
                .mapToInt(ConvergenceRow::profiles)
                .max();
        if (largest == null || ownLargest.isEmpty()) {
            return new Verdict(Verdict.Kind.TOO_FEW_SAMPLES, 0, false, 0);
        }
        List<ConvergenceRow> rows = byN.list();
        for (int i = 0; i < rows.size(); i++) {
            ConvergenceRow n = rows.get(i);
            if (n.enough() && gap(n, criterion) <= tolerance) {
                boolean orFewer = i == 0 || gap(rows.get(i - 1), criterion) <= tolerance;
                Verdict.Kind kind =
                        Boolean.TRUE.equals(n.clearOfLargest()) ? Verdict.Kind.SETTLED : Verdict.Kind.TOO_NEAR;
                return new Verdict(kind, n.profiles(), orFewer, largest);
            }
        }
        return new Verdict(Verdict.Kind.NOT_REACHED, 0, false, ownLargest.getAsInt());
    }

    /** The tolerances at which the verdict can change, from 0 up. */
    public DoubleStream thresholds(ToleranceCriterion criterion) {
        DoubleStream gaps = byN.stream().filter(n -> n.largest() != null).mapToDouble(n -> gap(n, criterion));
        return DoubleStream.concat(DoubleStream.of(0), gaps).sorted().distinct();
    }

    /** Only where there is a yardstick. */
    private static double gap(ConvergenceRow n, ToleranceCriterion criterion) {
        return Objects.requireNonNull(criterion == ToleranceCriterion.MEAN ? n.gapOfMean() : n.gapOfSamples());
    }
}
