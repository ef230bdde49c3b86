package org.bevsweep.barrier;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.function.BiConsumer;
import org.bevsweep.lp.Block;
import org.bevsweep.lp.Hourly;
import org.bevsweep.lp.LinearProgram;
import org.bevsweep.lp.LpBuilder;
import org.bevsweep.lp.Rows;
import org.bevsweep.lp.Solution;
import org.bevsweep.lp.SolveOptions;
import org.bevsweep.lp.Status;
import org.bevsweep.lp.Verification;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StagedBarrierTest {
    private static final PrintStream SILENT = new PrintStream(OutputStream.nullOutputStream());
    private static final Duration AMPLE = Duration.ofMinutes(10);

    private static Solution solve(LinearProgram lp, Kernels kernels, int windows, int threads) {
        return new StagedBarrier(kernels, plan -> Layout.tree(windows), SILENT)
                .solve(lp, new SolveOptions(AMPLE, threads, 0));
    }

    private static Solution solve(LpBuilder lp) {
        return new StagedBarrier(SILENT).solve(lp.build(), SolveOptions.within(AMPLE));
    }

    @Test
    void reachesAVerifiedOptimumAcrossWindowsAndThreads() {
        LinearProgram lp = new Island(61, 4).lp.build();
        assertThat(Verification.of(lp, solve(lp, Kernels.PORTABLE, 4, 2))).matches(Verification::dualsPass);
    }

    @ParameterizedTest
    @Tag("slow")
    @ValueSource(ints = {121, 127, 128})
    void anyWindowsAndEitherKernelsReachTheSameOptimum(int hours) {
        LinearProgram lp = new Island(hours, 11).lp.build();
        double expected = lp.objective(solve(lp, Kernels.PORTABLE, 1, 1).primal());

        for (Kernels kernels : Kernels.values()) {
            for (int windows : new int[] {1, 2, 3, 5, 6, 11, 16}) {
                Verification check = Verification.of(lp, solve(lp, kernels, windows, 1));
                assertThat(check).as("%s, %d windows", kernels.name(), windows).matches(Verification::dualsPass);
                assertThat(check.objective()).isCloseTo(expected, withinPercentage(1e-4));
            }
        }
    }

    @Test
    @Tag("slow")
    void theThreadsChangeNoBit() {
        LinearProgram lp = new Island(1031, 5).lp.build();
        Solution alone = solve(lp, Kernels.best(), 43, 1);

        assertThat(alone.status()).isEqualTo(Status.OPTIMAL);
        for (int threads : new int[] {2, 3, 32}) {
            Solution shared = solve(lp, Kernels.best(), 43, threads);
            assertThat(shared.primal()).isEqualTo(alone.primal());
            assertThat(shared.dual()).isEqualTo(alone.dual());
        }
    }

    /** Two windows of 256 hours have fronts that are large enough to be shared. */
    @Test
    @Tag("slow")
    void norDoThreadsThatShareAFront() {
        LinearProgram lp = new Island(512, 60).lp.build();
        Solution alone = solve(lp, Kernels.best(), 2, 1);
        Solution shared = solve(lp, Kernels.best(), 2, 5);

        assertThat(Verification.of(lp, alone)).matches(Verification::dualsPass);
        assertThat(shared.primal()).isEqualTo(alone.primal());
        assertThat(shared.dual()).isEqualTo(alone.dual());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void theOptionsForRetriesSolveToo(int optionsNumber) {
        LinearProgram lp = new Island(61, 4).lp.build();
        Solution solution = new StagedBarrier(SILENT).solve(lp, new SolveOptions(AMPLE, 1, optionsNumber));

        assertThat(Verification.of(lp, solution)).matches(Verification::dualsPass);
    }

    /** Values that are held back add up in the rows over the horizon, and the solve must recover from that. */
    @ParameterizedTest
    @Tag("slow")
    @CsvSource({"1031, 2", "2000, 5", "2000, 11", "3000, 5"})
    void aSetbackIsNoStall(int hours, int storages) {
        ByteArrayOutputStream log = new ByteArrayOutputStream();

        Solution solution = new StagedBarrier(new PrintStream(log, true, UTF_8))
                .solve(new Island(hours, storages).lp.build(), SolveOptions.within(AMPLE));

        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(log.toString(UTF_8)).doesNotContain("Starting again");
    }

    @Test
    void anInfeasibleLpNamesTheRowThatCannotBeMet() {
        Island island = new Island(100, 4);
        Block level = island.lp.hourlyColumns("level", "car", 0, Hourly.constant(5));
        Block charge = island.lp.hourlyColumns("charge", "car", 0, Hourly.constant(1));
        island.lp
                .equalTo("battery", "car", hour -> hour == 37 ? -6.01 : 0)
                .plus(1, level)
                .plusPrevious(-1, level)
                .plus(-1, charge);
        island.balance.plus(-1, charge);

        Solution solution = solve(island.lp);

        assertThat(solution.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(solution.message()).contains("battery[car,37]");
        assertThat(solution.iterations()).isLessThan(60);
    }

    @Test
    void anUnboundedLpNamesTheColumnThatRunsAway() {
        Island island = new Island(100, 4);
        island.balance.plus(1, island.lp.hourlyColumns("import", "all", 1, Hourly.UNLIMITED));
        island.balance.plus(-1, island.lp.hourlyColumns("export", "all", -2, Hourly.UNLIMITED));

        Solution solution = solve(island.lp);

        assertThat(solution.status()).isEqualTo(Status.UNBOUNDED);
        assertThat(solution.message()).contains("export[all,");
        assertThat(solution.iterations()).isLessThan(60);
    }

    /** Rows cannot hold to 1e-4 where doubles are whole numbers apart. */
    @Test
    void aSolveThatCannotConvergeStopsWithoutAPoint() {
        Island island = new Island(24, 2);
        Block big = island.lp.hourlyColumns("big", "big", 1, Hourly.UNLIMITED);
        island.lp.equalTo("huge", "huge", hour -> 1e18 + 1000 * hour).plus(0.7, big);
        island.balance.plus(1, big).plus(-0.3, island.lp.hourlyColumns("dump", "dump", 1, Hourly.UNLIMITED));

        Solution solution = solve(island.lp);

        assertThat(solution.status()).isEqualTo(Status.IMPRECISE);
        assertThat(solution.primal()).isEmpty();
        assertThat(solution.iterations()).isLessThan(100);
    }

    @Test
    void theTimeLimitEndsTheSolveAndTheLogShowsHowFarItCame() {
        ByteArrayOutputStream log = new ByteArrayOutputStream();

        Solution solution = new StagedBarrier(new PrintStream(log, true, UTF_8))
                .solve(new Island(100, 4).lp.build(), SolveOptions.within(Duration.ZERO));

        assertThat(solution.status()).isEqualTo(Status.TIMED_OUT);
        assertThat(solution.primal()).isEmpty();
        assertThat(log.toString(UTF_8)).contains("4 chains and 1 hubs", "primal objective", "substitution");
    }

    @Test
    void aLimitBeyondTheRangeOfTheClockIsNoLimit() {
        SolveOptions endless = SolveOptions.within(ChronoUnit.FOREVER.getDuration());

        assertThat(new StagedBarrier(SILENT)
                        .solve(new Island(10, 2).lp.build(), endless)
                        .status())
                .isEqualTo(Status.OPTIMAL);
    }

    @Test
    void aShapeThatItCannotFactoriseIsRefusedByName() {
        Island island = new Island(10, 2);
        Block ramp = island.lp.hourlyColumns("ramp", "coal", 1, Hourly.UNLIMITED);
        island.lp.atMost("ramping", "coal", Hourly.constant(1)).plus(1, ramp).plusPrevious(-1, ramp);
        island.balance.plus(1, ramp);

        assertRefused(island, "ramping[coal]");
    }

    @Test
    void solvesALevelInARowOverTheHorizon() {
        Island island = new Island(10, 2);
        Block level = addLake(island, (filling, columns) -> filling.plusPrevious(-1, columns));
        island.lp.totalAtMost("flooding", "lake", 20).plus(1, level);

        assertSolved(island);
    }

    @Test
    void soIsARowWithoutABound() {
        Island island = new Island(10, 2);
        island.lp.totalAtMost("open", "all", Double.POSITIVE_INFINITY);

        assertRefused(island, "open[all]");
    }

    @Test
    void solvesACostThatDiffersInOneHour() {
        Island island = new Island(10, 2);
        Hourly price = hour -> hour == 9 ? 0.5 : 2;
        island.balance.plus(1, island.lp.hourlyColumns("import", "DE", price, Hourly.ZERO, Hourly.UNLIMITED));

        assertSolved(island);
    }

    @Test
    void solvesACoefficientThatIsAbsentFromTheFirstHour() {
        Island island = new Island(10, 2);
        island.balance.plus(hour -> hour == 0 ? 0 : 1, island.lp.hourlyColumns("import", "DE", 0, Hourly.UNLIMITED));

        assertSolved(island);
    }

    @Test
    void solvesALossThatVariesByHour() {
        Island island = new Island(10, 2);
        addLake(island, (filling, level) -> filling.plusPrevious(hour -> hour == 5 ? -0.9 : -1, level));

        assertSolved(island);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 10})
    void solvesALevelThatIsNotCyclic(int hours) {
        Island island = new Island(hours, 2);
        addLake(island, (filling, level) -> filling.plusPrevious(Hourly.constant(-1), level, 3));

        assertSolved(island);
    }

    @Test
    void solvesARowOverCapacities() {
        Island island = new Island(10, 2);
        island.lp.totalAtMost("land", "DE", 1).plus(1, island.lp.column("size", "solar", -1, 0, 5));

        assertSolved(island);
    }

    @Test
    void solvesAnEquationOfCapacitiesAlone() {
        Island island = new Island(10, 2);
        Rows land = island.lp.totalEqualTo("land", "DE", 300);
        for (int site = 1; site <= 3; site++) {
            Block size = island.lp.column("size", "site" + site, 1e-3 * site, 0, Double.POSITIVE_INFINITY);
            Block out = island.lp.hourlyColumns("out", "site" + site, 0, Hourly.UNLIMITED);
            island.lp.atMost("limit", "site" + site, Hourly.ZERO).plus(1, out).plus(-1, size);
            island.balance.plus(1, out);
            land.plus(1, size);
        }

        assertSolved(island);
    }

    @Test
    void solvesAnEquationOverTheHorizon() {
        Island island = new Island(10, 2);
        Block gas = island.lp.hourlyColumns("out", "gas", 3, Hourly.UNLIMITED);
        island.balance.plus(1, gas);
        island.lp.totalEqualTo("contract", "gas", 4).plus(1, gas);

        assertSolved(island);
    }

    @Test
    void functionsOfTheHourThatAreConstantSolveAsNumbersDo() {
        Island byNumbers = new Island(30, 2);
        addLake(byNumbers, (filling, level) -> filling.plusPrevious(-0.9, level));
        byNumbers.balance.plus(0.8, byNumbers.lp.hourlyColumns("import", "DE", 0.5, Hourly.constant(3)));
        Island byFunctions = new Island(30, 2);
        addLake(byFunctions, (filling, level) -> filling.plusPrevious(hour -> -0.9, level));
        byFunctions.balance.plus(
                hour -> 0.8,
                byFunctions.lp.hourlyColumns("import", "DE", hour -> 0.5, Hourly.ZERO, Hourly.constant(3)));

        assertThat(solve(byFunctions.lp).primal())
                .isNotEmpty()
                .isEqualTo(solve(byNumbers.lp).primal());
    }

    @Test
    void aRowOverTheHorizonThatCannotBeMetIsInfeasible() {
        Island island = new Island(100, 4);
        Block forced = island.lp.hourlyColumns("forced", "plant", 1, Hourly.constant(1), Hourly.constant(2));
        island.balance.plus(1, forced);
        island.lp.totalAtMost("quota", "plant", 99).plus(1, forced);

        assertThat(solve(island.lp).status()).isEqualTo(Status.INFEASIBLE);
    }

    /** Adds a lake with an inflow, lets {@code carryOver} add the hour before to its rows, and returns its level. */
    private static Block addLake(Island island, BiConsumer<Rows, Block> carryOver) {
        Block level = island.lp.hourlyColumns("level", "lake", 0, Hourly.constant(5));
        Block out = island.lp.hourlyColumns("out", "lake", 0, Hourly.UNLIMITED);
        carryOver.accept(
                island.lp
                        .equalTo("filling", "lake", Hourly.constant(1))
                        .plus(1, level)
                        .plus(1, out),
                level);
        island.balance.plus(1, out);
        return level;
    }

    /** Verification proves the optimum by its duals. */
    private static void assertSolved(Island island) {
        LinearProgram lp = island.lp.build();
        Solution solution = new StagedBarrier(SILENT).solve(lp, SolveOptions.within(Duration.ofMinutes(1)));

        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(Verification.of(lp, solution)).matches(Verification::dualsPass);
    }

    private static void assertRefused(Island island, String name) {
        Solution solution = solve(island.lp);

        assertThat(solution.status()).isEqualTo(Status.UNSUPPORTED);
        assertThat(solution.message()).contains(name);
        assertThat(new StagedBarrier(SILENT).refusal(island.lp.build()))
                .hasValueSatisfying(
                        refusal -> assertThat(solution.message()).isEqualTo(refusal + "; use --engine highs"));
    }
}
