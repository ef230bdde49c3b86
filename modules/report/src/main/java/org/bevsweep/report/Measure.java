package org.bevsweep.report;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;

/** The cost or one capacity of one strategy, as the view {@code convergence} has it: a row for each solved N. */
record Measure(Facts byN) {
    Measure {
        byN = byN.sorted(Comparator.comparingInt(fact -> fact.whole("profiles")));
    }

    Fact fact() {
        return byN.first();
    }

    boolean isCost() {
        return fact().text("kind").equals("cost");
    }

    /** As a fixed capacity does, or one that is never built. */
    boolean staysTheSame() {
        return !isCost() && fact().number("spread") < Swarms.SMALLEST_CHANGE;
    }

    double tolerance() {
        return fact().number("tolerance");
    }

    Verdict verdict(Judge judge, double tolerance) {
        if (!fact().has("largest")) {
            return new Verdict(Verdict.Kind.TOO_FEW_SAMPLES, 0, false, 0);
        }
        int largest = fact().whole("largest");
        List<Fact> rows = byN.list();
        for (int i = 0; i < rows.size(); i++) {
            Fact n = rows.get(i);
            if (n.holds("enough") && gap(n, judge) <= tolerance) {
                boolean orFewer = i == 0 || gap(rows.get(i - 1), judge) <= tolerance;
                Verdict.Kind kind = n.holds("clear_of_largest") ? Verdict.Kind.SETTLED : Verdict.Kind.TOO_NEAR;
                return new Verdict(kind, n.whole("profiles"), orFewer, largest);
            }
        }
        return new Verdict(Verdict.Kind.NOT_REACHED, 0, false, largest);
    }

    /** The tolerances at which the verdict can change, from 0 up. */
    DoubleStream thresholds(Judge judge) {
        DoubleStream gaps = byN.stream().filter(n -> n.has("largest")).mapToDouble(n -> gap(n, judge));
        return DoubleStream.concat(DoubleStream.of(0), gaps).sorted().distinct();
    }

    private static double gap(Fact n, Judge judge) {
        return n.number("gap_of_" + judge.label());
    }
}
