package org.bevsweep.store.frozen;

import com.google.common.hash.Hashing;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.avro.file.DataFileReader;
import org.apache.avro.file.DataFileWriter;
import org.apache.avro.specific.SpecificDatumReader;
import org.apache.avro.specific.SpecificDatumWriter;
import org.bevsweep.inputs.InputException;
import org.bevsweep.inputs.Problems;
import org.bevsweep.inputs.Profile;
import org.bevsweep.inputs.Weather;
import org.bevsweep.inputs.network.NetworkArchive;
import org.bevsweep.inputs.network.NetworkFiles;
import org.bevsweep.inputs.network.PypsaNetwork;
import org.bevsweep.schema.Plan;
import org.bevsweep.store.file.AtomicFile;
import org.bevsweep.store.file.DirectoryListing;

/**
 * The copies of configuration and inputs that solver processes work from, so that the originals may change or vanish.
 * Each file is named by a fingerprint of its contents and never changes; only {@code current} does.
 */
public record FrozenFiles(Path directory) {
    private static final int ID_DIGITS = 20;
    private static final String REMEDY =
            "Give the sweep's `bevsweep run` or `submit` again: that rewrites it, and keeps what is solved.";

    /** A short name for a text, the same on every machine. */
    public static String fingerprint(String text) {
        return Hashing.sha256()
                .hashString(text, StandardCharsets.UTF_8)
                .toString()
                .substring(0, ID_DIGITS);
    }

    public void putWeather(String fingerprint, Weather weather) {
        put(
                file("weather", fingerprint, ".arrow"),
                file -> ArrowInputs.write(weather, file),
                file -> ArrowInputs.weather(file).series().equals(weather.series()));
    }

    /** Maps the series into memory. */
    public Weather weather(String fingerprint) {
        return read(file("weather", fingerprint, ".arrow"), ArrowInputs::weather);
    }

    public void putPool(String fingerprint, List<Profile> profiles) {
        put(
                file("pool", fingerprint, ".arrow"),
                file -> ArrowInputs.write(profiles, file),
                file -> ArrowInputs.profiles(file).equals(profiles));
    }

    /** Maps the series into memory. */
    public List<Profile> pool(String fingerprint) {
        return read(file("pool", fingerprint, ".arrow"), ArrowInputs::profiles);
    }

    public PypsaNetwork network(String fileName) {
        return read(directory.resolve(fileName), NetworkFiles::read);
    }

    /** The model of a variant names this file in place of the user's. */
    public void putNetwork(PypsaNetwork network) {
        put(
                directory.resolve(NetworkArchive.fileName(network)),
                file -> {
                    try (OutputStream out = Files.newOutputStream(file)) {
                        NetworkArchive.write(network, out);
                    }
                },
                file -> !NetworkFiles.read(file).components().isEmpty());
    }

    public void putModel(String variantId, String hocon) {
        put(model(variantId), hocon);
    }

    /** The resolved parameters of a variant, as HOCON. */
    public Path model(String variantId) {
        return file("model", variantId, ".conf");
    }

    /** Returns the plan's id. */
    public String putPlan(Plan plan) {
        String id;
        try {
            id = Hashing.sha256().hashBytes(plan.toByteBuffer()).toString().substring(0, ID_DIGITS);
        } catch (IOException e) {
            throw new IllegalStateException("Encoding in memory failed", e);
        }
        put(
                file("plan", id, ".avro"),
                file -> write(plan, file),
                file -> readPlan(file).equals(plan));
        return id;
    }

    public Plan plan(String id) {
        return read(file("plan", id, ".avro"), FrozenFiles::readPlan);
    }

    /** Empty if its file is missing or damaged. */
    public Optional<Plan> findPlan(String id) {
        return new Problems().attempt(() -> plan(id));
    }

    /** The id that a user has asked for, which must be known here, or else that of the current plan. */
    public String chosenPlanId(Optional<String> asked) {
        List<String> known = planIds();
        if (asked.isPresent() && !known.contains(asked.get())) {
            throw new InputException(
                    "--plan", "the folder has no plan " + asked.get(), "Give one of " + String.join(", ", known) + ".");
        }
        return asked.orElseGet(() -> current().planId());
    }

    public List<String> planIds() {
        return DirectoryListing.of(directory, ".avro").stream()
                .map(file -> DirectoryListing.name(file).replaceAll("^plan-|\\.avro$", ""))
                .toList();
    }

    /** Stores an order, which is the file of a frozen run, and returns its id. */
    public String putOrder(String hocon) {
        String id = fingerprint(hocon);
        put(order(id), hocon);
        return id;
    }

    /** What a run was told to do, as HOCON. */
    public Path order(String id) {
        return file("order", id, ".conf");
    }

    /** The files of all orders that were ever stored. */
    public List<Path> orders() {
        return DirectoryListing.of(directory, ".conf").stream()
                .filter(file -> DirectoryListing.name(file).startsWith("order-"))
                .toList();
    }

    /** The plan that the tables show, and the order of the last run. */
    public record Current(String planId, String orderId) {}

    public Current current() {
        Path file = directory.resolve("current");
        List<String> ids = text(file).lines().toList();
        if (ids.size() != 2 || !ids.stream().allMatch(id -> id.length() == ID_DIGITS)) {
            throw damaged(file);
        }
        return new Current(ids.get(0), ids.get(1));
    }

    /** Empty if the folder is new, or the file is damaged. */
    public Optional<Current> findCurrent() {
        return new Problems().attempt(this::current);
    }

    /** The error for a frozen file that is missing or cannot be understood. */
    public static InputException damaged(Path file) {
        return new InputException(file, Files.exists(file) ? "it is damaged" : "it is missing", REMEDY);
    }

    public void setCurrent(Current current) {
        AtomicFile.write(directory.resolve("current"), current.planId + "\n" + current.orderId + "\n");
    }

    public static String text(Path file) {
        return read(file, Files::readString).strip();
    }

    private interface Reader<T> {
        T read(Path file) throws IOException;
    }

    private Path file(String kind, String id, String suffix) {
        if (!id.matches("[0-9a-f]+")) {
            throw new InputException(directory, "\"" + id + "\" is not the id of a " + kind, "Check the id.");
        }
        return directory.resolve(kind + "-" + id + suffix);
    }

    private static void put(Path file, String text) {
        put(
                file,
                hidden -> Files.writeString(hidden, text),
                found -> Files.readString(found).equals(text));
    }

    /** Writes a file unless it is there and as it should be. */
    private static void put(Path file, AtomicFile.Content content, Reader<Boolean> isRight) {
        if (!new Problems().attempt(() -> read(file, isRight)).orElse(false)) {
            AtomicFile.write(file, content);
        }
    }

    private static void write(Plan plan, Path file) throws IOException {
        try (DataFileWriter<Plan> writer = new DataFileWriter<>(new SpecificDatumWriter<>(Plan.class))) {
            writer.create(plan.getSchema(), file.toFile()).append(plan);
        }
    }

    private static Plan readPlan(Path file) throws IOException {
        try (DataFileReader<Plan> reader = new DataFileReader<>(file.toFile(), new SpecificDatumReader<>(Plan.class))) {
            return reader.next();
        }
    }

    private static <T> T read(Path file, Reader<T> reader) {
        try {
            return reader.read(file);
        } catch (AccessDeniedException e) {
            throw new InputException(file, "cannot be read (" + AtomicFile.reason(e) + ")", "Check its permissions.");
        } catch (IOException | RuntimeException e) {
            throw damaged(file);
        }
    }
}
