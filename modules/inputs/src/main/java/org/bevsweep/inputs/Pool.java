package org.bevsweep.inputs;

import java.util.List;
import java.util.Locale;

/** The profiles from which samples are drawn: at least one, all of the same length. */
public record Pool(List<Profile> profiles, Source source) {
    public Pool {
        profiles = List.copyOf(profiles);
    }

    public int hours() {
        return profiles.get(0).hours();
    }

    /** Reports each profile that no charging can keep going around its first {@code hours}, at most {@link #hours}. */
    public void reportInfeasible(int hours, Problems problems) {
        for (Profile profile : profiles) {
            ImmediateCharging.of(profile.first(hours))
                    .shortfall()
                    .ifPresent(shortfall -> problems.add(
                            source.description() + ": profile " + profile.id(),
                            String.format(
                                    Locale.ROOT,
                                    "infeasible over %d hours: even if it always charges at full power, it is %.3g kWh"
                                            + " short in hour %d (row h%d)",
                                    hours,
                                    shortfall.kwh(),
                                    shortfall.hour(),
                                    shortfall.hour() + 1),
                            "Take it out of the pool, give it more battery or charging, or change the horizon."));
        }
    }
}
