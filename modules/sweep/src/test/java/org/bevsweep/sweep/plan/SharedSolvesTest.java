package org.bevsweep.sweep.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.bevsweep.inputs.Problems;
import org.bevsweep.schema.Scenario;
import org.bevsweep.store.PlanIndex;
import org.bevsweep.store.journal.Outcome;
import org.bevsweep.sweep.DueAttempts;
import org.bevsweep.sweep.Forecast;
import org.bevsweep.sweep.Rerun;
import org.bevsweep.sweep.Studies;
import org.bevsweep.sweep.run.FrozenRun;
import org.bevsweep.sweep.run.SweepStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tiny sweep has a reference and two smart scenarios, so with an axis of two values it has six. */
class SharedSolvesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            model.cars.min-level-share              | [0, 0.5]   | 5
            model.cars.plug-in-below-share          | [1, 0.5]   | 5
            sweep.seed                              | [1, 2]     | 5
            model.carbon-price-eur-per-t            | [1, 2]     | 6
            model.storages.li_ion.duration-hours    | [2, 4]     | 6
            model.storages.li_ion.one-inverter      | [true, false] | 6
            inputs.hours                            | [24, 25]   | 6
            """)
    void onlyReferencesUnderAnAxisOfTheCarsAreShared(String key, String values, int solves) {
        PlanIndex plan = Studies.tiny("sweep.axes.x { key = %s, values = %s }".formatted(key, values))
                .plan();

        assertThat(plan.scenarios()).hasSize(6);
        assertThat(plan.solves()).hasSize(solves);
    }

    @Test
    void wearOfFeedingBackLeavesSmartCarsTheSameLpExceptUnderTiming() {
        String axis =
                "sweep { strategies = [smart, bidirectional], axes.x { key = model.cars.discharge-eur-per-mwh, values = [5, 10] } }";

        assertThat(Studies.tiny(axis).plan().solves())
                .extracting(Scenario::getStrategy)
                .containsExactlyInAnyOrder(
                        "none", "smart", "smart", "bidirectional", "bidirectional", "bidirectional", "bidirectional");
        assertThat(Studies.tiny(axis, "placement.mode = timing").plan().solves())
                .hasSize(10);
    }

    /** Without a carbon price the LPs are equal, but the emissions are not. */
    @Test
    void equalLpsWithOtherResultsAreNotShared() {
        assertThat(Studies.tiny("""
                model.carbon-price-eur-per-t = 0
                model.settings.dirty { countries = [DE], overrides.generators.ccgt.carbon-t-per-mwh-fuel = 0.3 }
                sweep.settings = [main, dirty]""").plan().solves()).hasSize(6);
    }

    @Test
    void failureOfTheOneSolveIsThatOfAllItsScenarios(@TempDir Path dir) {
        FrozenRun run = FrozenRun.freeze(
                Studies.tiny("sweep { profiles = 0, settings = [main, twin] }, model.settings.twin.countries = [DE]"),
                dir);
        assertThat(run.remaining(run.folder().history())).hasSize(1);

        DueAttempts.end(run, Outcome.CRASHED);

        assertThat(SweepStatus.of(run, run.folder().history()).counts()).isEqualTo(Map.of("crashed", 2));
        assertThat(Forecast.of(new Rerun(Set.of(), Optional.empty(), List.of()).draft(dir, new Problems()))
                        .scenarios())
                .isOne();
    }
}
