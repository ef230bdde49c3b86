package org.bevsweep.sweep.config;

import com.google.common.collect.Comparators;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigValueFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.bevsweep.inputs.Problems;
import org.bevsweep.inputs.Range;
import org.bevsweep.inputs.config.Section;
import org.bevsweep.inputs.config.Value;
import org.bevsweep.schema.Attempt;
import org.bevsweep.schema.Scenario;
import org.bevsweep.store.journal.Outcome;

/**
 * How scenarios are solved, as opposed to which: the sections {@code solver} and {@code placement}.
 *
 * @param timeLimit empty unless the user has set one
 * @param hipo whether HiGHS runs the barrier HiPO, which only a trial of the library can tell
 */
public record SolverSettings(
        EngineChoice choice,
        Optional<Duration> timeLimit,
        Duration grace,
        Optional<Long> memoryMb,
        double memoryHeadroom,
        Optional<Path> highsLibrary,
        boolean hipo,
        Retries retries,
        Engines engines,
        Placement placement) {
    public static final String KEY = "solver";

    /**
     * Unless the user sets a time limit, a solve gets so many times its estimate, and no less than
     * {@link #USUAL_LIMIT}.
     */
    private static final double TIME_HEADROOM = 4;

    private static final Duration USUAL_LIMIT = Duration.ofHours(12);
    /** HiGHS's work for each column grows with the hours, and the barrier's does not. */
    private static final double DENSE_FLOP_PER_COLUMN_AND_HOUR = 1000;

    private static final String LIBRARY = "highs-library";

    /** The profiles under {@code solver.engines}. HiGHS has one for each of its two barriers. */
    public record Engines(EngineProfile ipx, EngineProfile hipo, EngineProfile staged) {
        static Engines read(Section engines) {
            EngineProfile ipx = engines.get(Engine.HIGHS.label()).section(EngineProfile::read);
            return new Engines(
                    ipx,
                    engines.get("hipo").section(ipx::withCurves),
                    engines.get(Engine.STAGED.label()).section(EngineProfile::read));
        }
    }

    public static SolverSettings read(Config config, Problems problems) {
        return Section.read(config, KEY, problems, solver -> {
            Optional<Integer> threads =
                    solver.optional("threads").map(value -> value.integer(1, Placement.MOST_THREADS));
            EngineChoice choice = solver.get("engine").choice(EngineChoice.class);
            return new SolverSettings(
                    choice,
                    solver.optional("time-limit").map(Value::duration),
                    solver.get("grace").duration(),
                    solver.optional("memory").map(SolverSettings::megabytes),
                    solver.get("memory-headroom").number(Range.between(1, 100)),
                    solver.optional(LIBRARY).map(Value::path).map(Path::toAbsolutePath),
                    false,
                    solver.get("retry").section(retry -> Retries.read(retry, choice)),
                    solver.get("engines").section(Engines::read),
                    Section.read(
                            config, Placement.KEY, problems, placement -> Placement.read(placement, threads, config)));
        });
    }

    /** The same settings, once it is known whether the user's libhighs has HiPO. */
    public SolverSettings withHipo(boolean found) {
        return new SolverSettings(
                choice, timeLimit, grace, memoryMb, memoryHeadroom, highsLibrary, found, retries, engines, placement);
    }

    /** The engine that usually makes the first attempt. */
    public Engine engine() {
        return choice == EngineChoice.HIGHS ? Engine.HIGHS : Engine.STAGED;
    }

    /**
     * The same for one scenario. Under auto, HiGHS takes a PyPSA network of many buses and few snapshots, which is
     * dense work for the barrier.
     */
    public Engine engine(Scenario scenario, int hours) {
        boolean isDense = scenario.getHasNetwork().orElse(false)
                && scenario.getBarrierGflop()
                        .filter(gflop -> gflop > 1
                                && gflop * 1e9 / (double) scenario.getLpColumns()
                                        > DENSE_FLOP_PER_COLUMN_AND_HOUR * hours)
                        .isPresent();
        return isDense && retries.handsOver(Engine.STAGED) ? Engine.HIGHS : engine();
    }

    /** Whether any attempt can go to HiGHS, at first or as a retry. */
    public boolean mayUseHighs() {
        return engine() == Engine.HIGHS || retries.handsOver(Engine.STAGED);
    }

    /** The configuration that these settings came from, with paths that hold in any working directory. */
    public Config withAbsolutePaths(Config config) {
        return highsLibrary
                .map(library ->
                        config.withValue(KEY + "." + LIBRARY, ConfigValueFactory.fromAnyRef(library.toString())))
                .orElse(config);
    }

    public EngineProfile profile(Engine chosen) {
        return switch (chosen) {
            case HIGHS -> hipo ? engines.hipo : engines.ipx;
            case STAGED -> engines.staged;
        };
    }

    /** What a scenario's first attempt with an engine is given. */
    public AttemptLimits first(Engine chosen, Scenario scenario, int hours) {
        double estimateMb = profile(chosen).memoryMb().at(scenario, hours);
        return new AttemptLimits(
                chosen,
                0,
                timeLimit.orElseGet(() -> limitFor(profile(chosen).seconds().at(scenario, hours))),
                memoryMb.orElse((long) Math.ceil(estimateMb * memoryHeadroom)));
    }

    /**
     * The time for a rerun's first attempt, if the rerun gives none: the longer of what a retry and a first attempt
     * would get. Unless the user has set a limit, it is cut to what fits a Slurm job, but not to a time that has proved
     * too short.
     */
    public Duration limitAfter(Attempt failed, AttemptLimits fresh) {
        Duration wanted = Comparators.max(retries.remedy(failed).time(), fresh.time());
        Duration tooShort = Outcome.of(failed) == Outcome.TIMED_OUT
                ? AttemptLimits.of(failed).time()
                : Duration.ZERO;
        return timeLimit.isEmpty() && withinAllocation(wanted).compareTo(tooShort) > 0
                ? withinAllocation(wanted)
                : wanted;
    }

    private Duration limitFor(double expectedSeconds) {
        Duration ample = Duration.ofHours((int) Math.ceil(expectedSeconds * TIME_HEADROOM / 3600));
        return withinAllocation(Comparators.max(USUAL_LIMIT, ample));
    }

    private Duration withinAllocation(Duration limit) {
        return Comparators.min(limit, placement.longestRetry().orElse(limit));
    }

    static long megabytes(Value size) {
        return Math.max(1, size.bytes() >> 20);
    }
}
