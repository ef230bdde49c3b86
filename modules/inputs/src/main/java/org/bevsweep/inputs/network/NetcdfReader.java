package org.bevsweep.inputs.network;

import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.Node;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bevsweep.inputs.InputException;
import org.bevsweep.inputs.Series;

/** Reads what {@code export_to_netcdf} writes: a variable for each attribute of each list. */
final class NetcdfReader {
    private static final String SNAPSHOTS = "snapshots";
    private static final Pattern UNITS =
            Pattern.compile("(days|hours|minutes|seconds|milliseconds|microseconds|nanoseconds) since (.+)");

    private final Path file;
    private final Map<String, Dataset> variables = new TreeMap<>();

    private NetcdfReader(Path file, HdfFile hdf) {
        this.file = file;
        hdf.getChildren().forEach((name, node) -> {
            if (node instanceof Dataset variable && variable.getSize() > 0) {
                variables.put(name, variable);
            }
        });
    }

    static PypsaNetwork read(Path file) {
        try (HdfFile hdf = new HdfFile(file)) {
            if (hdf.getHdfBackingStorage().getSuperblock().getEndOfFileAddress()
                    > file.toFile().length()) {
                throw damaged(file);
            }
            return new NetcdfReader(file, hdf)
                    .draft()
                    .finish(attribute(hdf, "network_pypsa_version"), attribute(hdf, "meta"));
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException e) {
            throw damaged(file);
        }
    }

    private static InputException damaged(Path file) {
        return new InputException(file, "the netCDF file is damaged or cut short", "Copy or export it again.");
    }

    private NetworkDraft draft() {
        if (!variables.containsKey("buses_i") || !variables.containsKey(SNAPSHOTS)) {
            throw new InputException(
                    file,
                    "this netCDF file is no PyPSA network, as it has no buses or no snapshots",
                    "Give what PyPSA's export_to_netcdf writes.");
        }
        for (String name : variables.keySet()) {
            if (name.matches("(investment_)?periods|snapshots_period")) {
                throw NetworkDraft.unsupported(place(name), "several periods");
            } else if (name.matches("scenarios?")) {
                throw NetworkDraft.unsupported(place(name), "scenarios");
            } else if (name.contains("_pw_")) {
                throw NetworkDraft.unsupported(place(name), "piecewise curves");
            }
        }
        NetworkDraft draft = new NetworkDraft(
                file,
                Snapshots.of(
                        stamps(),
                        (int) variable(SNAPSHOTS).getSize(),
                        name -> Optional.of(SNAPSHOTS + "_" + name)
                                .filter(variables::containsKey)
                                .map(found -> Series.of(numbers(found)))));
        variables.keySet().stream()
                .filter(name -> name.endsWith("_i") && !name.contains("_t_"))
                .map(name -> name.substring(0, name.length() - 2))
                .filter(list -> !KnownAttributes.IDLE_LISTS.contains(list))
                .forEach(list -> readList(list, draft));
        return draft;
    }

    private void readList(String list, NetworkDraft draft) {
        if (!KnownAttributes.lists().contains(list)) {
            throw NetworkDraft.unsupported(place(list + "_i"), list);
        }
        List<String> names = texts(list + "_i");
        names.forEach(name -> draft.add(place(list + "_i"), list, name));
        for (String name : variables.keySet()) {
            String attribute = name.startsWith(list + "_") ? name.substring(list.length() + 1) : "i";
            if (attribute.startsWith("t_") && NetworkDraft.isInput(list, attribute.substring(2))) {
                readSeries(list, attribute.substring(2), draft);
            } else if (!attribute.matches("i|t_.*")) {
                List<String> values = texts(name);
                IntStream.range(0, names.size()).forEach(i -> draft.put(list, names.get(i), attribute, values.get(i)));
            }
        }
    }

    private void readSeries(String list, String attribute, NetworkDraft draft) {
        String name = list + "_t_" + attribute;
        List<String> owners = texts(name + "_i");
        draft.expect(place(name), variable(name).getDimensions()[0], owners.size());
        double[] values = numbers(name);
        for (int i = 0; i < owners.size(); i++) {
            int column = i;
            draft.put(
                    place(name),
                    list,
                    owners.get(i),
                    attribute,
                    Series.tabulate(draft.snapshots(), step -> values[step * owners.size() + column]));
        }
    }

    private List<LocalDateTime> stamps() {
        String name = Stream.of("snapshots_snapshot", "snapshots_name")
                .filter(variables::containsKey)
                .findFirst()
                .orElse(SNAPSHOTS);
        Matcher units = UNITS.matcher(attribute(variable(name), "units"));
        if (!units.matches()) {
            return SnapshotDates.parse(texts(name));
        }
        ChronoUnit unit = ChronoUnit.valueOf(
                units.group(1).replaceFirst("(?<=.)seconds", "s").toUpperCase(Locale.ROOT));
        return SnapshotDates.parse(List.of(units.group(2))).stream()
                .flatMap(start -> Arrays.stream(numbers(name))
                        .mapToObj(count -> start.plusSeconds(
                                Math.round(count * (double) unit.getDuration().toNanos() / 1e9))))
                .toList();
    }

    private double[] numbers(String name) {
        Object values = variable(name).getDataFlat();
        return values instanceof double[] doubles
                ? doubles
                : IntStream.range(0, Array.getLength(values))
                        .mapToDouble(i -> ((Number) Array.get(values, i)).doubleValue())
                        .toArray();
    }

    private List<String> texts(String name) {
        Object values = variable(name).getDataFlat();
        return IntStream.range(0, Array.getLength(values))
                .mapToObj(i -> Array.get(values, i))
                .map(value -> String.valueOf(value instanceof Float single ? (Object) single.doubleValue() : value))
                .toList();
    }

    private Dataset variable(String name) {
        return Objects.requireNonNull(variables.get(name));
    }

    private String place(String variable) {
        return file + ": " + variable;
    }

    private static String attribute(Node node, String name) {
        Object value = Optional.ofNullable(node.getAttribute(name))
                .map(found -> found.getData())
                .orElse("");
        return value instanceof String[] texts ? String.join("", texts) : value.toString();
    }
}
