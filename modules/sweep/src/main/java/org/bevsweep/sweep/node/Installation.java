package org.bevsweep.sweep.node;

import com.google.common.base.Splitter;
import java.io.File;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The driver's jars, which executors and solver processes find at the same place on a shared file system. */
public record Installation(String classPath, String version) implements Serializable {
    /** The libraries that a solver process uses, by the start of their names. SolverClassPathTest finds any that is missing. */
    private static final Pattern SOLVER_JAR = Pattern.compile(
            "(bevsweep-|arrow-|avro-\\d|commons-(lang3|text)|config-|failureaccess|fastcsv|flatbuffers|guava|jackson-(annotations|core|databind)|jna-|slf4j-api).*");

    public static Installation current() {
        return new Installation(
                Splitter.on(File.pathSeparator)
                        .omitEmptyStrings()
                        .splitToStream(System.getProperty("java.class.path"))
                        .map(entry -> Path.of(entry).toAbsolutePath().toString())
                        .collect(Collectors.joining(File.pathSeparator)),
                Objects.requireNonNullElse(Installation.class.getPackage().getImplementationVersion(), "unreleased"));
    }

    /** Only what a solver process needs: merely opening Spark's 200 jars would take it half a second. */
    String solverClassPath() {
        return Splitter.on(File.pathSeparator)
                .splitToStream(classPath)
                .filter(entry -> !entry.endsWith(".jar")
                        || SOLVER_JAR.matcher(new File(entry).getName()).matches())
                .collect(Collectors.joining(File.pathSeparator));
    }
}
