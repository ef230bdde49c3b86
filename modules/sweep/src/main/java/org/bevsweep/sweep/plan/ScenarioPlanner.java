package org.bevsweep.sweep.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.bevsweep.barrier.StagedBarrier;
import org.bevsweep.inputs.Profile;
import org.bevsweep.inputs.Weights;
import org.bevsweep.lp.LinearProgram;
import org.bevsweep.model.Fleet;
import org.bevsweep.model.OtherVehicles;
import org.bevsweep.model.Setting;
import org.bevsweep.model.Strategy;
import org.bevsweep.model.StrategyMix;
import org.bevsweep.scenario.Fingerprints;
import org.bevsweep.scenario.ProbeLp;
import org.bevsweep.scenario.SampleSpec;
import org.bevsweep.scenario.SamplingMethod;
import org.bevsweep.scenario.ScenarioId;
import org.bevsweep.scenario.ScenarioSet;
import org.bevsweep.scenario.ScenarioSpec;
import org.bevsweep.scenario.ScenarioSpec.ScenarioKind;
import org.bevsweep.schema.Plan;
import org.bevsweep.schema.Sample;
import org.bevsweep.schema.Scenario;

/** Writes the scenarios and samples of one variant into a plan, and gives each scenario its id. */
final class ScenarioPlanner {

    /** What the estimates of time and memory rest on. */
    private record LpShape(long columns, Optional<StagedBarrier.Effort> effort) {}

    private static final double KWH_PER_GWH = 1e6;
    private static final double KWH_PER_TWH = 1e9;

    private record Draw(String fingerprint, Sample sample) {}

    /**
     * Settings share a sample, unless they divide their fleet among countries, their cars may move by different days,
     * or a habit bears on its choice.
     */
    private record DrawKey(SampleSpec sample, Optional<String> setting) {}

    private final String variant;
    private final ScenarioSet set;
    private final Fingerprints fingerprints;
    private final Set<String> takenIds;
    private final boolean sharesSolves;
    private final Map<DrawKey, Draw> draws = new LinkedHashMap<>();
    private final Map<ScenarioKind, String> parametersByKind = new HashMap<>();
    private final Map<ScenarioKind, String> lpParametersByKind = new HashMap<>();
    private final Map<String, String> referenceIds = new HashMap<>();
    private final Map<List<?>, LpShape> shapes = new HashMap<>();
    private final IdentityHashMap<Profile, Double> drivingKwh = new IdentityHashMap<>();

    private ScenarioPlanner(
            ResolvedVariant resolved, Fingerprints fingerprints, Set<String> takenIds, boolean sharesSolves) {
        this.sharesSolves = sharesSolves;
        variant = resolved.variant().getVariant();
        set = resolved.set();
        this.fingerprints = fingerprints;
        this.takenIds = takenIds;
    }

    /** If it {@code sharesSolves}, each scenario gets the id of its LP too. */
    static Plan plan(List<ResolvedVariant> variants, Fingerprints fingerprints, boolean sharesSolves) {
        Plan plan = new Plan(
                variants.stream().map(ResolvedVariant::variant).toList(), new ArrayList<>(), new ArrayList<>(), null);
        Set<String> takenIds = new HashSet<>();
        for (ResolvedVariant resolved : variants) {
            ScenarioPlanner planner = new ScenarioPlanner(resolved, fingerprints, takenIds, sharesSolves);
            for (ScenarioSpec spec : resolved.set().scenarios()) {
                plan.getScenarios().add(planner.scenario(spec, resolved.sweep().keepsHourly(spec)));
            }
            planner.draws.values().forEach(draw -> plan.getSamples().add(draw.sample));
        }
        return plan;
    }

