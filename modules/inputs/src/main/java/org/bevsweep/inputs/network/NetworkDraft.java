package org.bevsweep.inputs.network;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.bevsweep.inputs.InputException;
import org.bevsweep.inputs.Limits;
import org.bevsweep.inputs.Problems;
import org.bevsweep.inputs.Series;
import org.bevsweep.inputs.Wording;

/** Gathers what a reader finds in either form of file. */
final class NetworkDraft {
    private record Entry(Map<String, String> values, Map<String, Series> series) {}

    private final Path source;
    private final Snapshots snapshots;
    private final Map<String, Map<String, Entry>> lists = new TreeMap<>();
    private long values;

    NetworkDraft(Path source, Snapshots snapshots) {
        this.source = source;
        this.snapshots = snapshots;
        if (snapshots.count() == 0 || snapshots.count() > Limits.HOURS) {
            throw new InputException(
                    source,
                    "it has " + Wording.count(snapshots.count(), "snapshot"),
                    "Give a network with 1 to " + Limits.HOURS + ".");
        }
    }

    static InputException unsupported(Object place, String feature) {
        return new InputException(
                place,
                "bevsweep does not solve networks with " + feature,
                "Export the network without them. docs/networks.md lists what is understood.");
    }

    /** Whether a series can change the optimum. Results and unknown series are not read at all. */
    static boolean isInput(String list, String attribute) {
        return KnownAttributes.find(list, attribute).isPresent();
    }

    void add(Object place, String list, String name) {
        // PyPSA-Eur has a carrier without a name.
        if ((name.isEmpty() && !list.equals(KnownAttributes.CARRIERS))
                || lists.computeIfAbsent(list, unused -> new LinkedHashMap<>())
                                .put(name, new Entry(new HashMap<>(), new HashMap<>()))
                        != null) {
            throw new InputException(
                    place,
                    name.isEmpty()
                            ? "one of the " + list + " has no name"
                            : "two of the " + list + " are named " + Wording.quoted(name),
                    "Give each a name of its own.");
        }
    }

    /** An empty value, or one that is not a number, leaves the default. */
    void put(String list, String name, String attribute, String text) {
        if (text.matches("(?i)|nan|<NA>|#?N/A|null|None")
                && !(attribute.matches("bus\\d*") && has(KnownAttributes.BUSES, text))) {
            return;
        }
        KnownAttributes.Type type = KnownAttributes.find(list, attribute)
                .map(KnownAttributes.Attribute::type)
                .orElse(KnownAttributes.Type.TEXT);
        String value = switch (type) {
            case FLAG ->
                text.matches("(?i)true|1(\\.0)?") ? "True" : text.matches("(?i)false|0(\\.0)?") ? "False" : text;
            case NUMBER -> text.replaceFirst("(?i)^\\+?(-?)inf(inity)?$", "$1Infinity");
            case TEXT -> text;
        };
        entry(list, name).values.put(attribute, value);
    }

    boolean has(String list, String name) {
        return lists.getOrDefault(list, Map.of()).containsKey(name);
    }

    /** Checks the size of a table of series before it is read. */
    void expect(Object place, int rows, int columns) {
        values += (long) rows * columns;
        if (rows != snapshots.count()) {
            throw new InputException(
                    place,
                    "it has " + Wording.count(rows, "row") + ", and the network has "
                            + Wording.count(snapshots.count(), "snapshot"),
                    "Give a row for each snapshot, in their order.");
        } else if (values > Limits.SERIES_HOURS) {
            throw new InputException(
                    source,
                    "its series have more than " + Wording.count(Limits.SERIES_HOURS, "value"),
                    "Cluster the network, or give it fewer snapshots.");
        }
    }

    void put(Object place, String list, String name, String attribute, Series series) {
        if (!has(list, name)) {
            throw new InputException(
                    place,
                    "there is a series for " + Wording.quoted(name) + ", which is none of the " + list,
                    Problems.suggestion(name, lists.getOrDefault(list, Map.of()).keySet()));
        }
        if (entry(list, name).series.put(attribute, series) != null) {
            throw new InputException(place, "there are two series for " + Wording.quoted(name), "Keep one.");
        }
    }

    int snapshots() {
        return snapshots.count();
    }

    PypsaNetwork finish(String version, String meta) {
        List<PypsaComponent> components = new ArrayList<>();
        lists.forEach((list, entries) -> entries.forEach(
                (name, entry) -> components.add(new PypsaComponent(list, name, entry.values, entry.series))));
        return new PypsaNetwork(source.toString(), version, meta, snapshots, components);
    }

    private Entry entry(String list, String name) {
        return Objects.requireNonNull(Objects.requireNonNull(lists.get(list)).get(name));
    }
}
