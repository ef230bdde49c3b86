package org.bevsweep.report;

import java.util.ArrayList;
import java.util.List;
import org.bevsweep.store.Frozen;

/** The part of a sweep that something is about. An empty name, or a fleet of 0, stands for all. */
record Scope(String variant, String setting, long fleet) {
    static final Scope EVERYTHING = new Scope("", "", 0);
    static final String ONLY_VARIANT = "base";

    /** One choice of the page's selector. */
    static Scope of(Fact fact) {
        return new Scope(fact.text("variant"), fact.text("setting"), (long) fact.number("fleet"));
    }

    static List<Facts> split(Facts facts) {
        return facts.by("variant", "setting", "fleet");
    }

    Scope allSettings() {
        return new Scope(variant, "", fleet);
    }

    Scope allFleets() {
        return new Scope(variant, setting, 0);
    }

    /** A reference belongs to every fleet. */
    boolean covers(Scope other) {
        return (variant.isEmpty() || variant.equals(other.variant))
                && (setting.isEmpty() || setting.equals(other.setting))
                && (fleet == 0 || other.fleet == 0 || fleet == other.fleet);
    }

    String folder() {
        return (variant.equals(ONLY_VARIANT) ? "" : fileName(variant) + "/")
                + (setting.isEmpty() ? "all-settings" : fileName(setting))
                + (fleet == 0 ? "/all-fleets" : "/" + fleet);
    }

    String words() {
        List<String> parts = new ArrayList<>();
        if (!setting.isEmpty()) {
            parts.add("setting " + setting);
        }
        if (fleet > 0) {
            parts.add(Names.fleet(fleet));
        }
        if (!variant.isEmpty() && !variant.equals(ONLY_VARIANT)) {
            parts.add("variant " + variant);
        }
        return String.join(", ", parts);
    }

    /** The name itself if that is safe in any file system, shell and link; else what is safe of it, and a digest. */
    static String fileName(String name) {
        if (name.matches("[a-z0-9_]{1,60}")) {
            return name;
        }
        String safe = name.replaceAll("[^A-Za-z0-9_]+", "-").replaceAll("^-|-$", "");
        return (safe.isEmpty() ? "x" : safe.substring(0, Math.min(safe.length(), 60))) + "-"
                + Frozen.fingerprint(name).substring(0, 8);
    }
}
