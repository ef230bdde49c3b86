package org.bevsweep.barrier;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bevsweep.lp.LinearProgram;
import org.bevsweep.lp.Solution;
import org.bevsweep.lp.SolveOptions;
import org.bevsweep.lp.Verification;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The barrier corrects its own errors, so an optimum alone would not show a wrong band. Here its steps must be the
 * tree's.
 */
class HubBandTest {

    private static final SolveOptions AMPLE = SolveOptions.within(Duration.ofMinutes(10));

    private final ByteArrayOutputStream log = new ByteArrayOutputStream();

    @Test
    void takesTheStepsOfTheTree() {
        assertSameSteps(new Island(61, 2).withCars(5, 0.2).lp.build(), Kernels.PORTABLE, 2, Double.POSITIVE_INFINITY);
    }

    /**
     * Cars that do not feed back remember round the whole horizon. 130 cars are two batches, and over 700 hours the
     * band is narrower than the horizon.
     */
    @ParameterizedTest
    @Tag("slow")
    @CsvSource({
        "3, 0, 3, 0.2, 1",
        "8, 1, 3, 0, 1",
        "50, 0, 9, 0, 4",
        "203, 10, 130, 0.2, 8",
        "700, 3, 12, 0.2, 16",
        "707, 2, 12, 0, 4"
    })
    void andSoOnAnyShapeWithEitherKernels(int hours, int storages, int cars, double feedsBack, int windows) {
        for (Kernels kernels : Kernels.values()) {
            assertSameSteps(
                    new Island(hours, storages).withCars(cars, feedsBack).lp.build(),
                    kernels,
                    windows,
                    Double.POSITIVE_INFINITY);
        }
        assertThat(log.toString(UTF_8)).contains("into a band").doesNotContain("get separators");
    }

    @Test
    @Tag("slow")
    void handsOverToTheTreeWhenTheCarsComeToRememberTooLong() {
        assertSameSteps(new Island(1000, 2).withCars(12, 0).lp.build(), Kernels.best(), 16, 3e8);

        assertThat(log.toString(UTF_8)).containsSubsequence("into a band", "get separators");
    }

    @Test
    @Tag("slow")
    void theThreadsChangeNoBit() {
        LinearProgram lp = new Island(600, 2).withCars(250, 0.2).lp.build();
        StagedBarrier solver = withBand(Kernels.best(), 8, Double.POSITIVE_INFINITY);

        Solution alone = solver.solve(lp, AMPLE);
        Solution shared = solver.solve(lp, new SolveOptions(AMPLE.timeLimit(), 5, 0));

        assertThat(Verification.of(lp, alone)).matches(Verification::dualsPass);
        assertThat(shared.primal()).isEqualTo(alone.primal());
        assertThat(shared.dual()).isEqualTo(alone.dual());
    }

    @Test
    @Tag("slow")
    void aYearWithManyCarsGetsOneAndOnlyTheCarsGoIntoIt() {
        assertThat(Layout.of(plan(new Island(8760, 4).withCars(400, 0.2))).fleet())
                .hasSize(400);
        assertThat(Layout.of(plan(new Island(8760, 4).withCars(100, 0.2))).fleet())
                .isEmpty();
    }

    private void assertSameSteps(LinearProgram lp, Kernels kernels, int windows, double mostWork) {
        ByteArrayOutputStream ofTree = new ByteArrayOutputStream();
        Solution expected = new StagedBarrier(
                        kernels, plan -> Layout.tree(windows), new PrintStream(ofTree, true, UTF_8))
                .solve(lp, AMPLE);
        log.reset();

        Solution solution = withBand(kernels, windows, mostWork).solve(lp, AMPLE);

        assertThat(Verification.of(lp, solution)).matches(Verification::dualsPass);
        assertThat(lp.objective(solution.primal())).isCloseTo(lp.objective(expected.primal()), withinPercentage(1e-4));
        int last = Math.min(10, expected.iterations() - 2);
        assertThat(dualObjective(log, last)).isCloseTo(dualObjective(ofTree, last), withinPercentage(1e-5));
    }

    private StagedBarrier withBand(Kernels kernels, int windows, double mostWork) {
        return new StagedBarrier(
                kernels, plan -> new Layout(windows, Layout.fleet(plan), mostWork), new PrintStream(log, true, UTF_8));
    }

    private static WindowPlan plan(Island island) {
        return new WindowPlan(new HourPlan(new StandardForm(island.lp.build())));
    }

    private static double dualObjective(ByteArrayOutputStream log, int iteration) {
        Matcher line = Pattern.compile("(?m)^ +" + iteration + " +\\S+ +(\\S+)").matcher(log.toString(UTF_8));
        assertThat(line.find()).isTrue();
        return Double.parseDouble(line.group(1));
    }
}
