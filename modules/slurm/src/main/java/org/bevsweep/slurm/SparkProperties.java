package org.bevsweep.slurm;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Properties;
import org.bevsweep.store.AtomicFile;

/** The Spark properties that keep a cluster to ourselves. They hold its secret, so they are never logged. */
final class SparkProperties {
    /** An executor only watches solver processes. Its heap is the driver's choice. */
    private static final String EXECUTOR_JVM = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xms64m -Dfile.encoding=UTF-8";

    private final String host;
    private final Site.WebUi webUi;
    private final Map<String, String> shared;

    private SparkProperties(String host, Site.WebUi webUi, String secret) {
        this.host = host;
        this.webUi = webUi;
        shared = Map.of(
                "spark.authenticate", "true",
                "spark.authenticate.secret", secret,
                "spark.network.crypto.enabled", "true",
                "spark.ui.killEnabled", "false");
    }

    static SparkProperties withNewSecret(String host, Site.WebUi webUi) {
        byte[] secret = new byte[32];
        new SecureRandom().nextBytes(secret);
        return new SparkProperties(host, webUi, HexFormat.of().formatHex(secret));
    }

    Map<String, String> forDaemons() {
        Map<String, String> properties = new HashMap<>(shared);
        // The REST port would take applications without asking for the secret.
        properties.put("spark.master.rest.enabled", "false");
        properties.put("spark.master.ui.decommission.allow.mode", "DENY");
        if (webUi == Site.WebUi.OFF) {
            properties.put("spark.ui.filters", ClosedPages.class.getName());
        }
        return properties;
    }

    Map<String, String> forDriver() {
        Map<String, String> properties = new HashMap<>(shared);
        properties.put("spark.driver.host", host);
        properties.put("spark.driver.bindAddress", host);
        properties.put("spark.executor.extraJavaOptions", EXECUTOR_JVM);
        properties.put("spark.ui.enabled", Boolean.toString(webUi != Site.WebUi.OFF));
        properties.put("spark.ui.port", "0");
        return properties;
    }

    /** A new file that has mode 0600 from its first moment. */
    Path writeForDaemons(Path directory) {
        Properties properties = new Properties();
        forDaemons().forEach(properties::setProperty);
        try {
            Path file = Files.createTempFile(
                    directory,
                    "spark-",
                    ".properties",
                    PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
            try (Writer writer = Files.newBufferedWriter(file)) {
                properties.store(writer, null);
            }
            return file;
        } catch (IOException e) {
            throw AtomicFile.failure(directory, e);
        }
    }
}
