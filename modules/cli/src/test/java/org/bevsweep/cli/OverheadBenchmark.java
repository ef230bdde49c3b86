package org.bevsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.bevsweep.inputs.Home;
import org.bevsweep.inputs.Problems;
import org.bevsweep.inputs.config.Configuration;
import org.bevsweep.schema.Attempt;
import org.bevsweep.schema.Capacity;
import org.bevsweep.schema.Commit;
import org.bevsweep.schema.Flow;
import org.bevsweep.schema.Scenario;
import org.bevsweep.schema.Totals;
import org.bevsweep.store.DuckDb;
import org.bevsweep.store.journal.Bulk;
import org.bevsweep.store.tables.Tables;
import org.bevsweep.sweep.SingleSolve;
import org.bevsweep.sweep.Studies;
import org.bevsweep.sweep.plan.SweepPlan;
import org.bevsweep.sweep.run.FrozenRun;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The overheads in docs/solver.md, taken through bin/bevsweep. It runs only when named, and judges no time. */
class OverheadBenchmark {
    private static final Path FULL_GRID = Home.path().resolve("conf/full-grid.conf");
    private static final Map<String, Commit> OPTIMA = new HashMap<>();

    @TempDir
    Path dir;

    @BeforeAll
    static void build() throws IOException {
        seconds("--version");
    }

    @Test
    void startUp() throws IOException {
        report("--help", 5, "--help");
        report("plan conf/full-grid.conf", 3, "plan", FULL_GRID);
    }

    @Test
    void demo() throws IOException {
        report("the demo", 1, "run", "--out", dir);
        // From one start on a core to the next: the JVM, loading, building, verifying, committing and Spark.
        DuckDb.query(dir, """
                        select 'outside the engine, hourly results ' || if(has_hourly, 'kept', 'not kept') || ': '
                          || printf('mean %.2f s, most %.2f s of %d attempts; loading %.2f s, writing %.2f s',
                               avg(outside), max(outside), count(outside), avg(load_seconds), avg(write_seconds))
                        from (select *, epoch(lead(started_at) over (partition by affinity order by started_at))
                                        - epoch(started_at) - solve_seconds as outside from $attempts)
                        group by has_hourly""").forEach(System.out::println);
    }

    @Test
    void fullGrid() throws IOException {
        finishedFolder(10);
    }

    @Test
    void tenTimesTheFullGrid() throws IOException {
        finishedFolder(100);
    }

    private void finishedFolder(int samples) throws IOException {
        // Hourly results are left out, as they are not made up here.
        String changes = "sweep={samples=" + samples + ", hourly=[]}";
        SweepPlan study = SweepPlan.read(
                List.of(Configuration.file(FULL_GRID), Configuration.text(changes, "benchmark")), new Problems());
        FrozenRun order = FrozenRun.freeze(study, dir);
        Random noise = new Random(1);
        Bulk.commit(
                order.folder(),
                study.plan().scenarios().stream()
                        .map(scenario -> madeUp(scenario, noise))
                        .toList());
        Tables.publish(order.folder());

        String size = study.plan().scenarios().size() + " scenarios: ";
        report(size + "status", 3, "status", dir);
        report(size + "run with nothing to do", 1, "run", FULL_GRID, "--out", dir, "--set", changes);
        report(
                size + "aggregate query",
                1,
                "sql",
                dir,
                "select setting, fleet, strategy, profiles, avg(cost_delta_eur_per_bev) from results group by all");
    }

    /** A real optimum of the scenario's setting, with every figure disturbed so that it compresses no better. */
    private static Commit madeUp(Scenario scenario, Random noise) {
        Commit real = OPTIMA.computeIfAbsent(scenario.getSetting(), setting -> {
            SweepPlan tiny = Studies.tiny("sweep.settings = " + setting);
            try (SingleSolve single = new SingleSolve(tiny)) {
                return single.solve(tiny.plan().scenarios().get(1), new PrintWriter(Writer.nullWriter()));
            }
        });
        Attempt attempt = Attempt.newBuilder(real.getAttempt())
                .setAttemptId(real.getAttempt().getAttemptId() + scenario.getScenarioId())
                .setScenarioId(scenario.getScenarioId())
                .setStrategy(scenario.getStrategy())
                .setFleet(scenario.getFleet())
                .setProfiles(scenario.getProfiles())
                .setSample(scenario.getSample())
                .setSolveSeconds(noise.nextDouble())
                .setTotalSeconds(1 + noise.nextDouble())
                .build();
        Totals totals = Totals.newBuilder(real.getTotals().orElseThrow()).build();
        totals.setObjectiveMeur(totals.getObjectiveMeur() + noise.nextDouble());
        return new Commit(
                attempt,
                totals,
                real.getCapacities().stream()
                        .map(each -> new Capacity(
                                each.getCountry(),
                                each.getTechnology(),
                                each.getKind(),
                                each.getUnit(),
                                noise.nextDouble(),
                                null))
                        .toList(),
                real.getEnergy().stream()
                        .map(each -> new Flow(
                                each.getCountry(), each.getTechnology(), each.getQuantity(), noise.nextDouble(), null))
                        .toList(),
                null,
                null);
    }

    private static void report(String what, int runs, Object... args) throws IOException {
        double[] seconds = new double[runs];
        for (int i = 0; i < runs; i++) {
            seconds[i] = seconds(args);
        }
        Arrays.sort(seconds);
        System.out.printf(Locale.ROOT, "%s: %.2f s (median of %d)%n", what, seconds[runs / 2], runs);
    }

    private static double seconds(Object... args) throws IOException {
        List<String> command =
                new ArrayList<>(List.of(Home.path().resolve("bin/bevsweep").toString()));
        Arrays.stream(args).forEach(arg -> command.add(arg.toString()));
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertThat(process.onExit().join().exitValue()).as("%s", command).isZero();
        return (double) (System.nanoTime() - start) / 1e9;
    }
}
