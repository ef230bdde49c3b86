package org.bevsweep.inputs.network;

import com.google.common.hash.Funnels;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.bevsweep.inputs.InputException;
import org.bevsweep.inputs.Series;
import org.bevsweep.inputs.table.FileBytes;

/** A network as a results folder keeps it: all that was read, in the order of {@link #write}. Every later release must read it. */
public final class NetworkArchive {
    private static final String FORMAT = "bevsweep network 1\n";

    private NetworkArchive() {}

    /** It leaves out the source, so that equal networks give equal bytes. */
    public static void write(PypsaNetwork network, OutputStream to) throws IOException {
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(to));
        out.writeBytes(FORMAT);
        write(network.version(), out);
        write(network.meta(), out);
        Snapshots snapshots = network.snapshots();
        write(
                Series.of(snapshots.stamps().stream()
                        .mapToDouble(stamp -> (double) stamp.toEpochSecond(ZoneOffset.UTC))
                        .toArray()),
                out);
        for (Series weights : List.of(snapshots.objective(), snapshots.stores(), snapshots.generators())) {
            write(weights, out);
        }
        out.writeInt(network.components().size());
        for (PypsaComponent component : network.components()) {
            write(component.list(), out);
            write(component.name(), out);
            out.writeInt(component.values().size());
            for (Map.Entry<String, String> value : component.values().entrySet()) {
                write(value.getKey(), out);
                write(value.getValue(), out);
            }
            out.writeInt(component.series().size());
            for (Map.Entry<String, Series> series : component.series().entrySet()) {
                write(series.getKey(), out);
                write(series.getValue(), out);
            }
        }
        out.flush();
    }

    /** A name for the bytes that {@link #write} gives. */
    private static String id(PypsaNetwork network) {
        Hasher hasher = Hashing.sha256().newHasher();
        try {
            write(network, Funnels.asOutputStream(hasher));
        } catch (IOException e) {
            throw new IllegalStateException("Hashing in memory failed", e);
        }
        return hasher.hash().toString().substring(0, 20);
    }

    /** The name of its file among the frozen ones. */
    public static String fileName(PypsaNetwork network) {
        return "network-" + id(network) + ".bin";
    }

    public static boolean isFileName(String text) {
        return text.matches("network-[0-9a-f]{20}\\.bin");
    }

    /** Refuses a file whose contents are not those that its name stands for. */
    static PypsaNetwork read(Path file) {
        try {
            ByteBuffer in = ByteBuffer.wrap(Files.readAllBytes(file));
            if (!file.getFileName()
                    .toString()
                    .contains(Hashing.sha256().hashBytes(in.array()).toString().substring(0, 20))) {
                throw new InputException(
                        file,
                        "it is damaged",
                        "Give the sweep's `bevsweep run` or `submit` again: that rewrites it, and keeps what is solved.");
            }
            in.position(FORMAT.length());
            String version = text(in);
            String meta = text(in);
            List<LocalDateTime> stamps = series(in).stream()
                    .mapToObj(second -> LocalDateTime.ofEpochSecond((long) second, 0, ZoneOffset.UTC))
                    .toList();
            Snapshots snapshots = new Snapshots(stamps, series(in), series(in), series(in));
            List<PypsaComponent> components = new ArrayList<>();
            for (int left = in.getInt(); left > 0; left--) {
                components.add(new PypsaComponent(
                        text(in), text(in), map(in, NetworkArchive::text), map(in, NetworkArchive::series)));
            }
            return new PypsaNetwork(file.toString(), version, meta, snapshots, components);
        } catch (IOException e) {
            throw FileBytes.refusal(file, e);
        }
    }

    private static void write(String text, DataOutputStream out) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private static void write(Series series, DataOutputStream out) throws IOException {
        out.writeInt(series.hours());
        for (double value : series.toArray()) {
            out.writeDouble(value);
        }
    }

    private static String text(ByteBuffer in) {
        byte[] bytes = new byte[in.getInt()];
        in.get(bytes);
        return new String(bytes, StandardCharsets.UTF_8);
    }

    private static Series series(ByteBuffer in) {
        return Series.tabulate(in.getInt(), step -> in.getDouble());
    }

    private static <T> Map<String, T> map(ByteBuffer in, Function<ByteBuffer, T> value) {
        Map<String, T> map = new HashMap<>();
        for (int left = in.getInt(); left > 0; left--) {
            map.put(text(in), value.apply(in));
        }
        return map;
    }
}
