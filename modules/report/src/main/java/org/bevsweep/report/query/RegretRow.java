package org.bevsweep.report.query;

import org.bevsweep.scenario.SamplingMethod;
import org.jspecify.annotations.Nullable;

/**
 * A row of regret.sql: one scenario, dispatched on one design.
 *
 * @param scarceHours null without verified prices
 */
public record RegretRow(
        String variant,
        String setting,
        long fleet,
        String strategy,
        SamplingMethod sampling,
        int profiles,
        String scenarioId,
        String designVariant,
        String designSetting,
        long designFleet,
        String designStrategy,
        SamplingMethod designSampling,
        int designProfiles,
        int designSample,
        String unit,
        double regret,
        @Nullable Double scarceHours)
        implements StrategyRow {
    public SampledStrategy designedWith() {
        return new SampledStrategy(designStrategy, designSampling);
    }
}
