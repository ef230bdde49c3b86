package org.bevsweep.sweep.solver;

import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import org.bevsweep.schema.Attempt;
import org.jspecify.annotations.Nullable;

/**
 * What a solver process is told, on its standard input. Paths are absolute.
 *
 * @param attempt as its marker has it, with the engine and the limits
 * @param startedAt when the attempt's time began to run, by this machine's clock
 * @param mayStay whether the process may wait for another request afterwards
 * @param cpuBefore the processor time that the process has spent on earlier requests
 * @param report where it leaves its {@link SolverReport}
 * @param stagedHourly where it leaves hourly results, if they are wanted
 * @param network where it leaves the optimum as a PyPSA folder, if that is wanted
 */
public record SolverRequest(
        FrozenScenario scenario,
        Attempt attempt,
        Instant startedAt,
        long parentPid,
        boolean mayStay,
        boolean isReused,
        Duration cpuBefore,
        String report,
        @Nullable String stagedHourly,
        @Nullable String network,
        @Nullable String highsLibrary)
        implements Serializable {}
