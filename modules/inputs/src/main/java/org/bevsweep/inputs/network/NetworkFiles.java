package org.bevsweep.inputs.network;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bevsweep.inputs.InputException;
import org.bevsweep.inputs.table.FileBytes;

/** Reads a network in any of its forms. */
public final class NetworkFiles {
    /** Planning reads a setting many times. The key has the size and time of each file. */
    private static final Cache<List<?>, PypsaNetwork> IN_USE =
            CacheBuilder.newBuilder().weakValues().build();

    private NetworkFiles() {}

    /** Reads a .nc file, a CSV folder or a frozen copy. What it holds is for {@link NetworkCheck} to judge. */
    public static PypsaNetwork read(Path path) {
        List<?> key = (Files.isDirectory(path) ? FileBytes.list(path) : List.of(path))
                .stream().map(NetworkFiles::state).toList();
        return IN_USE.asMap().computeIfAbsent(key, unused -> parse(path));
    }

    private static List<?> state(Path file) {
        try {
            return Files.exists(file)
                    ? List.of(file, Files.size(file), Files.getLastModifiedTime(file))
                    : List.of(file);
        } catch (IOException e) {
            throw FileBytes.refusal(file, e);
        }
    }

    private static PypsaNetwork parse(Path path) {
        if (Files.isDirectory(path)) {
            return CsvFolderReader.read(path);
        } else if (NetworkArchive.isFileName(String.valueOf(path.getFileName()))) {
            return NetworkArchive.read(path);
        } else if (FileBytes.startsWith(path, 0x89, 'H', 'D', 'F')) {
            return NetcdfReader.read(path);
        }
        throw FileBytes.startsWith(path, 'C', 'D', 'F')
                ? new InputException(
                        path, "this is netCDF 3", "Install the Python package netCDF4, and export the network again.")
                : new InputException(
                        path,
                        "this is no netCDF file",
                        "Give the file that PyPSA's export_to_netcdf writes, or the folder of export_to_csv_folder.");
    }
}
