package org.bevsweep.inputs;

import java.util.List;

/** The profiles from which samples are drawn: at least one, all of the same length. */
public record Pool(List<Profile> profiles, Source source) {
    public Pool {
        profiles = List.copyOf(profiles);
    }

    public int hours() {
        return profiles.get(0).hours();
    }
}
