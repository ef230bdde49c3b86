package org.bevsweep.report;

import java.util.Locale;

/** What must lie within a tolerance. */
enum Judge {
    SAMPLES("every sample"),
    MEAN("the mean of the samples");

    private final String words;

    Judge(String words) {
        this.words = words;
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    String words() {
        return words;
    }
}
