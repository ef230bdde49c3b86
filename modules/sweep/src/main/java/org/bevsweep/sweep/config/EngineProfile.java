package org.bevsweep.sweep.config;

import java.util.List;
import org.bevsweep.inputs.Hours;
import org.bevsweep.inputs.Range;
import org.bevsweep.inputs.config.Section;
import org.bevsweep.inputs.config.Value;
import org.bevsweep.schema.Scenario;

/** How an engine's JVM is started, and what a solve is expected to take. */
public record EngineProfile(List<String> jvmOptions, Curve seconds, Curve memoryMb) {
    /** A power law in the LP's columns, the horizon and the number of countries. The staged barrier's
     * dense work is added, which depends on its chains and hubs. */
    public record Curve(
            double base,
            double factor,
            double columnsExponent,
            double yearsExponent,
            double countriesExponent,
            double perGflop,
            double perFrontsMb) {
        static Curve read(Section curve) {
            return new Curve(
                    curve.get("base").number(Range.POSITIVE),
                    curve.get("factor").number(Range.NON_NEGATIVE),
                    curve.get("columns-exponent").number(Range.between(0, 5)),
                    curve.get("years-exponent").number(Range.between(-5, 5)),
                    curve.get("countries-exponent").number(Range.between(-5, 5)),
                    curve.optional("per-gflop")
                            .map(value -> value.number(Range.NON_NEGATIVE))
                            .orElse(0.0),
                    curve.optional("per-fronts-mb")
                            .map(value -> value.number(Range.NON_NEGATIVE))
                            .orElse(0.0));
        }

        public double at(Scenario scenario, int hours) {
            return base
                    + perGflop * scenario.getBarrierGflop().orElse(0.0)
                    + perFrontsMb * scenario.getBarrierFrontsMb().orElse(0.0)
                    + factor
                            * Math.pow((double) scenario.getLpColumns() / 1e6, columnsExponent)
                            * Math.pow((double) hours / Hours.PER_YEAR, yearsExponent)
                            * Math.pow(scenario.getCountries(), countriesExponent);
        }
    }

    static EngineProfile read(Section engine) {
        return new EngineProfile(
                engine.get("jvm-options").list(Value::text),
                engine.get("seconds").section(Curve::read),
                engine.get("memory-mb").section(Curve::read));
    }

    /** The same engine, with the curves of this section. */
    EngineProfile withCurves(Section curves) {
        return new EngineProfile(
                jvmOptions,
                curves.get("seconds").section(Curve::read),
                curves.get("memory-mb").section(Curve::read));
    }
}
