package org.bevsweep.report.figure;

/** The sections of figures and tables, in the page's order, and what each needs before it has any. */
public enum FigureTopic {
    ANSWER("Answer", "It needs a solved scenario and its solved reference."),
    REGRET("Regret", "It needs a scenario that is solved both freely and on a design."),
    COST("Cost", "It needs a solved scenario and its solved reference."),
    SAMPLING(
            "Random and representative samples",
            "It needs a strategy solved with sampling = [random, representative]."),
    SPREAD("Samples and weather years", "It needs the same sample solved in two years of a weather axis."),
    SYSTEM("Capacity and generation", "It needs a solved reference."),
    AXES("Along an axis", "It needs scenarios solved at two values of an extra axis, the fleet or the setting."),
    DRIVERS("Who pays", "It needs a solved scenario with cars whose prices were stored."),
    FLEETS("Cars per profile", "It needs a solved scenario and its solved reference."),
    RUNTIME("Run time", "It needs a solved scenario."),
    HOURLY("Hour by hour", "It needs a solved scenario that sweep.hourly chooses."),
    AGGREGATION(
            "Aggregating",
            "It needs the same samples solved with smart and smart_aggregate, or with bidirectional and"
                    + " bidirectional_aggregate."),
    SAMPLES("Samples", "It needs a scenario with cars."),
    HEALTH("Health and provenance", "");

    private final String heading;
    private final String needs;

    FigureTopic(String heading, String needs) {
        this.heading = heading;
        this.needs = needs;
    }

    public String heading() {
        return heading;
    }

    public String needs() {
        return needs;
    }
}