    private Scenario scenario(ScenarioSpec spec, boolean keepsHourly) {
        Setting setting = set.setting(spec);
        SampleSpec sample = spec.sample();
        boolean ownSample = spec.hasCars()
                && (setting.cars().shares().size() > 1
                        || set.shifts().distinct().size() > 1
                        || (sample.method() == SamplingMethod.REPRESENTATIVE
                                && setting.cars().rules().habit().skipsPlugs()));
        Draw draw = draws.computeIfAbsent(
                new DrawKey(sample, Optional.of(spec.setting()).filter(name -> ownSample)), key -> draw(key, spec));
        String id = id(spec, draw);
        double fleet = (double) spec.fleet();
        LpShape shape = shapes.computeIfAbsent(List.of(spec.kind(), sample.profiles()), unused -> shape(spec));
        Scenario scenario = Scenario.newBuilder()
                .setScenarioId(id)
                .setReferenceId(referenceIds.computeIfAbsent(spec.setting(), unused -> id))
                .setSetting(spec.setting())
                .setStrategy(spec.strategy())
                .setFleet(spec.fleet())
                .setProfiles(sample.profiles())
                .setSample(sample.number())
                .setSampling(sample.method().label())
                .setVariant(variant)
                .setBatteryGwh(fleet * draw.sample.getMeanBatteryKwh().orElse(0.0) / KWH_PER_GWH)
                .setDrivingTwh(fleet * draw.sample.getMeanDrivingKwh().orElse(0.0) / KWH_PER_TWH)
                .setKeepsHourly(keepsHourly)
                .setCountries(Math.max(1, setting.system().places().size()))
                .setLpColumns(shape.columns)
                .build();
        if (spec.hasCars()) {
            scenario.setCarsPerProfile(fleet / draw.sample.getProfileIds().size());
        }
        scenario.setHasNetwork(setting.system().imported().isPresent());
        shape.effort.ifPresent(effort -> {
            scenario.setBarrierGflop(effort.gflop());
            scenario.setBarrierFrontsMb(effort.frontsMb());
        });
        if (sharesSolves) {
            String parameters = lpParametersByKind.computeIfAbsent(
                    spec.kind(),
                    unused -> ScenarioId.lpParameters(setting, set.strategy(spec), weather(setting), pools(setting)));
            scenario.setLpId(ScenarioId.ofLp(parameters, set.hours(), spec.fleet(), draw.fingerprint));
        }
        return scenario;
    }

    /**
     * An id goes by contents, so a new axis reuses what was solved at its old value. Two variants may then share an LP,
     * as two pools share a reference. The later one gets an id of its own, into which the variant's name goes.
     */
    private String id(ScenarioSpec spec, Draw draw) {
        Setting setting = set.setting(spec);
        String parameters = parametersByKind.computeIfAbsent(
                spec.kind(),
                unused -> ScenarioId.parameters(setting, set.strategy(spec), weather(setting), pools(setting)));
        String id = ScenarioId.of(spec, parameters, set.hours(), draw.fingerprint, "");
        return takenIds.add(id) ? id : ScenarioId.of(spec, parameters, set.hours(), draw.fingerprint, variant);
    }

    private String weather(Setting setting) {
        return fingerprints.of(set.weather(), setting.system().requiredSeries());
    }

    private Function<OtherVehicles, String> pools(Setting setting) {
        return set.pools(setting).andThen(fingerprints::of);
    }

    private Draw draw(DrawKey key, ScenarioSpec spec) {
        List<Profile> profiles = set.sample(spec);
        Sample.Builder sample = Sample.newBuilder()
                .setVariant(variant)
                .setProfiles(key.sample.profiles())
                .setSample(key.sample.number())
                .setSampling(key.sample.method().label())
                .setProfileIds(profiles.stream().map(Profile::id).toList());
        key.setting.ifPresent(sample::setSetting);
        if (spec.hasCars()) {
            // All strategies and fleets share the sample, and its means are the sums over a fleet of one car.
            Fleet oneCar = Fleet.of(set.setting(spec).cars(), StrategyMix.of(Strategy.SMART), 1, profiles);
            sample.setMeanBatteryKwh(sum(oneCar, Profile::batteryKwh))
                    .setMeanDrivingKwh(
                            sum(oneCar, car -> drivingKwh.computeIfAbsent(car, ResolvedVariant::yearlyDrivingKwh)));
        }
        return new Draw(fingerprints.of(profiles), sample.build());
    }

    private static double sum(Fleet fleet, ToDoubleFunction<Profile> perCar) {
        return fleet.groups().stream()
                .mapToDouble(group -> group.cars() * Weights.mean(group.profiles(), perCar))
                .sum();
    }

    private LpShape shape(ScenarioSpec spec) {
        LinearProgram probe = set.probe(spec);
        boolean remembersLong = set.strategy(spec).has(rule -> rule.equals(Strategy.SMART))
                || set.setting(spec).cars().rules().habit().skipsPlugs();
        return new LpShape(
                ProbeLp.columns(probe, set.hours()), StagedBarrier.effort(probe, set.hours(), remembersLong));
    }
}
