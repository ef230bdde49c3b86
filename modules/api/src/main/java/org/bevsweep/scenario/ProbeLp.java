package org.bevsweep.scenario;

import com.google.common.collect.ImmutableTable;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.bevsweep.generator.SplitMix;
import org.bevsweep.inputs.Profile;
import org.bevsweep.inputs.Series;
import org.bevsweep.inputs.Source;
import org.bevsweep.inputs.Weather;
import org.bevsweep.lp.Dimension;
import org.bevsweep.lp.LinearProgram;
import org.bevsweep.model.Fleet;
import org.bevsweep.model.OtherVehicles;
import org.bevsweep.model.Setting;
import org.bevsweep.model.StrategyMix;
import org.bevsweep.model.system.PowerSystem;

/**
 * A scenario's LP over three made-up hours. Every parameter of the system that can change a real LP changes this one too, so comparing
 * probes tells which parameters matter. A list of them could fall behind the model.
 */
public final class ProbeLp {
    private static final int HOURS = 3;
    private static final long CARS = 1_000_000;

    /** It leaves with a full battery, so that no floor on its level is cut. */
    private static final Profile CAR = new Profile("probe", 50, 0.9, 0.95, Series.of(0, 1, 0), Series.of(11, 0, 11));

    private ProbeLp() {}

    /**
     * An LP of the same shape as a scenario's with so many profiles in each country that has cars.
     *
     * @param pools the profiles of other vehicles, of which only the number counts
     */
    public static LinearProgram of(
            Setting setting, StrategyMix strategy, int profiles, Function<OtherVehicles, List<Profile>> pools) {
        List<Profile> cars =
                Collections.nCopies(profiles * setting.cars().shares().size(), CAR);
        return setting.withImported(network -> network.averaged(HOURS))
                .model(
                        weatherFor(setting.system()),
                        Fleet.of(setting.cars(), strategy, CARS, cars),
                        each -> Collections.nCopies(pools.apply(each).size(), CAR),
                        HOURS)
                .lp();
    }

    /** How many columns the LP of a probe's scenario has over a horizon. */
    public static long columns(LinearProgram probe, int hours) {
        return probe.columns().blocks().stream()
                .mapToLong(block -> block.hourly() ? hours : 1)
                .sum();
    }

    /** Equal for two settings only if they give the same LP on any inputs. */
    public static String fingerprint(Setting setting, StrategyMix strategy) {
        LinearProgram lp = of(setting, strategy, strategy.hasCars() ? 1 : 0, each -> List.of(CAR));
        Hasher hasher = Hashing.sha256().newHasher().putDouble(lp.offset());
        for (Dimension dimension : List.of(lp.rows(), lp.columns())) {
            hasher.putUnencodedChars(dimension.blocks().toString());
            Arrays.stream(dimension.lower()).forEach(hasher::putDouble);
            Arrays.stream(dimension.upper()).forEach(hasher::putDouble);
        }
        Arrays.stream(lp.cost()).forEach(hasher::putDouble);
        Arrays.stream(lp.matrix().starts()).forEach(hasher::putInt);
        Arrays.stream(lp.matrix().indices()).forEach(hasher::putInt);
        Arrays.stream(lp.matrix().values()).forEach(hasher::putDouble);
        hasher.putUnencodedChars(ScenarioId.ofDrivers(setting.cars().rules(), strategy));
        // The probe has only the means of a network's series, and no cars of its calendar.
        setting.system()
                .imported()
                .ifPresent(network -> hasher.putUnencodedChars(
                        network.file().fingerprint() + network.snapshots().count()));
        setting.system()
                .importedAlone()
                .filter(network ->
                        strategy.hasCars() || !setting.presentVehicles().isEmpty())
                .ifPresent(network ->
                        hasher.putUnencodedChars(network.clockAheadHours().toString()));
        setting.presentVehicles()
                .forEach(each -> hasher.putUnencodedChars(
                        ScenarioId.ofDrivers(each.drivers().rules(), each.strategy())));
        return hasher.hash().toString();
    }

    /** Each series has values of its own, so that it shows which one a technology reads. */
    private static Weather weatherFor(PowerSystem system) {
        ImmutableTable.Builder<String, String, Series> series = ImmutableTable.builder();
        series.put("", "hours", Series.of(new double[HOURS]));
        system.requiredSeries()
                .forEach((country, names) -> names.forEach(name -> {
                    SplitMix random = SplitMix.stream(country.hashCode(), name.hashCode());
                    series.put(country, name, Series.tabulate(HOURS, hour -> random.nextDouble()));
                }));
        return new Weather(series.buildOrThrow(), new Source("probe", true));
    }
}
