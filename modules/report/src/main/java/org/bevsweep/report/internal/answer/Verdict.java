package org.bevsweep.report.internal.answer;

import java.util.Comparator;

/**
 * How many profiles a result needs.
 *
 * @param profiles the smallest N from which it stays within its tolerance; 0 if there is none
 * @param orFewer whether the sweep has not shown that the next smaller N is too small
 * @param largest the N of the yardstick or, if no N is large enough, the largest that was judged; 0 if there is none
 */
public record Verdict(Kind kind, int profiles, boolean orFewer, int largest) {
    /** The paper's rule of thumb, in cars per profile. */
    public static final double RULE_FEWEST_CARS = 200_000;

    public static final double RULE_MOST_CARS = 250_000;

    /** Of several verdicts, the greatest holds for all of them together. */
    static final Comparator<Verdict> BY_DEMAND = Comparator.comparing(Verdict::kind)
            .thenComparingInt(Verdict::profiles)
            .thenComparing(verdict -> !verdict.orFewer);

    public enum Kind {
        SETTLED,
        /** Within the tolerance only at or near the yardstick's own N, which shows nothing. */
        TOO_NEAR,
        /** Even the samples of the largest N lie too far from the yardstick. */
        NOT_REACHED,
        TOO_FEW_SAMPLES
    }

    String words() {
        return switch (kind) {
            case SETTLED -> profiles + (orFewer ? " or fewer" : "");
            case TOO_NEAR, TOO_FEW_SAMPLES -> "cannot tell";
            case NOT_REACHED -> "more than " + largest;
        };
    }

    /** Why there is no number, or how the number compares with the paper's rule. */
    String comment(double cars, int minSamples) {
        return switch (kind) {
            case SETTLED -> againstRule(cars / profiles);
            case TOO_NEAR ->
                profiles == largest
                        ? "holds only at N = " + largest + ", the yardstick itself"
                        : "holds only from N = " + profiles + ", too near the yardstick at " + largest;
            case NOT_REACHED -> "samples still differ too much at N = " + largest + " or above";
            case TOO_FEW_SAMPLES -> "no N has " + minSamples + " different solved samples";
        };
    }

    private String againstRule(double carsPerProfile) {
        if (carsPerProfile > RULE_MOST_CARS) {
            return "fewer than the paper's rule asks";
        }
        if (carsPerProfile >= RULE_FEWEST_CARS) {
            return orFewer ? "the paper's rule is enough" : "agrees with the paper's rule";
        }
        return orFewer ? "the paper's rule is untested" : "more than the paper's rule asks";
    }
}
