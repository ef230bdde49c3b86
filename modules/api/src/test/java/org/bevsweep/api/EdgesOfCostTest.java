package org.bevsweep.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigUtil;
import java.time.Duration;
import java.util.List;
import org.bevsweep.inputs.Problems;
import org.bevsweep.inputs.ReferenceData;
import org.bevsweep.inputs.config.Configuration;
import org.bevsweep.lp.LinearProgram;
import org.bevsweep.lp.Solution;
import org.bevsweep.lp.SolveOptions;
import org.bevsweep.lp.Verification;
import org.bevsweep.scenario.ScenarioGrid;
import org.bevsweep.scenario.ScenarioResolver;
import org.bevsweep.scenario.ScenarioSpec;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Short horizons hide these faults, so they are full years. */
@Tag("slow")
class EdgesOfCostTest {

    @ParameterizedTest
    @ValueSource(strings = {"model.lost-load-eur-per-mwh = 1e6", "model.lost-load-eur-per-mwh = 1e9", """
        model.storages.li_ion {
          in { investment-eur-per-kw = 0, fixed-eur-per-kw-year = 0 }
          out { investment-eur-per-kw = 0, fixed-eur-per-kw-year = 0 }
          energy.investment-eur-per-kwh = 0
        }"""})
    void takeAtMostTwiceTheIterationsOfTheUsualYear(String keys) {
        assertThat(iterations(keys)).isLessThanOrEqualTo(2 * iterations(""));
    }

    private static int iterations(String keys) {
        Config config = Configuration.overDefaults(List.of(
                Configuration.text(keys, "test"),
                Configuration.text(
                        "inputs.weather = "
                                + ConfigUtil.quoteString(ReferenceData.path("data/weather-years/2010")
                                        .toString()),
                        "test")));
        ScenarioSpec year = ScenarioSpec.reference("main");
        Problems problems = new Problems();
        LinearProgram lp = new ScenarioResolver(problems, warning -> {})
                .resolve(config, List.of(ScenarioGrid.of(year, "")))
                .orElseThrow()
                .model(year)
                .lp();

        Solution solution = LpEngines.staged().solve(lp, SolveOptions.within(Duration.ofMinutes(10)));

        assertThat(Verification.of(lp, solution)).matches(Verification::dualsPass);
        return solution.iterations();
    }
}
