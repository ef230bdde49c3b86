package org.bevsweep.lp;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** A cost, bound, coefficient or right-hand side that may depend on the hour. */
@FunctionalInterface
public interface Hourly {
    Hourly ZERO = constant(0);
    Hourly ONE = constant(1);
    Hourly UNLIMITED = constant(Double.POSITIVE_INFINITY);

    /** The same value in every hour. The builder recognises it, and so need not look at each hour. */
    record Constant(double value) implements Hourly {
        @Override
        public double at(int hour) {
            return value;
        }

        @Override
        public void copyTo(double[] values, int at, int hours) {
            Arrays.fill(values, at, at + hours, value);
        }
    }

    double at(int hour);

    static Hourly constant(double value) {
        return new Constant(value);
    }

    /** The sum of whatever the list holds when it is evaluated. */
    static Hourly sum(List<Hourly> terms) {
        return hour -> {
            double sum = 0;
            for (Hourly term : terms) {
                sum += term.at(hour);
            }
            return sum;
        };
    }

    /** Writes the first so many hours into an array, from {@code at} on. */
    default void copyTo(double[] values, int at, int hours) {
        for (int hour = 0; hour < hours; hour++) {
            values[at + hour] = at(hour);
        }
    }

    default Hourly times(double factor) {
        return map(value -> factor * value);
    }

    default Hourly times(Hourly other) {
        return other instanceof Constant factor ? times(factor.value) : hour -> at(hour) * other.at(hour);
    }

    default Hourly plus(Hourly other) {
        return other instanceof Constant added ? map(value -> value + added.value) : hour -> at(hour) + other.at(hour);
    }

    /** A constant stays one. */
    default Hourly map(DoubleUnaryOperator change) {
        return this instanceof Constant
                ? constant(change.applyAsDouble(at(0)))
                : hour -> change.applyAsDouble(at(hour));
    }
}
