package org.bevsweep.sweep.solver;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.bevsweep.inputs.Profile;
import org.bevsweep.lp.LinearProgram;
import org.bevsweep.model.Fleet;
import org.bevsweep.model.OtherVehicles;
import org.bevsweep.model.PowerModel;
import org.bevsweep.model.Setting;
import org.bevsweep.scenario.ProbeLp;
import org.bevsweep.scenario.SamplingMethod;
import org.bevsweep.scenario.VehiclePool;
import org.bevsweep.schema.FrozenDesign;
import org.bevsweep.schema.Scenario;
import org.bevsweep.schema.Variant;
import org.bevsweep.store.PlanIndex;
import org.bevsweep.store.ResultsFolder;
import org.bevsweep.store.frozen.FrozenFiles;
import org.bevsweep.sweep.config.FrozenConfig;
import org.jspecify.annotations.Nullable;

/** All that it takes to find a scenario's parameters and inputs in a results folder. */
public record FrozenScenario(
        String folder,
        Scenario scenario,
        Variant variant,
        List<String> profileIds,
        @Nullable FrozenDesign design) implements Serializable {
    public static FrozenScenario of(ResultsFolder folder, PlanIndex plan, Scenario scenario) {
        return new FrozenScenario(
                folder.root().toString(),
                scenario,
                plan.variant(scenario),
                List.copyOf(plan.sample(scenario).getProfileIds()),
                plan.design(scenario).orElse(null));
    }

    /** Its {@link ProbeLp}. */
    public LinearProgram probe() {
        FrozenFiles frozen = ResultsFolder.open(Path.of(folder)).frozen();
        Setting resolved = resolved(frozen);
        int countries = Math.max(1, resolved.cars().shares().size());
        return ProbeLp.of(
                resolved,
                resolved.strategy(scenario.getStrategy()).orElseThrow(),
                profileIds.size() / countries,
                pools(frozen, resolved));
    }

    private Setting resolved(FrozenFiles frozen) {
        return FrozenConfig.setting(frozen, variant.getVariantId(), scenario.getSetting(), !profileIds.isEmpty());
    }

    private Function<OtherVehicles, List<Profile>> pools(FrozenFiles frozen, Setting setting) {
        return vehicles -> frozen.pool(Objects.requireNonNull(
                variant.getVehiclePoolFingerprints().orElseThrow().get(VehiclePool.key(setting, vehicles))));
    }

    public PowerModel load() {
        FrozenFiles frozen = ResultsFolder.open(Path.of(folder)).frozen();
        Setting resolved = resolved(frozen);
        PowerModel free = resolved.model(
                frozen.weather(variant.getWeatherFingerprint()),
                Fleet.of(
                        resolved.cars(),
                        resolved.strategy(scenario.getStrategy()).orElseThrow(),
                        scenario.getFleet(),
                        sample(frozen, List.copyOf(resolved.cars().shares().keySet()))),
                pools(frozen, resolved),
                variant.getHours());
        return design == null ? free : free.dispatching(ResultRecords.design(design));
    }

    /**
     * The sample, country after country. Each country's cars are moved to its weekday, so a frozen pool holds each profile
     * once for each shift, in the order of the shifts.
     */
    private List<Profile> sample(FrozenFiles frozen, List<String> countries) {
        Map<String, Integer> weekdayShifts = variant.getWeekdayShiftDays().orElse(Map.of());
        List<Integer> shifts =
                weekdayShifts.values().stream().distinct().sorted().toList();
        ListMultimap<String, Profile> versions =
                Multimaps.index(frozen.pool(variant.getPoolFingerprint()), Profile::id);
        List<Profile> sample = new ArrayList<>();
        for (String id : profileIds) {
            String country = countries.get(sample.size() * countries.size() / profileIds.size());
            Profile car = versions.get(id).get(shifts.isEmpty() ? 0 : shifts.indexOf(weekdayShifts.get(country)));
            sample.add(SamplingMethod.labelled(scenario.getSampling()).member(car));
        }
        return sample;
    }
}
