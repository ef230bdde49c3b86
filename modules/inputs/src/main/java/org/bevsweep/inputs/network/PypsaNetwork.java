package org.bevsweep.inputs.network;

import com.google.common.collect.Maps;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bevsweep.inputs.Series;

/**
 * A PyPSA network of one period.
 *
 * @param source its file or folder, for messages
 * @param version that of the PyPSA that wrote it, or empty
 * @param meta the JSON in which a workflow keeps its configuration, or empty
 */
public record PypsaNetwork(
        String source, String version, String meta, Snapshots snapshots, List<PypsaComponent> components) {
    private static final Set<String> SET_LEVELS = Set.of("e_set", "state_of_charge_set");
    private static final List<String> RAMPS = List.of("ramp_limit_up", "ramp_limit_down");

    public PypsaNetwork {
        components = List.copyOf(components);
    }

    /** The active components of a list. */
    public Stream<PypsaComponent> all(String list) {
        return components.stream().filter(each -> each.list().equals(list) && each.isActive());
    }

    public Map<String, PypsaComponent> byName(String list) {
        return Maps.uniqueIndex(all(list).iterator(), PypsaComponent::name);
    }

    /** Whether any component of a list has a series for this attribute. */
    public boolean varies(String list, String attribute) {
        return components.stream()
                .anyMatch(each -> each.list().equals(list) && each.series().containsKey(attribute));
    }

    public PypsaNetwork map(UnaryOperator<PypsaComponent> change) {
        return with(snapshots, change);
    }

    /** Each snapshot so many times, an hour apart. A level is set in the last of them, and a ramp is spread over all. */
    public PypsaNetwork repeated(int times) {
        if (times == 1) {
            return this;
        }
        int count = snapshots.count() * times;
        UnaryOperator<Series> shared = values -> Series.tabulate(count, hour -> values.at(hour / times) / times);
        List<LocalDateTime> stamps = snapshots.stamps().stream()
                .flatMap(stamp -> IntStream.range(0, times).mapToObj(stamp::plusHours))
                .toList();
        return with(snapshots.map(stamps, shared, shared), component -> {
            PypsaComponent hourly = component.mapSeries((name, values) -> Series.tabulate(
                    count,
                    hour -> SET_LEVELS.contains(name) && (hour + 1) % times != 0
                            ? Double.NaN
                            : values.at(hour / times)));
            for (String ramp : RAMPS) {
                if (KnownAttributes.of(component.list()).containsKey(ramp)
                        && component.numbers(ramp).anyMatch(limit -> limit < 1)) {
                    hourly = hourly.scaled(ramp, 1.0 / times);
                }
            }
            return hourly;
        });
    }

    /** The first snapshots, weighted so that they stand for all. */
    public PypsaNetwork first(int count) {
        if (count == snapshots.count()) {
            return this;
        }
        return with(
                snapshots.map(
                        snapshots.stamps().stream().limit(count).toList(),
                        all -> all.first(count)
                                .times(all.sum() / all.first(count).sum()),
                        all -> all.first(count)),
                component -> component.mapSeries((name, values) -> values.first(count)));
    }

    /** A few snapshots in which each series has its mean. They have the shape of the whole, and show any change to it. */
    public PypsaNetwork averaged(int count) {
        UnaryOperator<Series> mean = all -> {
            double value =
                    all.stream().filter(each -> !Double.isNaN(each)).average().orElse(Double.NaN);
            return Series.tabulate(count, step -> value);
        };
        return with(
                snapshots.map(List.of(), all -> mean.apply(all).times((double) all.hours() / count), mean),
                component -> component.mapSeries((name, values) -> mean.apply(values)));
    }

    /** A hash of all that can change the optimum. It is the same for both forms of file, and whatever results they hold. Ids rest on it. */
    public String fingerprint() {
        Hasher hasher = Hashing.sha256().newHasher();
        List.of(snapshots.objective(), snapshots.stores(), snapshots.generators())
                .forEach(weights -> weights.hashInto(hasher));
        Set<String> counted = all(KnownAttributes.CONSTRAINTS)
                .map(each -> each.text("carrier_attribute"))
                .collect(Collectors.toSet());
        Consumer<String> text = each -> hasher.putInt(each.length()).putUnencodedChars(each);
        components.stream().filter(PypsaComponent::counts).forEach(component -> {
            text.accept(component.list());
            text.accept(component.name());
            PypsaComponent plain = new PypsaComponent(component.list(), "");
            for (String name : component.values().keySet()) {
                boolean counts = KnownAttributes.find(component.list(), name).isPresent()
                        || (component.list().equals(KnownAttributes.CARRIERS) && counted.contains(name));
                boolean isNumber = KnownAttributes.find(component.list(), name)
                        .map(known -> known.type() == KnownAttributes.Type.NUMBER)
                        .orElse(true);
                Function<PypsaComponent, String> value =
                        each -> isNumber ? Double.toHexString(each.number(name) + 0.0) : each.text(name);
                if (counts
                        && !component.series().containsKey(name)
                        && !value.apply(component).equals(value.apply(plain))) {
                    text.accept(name);
                    text.accept(value.apply(component));
                }
            }
            component.series().forEach((name, values) -> {
                text.accept(name);
                values.hashInto(hasher);
            });
        });
        return hasher.hash().toString();
    }

    private PypsaNetwork with(Snapshots other, UnaryOperator<PypsaComponent> change) {
        return new PypsaNetwork(
                source, version, meta, other, components.stream().map(change).toList());
    }
}
