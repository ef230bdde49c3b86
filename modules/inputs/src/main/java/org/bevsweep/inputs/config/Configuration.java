package org.bevsweep.inputs.config;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigSyntax;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.bevsweep.inputs.Home;
import org.bevsweep.inputs.InputException;

/** Loads HOCON, turning its faults into {@link InputException}s. */
public final class Configuration {
    private Configuration() {}

    /** Every file of conf/defaults, merged. */
    public static Config defaults() {
        try (Stream<Path> files = Files.list(Home.path().resolve("conf/defaults"))) {
            return files.filter(file -> file.toString().endsWith(".conf"))
                    .sorted()
                    .map(Configuration::file)
                    .reduce(ConfigFactory.empty(), Config::withFallback);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One file, not yet resolved. */
    public static Config file(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new InputException(file, "there is no such file", "Check the path.");
        }
        try {
            return ConfigFactory.parseFile(file.toFile(), options());
        } catch (ConfigException e) {
            throw refusal(e);
        }
    }

    /** A JSON file, in which nothing is included or substituted. */
    public static Config json(Path file) {
        try {
            return ConfigFactory.parseFile(file.toFile(), options().setSyntax(ConfigSyntax.JSON));
        } catch (ConfigException e) {
            throw refusal(e);
        }
    }

    /** HOCON text, such as the {@code key=value} of a flag; errors name it as {@code origin}. */
    public static Config text(String hocon, String origin) {
        try {
            return ConfigFactory.parseString(hocon, options().setOriginDescription(origin));
        } catch (ConfigException e) {
            throw refusal(e);
        }
    }

    /** The layers, each overriding those before it, on top of the defaults, with substitutions resolved. */
    public static Config overDefaults(List<Config> layers) {
        Config merged = defaults();
        for (Config layer : layers) {
            merged = layer.withFallback(merged);
        }
        try {
            return merged.resolve();
        } catch (ConfigException e) {
            throw refusal(e);
        }
    }

    private static ConfigParseOptions options() {
        return ConfigParseOptions.defaults().setSyntax(ConfigSyntax.CONF).setAllowMissing(false);
    }

    private static InputException refusal(ConfigException e) {
        return new InputException(List.of(e.getMessage() + ". Correct the HOCON there."));
    }
}
