package org.bevsweep.sweep.node;

import java.util.Locale;
import org.bevsweep.scenario.SamplingMethod;
import org.bevsweep.schema.Scenario;

/** A scenario in words. */
public final class ScenarioName {
    private ScenarioName() {}

    public static String of(Scenario scenario) {
        String cars = scenario.getProfiles() == 0
                ? "reference"
                : String.format(
                        Locale.ROOT,
                        "%s, %,d cars, N=%d, %ssample %d",
                        scenario.getStrategy(),
                        scenario.getFleet(),
                        scenario.getProfiles(),
                        scenario.getSampling().equals(SamplingMethod.RANDOM.label())
                                ? ""
                                : scenario.getSampling() + " ",
                        scenario.getSample());
        return scenario.getSetting() + ", " + cars
                + (scenario.getVariant().contains("=") ? ", " + scenario.getVariant() : "")
                + scenario.getDesignId().map(id -> ", on the design " + id).orElse("");
    }
}
