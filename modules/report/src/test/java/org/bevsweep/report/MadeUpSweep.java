package org.bevsweep.report;

import com.google.common.primitives.Doubles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.bevsweep.inputs.Problems;
import org.bevsweep.inputs.Series;
import org.bevsweep.inputs.config.Configuration;
import org.bevsweep.schema.Attempt;
import org.bevsweep.schema.Capacity;
import org.bevsweep.schema.Commit;
import org.bevsweep.schema.Flow;
import org.bevsweep.schema.HourlyLine;
import org.bevsweep.schema.Scenario;
import org.bevsweep.schema.Totals;
import org.bevsweep.store.ResultsFolder;
import org.bevsweep.store.journal.Journal;
import org.bevsweep.store.tables.HourlyFile;
import org.bevsweep.sweep.host.Scratch;
import org.bevsweep.sweep.plan.SweepPlan;
import org.bevsweep.sweep.run.FrozenRun;

/**
 * A real results folder with made-up optima. Sample k of N profiles has the excess 300 k / N: a car costs its strategy's
 * base plus the excess, and Li-ion power is 20 GW plus a tenth of it. An aggregate has no excess.
 */
public final class MadeUpSweep {
    public static final String MARKUP = "</script><b>";
    public static final String FORMULA = "=1+1";

    /** Complete, other than one scenario of the setting stylized that timed out. */
    public static final String VARIANT = "price=" + MARKUP;

    /** Nothing of it is solved. */
    public static final String WAITING = "price=" + FORMULA;

    /** The length of the hourly series. The sweep itself is of a whole year, so that it gets verdicts. */
    public static final int HOURS = 336;

    public static final int PEAK_HOUR = 200;

    private static final String CONFIGURATION = """
            profile-generator.count = 120
            report.tolerance.cost-eur-per-car = 65
            sweep {
              profiles = [5, 10, 20, 40, 60]
              samples = 3
              grids {
                beyond {
                  strategies = [uncontrolled, smart_aggregate, bidirectional_aggregate], profiles = [5, 10], samples = 2
                }
                plain { settings = stylized, strategies = smart, profiles = [5, 10], samples = 2 }
                small { fleets = 5000000, strategies = smart, profiles = [5, 20, 40] }
              }
              axes.price { key = "model.carbon-price-eur-per-t", values { "</script><b>" = 100, "=1+1" = 200 } }
              hourly = [{ settings = main, fleets = 15000000, strategies = smart, profiles = [5, 20, 60], samples = [1, 2] }]
            }
            """;

    private MadeUpSweep() {}

