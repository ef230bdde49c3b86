package org.bevsweep.store;

import java.util.Locale;
import java.util.Optional;
import org.bevsweep.inputs.Hours;
import org.bevsweep.schema.Variant;

/** What "a year" means in the results of a PyPSA network, which are not scaled to one. */
public final class NetworkSpan {
    private static final int LEAP_YEAR = Hours.PER_YEAR + 24;

    private NetworkSpan() {}

    /** A sentence, unless the variant has no such network, or one that is solved over a whole year. */
    public static Optional<String> note(Variant variant) {
        return variant.getSpanHours().flatMap(span -> {
            boolean isYear = span > Hours.PER_YEAR - 24.5 && span < LEAP_YEAR + 0.5;
            String hours = String.format(Locale.ROOT, span == Math.rint(span) ? "%,.0f" : "%,.2f", span);
            if (variant.getHours() < variant.getNetworkSteps().orElseThrow()) {
                return Optional.of("Only the network's first " + variant.getHours() + " hours are solved, scaled to "
                        + (isYear
                                ? "a year."
                                : "its " + hours + ". Figures \"a year\" cover these " + hours + " hours."));
            }
            return isYear
                    ? Optional.empty()
                    : Optional.of("Figures \"a year\" cover the network's " + hours
                            + " hours, and are not scaled to a year.");
        });
    }
}
