package org.bevsweep.barrier;

import java.util.Arrays;
import org.bevsweep.lp.Hourly;
import org.jspecify.annotations.Nullable;

/** A cost or a coefficient of a block of hourly columns: one number, or one for each hour. */
final class HourlyFactor {
    static final HourlyFactor ZERO = new HourlyFactor(0, null);
    static final HourlyFactor ONE = new HourlyFactor(1, null);

    /** The number, or 0 if it varies. */
    final double constant;

    /** By hour and padded, with their negatives, since the kernels only subtract products. Null for one number. */
    private final double @Nullable [] values;

    private final double @Nullable [] negated;

    private HourlyFactor(double constant, double @Nullable [] values) {
        this.constant = constant;
        this.values = values;
        negated = values == null
                ? null
                : Arrays.stream(values).map(value -> -value).toArray();
    }

    static HourlyFactor of(Hourly factor, int hours) {
        if (factor instanceof Hourly.Constant same) {
            return new HourlyFactor(same.value(), null);
        }
        double[] values = new double[Kernels.padded(hours)];
        Arrays.setAll(values, hour -> hour < hours ? factor.at(hour) : 0);
        return new HourlyFactor(0, values);
    }

    boolean varies() {
        return values != null;
    }

    double at(int hour) {
        return values == null ? constant : values[hour];
    }

    double largest() {
        return values == null ? Math.abs(constant) : new PortableLines().largest(values);
    }

    HourlyFactor times(HourlyFactor other, int hours) {
        return varies() || other.varies()
                ? of(hour -> at(hour) * other.at(hour), hours)
                : new HourlyFactor(constant * other.constant, null);
    }

    /** {@code y += this × x} over a window. */
    void addProducts(LineKernels lines, WindowSpan span, double[] x, int xAt, double[] y, int yAt) {
        if (negated == null) {
            lines.add(constant, x, xAt, y, yAt, span.stride());
        } else {
            lines.subtractProducts(negated, span.start(), x, xAt, y, yAt, span.stride());
        }
    }

    /** {@code y −= this × x} over a window. */
    void subtractProducts(LineKernels lines, WindowSpan span, double[] x, int xAt, double[] y, int yAt) {
        if (values == null) {
            lines.add(-constant, x, xAt, y, yAt, span.stride());
        } else {
            lines.subtractProducts(values, span.start(), x, xAt, y, yAt, span.stride());
        }
    }

    /** {@code y += weight × this} over a window, if it varies. */
    void addVarying(LineKernels lines, WindowSpan span, double weight, double[] y, int yAt) {
        if (values != null) {
            lines.add(weight, values, span.start(), y, yAt, span.stride());
        }
    }

    /** {@code Σ this × x} over a window. */
    double dot(LineKernels lines, WindowSpan span, double[] x, int xAt) {
        return values == null
                ? constant * lines.sum(x, xAt, span.stride())
                : lines.dot(values, span.start(), x, xAt, span.stride());
    }
}
