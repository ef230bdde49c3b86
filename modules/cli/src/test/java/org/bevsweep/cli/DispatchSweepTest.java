package org.bevsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bevsweep.cli.Shell.Reply;
import org.bevsweep.store.DuckDb;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Designs from one sweep are dispatched in another, whose two settings and table share some of their solves. */
@Tag("spark")
class DispatchSweepTest {
    private static final String DISPATCH = """
            model.settings.twin { countries = [DE], overrides.cars.discharge-eur-per-mwh = 50 }
            sweep {
              settings = [main, twin], samples = 1, table = cases.csv, hourly = [{ profiles = 2 }]
              capacities-from { results = designs, where = "profiles > 0 AND objective_meur > 0" }
            }
            solver.engine = staged
            """;

    @TempDir
    static Path dir;

    private static Path conf;
    private static Path out;
    private static Reply run;

    @BeforeAll
    static void run() throws IOException {
        Files.writeString(dir.resolve("cases.csv"), "name,demand-twh.DE\nusual,\n<more>,700\n");
        conf = Shell.tinySweep(dir, DISPATCH);
        out = dir.resolve("dispatch");
        succeeds("run", Shell.tinySweep(dir, ""), "--out", dir.resolve("designs"));
        run = succeeds("run", conf, "--out", out);
    }

    @Test
    void ownDesignHasNoRegretAndNoneIsBelowZero() {
        assertThat(DuckDb.query(out, """
                select row_name, design_sample, abs(regret_eur_per_bev) < 0.01, regret_meur > -0.05, scarce_hours > 0 or row_name = 'usual', cost_delta_eur_per_bev is null
                from $results where design_id is not null and fleet > 0 and setting = 'twin' order by all"""))
                .containsExactly(
                        "<more>|1|false|true|true|true",
                        "<more>|2|false|true|true|true",
                        "usual|1|true|true|true|true",
                        "usual|2|false|true|true|true");
        assertThat(run.out()).contains("Regret of the designs against the free solve");
    }

    @Test
    void eachLpIsSolvedOnceAndEachScenarioHasItsRows() {
        assertThat(
                        DuckDb.query(
                                out,
                                "select count(*), count(distinct attempt_id), count(distinct scenario_id), count(cost_delta_eur_per_bev) from $results"))
                .containsExactly("24|12|24|4");
        assertThat(DuckDb.query(out, "select count(*) from $attempts where in_plan"))
                .containsExactly("12");
        assertThat(DuckDb.query(out, "select count(distinct scenario_id) from $capacities"))
                .containsExactly("24");
        assertThat(DuckDb.query(out, """
                select count(*), min(hours), max(hours) from (select count(*) as hours from $hourly h join $scenarios s using (scenario_id, setting)
                where quantity = 'price' group by scenario_id)""")).containsExactly("12|24|24");
    }

    @Test
    void theFolderDoesWithoutTheDesignsOwn() throws IOException {
        Path moved = Files.move(dir.resolve("designs"), dir.resolve("moved"));
        try {
            assertThat(succeeds("run", conf, "--out", out).err())
                    .contains("is gone", "24 of 24 scenarios are solved; this run made 0 attempts");
            assertThat(succeeds("status", out).out()).doesNotContain("Damage");
            assertThat(succeeds("report", out).out()).contains("mean_regret");
        } finally {
            Files.move(moved, dir.resolve("designs"));
        }
        Path figures = out.resolve("report/figures");
        assertThat(figures.resolve("main/15000000/regret-by-row_name.svg"))
                .content()
                .contains("&lt;more&gt;", "Scarce hours");
        assertThat(figures).isDirectoryRecursivelyContaining("glob:**/regret-by-design-profiles.svg");
        // The other figures are those of the free solves alone.
        assertThat(Files.readAllLines(figures.resolve("main/15000000/cost-by-row_name.csv")))
                .hasSize(3);
        assertThat(figures.resolve("main/15000000/system-by-row_name.csv"))
                .content()
                .doesNotContain(DuckDb.query(out, "select scenario_id from $results where design_id is not null"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sweep.capacities-from.where="profiles = 7"          | selects none of the 3 solved scenarios
            model.countries.DE.generators-gw.oil=null           | it has the extra capacity DE oil out
            model.countries.DE.generators-gw.nuclear=[0, 10]    | it lacks the capacity DE nuclear out
            """)
    void unfitDesignsAreRefusedBeforeAnythingIsWritten(String change, String message) {
        Reply reply = Shell.run("run", conf, "--set", change, "--out", dir.resolve("refused"));

        assertThat(reply.code()).isEqualTo(2);
        assertThat(reply.err()).contains(message);
        assertThat(dir.resolve("refused")).doesNotExist();
    }

    private static Reply succeeds(Object... args) {
        Reply reply = Shell.run(args);
        assertThat(reply.code()).as(reply.err()).isZero();
        return reply;
    }
}
