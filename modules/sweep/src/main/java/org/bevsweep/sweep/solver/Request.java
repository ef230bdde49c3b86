package org.bevsweep.sweep.solver;

import java.io.Serializable;
import java.util.List;
import org.bevsweep.schema.Attempt;
import org.jspecify.annotations.Nullable;

/**
 * What a solver process is told, on its standard input. Paths are absolute.
 *
 * @param report where it leaves its findings, as an Avro Commit
 * @param stagedHourly where it leaves hourly results, if they are wanted
 * @param export where it writes the LP as MPS, if anywhere
 */
record Request(
        String folder,
        String report,
        Attempt attempt,
        String variantId,
        List<String> profileIds,
        long parentPid,
        @Nullable String stagedHourly,
        @Nullable String highsLibrary,
        @Nullable String export)
        implements Serializable {}
