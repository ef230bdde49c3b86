package org.bevsweep.sweep.plan;

import com.typesafe.config.Config;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.bevsweep.inputs.Problems;
import org.bevsweep.inputs.config.Configuration;
import org.bevsweep.lp.LinearProgram;
import org.bevsweep.lp.LpBuilder;
import org.bevsweep.model.PowerModel;
import org.bevsweep.scenario.ConfigurationUse;
import org.bevsweep.scenario.Fingerprints;
import org.bevsweep.scenario.IdleKeys;
import org.bevsweep.scenario.ProbeLp;
import org.bevsweep.scenario.SampleSpec;
import org.bevsweep.scenario.SamplingMethod;
import org.bevsweep.scenario.ScenarioGrid;
import org.bevsweep.scenario.ScenarioKeys;
import org.bevsweep.scenario.ScenarioResolver;
import org.bevsweep.scenario.ScenarioSet;
import org.bevsweep.scenario.ScenarioSpec;
import org.bevsweep.schema.FrozenDesign;
import org.bevsweep.schema.Plan;
import org.bevsweep.schema.Scenario;
import org.bevsweep.store.PlanIndex;
import org.bevsweep.store.ResultsFolder;
import org.bevsweep.sweep.config.IdleSolverKeys;
import org.bevsweep.sweep.config.Placement;
import org.bevsweep.sweep.config.SolverSettings;
import org.bevsweep.sweep.node.LibraryProbe;
import org.bevsweep.sweep.solver.ResultRecords;

/**
 * A configuration with its inputs, found to be sound, and the scenarios that it asks for.
 *
 * @param config resolved, and with the solver's paths made absolute
 * @param records the variants, scenarios and samples as they are frozen
 * @param warnings what is odd about the configuration or the inputs without being wrong
 */
