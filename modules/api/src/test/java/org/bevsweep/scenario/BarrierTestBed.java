package org.bevsweep.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.bevsweep.barrier.StagedBarrier;
import org.bevsweep.lp.Status;
import org.bevsweep.model.PowerModel;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Solves {@link RandomYear}s with the staged barrier, and prints their iterations and outcomes. Short horizons hide the
 * faults that it looks for. It takes minutes, so it runs only when it is named; docs/solver.md has the command. The
 * property {@code years} asks for more than 40.
 */
class BarrierTestBed {

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("years", 40));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theFirstAttemptFindsTheOptimum(int seed) {
        RandomYear year = new RandomYear(seed);
        PowerModel model = year.model(new StagedBarrier(new PrintStream(OutputStream.nullOutputStream())));
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        AtomicInteger iterations = new AtomicInteger();

        VerifiedSolve solve = VerifiedSolve.once(
                new StagedBarrier(new PrintStream(log, true, UTF_8)),
                model,
                Duration.ofHours(1),
                1,
                0,
                answer -> iterations.set(answer.iterations()));

        System.out.printf("%3d %4d iterations  %-9s  %s%n", seed, iterations.get(), solve.status(), year);
        assertThat(solve.status())
                .as("%s: %s%n%s", year, solve.message(), log.toString(UTF_8))
                .isEqualTo(Status.OPTIMAL);
    }
}
