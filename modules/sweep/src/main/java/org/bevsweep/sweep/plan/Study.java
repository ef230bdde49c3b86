package org.bevsweep.sweep.plan;

import com.google.common.collect.Lists;
import com.typesafe.config.Config;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.bevsweep.inputs.Problems;
import org.bevsweep.inputs.config.Configuration;
import org.bevsweep.inputs.config.Section;
import org.bevsweep.lp.LpBuilder;
import org.bevsweep.model.ModelParameters;
import org.bevsweep.model.Strategy;
import org.bevsweep.schema.Plan;
import org.bevsweep.schema.Scenario;
import org.bevsweep.store.PlanIndex;
import org.bevsweep.store.ResultsFolder;
import org.bevsweep.sweep.solver.SolverSettings;

/** A configuration with its inputs, found to be sound, and the scenarios that it asks for. */
public final class Study {
    private final Config config;
    private final SolverSettings settings;
    private final List<World> worlds;
    private final Plan plan;
    private final List<String> warnings;

    private Study(Config config, SolverSettings settings, List<World> worlds, List<String> warnings) {
        this.config = config;
        this.settings = settings;
        this.worlds = worlds;
        this.warnings = warnings;
        plan = Planner.plan(worlds);
    }

    /**
     * Validates everything, writes nothing, and throws one InputException with all that is wrong.
     *
     * @param layers a file and flags, each overriding those before it and the defaults
     * @param problems what the caller has found wrong so far, to be reported along with the rest
     */
    public static Study read(List<Config> layers, Problems problems) {
        Optional<Config> resolved = problems.attempt(() -> Configuration.overDefaults(layers));
        if (resolved.isEmpty()) {
            problems.throwIfAny();
        }
        Config config = resolved.orElseThrow();
        rejectUnknownSections(config, problems);
        SolverSettings settings = SolverSettings.read(config, problems);
        settings.checkLibrary(problems);
        List<Axis> axes =
                Section.read(config, Definition.KEY, problems, Definition::read).axes();
        Inputs inputs = new Inputs(problems);
        List<World> worlds = new ArrayList<>();
        for (List<Axis.Point> points : Lists.cartesianProduct(Lists.transform(axes, Axis::points))) {
            List<Config> all = new ArrayList<>(layers);
            points.forEach(point -> all.add(point.layer()));
            problems.attempt(() -> points.isEmpty() ? config : Configuration.overDefaults(all))
                    .flatMap(varied -> World.read(points, varied, inputs, problems))
                    .ifPresent(worlds::add);
        }
        problems.throwIfAny();
        return new Study(settings.withAbsolutePaths(config), settings, List.copyOf(worlds), inputs.warnings());
    }

    /** Each top-level key has a default, so the defaults tell which there are. */
    public static void rejectUnknownSections(Config config, Problems problems) {
        Set<String> known = new TreeSet<>(Configuration.defaults().root().keySet());
        Section.read(config, problems, root -> known.stream().map(root::get).toList());
    }

    /** Whether a top-level key bears on which scenarios there are, as opposed to how they are solved. */
    public static boolean decidesScenarios(String key) {
        return key.equals(Definition.KEY) || key.equals(ModelParameters.KEY) || Inputs.KEYS.contains(key);
    }

    /** The resolved configuration. */
    public Config config() {
        return config;
    }

    public SolverSettings settings() {
        return settings;
    }

    public PlanIndex plan() {
        return new PlanIndex(plan);
    }

    /** What is odd about the inputs without being wrong. */
    public List<String> warnings() {
        return warnings;
    }

    public LpBuilder.Size size(Scenario scenario) {
        World world = worlds.stream()
                .filter(each -> each.variant().getVariant().equals(scenario.getVariant()))
                .findFirst()
                .orElseThrow();
        return Planner.size(
                world,
                scenario.getSetting(),
                Strategy.labelled(scenario.getStrategy()).orElseThrow(),
                scenario.getProfiles());
    }

    /** Copies the inputs, the models and the plan into the folder, and returns the plan's id. */
    public String freeze(ResultsFolder folder) {
        worlds.forEach(world -> world.freeze(folder.frozen()));
        return folder.frozen().putPlan(plan);
    }
}
