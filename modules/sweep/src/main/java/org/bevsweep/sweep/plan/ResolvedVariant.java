package org.bevsweep.sweep.plan;

import com.google.common.base.Joiner;
import com.google.common.collect.Maps;
import com.typesafe.config.Config;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.bevsweep.inputs.Hours;
import org.bevsweep.inputs.Profile;
import org.bevsweep.inputs.Weights;
import org.bevsweep.model.Setting;
import org.bevsweep.model.config.SettingReader;
import org.bevsweep.model.pypsa.PypsaSystem;
import org.bevsweep.scenario.Fingerprints;
import org.bevsweep.scenario.ProbeLp;
import org.bevsweep.scenario.ScenarioSet;
import org.bevsweep.scenario.ScenarioSpec;
import org.bevsweep.scenario.VehiclePool;
import org.bevsweep.schema.Variant;
import org.bevsweep.store.AxisColumns;
import org.bevsweep.store.frozen.FrozenFiles;
import org.bevsweep.sweep.config.FrozenConfig;

/**
 * One combination of the extra axes, with its scenarios and their inputs.
 *
 * @param variant its record in the plan
 * @param modelJson the model's configuration, as solver processes will read it
 */
record ResolvedVariant(Variant variant, SweepDefinition sweep, ScenarioSet set, String modelJson) {

    static ResolvedVariant of(
            List<ExtraAxis.Point> points,
            Config config,
            SweepDefinition sweep,
            ScenarioSet set,
            Fingerprints fingerprints) {
        SortedMap<String, String> axes = new TreeMap<>();
        points.forEach(point -> axes.put(point.axis(), point.label()));
        String label = axes.isEmpty() ? "base" : Joiner.on(", ").join(axes.entrySet());
        Config frozen = config;
        for (Setting setting : set.settings().values()) {
            frozen = SettingReader.frozen(frozen, setting);
        }
        String json = FrozenConfig.json(frozen.root().withOnlyKey(SettingReader.KEY));
        String weather = fingerprints.of(set.weather());
        String pools = fingerprints.of(set.movedPools());
        List<Profile> pool = set.statedPool();
        Map<String, String> others =
                new TreeMap<>(Maps.transformValues(set.vehiclePools(), each -> fingerprints.of(each.profiles())));
        Variant variant = Variant.newBuilder()
                .setVariant(label)
                .setVariantId(Fingerprints.ofText(
                        List.of(label, json, set.seed(), weather, pools) + String.join("", others.values())))
                .setAxes(axes)
                .setHours(set.hours())
                .setWeather(set.weather().source().description())
                .setWeatherSynthetic(set.weather().source().synthetic())
                .setWeatherFingerprint(weather)
                .setPool(set.poolSource().description())
                .setPoolSynthetic(set.poolSource().synthetic())
                .setPoolFingerprint(pools)
                .setPoolSize(pool.size())
                .setPoolMeanBatteryKwh(pool.isEmpty() ? 0 : Weights.mean(pool, Profile::batteryKwh))
                .setPoolMeanDrivingKwh(pool.isEmpty() ? 0 : Weights.mean(pool, ResolvedVariant::yearlyDrivingKwh))
                .build();
        set.importedAlone().map(PypsaSystem::snapshots).ifPresent(snapshots -> {
            variant.setSpanHours(snapshots.spanHours());
            variant.setNetworkSteps(snapshots.count());
        });
        set.shifts().warning().ifPresent(variant::setWeekdayWarning);
        if (sweep.axes().stream().anyMatch(ExtraAxis::isTable)) {
            variant.setRowName(Objects.requireNonNull(axes.get(AxisColumns.ROW_NAME)));
        }
        if (set.shifts().movesCars()) {
            variant.setWeekdayShiftDays(set.shifts().daysLater());
        }
        if (!others.isEmpty()) {
            variant.setVehiclePoolFingerprints(others);
            variant.setVehicleShiftDays(
                    new TreeMap<>(Maps.transformValues(set.vehiclePools(), VehiclePool::daysLater)));
        }
        if (!set.weatherWarnings().isEmpty()) {
            variant.setInputWarnings(set.weatherWarnings());
        }
        return new ResolvedVariant(variant, sweep, set, json);
    }

    static double yearlyDrivingKwh(Profile car) {
        return car.drivingKwh().sum() * Hours.PER_YEAR / car.hours();
    }

    /** Equal for two variants of a sweep only if all their LPs are. */
    String lpFingerprint(Fingerprints fingerprints) {
        Map<Object, String> parts = new LinkedHashMap<>();
        for (ScenarioSpec scenario : set.scenarios()) {
            Setting setting = set.setting(scenario);
            parts.computeIfAbsent(
                    scenario.kind(),
                    unused -> ProbeLp.fingerprint(setting, set.strategy(scenario))
                            + fingerprints.of(set.weather(), setting.system().requiredSeries()));
            parts.computeIfAbsent(
                    List.of(scenario.setting(), scenario.sample()), unused -> fingerprints.of(set.sample(scenario)));
        }
        return Fingerprints.ofText(
                parts.values() + variant.getVehiclePoolFingerprints().toString() + set.scenarios());
    }

    void freeze(FrozenFiles frozen) {
        frozen.putWeather(variant.getWeatherFingerprint(), set.weather());
        frozen.putPool(variant.getPoolFingerprint(), set.movedPools());
        variant.getVehiclePoolFingerprints()
                .ifPresent(all -> set.vehiclePools()
                        .forEach((key, pool) -> frozen.putPool(Objects.requireNonNull(all.get(key)), pool.profiles())));
        set.settings()
                .values()
                .forEach(
                        setting -> setting.system().imported().ifPresent(network -> frozen.putNetwork(network.file())));
        frozen.putModel(variant.getVariantId(), modelJson);
    }
}
