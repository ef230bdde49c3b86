package org.bevsweep.sweep;

import com.typesafe.config.Config;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bevsweep.inputs.Problems;
import org.bevsweep.schema.Scenario;
import org.bevsweep.sweep.config.FrozenConfig;
import org.bevsweep.sweep.plan.SweepPlan;
import org.bevsweep.sweep.run.FrozenRun;

/**
 * Reads a sweep for the folder that it goes into. If a default has changed since the folder was frozen, the same file
 * gives other scenarios than it did then. So the sweep is read under both sets of defaults, and takes the folder's if they
 * give more of the folder's scenarios.
 */
public final class FolderPlan {
    private FolderPlan() {}

    /** As {@link SweepPlan#read}. */
    public static SweepPlan read(List<Config> layers, Path dir, Problems problems) {
        Optional<SweepPlan> sweep =
                new Problems().attempt(() -> FrozenRun.current(dir)).flatMap(run -> nearest(layers, run, dir));
        if (sweep.isEmpty()) {
            return SweepPlan.read(layers, new FolderDesigns(dir)::of, problems);
        }
        problems.throwIfAny();
        return sweep.get();
    }

    private static Optional<SweepPlan> nearest(List<Config> layers, FrozenRun run, Path dir) {
        Config kept = FrozenConfig.earlierDefaultsIn(run.config());
        if (kept.isEmpty()) {
            return Optional.empty();
        }
        // References are the same under both, so they are compared only if the folder has nothing else.
        boolean hasCars = run.plan().scenarios().stream().anyMatch(scenario -> scenario.getProfiles() > 0);
        Set<String> ids = run.plan().scenarios().stream()
                .filter(scenario -> scenario.getProfiles() > 0 || !hasCars)
                .map(Scenario::getScenarioId)
                .collect(Collectors.toSet());
        Optional<SweepPlan> plain = attempt(layers, dir);
        long found = plain.map(sweep -> shared(sweep, ids)).orElse(0L);
        return found == ids.size()
                ? plain
                : attempt(Stream.concat(Stream.of(kept), layers.stream()).toList(), dir)
                        .filter(sweep -> shared(sweep, ids) > found)
                        .or(() -> plain);
    }

    private static Optional<SweepPlan> attempt(List<Config> layers, Path dir) {
        return new Problems().attempt(() -> SweepPlan.read(layers, new FolderDesigns(dir)::of, new Problems()));
    }

    private static long shared(SweepPlan sweep, Set<String> ids) {
        return sweep.plan().scenarios().stream()
                .map(Scenario::getScenarioId)
                .filter(ids::contains)
                .count();
    }
}
