package org.bevsweep.cli;

import com.typesafe.config.Config;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.bevsweep.inputs.Problems;
import org.bevsweep.inputs.config.Configuration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the two {@code generate} commands have in common. */
final class GeneratorOptions {
    @Parameters(
            arity = "0..1",
            paramLabel = "CONF",
            description = "A configuration file with the generator's settings.")
    @Nullable
    Path file;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder to write.")
    Path out;

    @Option(names = "--seed", paramLabel = "S", description = "The seed, in place of the configured one.")
    @Nullable
    Long seed;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Override one setting. May be repeated.")
    List<String> settings = new ArrayList<>();

    /** The defaults, the file, the settings and the flags, each overriding those before, for the generator's key. */
    Config config(String generatorKey, List<Config> flags) {
        Problems problems = new Problems();
        List<Config> layers = new ArrayList<>();
        Path conf = file;
        if (conf != null) {
            problems.attempt(() -> Configuration.file(conf)).ifPresent(layers::add);
        }
        for (String setting : settings) {
            problems.attempt(() -> Configuration.text(setting, "--set " + setting))
                    .ifPresent(layers::add);
        }
        Set<String> known = Configuration.defaults().root().keySet();
        for (Config layer : layers) {
            layer.root().forEach((key, value) -> {
                if (!known.contains(key)) {
                    problems.add(
                            value.origin().description() + ": " + key, "unknown key", Problems.suggestion(key, known));
                }
            });
        }
        problems.throwIfAny();
        layers.addAll(flags);
        if (seed != null) {
            layers.add(Configuration.text(generatorKey + ".seed = " + seed, "--seed"));
        }
        return Configuration.overDefaults(layers);
    }
}
