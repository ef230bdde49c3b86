package org.bevsweep.model.pypsa;

import static org.bevsweep.inputs.network.KnownAttributes.BUSES;
import static org.bevsweep.inputs.network.KnownAttributes.LOADS;

import com.google.common.collect.ImmutableSortedSet;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bevsweep.inputs.Series;
import org.bevsweep.inputs.network.PypsaComponent;
import org.bevsweep.inputs.network.PypsaNetwork;
import org.bevsweep.inputs.network.Snapshots;
import org.bevsweep.lp.Hourly;
import org.bevsweep.model.network.Network;

/**
 * A PyPSA network as a setting uses it.
 *
 * @param file as it was read
 * @param contents with the setting's changes, and found to be understood
 * @param grids the buses that count as power whatever their carrier: those of countries and cars
 * @param repeated whether its snapshots were turned into hours
 * @param clockAheadHours how far the cars' clock is ahead of the snapshots', if the user says
 */
public record PypsaSystem(
        PypsaNetwork file,
        PypsaNetwork contents,
        boolean tiesBatteries,
        Set<String> grids,
        boolean repeated,
        Optional<Integer> clockAheadHours) {
    private static final Pattern POWER = Pattern.compile("(?i)|ac|dc|power|low voltage|elec(tric(al|ity)?)?");

    public PypsaSystem {
        grids = ImmutableSortedSet.copyOf(grids);
    }

    public Snapshots snapshots() {
        return contents.snapshots();
    }

    /** The same with a snapshot for each hour. It needs an even step. */
    public PypsaSystem hourly() {
        return repeated
                ? this
                : new PypsaSystem(
                        file,
                        contents.repeated(snapshots().stepHours().orElseThrow()),
                        tiesBatteries,
                        grids,
                        true,
                        clockAheadHours);
    }

    /** See {@link PypsaNetwork#averaged}. */
    public PypsaSystem averaged(int steps) {
        return new PypsaSystem(file, contents.averaged(steps), tiesBatteries, grids, repeated, clockAheadHours);
    }

    public PypsaSystem withGrids(Set<String> names) {
        return new PypsaSystem(
                file, contents, tiesBatteries, Sets.intersection(names, buses()), repeated, clockAheadHours);
    }

    public Set<String> buses() {
        return contents.byName(BUSES).keySet();
    }

    public List<String> powerBuses() {
        return contents.all(BUSES)
                .filter(bus -> carriesPower(bus) || grids.contains(bus.name()))
                .map(PypsaComponent::name)
                .toList();
    }

    /** Where cars are by default: at the AC buses, or else at the other buses of power, each with its share of their load. */
    public SortedMap<String, Double> loadShares() {
        Map<String, PypsaComponent> buses = contents.byName(BUSES);
        Series weights = snapshots().generators();
        SortedMap<String, Double> loads = new TreeMap<>();
        contents.all(LOADS)
                .filter(load -> carriesPower(Objects.requireNonNull(buses.get(load.text("bus")))))
                .forEach(load -> {
                    Hourly megawatts = Translation.hourly(load, "p_set");
                    loads.merge(
                            load.text("bus"),
                            IntStream.range(0, weights.hours())
                                    .mapToDouble(step -> megawatts.at(step) * weights.at(step))
                                    .sum(),
                            Double::sum);
                });
        loads.values().removeIf(load -> load <= 0);
        SortedMap<String, Double> alternating = Maps.filterKeys(
                loads,
                bus -> Objects.requireNonNull(buses.get(bus)).text("carrier").equals("AC"));
        SortedMap<String, Double> chosen = alternating.isEmpty() ? loads : alternating;
        double total = chosen.values().stream().mapToDouble(Double::doubleValue).sum();
        return new TreeMap<>(Maps.transformValues(chosen, load -> load / total));
    }

    /** The model's network over the first so many snapshots, with a price on its generators' emissions. */
    public Network network(int steps, double carbonEurPerTonne) {
        return new Translation(contents.first(steps), Set.copyOf(powerBuses()), tiesBatteries, carbonEurPerTonne)
                .network();
    }

    /** All that decides its results, for ids. */
    public String fingerprint() {
        return contents.fingerprint() + tiesBatteries + powerBuses();
    }

    private static boolean carriesPower(PypsaComponent bus) {
        return POWER.matcher(bus.text("carrier")).matches();
    }
}
