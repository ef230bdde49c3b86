package org.bevsweep.inputs;

import com.google.common.collect.ImmutableTable;
import java.util.Objects;

/**
 * A weather year: series of one length, by country and name. A name that ends in {@code _mw} is a power, such as
 * {@code load_mw}; any other is a capacity factor, such as {@code solar}.
 */
public record Weather(ImmutableTable<String, String, Series> series, Source source) {
    public static final String LOAD = "load_mw";

    public static boolean isPower(String name) {
        return name.endsWith("_mw");
    }

    public int hours() {
        return series.values().iterator().next().hours();
    }

    /** A series that is known to be there. */
    public Series get(String country, String name) {
        return Objects.requireNonNull(series.get(country, name), () -> country + " has no series " + name);
    }
}
