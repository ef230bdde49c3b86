package org.bevsweep.scenario;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.bevsweep.generator.cars.ProfileGenerator;
import org.bevsweep.generator.weather.SyntheticYear;
import org.bevsweep.inputs.Problems;
import org.bevsweep.model.config.SettingReader;
import org.bevsweep.scenario.ScenarioSpec.ScenarioKind;

/**
 * Which parts of a configuration some scenarios use, for {@link IdleKeys}.
 *
 * @param draws whether the seed decides any of their samples
 * @param ownWeather whether a program supplies the weather, and likewise {@code ownPool}
 */
public record ConfigurationUse(Set<ScenarioKind> kinds, boolean draws, boolean ownWeather, boolean ownPool) {

    /** The generator correlates countries by their distance, so these keys count even in a country that is not solved. */
    private static final Set<String> SITE_KEYS = Set.of("site", "offshore-site");

    static ConfigurationUse of(Set<ScenarioSpec> scenarios, boolean ownWeather, boolean ownPool) {
        return new ConfigurationUse(
                scenarios.stream().map(ScenarioSpec::kind).collect(ImmutableSet.toImmutableSet()),
                scenarios.stream().anyMatch(scenario -> scenario.sample().number() > 0),
                ownWeather,
                ownPool);
    }

    /** What these scenarios and others use together. */
    public ConfigurationUse and(ConfigurationUse other) {
        return new ConfigurationUse(
                Sets.union(kinds, other.kinds).immutableCopy(), draws || other.draws, ownWeather, ownPool);
    }

    /** A value that is equal for two configurations only if they give the same LPs. Empty if this one is faulty. */
    Optional<List<Object>> in(Config config) {
        Problems problems = new Problems();
        InputConfig inputs = InputConfig.read(config, problems);
        Set<String> countries = new TreeSet<>();
        List<Object> used = new ArrayList<>(List.of(inputs.hours(), inputs.allowsIdleCapacity()));
        for (ScenarioKind kind : kinds) {
            SettingReader.require(config, kind.setting(), kind.hasCars(), kind.setting(), problems)
                    .ifPresent(setting -> {
                        countries.addAll(setting.system().requiredSeries().keySet());
                        setting.presentVehicles()
                                .forEach(each -> used.addAll(List.of(each.pool(), inputs.alignsWeekdays())));
                        setting.strategy(kind.strategy(), kind.setting(), problems)
                                .ifPresent(mix -> used.add(ProbeLp.fingerprint(setting, mix)));
                    });
        }
        if (!ownWeather && !countries.isEmpty()) {
            used.add(inputs.weatherFolder().isPresent() ? inputs.weatherFolder() : weatherGenerator(config, countries));
        }
        if (hasCars() && !ownPool) {
            used.add(inputs.poolFolder().isPresent() ? inputs.poolFolder() : profileGenerator(config));
        }
        if (hasCars()) {
            used.addAll(List.of(inputs.alignsWeekdays(), inputs.reusesProfiles(), inputs.allowsInfeasibleProfiles()));
        }
        if (draws) {
            used.add(ScenarioKeys.valuesAt(ScenarioKeys.SEED, config));
        }
        return problems.isEmpty() ? Optional.of(used) : Optional.empty();
    }

    String reasonAgainst(String key, Config config) {
        InputConfig inputs = InputConfig.read(config, new Problems());
        String section = ConfigUtil.splitPath(key).get(0);
        boolean ofPool = section.equals(ProfileGenerator.KEY) || key.equals(InputConfig.POOL);
        if ((ofPool || key.equals(ScenarioKeys.SEED)) && !hasCars()) {
            return "no scenario has cars";
        } else if (ofPool && (ownPool || inputs.poolFolder().isPresent())) {
            return "the car profiles come from a pool that is given, and not from the generator";
        } else if (InputConfig.WEATHER_GENERATOR_KEYS.contains(section)
                && (ownWeather || inputs.weatherFolder().isPresent())) {
            return "the weather and the load come from a folder that is given, and not from the generator";
        } else if (section.equals(SettingReader.KEY)) {
            return "the settings and strategies that are solved do not use it, or their overrides replace it";
        }
        return "the scenarios are the same with any of its values";
    }

    private boolean hasCars() {
        return kinds.stream().anyMatch(ScenarioKind::hasCars);
    }

    private static Map<String, ConfigValue> weatherGenerator(Config config, Set<String> countries) {
        Map<String, ConfigValue> values = new HashMap<>();
        InputConfig.WEATHER_GENERATOR_KEYS.forEach(section -> values.putAll(ScenarioKeys.valuesAt(section, config)));
        values.keySet().removeIf(key -> isOfAnotherCountry(ConfigUtil.splitPath(key), countries));
        return values;
    }

    private static boolean isOfAnotherCountry(List<String> key, Set<String> countries) {
        return key.get(0).equals(SyntheticYear.DEMAND_KEY)
                ? key.size() == 2 && !countries.contains(key.get(1))
                : key.size() > 3
                        && key.get(1).equals("countries")
                        && !countries.contains(key.get(2))
                        && !SITE_KEYS.contains(key.get(3));
    }

    /** A travel survey takes the place of the built-in trips. */
    private static Map<String, ConfigValue> profileGenerator(Config config) {
        String key = ProfileGenerator.KEY;
        return ScenarioKeys.valuesAt(
                key, config.hasPath(key + ".survey") ? config.withoutPath(key + ".trips") : config);
    }
}
