package org.bevsweep.model.network;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.Optional;
import org.bevsweep.inputs.Range;

/** The size that a capacity may have, in GW or GWh: fixed if both ends are equal, else for the LP to choose. */
public record Bounds(double min, double max) {
    public Bounds {
        Require.number("A capacity's lower bound", min, Range.NON_NEGATIVE);
        checkArgument(min <= max, "A capacity's upper bound is %s, and must be at least its lower bound %s", max, min);
    }

    public boolean fixed() {
        return min == max;
    }

    /** The bounds of a size of which these bound {@code factor} times as much. */
    public Bounds per(double factor) {
        return new Bounds(min / factor, max / factor);
    }

    /** The sizes that lie within all the bounds, apart from rounding. Empty if there are none. */
    public static Optional<Bounds> common(List<Bounds> all) {
        double min = all.stream().mapToDouble(Bounds::min).max().orElseThrow();
        double max = all.stream().mapToDouble(Bounds::max).min().orElseThrow();
        return min <= max * (1 + 1e-12) ? Optional.of(new Bounds(Math.min(min, max), max)) : Optional.empty();
    }
}
