package org.bevsweep.sweep;

import com.typesafe.config.ConfigRenderOptions;
import com.typesafe.config.ConfigValue;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.bevsweep.inputs.config.Value;

/** Where configuration meets the file system. */
public final class ConfigFiles {
    private ConfigFiles() {}

    /** An absolute path. A relative one starts at the file that gave it, or else at the working directory. */
    public static Path path(Value value) {
        Optional<String> file = value.raw().map(raw -> raw.origin().filename());
        try {
            Path path = Path.of(value.text());
            return file.map(name -> Path.of(name).resolveSibling(path))
                    .orElse(path)
                    .toAbsolutePath();
        } catch (InvalidPathException e) {
            value.reject("this is no path (" + e.getReason() + ")", "Correct it.");
            return Path.of("");
        }
    }

    /** The text in which resolved configuration is frozen. It is JSON, so nothing in it is ever substituted. */
    public static String json(ConfigValue value) {
        return value.render(ConfigRenderOptions.concise().setFormatted(true));
    }
}