    static void write(Path dir) {
        FrozenRun order = FrozenRun.freeze(
                SweepPlan.read(List.of(Configuration.text(CONFIGURATION, "test")), new Problems()), dir);
        ResultsFolder folder = order.folder();
        for (Scenario scenario : order.plan().scenarios()) {
            if (!scenario.getVariant().equals(VARIANT)) {
                continue;
            }
            Attempt attempt = attempt(scenario);
            if (scenario.getSetting().equals("stylized") && scenario.getProfiles() == 10 && scenario.getSample() == 2) {
                attempt.setOutcome("timed_out");
                attempt.setMessage(MARKUP);
                folder.journal().commit(Journal.withoutResults(attempt));
                continue;
            }
            if (scenario.getKeepsHourly()) {
                try (Scratch scratch = new Scratch()) {
                    Path staged = scratch.path().resolve("hourly");
                    HourlyFile.stage(staged, hourly(scenario));
                    HourlyFile.convert(
                            staged, attempt, folder.journal().hourly().inJournal(attempt));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
            folder.journal().commit(solved(scenario, attempt));
        }
    }

    /** Of smart, N = 20 ran in sample 1 on another engine, 2 on another CPU and 3 with more threads; N = 40 alone; and sample 3 of N = 10 in a reused process. */
    static Attempt attempt(Scenario scenario) {
        boolean odd = scenario.getStrategy().equals("smart") && scenario.getFleet() == 15_000_000;
        int other = odd && scenario.getProfiles() == 20 ? scenario.getSample() : 0;
        boolean alone = odd && scenario.getProfiles() == 40;
        return Attempt.newBuilder()
                .setAttemptId("a-" + scenario.getScenarioId())
                .setScenarioId(scenario.getScenarioId())
                .setSetting(scenario.getSetting())
                .setStrategy(scenario.getStrategy())
                .setFleet(scenario.getFleet())
                .setProfiles(scenario.getProfiles())
                .setSample(scenario.getSample())
                .setVariant(scenario.getVariant())
                .setSampling(scenario.getSampling())
                .setHours(HOURS)
                .setOutcome("optimal")
                .setMessage("")
                .setStartedAt(Instant.EPOCH)
                .setEngine(other == 1 ? "highs" : "staged")
                .setOptionsNumber(0)
                .setTimeLimitSeconds(1000)
                .setMemoryLimitMb(1000)
                .setTotalSeconds((other + 1.0) * scenario.getProfiles() + scenario.getSample())
                .setHasPrices(false)
                .setHasHourly(scenario.getKeepsHourly())
                .setHost(FORMULA)
                .setNode("node")
                .setCpuModel(other == 2 ? MARKUP : "Some CPU")
                .setThreads(other == 3 ? 8 : 1)
                .setPlacement(alone ? "timing" : "throughput")
                .setSharedNode(true)
                .setReusedProcess(odd && scenario.getProfiles() == 10 && scenario.getSample() == 3)
                .setProductVersion("0")
                .setWeatherFingerprint("w")
                .setPoolFingerprint("p")
                .setSeriesId("s")
                .setLog("logs/a.log")
                .build();
    }

    static Commit solved(Scenario scenario, Attempt attempt) {
        int cars = scenario.getProfiles() == 0 ? 0 : 1;
        double excess = cars == 0 || scenario.getStrategy().endsWith("_aggregate")
                ? 0
                : 300.0 * scenario.getSample() / scenario.getProfiles();
        double perCar = switch (scenario.getStrategy()) {
            case "smart" -> 40 + excess;
            case "bidirectional" -> -110 + excess;
            case "smart_aggregate" -> 30;
            case "bidirectional_aggregate" -> -130;
            default -> 300 + excess;
        };
        double objective = 40_000 + perCar * (double) scenario.getFleet() / 1e6;
        double lostGwh = scenario.getStrategy().equals("uncontrolled") && excess == 120 ? 2.5 : 0.001;
        return new Commit(
                attempt,
                Totals.newBuilder()
                        .setObjectiveMeur(objective)
                        .setInvestmentMeur(objective)
                        .setFixedMeur(0)
                        .setVariableMeur(0)
                        .setCarbonMeur(0)
                        .setBevDischargeMeur(0)
                        .setLostLoadMeur(0)
                        .setEmissionsMt(50)
                        .setLostLoadGwh(lostGwh)
                        .build(),
                List.of(
                        new Capacity("DE", "solar", "out", "GW", 300 + 10 * cars + excess / 20, null),
                        new Capacity("DE", "bioenergy", "out", "GW", 6.0, null),
                        new Capacity("DE", MARKUP, "out", "GW", 10 + excess / 100, null),
                        new Capacity("DE", FORMULA, "out", "GW", 15 - excess / 100, null),
                        new Capacity("DE", "li_ion", "out", "GW", 20 + excess / 10, null),
                        new Capacity("DE", "li_ion", "energy", "GWh", 80 + excess / 5, null),
                        new Capacity("FR", "li_ion", "out", "GW", 1000 * excess, null)),
                List.of(
                        new Flow("DE", "solar", "out", 250_000.0 + 30_000 * cars, null),
                        new Flow("DE", "solar", "curtailment", 1000.0, null),
                        new Flow("DE", "oil", "out", scenario.getFleet() == 5_000_000 ? 900.0 : 500.0, null),
                        new Flow("DE", "ccgt", "out", 60_000 - 10 * excess, null),
                        new Flow("DE", "li_ion", "out", 9000 + 9 * excess, null),
                        new Flow("DE", "li_ion", "in", 10_000 + 10 * excess, null)),
                null,
                null);
    }

    /** Gas covers the residual load, and Li-ion the cars, which take 500 / N GW more in one hour. */
    private static List<HourlyLine> hourly(Scenario scenario) {
        IntToDoubleFunction residual = hour -> 30 + hour % 24;
        IntToDoubleFunction cars = hour -> 3 + (hour == PEAK_HOUR ? 500.0 / scenario.getProfiles() : 0);
        List<HourlyLine> lines = new ArrayList<>();
        lines.add(line("load", "residual_load", residual));
        lines.add(line("load", "in", hour -> residual.applyAsDouble(hour) + 40));
        lines.add(line("solar", "out", hour -> 40));
        lines.add(line("ccgt", "out", residual));
        lines.add(line("li_ion", "out", cars));
        lines.add(line("bev", "in", cars));
        lines.add(line("bev", "driving", hour -> 0.9 * cars.applyAsDouble(hour)));
        lines.add(line(MARKUP, "profile_driving", hour -> 0.6 * cars.applyAsDouble(hour)));
        lines.add(line(FORMULA, "profile_driving", hour -> 0.3 * cars.applyAsDouble(hour)));
        return lines;
    }

    private static HourlyLine line(String technology, String quantity, IntToDoubleFunction gigawatts) {
        return new HourlyLine(
                "DE",
                technology,
                quantity,
                "GW",
                Doubles.asList(Series.tabulate(HOURS, gigawatts).toArray()),
                null);
    }
}
