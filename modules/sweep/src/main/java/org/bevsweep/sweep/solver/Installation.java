package org.bevsweep.sweep.solver;

import com.google.common.base.Splitter;
import java.io.File;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Collectors;

/** The driver's jars, which executors and solver processes find at the same place on a shared file system. */
public record Installation(String classPath, String version) implements Serializable {
    public static Installation current() {
        return new Installation(
                Splitter.on(File.pathSeparator)
                        .omitEmptyStrings()
                        .splitToStream(System.getProperty("java.class.path"))
                        .map(entry -> Path.of(entry).toAbsolutePath().toString())
                        .collect(Collectors.joining(File.pathSeparator)),
                Objects.requireNonNullElse(Installation.class.getPackage().getImplementationVersion(), "unreleased"));
    }
}
