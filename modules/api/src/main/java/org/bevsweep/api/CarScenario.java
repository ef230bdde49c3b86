package org.bevsweep.api;

import static com.google.common.base.Preconditions.checkArgument;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigValueFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.bevsweep.generator.selection.RepresentativeSearch;
import org.bevsweep.inputs.EmobpyExport;
import org.bevsweep.inputs.InputException;
import org.bevsweep.inputs.Limits;
import org.bevsweep.inputs.Pool;
import org.bevsweep.inputs.Problems;
import org.bevsweep.inputs.Weather;
import org.bevsweep.inputs.WeatherFolder;
import org.bevsweep.inputs.config.Configuration;
import org.bevsweep.lp.SolveOptions;
import org.bevsweep.lp.Solver;
import org.bevsweep.lp.Status;
import org.bevsweep.model.Strategy;
import org.bevsweep.model.StrategyMix;
import org.bevsweep.model.config.NetworkReader;
import org.bevsweep.scenario.IdleKeys;
import org.bevsweep.scenario.SampleSpec;
import org.bevsweep.scenario.SamplingMethod;
import org.bevsweep.scenario.ScenarioGrid;
import org.bevsweep.scenario.ScenarioKeys;
import org.bevsweep.scenario.ScenarioResolver;
import org.bevsweep.scenario.ScenarioSet;
import org.bevsweep.scenario.ScenarioSpec;
import org.bevsweep.scenario.VerifiedSolve;

/**
 * One scenario to solve: a setting, its inputs, a fleet of cars and an engine. It never changes: each method returns
 * a changed copy. With the same choices, {@link #solve} gives the numbers of that scenario in a sweep.
 *
 * <pre>{@code
 * VerifiedOptimum optimum = CarScenario.inSetting("main")
 *         .cars(Strategy.SMART, 15_000_000, 20)
 *         .solve()
 *         .orElseThrow();
 * }</pre>
 */
public final class CarScenario {
    private static final Duration NO_TIME_LIMIT = Duration.ofDays(36_500);

    private ScenarioSpec scenario;
    private List<Config> layers = List.of();
    private Optional<Weather> weather = Optional.empty();
    private Optional<Pool> pool = Optional.empty();
    private List<Supplier<Solver>> engines = List.of(LpEngines::staged, LpEngines::highs);
    private SolveOptions options = SolveOptions.within(NO_TIME_LIMIT);

    private CarScenario(ScenarioSpec scenario) {
        this.scenario = scenario;
    }

    /**
     * A setting such as {@code main}: without cars, over the synthetic year, and on one thread. The staged barrier solves it, and
     * HiGHS an LP that the barrier refuses or leaves imprecise.
     */
    public static CarScenario inSetting(String setting) {
        return new CarScenario(
                new ScenarioSpec(setting, Strategy.NONE.label(), 0, new SampleSpec(SamplingMethod.RANDOM, 0, 1)));
    }

    /** The same for a PyPSA network, as a .nc file or a CSV folder. Its setting is named {@code network}. */
    public static CarScenario inNetwork(Path network) {
        return inSetting(NetworkReader.KEY).set(NetworkReader.OF_FLAG, network);
    }

    /** Lays a configuration file over the defaults and over what was set before. Its grids, axes and solver keys are not used. */
    public CarScenario configuration(Path file) {
        return with(Configuration.file(file));
    }

    /** Sets a key of the model, the inputs or a generator, or {@code sweep.seed}, to a number, text, flag, list or map. */
    public CarScenario set(String key, Object value) {
        ScenarioKeys.parse(key, (fault, remedy) -> {
            throw new InputException(key, fault, remedy);
        });
        return with(ConfigValueFactory.fromAnyRef(value instanceof Path file ? file.toString() : value, "set")
                .atPath(key));
    }

    /** Solves only the first so many hours, scaled to a year. */
    public CarScenario hours(int hours) {
        return set("inputs.hours", hours);
    }

    /** A weather year in place of the configured one, as from {@link WeatherFolder#read}. */
    public CarScenario weather(Weather year) {
        return changed(copy -> copy.weather = Optional.of(year));
    }

    /** Car profiles in place of the configured ones, as from {@link EmobpyExport#read}. */
    public CarScenario pool(Pool profiles) {
        return changed(copy -> copy.pool = Optional.of(profiles));
    }

    /** A fleet of so many cars, shared among a sample of so many profiles in each country that has cars. */
    public CarScenario cars(Strategy strategy, long fleet, int profiles) {
        return cars(strategy.label(), fleet, profiles);
    }

