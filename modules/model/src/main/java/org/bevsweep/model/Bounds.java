package org.bevsweep.model;

import java.util.List;
import org.bevsweep.inputs.config.Range;
import org.bevsweep.inputs.config.Value;

/** The size that a capacity may have, in GW or GWh: fixed if both ends are equal, else for the LP to choose. */
public record Bounds(double min, double max) {
    private static final Range END = new Range("a number from 0 up, or unlimited", Range.NON_NEGATIVE.allows());

    /** Reads a number, for a fixed size, or {@code [min, max]}, where max may be {@code unlimited}. */
    static Bounds read(Value value) {
        if (!value.isList()) {
            double size = value.number(new Range("a size from 0 up, or [min, max]", END.allows()));
            return new Bounds(size, size);
        }
        List<Value> ends = value.list(end -> end);
        if (ends.size() != 2) {
            value.reject("the list has " + ends.size() + " entries", "Give [min, max], or one fixed size.");
            return new Bounds(0, 0);
        }
        boolean unlimited = ends.get(1)
                .raw()
                .filter(end -> end.unwrapped().equals("unlimited"))
                .isPresent();
        double min = ends.get(0).number(Range.NON_NEGATIVE);
        double max = unlimited ? Double.POSITIVE_INFINITY : ends.get(1).number(END);
        if (min > max) {
            value.reject("the lower bound " + min + " is above the upper bound " + max, "Give [min, max].");
        }
        return new Bounds(min, max);
    }

    boolean fixed() {
        return min == max;
    }
}
