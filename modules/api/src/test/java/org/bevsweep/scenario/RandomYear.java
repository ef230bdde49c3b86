package org.bevsweep.scenario;

import com.google.common.collect.ImmutableMap;
import com.typesafe.config.ConfigUtil;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.bevsweep.inputs.Problems;
import org.bevsweep.inputs.ReferenceData;
import org.bevsweep.inputs.config.Configuration;
import org.bevsweep.lp.Solution;
import org.bevsweep.lp.SolveOptions;
import org.bevsweep.lp.Solver;
import org.bevsweep.model.Design;
import org.bevsweep.model.PowerModel;

/**
 * A full year drawn from a seed: a setting or a network, its drivers and policies, and costs at the edges of what is
 * legal.
 */
final class RandomYear {

    private static final List<String> YEARS = List.of("1982", "1985", "1987", "1989", "1996", "2003", "2010", "2016");
    private static final List<String> NETWORKS =
            List.of("model-energy-hourly.nc", "eur-s5-1h.nc", "model-energy.nc", "earth-15-3h.nc");

    private static final String FREE_POWER = "{ investment-eur-per-kw = 0, fixed-eur-per-kw-year = 0 }";

    private static final ImmutableMap<String, String> EDGES = ImmutableMap.<String, String>builder()
            .put(
                    "free storage",
                    "model.storages.li_ion { in %1$s, out %1$s, energy.investment-eur-per-kwh = 0 }"
                            .formatted(FREE_POWER))
            .put("free inverters", "model.storages.li_ion { in %1$s, out %1$s }".formatted(FREE_POWER))
            .put("free gas turbines", "model.generators.ocgt " + FREE_POWER)
            .put("free caverns", "model.hydrogen.cavern { investment-eur-per-kwh = 0, fixed-eur-per-kwh-year = 0 }")
            .put(
                    "lossless storage",
                    "model.storages.li_ion { in.efficiency = 1, out.efficiency = 1, variable-eur-per-mwh = 0 }")
            .put("lost load at 1e6", "model.lost-load-eur-per-mwh = 1e6")
            .put("lost load at 1e9", "model.lost-load-eur-per-mwh = 1e9")
            .put("lost load at 100", "model.lost-load-eur-per-mwh = 100")
            .put("free carbon", "model.carbon-price-eur-per-t = 0")
            .put("carbon at 10,000", "model.carbon-price-eur-per-t = 10000")
            .put("no interest", "model.interest-rate = 0")
            .put("no wear", "model.cars.discharge-eur-per-mwh = 0")
            .buildOrThrow();

    private final Random random;
    private final List<String> words = new ArrayList<>();
    private final List<String> keys = new ArrayList<>();
    private final ScenarioSpec scenario;
    private final boolean dispatches;

    RandomYear(int seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        boolean isNetwork = seed % 8 == 7;
        String setting = isNetwork ? network(NETWORKS.get(seed / 8 % NETWORKS.size())) : setting();
        boolean isLarge = isNetwork || setting.equals("interconnected");
        int profiles = isLarge ? oneOf(0, 2, 5) : oneOf(0, 1, 4, 20, 20, 60, 120, 300);
        scenario = profiles == 0 ? ScenarioSpec.reference(setting) : cars(setting, profiles, isNetwork);
        if (!isNetwork) {
            policies();
        }
        dispatches = !isLarge && profiles > 1 && chance(0.3, "on the design of one profile", "");
    }

    /** Solves for the design first, if it has one. */
    PowerModel model(Solver solver) {
        ScenarioSpec designing = dispatches ? withProfiles(1) : scenario;
        Problems problems = new Problems();
        Optional<ScenarioSet> resolved = new ScenarioResolver(problems, warning -> {})
                .resolve(
                        Configuration.overDefaults(List.of(Configuration.text(String.join("\n", keys), "year"))),
                        List.of(ScenarioGrid.of(scenario, ""), ScenarioGrid.of(designing, "")));
        problems.throwIfAny();
        PowerModel free = resolved.orElseThrow().model(scenario);
        if (!dispatches) {
            return free;
        }
        PowerModel design = resolved.orElseThrow().model(designing);
        Solution optimum = solver.solve(design.lp(), SolveOptions.within(Duration.ofHours(1)));
        return free.dispatching(new Design(design.results(optimum).capacities()));
    }

    @Override
    public String toString() {
        return String.join(", ", words);
    }

    private String network(String name) {
        add(name, "model.plain-network = true, model.settings.network.network = " + quoted("data/networks/" + name));
        return "network";
    }

    private String setting() {
        String setting = oneOf("main", "main", "main", "main", "hydrogen", "hydrogen", "stylized", "interconnected");
        String year = setting.equals("interconnected")
                ? "real-year"
                : "weather-years/" + YEARS.get(random.nextInt(YEARS.size()));
        add(setting + " in " + year, "inputs.weather = " + quoted("data/" + year));
        return setting;
    }

    private ScenarioSpec cars(String setting, int profiles, boolean isNetwork) {
        String strategy =
                oneOf("bidirectional", "bidirectional", "bidirectional", "smart", "smart", "mixed", "uncontrolled");
        long fleet = isNetwork
                ? oneOf(10_000L, 1_000_000L)
                : oneOf(1_000L, 5_000_000L, 15_000_000L, 15_000_000L, 50_000_000L);
        add(
                "%d %s profiles for %d cars".formatted(profiles, strategy, fleet),
                "profile-generator.count = 300, model.cars.mixes.mixed { bidirectional = 0.3, smart = 0.4, uncontrolled = rest }");
        chance(0.3, "seldom plugged in", "model.cars.plug-in-below-share = " + oneOf(0.3, 0.5, 0.8));
        chance(
                0.2,
                "floors",
                "model.cars { min-level-share = 0.2, departure-level-share = %s }".formatted(oneOf(0.8, 1.0)));
        return new ScenarioSpec(setting, strategy, fleet, new SampleSpec(SamplingMethod.RANDOM, profiles, 1));
    }

    private void policies() {
        int cap = oneOf(0, 1, 10, 40);
        chance(0.35, "a cap of " + cap, "model.carbon-cap-mt = " + cap);
        chance(0.15, "a renewable share", "model.countries.DE.min-renewable-share = " + oneOf(0.9, 1.0));
        EDGES.forEach((name, key) -> chance(0.13, name, key));
    }

    private ScenarioSpec withProfiles(int profiles) {
        return new ScenarioSpec(
                scenario.setting(),
                scenario.strategy(),
                scenario.fleet(),
                new SampleSpec(SamplingMethod.RANDOM, profiles, 1));
    }

    private boolean chance(double likelihood, String name, String key) {
        boolean drawn = random.nextDouble() < likelihood;
        if (drawn) {
            add(name, key);
        }
        return drawn;
    }

    private void add(String name, String key) {
        words.add(name);
        keys.add(key);
    }

    @SafeVarargs
    private <T> T oneOf(T... values) {
        return values[random.nextInt(values.length)];
    }

    private static String quoted(String data) {
        return ConfigUtil.quoteString(ReferenceData.path(data).toString());
    }
}
