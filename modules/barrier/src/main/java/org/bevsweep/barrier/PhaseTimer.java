package org.bevsweep.barrier;

/** Adds up a thread's time by phase, for the log. */
@SuppressWarnings("EnumOrdinal") // A map would box, and an iteration must not allocate.
final class PhaseTimer {
    enum Phase {
        PASSES("passes over the columns"),
        HOURS("assembly, limits and hydrogen"),
        CHAINS("factorising the chains"),
        SHARES("their share in the band"),
        HUBS("factorising the hubs"),
        SEPARATORS("factorising the separators"),
        SUBSTITUTION("substitution");

        final String description;

        Phase(String description) {
            this.description = description;
        }
    }

    private final long[] nanos = new long[Phase.values().length];
    private long last;

    void start() {
        last = System.nanoTime();
    }

    /** Adds the time since the start or the last lap to a phase. */
    void lap(Phase phase) {
        long now = System.nanoTime();
        nanos[phase.ordinal()] += now - last;
        last = now;
    }

    long nanos(Phase phase) {
        return nanos[phase.ordinal()];
    }
}
