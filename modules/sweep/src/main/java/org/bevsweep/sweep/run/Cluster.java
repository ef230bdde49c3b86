package org.bevsweep.sweep.run;

import java.time.Instant;
import java.util.Map;
import java.util.Optional;

/**
 * Where a run takes place, and for how long. Executors must see the results folder and our jars at the driver's paths.
 * Give each node one executor, with {@code Placement.slots} cores.
 *
 * @param master a Spark master; without one, this machine's cores
 * @param properties Spark properties, which override ours
 * @param deadline when to stop; running attempts then end as interrupted, and closing takes some seconds more
 */
public record Cluster(Optional<String> master, Map<String, String> properties, Optional<Instant> deadline) {
    public static Cluster local() {
        return new Cluster(Optional.empty(), Map.of(), Optional.empty());
    }
}
