package org.bevsweep.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bevsweep.sweep.DueAttempts.end;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.bevsweep.inputs.Problems;
import org.bevsweep.inputs.config.Configuration;
import org.bevsweep.store.journal.Outcome;
import org.bevsweep.sweep.config.AttemptLimits;
import org.bevsweep.sweep.config.Engine;
import org.bevsweep.sweep.run.FrozenRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The choice of engine and time limit, on curves by which HiGHS takes 20 hours and 1,000 MiB for any LP. */
class ForecastTest {
    private static final String CURVES = """
            solver.engines {
              highs { seconds { base = 72000, factor = 0 }, memory-mb { base = 1000, factor = 0 } }
              staged { seconds { base = 10, factor = 0, per-gflop = 0 }, memory-mb { base = 200, factor = 0, per-fronts-mb = 0 } }
            }
            """;
    private static final String AUTO = "solver.engine = auto";
    private static final AttemptLimits STAGED = new AttemptLimits(Engine.STAGED, 0, Duration.ofHours(12), 300);
    private static final AttemptLimits HIGHS = new AttemptLimits(Engine.HIGHS, 0, Duration.ofHours(80), 1500);

    @TempDir
    Path dir;

    @Test
    void aLimitThatNobodySetFitsTheScenario() {
        Forecast forecast = Forecast.of(Studies.tiny(CURVES));
        forecast.check();
        assertThat(forecast.total()).isEqualTo(Duration.ofHours(60));
        assertThat(forecast.longestLimit()).isEqualTo(Duration.ofHours(80));
        assertThat(forecast.overTimeLimit()).isZero();
    }

    @Test
    void itIsCutToAnAllocationAndRefusedIfThatIsTooShort() {
        Forecast fits = Forecast.of(Studies.tiny(CURVES, "placement.longest-retry = 23h"));
        fits.check();
        assertThat(fits.longestLimit()).isEqualTo(Duration.ofHours(23));

        assertThatThrownBy(Forecast.of(Studies.tiny(CURVES, "placement.longest-retry = 19h"))::check)
                .hasMessageContainingAll("20.0 h", "19.0 h", "--walltime 41h", "--engine auto");
    }

    @Test
    void aLimitOfTheUsersIsKeptAndWhatOutlastsItIsCounted() {
        Forecast forecast = Forecast.of(Studies.tiny(CURVES, "solver.time-limit = 12h, placement.longest-retry = 19h"));
        forecast.check();
        assertThat(forecast.longestLimit()).isEqualTo(Duration.ofHours(12));
        assertThat(forecast.overTimeLimit()).isEqualTo(3);
    }

    @Test
    void onlyWhatIsDueCounts() {
        end(FrozenRun.freeze(Studies.tiny(CURVES), dir), Outcome.INFEASIBLE);
        assertThat(Forecast.of(Studies.tiny(CURVES), dir).total()).isEqualTo(Duration.ofHours(40));
    }

    @Test
    void highsTakesOverWhatIsRefusedWithItsOwnTimeAndMemory() {
        FrozenRun run = FrozenRun.freeze(Studies.tiny(CURVES, AUTO), dir);
        assertThat(end(run, Outcome.UNSUPPORTED)).isEqualTo(STAGED);
        assertThat(end(run, Outcome.INFEASIBLE)).isEqualTo(HIGHS);
    }

    @Test
    void highsTakesOverWhatStaysImpreciseAndHasRetriesOfItsOwn() {
        FrozenRun run =
                FrozenRun.freeze(Studies.tiny(CURVES, AUTO, "solver.retry.imprecise = 1, sweep.profiles = 0"), dir);
        for (AttemptLimits expected : List.of(STAGED, STAGED.withOptions(1), HIGHS, HIGHS.withOptions(1))) {
            assertThat(end(run, Outcome.IMPRECISE)).isEqualTo(expected);
        }
        assertThat(run.remaining(run.folder().history())).isEmpty();
    }

    @Test
    void aNamedEngineIsKeptByTheSweepAndByItsRerun() {
        FrozenRun run = FrozenRun.freeze(Studies.tiny(CURVES, "solver.engine = staged, sweep.profiles = 0"), dir);
        end(run, Outcome.UNSUPPORTED);
        assertThat(run.remaining(run.folder().history())).isEmpty();
        assertThat(rerun("").selection()).isEmpty();
        assertThat(rerun("solver.engine = highs").selection().values()).containsExactly(HIGHS);
        assertThat(rerun(AUTO).selection().values()).containsExactly(STAGED);
    }

    @Test
    void aRerunFitsItsLimitToAnAllocationUnlessThatWasTooShort() {
        FrozenRun run = FrozenRun.freeze(Studies.tiny(CURVES, AUTO, "sweep.profiles = 0"), dir);
        end(run, Outcome.TIMED_OUT);
        assertThat(Forecast.of(rerun("placement.longest-retry = 20h")).longestLimit())
                .isEqualTo(Duration.ofHours(20));
        assertThat(Forecast.of(rerun("placement.longest-retry = 12h")).longestLimit())
                .isEqualTo(Duration.ofHours(24));
        assertThat(Forecast.of(rerun("solver.engine = highs")).total()).isEqualTo(Duration.ofHours(20));
    }

    private Rerun.Draft rerun(String overrides) {
        return new Rerun(Set.of(), Optional.empty(), List.of(Configuration.text(overrides, "test")))
                .draft(dir, new Problems());
    }
}
