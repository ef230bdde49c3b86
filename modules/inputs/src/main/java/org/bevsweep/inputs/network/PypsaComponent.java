package org.bevsweep.inputs.network;

import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Maps;
import com.google.common.primitives.Doubles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.bevsweep.inputs.Series;
import org.bevsweep.inputs.Wording;

/**
 * A row of one of PyPSA's lists, such as a generator.
 *
 * @param values those that it gives, with numbers as Java writes them and flags as True or False
 * @param series those that vary by snapshot. They take the place of a value of the same name
 */
public record PypsaComponent(String list, String name, Map<String, String> values, Map<String, Series> series) {
    public PypsaComponent {
        values = ImmutableSortedMap.copyOf(values);
        series = ImmutableSortedMap.copyOf(series);
    }

    public PypsaComponent(String list, String name) {
        this(list, name, Map.of(), Map.of());
    }

    public String text(String attribute) {
        return Optional.ofNullable(values.get(attribute))
                .or(() -> KnownAttributes.find(list, attribute).map(KnownAttributes.Attribute::usual))
                .orElse("");
    }

    /** 0 for an attribute that it lacks and that has no default, and NaN for text. */
    public double number(String attribute) {
        return text(attribute).isEmpty()
                ? 0
                : Objects.requireNonNullElse(Doubles.tryParse(text(attribute)), Double.NaN);
    }

    public boolean flag(String attribute) {
        return text(attribute).equals("True");
    }

    /** All values that an attribute takes: one, or one for each snapshot. */
    public DoubleStream numbers(String attribute) {
        Series varying = series.get(attribute);
        return varying == null ? DoubleStream.of(number(attribute)) : varying.stream();
    }

    public boolean isActive() {
        return !KnownAttributes.of(list).containsKey("active") || flag("active");
    }

    /** Whether it is a line or a transformer. */
    public boolean isBranch() {
        return list.equals(KnownAttributes.LINES) || list.equals(KnownAttributes.TRANSFORMERS);
    }

    /** Whether it can change the optimum, as an inactive branch does by the loops that it closes. */
    boolean counts() {
        return isActive() || isBranch();
    }

    public boolean isExtendable() {
        return flag(KnownAttributes.nominal(list) + "_extendable");
    }

    /** The attributes that name its buses, such as bus0 and bus1. */
    public List<String> ports() {
        Stream<String> needed = Stream.of("bus", "bus0", "bus1").filter(KnownAttributes.of(list)::containsKey);
        Stream<String> further =
                values.keySet().stream().filter(key -> list.equals(KnownAttributes.LINKS) && key.matches("bus\\d+"));
        return Stream.concat(needed, further).distinct().toList();
    }

    /** The same with one value for all snapshots. */
    public PypsaComponent with(String attribute, Object value) {
        Map<String, String> changed = new HashMap<>(values);
        changed.put(attribute, value instanceof Boolean flag ? (flag ? "True" : "False") : value.toString());
        return new PypsaComponent(list, name, changed, Maps.filterKeys(series, key -> !key.equals(attribute)));
    }

    public PypsaComponent with(String attribute, Series varying) {
        Map<String, Series> changed = new HashMap<>(series);
        changed.put(attribute, varying);
        return new PypsaComponent(list, name, values, changed);
    }

    public PypsaComponent scaled(String attribute, double factor) {
        Series varying = series.get(attribute);
        double value = number(attribute);
        return varying != null
                ? with(attribute, varying.times(factor))
                : with(attribute, Double.isInfinite(value) && factor == 0 ? 0 : value * factor);
    }

    PypsaComponent mapSeries(BiFunction<String, Series, Series> change) {
        return new PypsaComponent(list, name, values, Maps.transformEntries(series, change::apply));
    }

    /** For a message. */
    public String title() {
        return list + " " + Wording.quoted(name);
    }
}