    /** The same with a strategy by its name, which may be that of a mix or a tariff under {@code model.cars}. */
    public CarScenario cars(String strategy, long fleet, int profiles) {
        String label = StrategyMix.labelFor(strategy);
        checkArgument(
                !label.equals(Strategy.NONE.label()),
                "The strategy NONE has no cars: for the reference, leave out this call");
        checkArgument(
                fleet > 0 && fleet <= Limits.VEHICLES, "A fleet has 1 to %s cars, not %s", Limits.VEHICLES, fleet);
        checkArgument(profiles > 0, "A sample has at least one profile, not %s", profiles);
        SampleSpec sample = new SampleSpec(
                scenario.sample().method(), profiles, scenario.sample().number());
        return changed(copy -> copy.scenario = new ScenarioSpec(scenario.setting(), label, fleet, sample));
    }

    /** Which sample is drawn, by its number in a sweep. The default is 1, and 0 takes the pool's first profiles. */
    public CarScenario sample(int number) {
        checkArgument(number >= 0, "A sample's number is 0 or more, not %s", number);
        return sample(number, SamplingMethod.RANDOM);
    }

    /** In place of a random sample, the one that a sweep with {@code sampling = representative} has under this number. */
    public CarScenario representativeSample(int number) {
        checkArgument(
                number > 0 && number <= RepresentativeSearch.MOST_SAMPLES,
                "A representative sample's number is 1 to %s, not %s",
                RepresentativeSearch.MOST_SAMPLES,
                number);
        return sample(number, SamplingMethod.REPRESENTATIVE);
    }

    /** Solves with this engine alone: one of {@link LpEngines}, or your own. Its solutions are verified all the same. */
    public CarScenario engine(Solver solver) {
        return changed(copy -> copy.engines = List.of(() -> solver));
    }

    /** The threads of each solve. */
    public CarScenario threads(int threads) {
        return changed(copy -> copy.options = new SolveOptions(options.timeLimit(), threads, 0));
    }

    /** How long an engine is asked to take at most for each LP. Without it there is no limit. */
    public CarScenario timeLimit(Duration limit) {
        return changed(copy -> copy.options = new SolveOptions(limit, options.threads(), 0));
    }

    /**
     * Solves the scenario in this process and, if it has cars, its reference without them.
     *
     * @throws InputException with all that is wrong with the configuration and the inputs, before anything is solved
     */
    public SolveOutcome solve() {
        Problems problems = new Problems();
        List<String> warnings = new ArrayList<>();
        Optional<ScenarioSet> resolved = new ScenarioResolver(problems, warnings::add, weather, pool)
                .resolve(Configuration.overDefaults(layers), List.of(ScenarioGrid.of(scenario, "")));
        problems.throwIfAny();
        ScenarioSet set = resolved.orElseThrow();
        warnings.addAll(0, new IdleKeys(layers, List.of(ConfigFactory.empty()), set.use()).warnings());

        SolveOutcome outcome = solve(set, ScenarioSpec.reference(scenario.setting()), warnings, Optional.empty());
        return scenario.hasCars() && outcome instanceof VerifiedOptimum reference
                ? solve(set, scenario, warnings, Optional.of(reference))
                : outcome;
    }

    private SolveOutcome solve(
            ScenarioSet set, ScenarioSpec part, List<String> warnings, Optional<VerifiedOptimum> reference) {
        VerifiedSolve solve = VerifiedSolve.withFallbacks(engines, set.model(part), options);
        if (solve.status() == Status.OPTIMAL) {
            return new VerifiedOptimum(solve.checked().orElseThrow(), set.fleet(part), warnings, reference);
        }
        String where = scenario.hasCars() && !part.hasCars() ? "in the reference without cars, " : "";
        return new SolveFailure(solve.status(), where + solve.message());
    }

    private CarScenario sample(int number, SamplingMethod method) {
        SampleSpec sample = new SampleSpec(method, scenario.sample().profiles(), number);
        return changed(copy ->
                copy.scenario = new ScenarioSpec(scenario.setting(), scenario.strategy(), scenario.fleet(), sample));
    }

    private CarScenario with(Config layer) {
        return changed(copy ->
                copy.layers = Stream.concat(layers.stream(), Stream.of(layer)).toList());
    }

    private CarScenario changed(Consumer<CarScenario> change) {
        CarScenario copy = new CarScenario(scenario);
        copy.layers = layers;
        copy.weather = weather;
        copy.pool = pool;
        copy.engines = engines;
        copy.options = options;
        change.accept(copy);
        return copy;
    }
}