public record SweepPlan(
        Config config, SolverSettings settings, List<ResolvedVariant> variants, Plan records, List<String> warnings) {

    /**
     * Validates everything, writes nothing, and throws one InputException with all that is wrong.
     *
     * @param layers a file and flags, each overriding those before it and the defaults
     * @param problems what the caller has found wrong so far, to be reported along with the rest
     */
    public static SweepPlan read(List<Config> layers, Problems problems) {
        return read(layers, DesignSource::load, problems);
    }

    /** The same, with another way to the designs of {@code sweep.capacities-from}, which also takes warnings. */
    public static SweepPlan read(
            List<Config> layers,
            BiFunction<DesignSource, Consumer<String>, List<FrozenDesign>> designs,
            Problems problems) {
        Config config = resolve(layers, problems);
        List<ExtraAxis> axes = ExtraAxis.readAll(config, problems);
        Optional<DesignSource> source = DesignSource.read(config, problems);
        SweepPlan free = read(layers, config, varied -> SweepDefinition.read(varied, axes, problems), problems);
        source.ifPresent(from -> new DispatchPlanner(from, problems, free.warnings::add)
                .addTo(free.records, designs.apply(from, free.warnings::add), free::setOf));
        problems.throwIfAny();
        return free;
    }

    /** As {@link #read}, for one scenario that flags name and its reference, whatever the configuration's grids are. */
    public static SweepPlan of(ScenarioSpec one, List<Config> layers, Problems problems) {
        SweepDefinition sweep = new SweepDefinition(List.of(ScenarioGrid.of(one, "--")), List.of(), List.of());
        Config config = resolve(layers, problems);
        SweepPlan plan = read(layers, config, varied -> sweep, problems);
        DesignSource.read(config, new Problems())
                .ifPresent(source -> plan.warnings.add(
                        source.place() + " has no effect on a single solve, which chooses its own capacities."));
        return plan;
    }

    private static Config resolve(List<Config> layers, Problems problems) {
        Optional<Config> resolved = problems.attempt(() -> Configuration.overDefaults(layers));
        if (resolved.isEmpty()) {
            problems.throwIfAny();
        }
        return resolved.orElseThrow();
    }

    private static SweepPlan read(
            List<Config> layers, Config config, Function<Config, SweepDefinition> definition, Problems problems) {
        SolverSettings settings = LibraryProbe.checkedSettings(config, problems);
        List<ExtraAxis> axes = definition.apply(config).axes();

        List<String> inputWarnings = new ArrayList<>();
        ScenarioResolver resolver = new ScenarioResolver(problems, inputWarnings::add);
        Fingerprints fingerprints = new Fingerprints();
        List<ResolvedVariant> variants = new ArrayList<>();
        for (List<ExtraAxis.Point> points : ExtraAxis.combinations(axes)) {
            problems.attempt(() -> Configuration.overDefaults(ExtraAxis.over(layers, points)))
                    .ifPresent(varied -> {
                        // The grids are read again, since a substitution can make them follow an axis.
                        SweepDefinition sweep = definition.apply(varied);
                        sweep.hourly().forEach(filter -> resolver.checkNames(varied, filter));
                        resolver.resolve(varied, sweep.grids())
                                .map(set -> ResolvedVariant.of(points, varied, sweep, set, fingerprints))
                                .ifPresent(variants::add);
                    });
        }
        problems.throwIfAny();
        ConfigurationUse use = variants.stream()
                .map(each -> each.set().use())
                .reduce(ConfigurationUse::and)
                .orElseThrow();
        Set<String> warnings =
                new LinkedHashSet<>(new AxisEffects(layers, axes, variants, use, fingerprints).check(problems));
        problems.throwIfAny();

        ResolvedVariant first = variants.get(0);
        warnings.addAll(new IdleKeys(layers, ExtraAxis.layers(axes), use).warnings());
        warnings.addAll(IdleSolverKeys.warnings(config, settings));
        warnings.addAll(first.sweep().idleFilters(first.set().scenarios()));
        warnings.addAll(inputWarnings);
        Plan plan = ScenarioPlanner.plan(
                variants, fingerprints, settings.placement().mode() != Placement.Mode.TIMING);
        return new SweepPlan(settings.withAbsolutePaths(config), settings, variants, plan, new ArrayList<>(warnings));
    }

    /** Whether a top-level key bears on which scenarios there are, as opposed to how they are solved. */
    public static boolean decidesScenarios(String key) {
        return key.equals(ScenarioKeys.SWEEP) || ScenarioKeys.SECTIONS.contains(key);
    }

    public boolean hasNetwork() {
        return variants.stream()
                .flatMap(each -> each.set().settings().values().stream())
                .anyMatch(setting -> setting.system().imported().isPresent());
    }

    public PlanIndex plan() {
        return new PlanIndex(records);
    }

    public LpBuilder.Size size(Scenario scenario) {
        PowerModel free = setOf(scenario).model(spec(scenario));
        return plan().design(scenario)
                .map(ResultRecords::design)
                .map(free::dispatching)
                .orElse(free)
                .size();
    }

    /** The scenario's {@link ProbeLp}. */
    public LinearProgram probe(Scenario scenario) {
        return setOf(scenario).probe(spec(scenario));
    }

    private ScenarioSet setOf(Scenario scenario) {
        return variants.stream()
                .filter(each -> each.variant().getVariant().equals(scenario.getVariant()))
                .findFirst()
                .orElseThrow()
                .set();
    }

    private static ScenarioSpec spec(Scenario scenario) {
        SampleSpec sample = new SampleSpec(
                SamplingMethod.labelled(scenario.getSampling()), scenario.getProfiles(), scenario.getSample());
        return new ScenarioSpec(scenario.getSetting(), scenario.getStrategy(), scenario.getFleet(), sample);
    }

    /** Copies the inputs, the models and the plan into the folder, and returns the plan's id. */
    public String freeze(ResultsFolder folder) {
        variants.forEach(resolved -> resolved.freeze(folder.frozen()));
        return folder.frozen().putPlan(records);
    }
}
