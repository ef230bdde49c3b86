package org.bevsweep.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.bevsweep.sweep.sql.Csv;

/** The data of a figure or table. */
record Sheet(List<String> header, List<? extends List<?>> rows) {
    String csv() {
        StringBuilder out = new StringBuilder();
        try {
            Csv.writeRow(out, header);
            for (List<?> row : rows) {
                Csv.writeRow(out, row);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString();
    }
}
