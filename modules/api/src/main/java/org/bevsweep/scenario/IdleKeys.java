package org.bevsweep.scenario;

import com.google.common.primitives.Doubles;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bevsweep.generator.cars.ProfileGenerator;
import org.bevsweep.inputs.Problems;
import org.bevsweep.inputs.config.Configuration;
import org.bevsweep.model.config.NetworkReader;

/**
 * Finds the keys that a user has changed and that change no LP. It goes by experiment: a key is idle if the LPs are the
 * same with its default, and with a slightly different number.
 */
public final class IdleKeys {
    private static final int MOST_NAMED = 3;
    private static final String POOL_SIZE = ProfileGenerator.KEY + ".count";

    private final List<Config> layers;
    private final List<Config> variants;
    private final ConfigurationUse use;
    private final Config config;
    private final Config defaults = Configuration.overDefaults(List.of());
    private final Map<Integer, Optional<List<Object>>> asGiven = new HashMap<>();

    /**
     * Takes a configuration that is known to be sound.
     *
     * @param variants for each combination of extra axes, the layer that lies on top of the others
     */
    public IdleKeys(List<Config> layers, List<Config> variants, ConfigurationUse use) {
        this.layers = layers;
        this.variants = variants;
        this.use = use;
        config = Configuration.overDefaults(layers);
    }

    /** One warning for each group of idle keys. */
    public List<String> warnings() {
        // A file often gives the size of the generated pool. Whoever replaces that pool by --pool needs no warning.
        boolean poolIsReplaced = isFlag(InputConfig.POOL) && !isFlag(POOL_SIZE);
        return Stream.concat(ScenarioKeys.SECTIONS.stream(), Stream.of(ScenarioKeys.SEED))
                .flatMap(this::idleGroups)
                .filter(group -> !(poolIsReplaced && changes(group).equals(List.of(POOL_SIZE))))
                .map(this::warning)
                .toList();
    }

    /** Whether the LPs would be the same with other values at and below this key. */
    public boolean isIdle(String key) {
        if (changes(key).isEmpty()) {
            return !nudgedAt(key).isEmpty() && makesNoDifference(nudgedAt(key));
        }
        Config reverted = ConfigFactory.empty();
        Config nudged = ConfigFactory.empty();
        for (String change : changes(key)) {
            reverted = reverted.withValue(change, at(change, defaults).orElse(ConfigValueFactory.fromAnyRef(null)));
            nudged = nudged.withFallback(nudgedAt(change));
        }
        return makesNoDifference(reverted) && makesNoDifference(nudged);
    }

    /** Why an idle key changes no LP, as a clause that follows "since". */
    public String reason(String key) {
        return use.reasonAgainst(key, Configuration.overDefaults(with(ConfigFactory.empty(), 0)));
    }

    private boolean isFlag(String key) {
        return config.hasPath(key)
                && config.getValue(key).origin().description().startsWith("--");
    }

    /** The largest idle branches at or below a key. */
    private Stream<String> idleGroups(String key) {
        if (changes(key).isEmpty()) {
            return Stream.empty();
        }
        return isIdle(key) ? Stream.of(key) : children(key).stream().flatMap(this::idleGroups);
    }

    /** The keys at or below this one that differ from the defaults. An object that the defaults lack counts as one. */
    private List<String> changes(String key) {
        Optional<ConfigValue> given = at(key, config);
        Optional<ConfigValue> usual = at(key, defaults);
        // Accepting a plain network changes no LP, and is meant not to.
        if (given.equals(usual) || key.endsWith("." + NetworkReader.PLAIN)) {
            return List.of();
        }
        return given.orElse(null) instanceof ConfigObject && usual.orElse(null) instanceof ConfigObject
                ? children(key).stream()
                        .flatMap(child -> changes(child).stream())
                        .toList()
                : List.of(key);
    }

    /** A layer with every number at or below the key changed. It shows that a key is read even if its value changes nothing. */
    private Config nudgedAt(String key) {
        Map<String, Object> others = new HashMap<>();
        ScenarioKeys.valuesAt(key, config).forEach((leaf, value) -> {
            Object other = nudged(value.unwrapped());
            if (!other.equals(value.unwrapped())) {
                others.put(leaf, other);
            }
        });
        return ConfigFactory.parseMap(others);
    }

    private static Object nudged(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(each -> each == null ? null : nudged(each)).toList();
        }
        Double number = Doubles.tryParse(value.toString());
        return number == null ? value : number == 0 ? 0.5 : 0.875 * number;
    }

    private boolean makesNoDifference(Config trial) {
        return IntStream.range(0, variants.size())
                .allMatch(variant -> used(trial, variant)
                        .equals(asGiven.computeIfAbsent(variant, unused -> used(ConfigFactory.empty(), variant))));
    }

    private Optional<List<Object>> used(Config trial, int variant) {
        return new Problems()
                .attempt(() -> Configuration.overDefaults(with(trial, variant)))
                .flatMap(use::in);
    }

    private List<Config> with(Config trial, int variant) {
        return Stream.concat(layers.stream(), Stream.of(trial, variants.get(variant)))
                .toList();
    }

    private String warning(String group) {
        List<String> keys = changes(group).stream().map(this::narrowed).toList();
        String first = keys.get(0);
        String named = keys.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                + (keys.size() > MOST_NAMED ? " and " + (keys.size() - MOST_NAMED) + " more" : "");
        String place = ScenarioKeys.valuesAt(first, config).values().stream()
                .findFirst()
                .map(value -> value.origin().description() + ": ")
                .orElse("");
        boolean replaced = variants.stream().anyMatch(layer -> layer.hasPath(first));
        return place + named + (keys.size() > 1 ? " have" : " has") + " no effect on any LP, since "
                + (replaced ? "an axis replaces it" : reason(first)) + ".";
    }

    /** The key as it was probably typed: down to where it branches. */
    private String narrowed(String key) {
        List<String> children = children(key);
        return children.size() == 1 ? narrowed(children.get(0)) : key;
    }

    /** The keys directly below one, those set to null included. */
    private List<String> children(String key) {
        return at(key, config).orElse(null) instanceof ConfigObject object
                ? object.keySet().stream()
                        .sorted()
                        .map(name -> key + "." + ConfigUtil.joinPath(name))
                        .toList()
                : List.of();
    }

    private static Optional<ConfigValue> at(String key, Config config) {
        return Optional.of(key).filter(config::hasPath).map(config::getValue);
    }
}
