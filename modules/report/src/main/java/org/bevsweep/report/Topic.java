package org.bevsweep.report;

/** The sections of figures, in the page's order, and what each needs before it has any. */
enum Topic {
    COST("Cost", "It needs a solved scenario and its solved reference."),
    SYSTEM("Capacity and generation", "It needs a solved reference."),
    FLEETS("Cars per profile", "It needs a solved scenario and its solved reference."),
    RUNTIME("Run time", "It needs a solved scenario."),
    HOURLY("Hour by hour", "It needs a solved scenario that sweep.hourly chooses."),
    AGGREGATION(
            "Aggregating",
            "It needs the same samples solved with smart and smart_aggregate, or with bidirectional and"
                    + " bidirectional_aggregate."),
    SAMPLES("Samples", "It needs a scenario with cars.");

    private final String heading;
    private final String needs;

    Topic(String heading, String needs) {
        this.heading = heading;
        this.needs = needs;
    }

    String heading() {
        return heading;
    }

    String needs() {
        return needs;
    }
}
