package org.bevsweep.lp;

/** A bound, coefficient or right-hand side that may depend on the hour. */
@FunctionalInterface
public interface Hourly {
    Hourly ZERO = constant(0);
    Hourly UNLIMITED = constant(Double.POSITIVE_INFINITY);

    double at(int hour);

    static Hourly constant(double value) {
        return hour -> value;
    }

    default Hourly times(double factor) {
        return hour -> factor * at(hour);
    }
}
