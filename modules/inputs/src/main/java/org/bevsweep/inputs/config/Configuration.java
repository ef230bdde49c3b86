package org.bevsweep.inputs.config;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigSyntax;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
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

    /** One file with those that it includes, not yet resolved. */
    public static Config file(Path file) {
        return parsed(() -> UserFiles.NONE_OPEN.parse(file, ConfigSyntax.CONF).toConfig());
    }

    /** A JSON file, in which nothing is included or substituted. */
    public static Config json(Path file) {
        return parsed(() -> UserFiles.NONE_OPEN.parse(file, ConfigSyntax.JSON).toConfig());
    }

    /** HOCON text, such as the {@code key=value} of a flag; errors name it as {@code origin}. */
    public static Config text(String hocon, String origin) {
        return parsed(() ->
                UserFiles.NONE_OPEN.parse(hocon, origin, ConfigSyntax.CONF).toConfig());
    }

    /** The layers, each overriding those before it, on top of the defaults, with substitutions resolved. */
    public static Config overDefaults(List<Config> layers) {
        Config merged = defaults();
        for (Config layer : layers) {
            merged = layer.withFallback(merged);
        }
        return parsed(merged::resolve);
    }

    private static Config parsed(Supplier<Config> step) {
        try {
            return step.get();
        } catch (ConfigException e) {
            // HOCON ends a value at a comma, and takes the digits after it for the next key.
            boolean commaInNumber = String.valueOf(e.getMessage()).matches("(?s).*Key '[\\d.]+' may not be followed.*");
            String remedy = commaInNumber
                    ? "Write numbers with a decimal point, and without thousands separators."
                    : "Correct the HOCON there.";
            throw new InputException(List.of(e.getMessage() + ". " + remedy));
        }
    }
}
