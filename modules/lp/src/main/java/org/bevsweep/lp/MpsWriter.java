package org.bevsweep.lp;

import java.io.IOException;
import java.io.Writer;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Writes an LP as free-format MPS, with rows and columns named by family, owner and hour. */
public final class MpsWriter {
    private static final Pattern UNSAFE = Pattern.compile("[^A-Za-z0-9_.,\\[\\]-]");

    private final LinearProgram lp;
    private final Writer out;

    private MpsWriter(LinearProgram lp, Writer out) {
        this.lp = lp;
        this.out = out;
    }

    public static void write(LinearProgram lp, Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            MpsWriter writer = new MpsWriter(lp, out);
            out.write("NAME bevsweep\n");
            writer.rows();
            writer.columns();
            writer.rightHandSides();
            writer.bounds();
            out.write("ENDATA\n");
        }
    }

    private void rows() throws IOException {
        out.write("ROWS\n N cost\n");
        Dimension rows = lp.rows();
        for (int i = 0; i < rows.size(); i++) {
            out.write((Double.isFinite(rows.lower()[i]) ? " E " : " L ") + name(rows, i) + "\n");
        }
    }

    private void columns() throws IOException {
        out.write("COLUMNS\n");
        SparseMatrix matrix = lp.matrix();
        for (int j = 0; j < lp.columns().size(); j++) {
            String column = name(lp.columns(), j);
            line(column, "cost", lp.cost()[j]);
            for (int k = matrix.starts()[j]; k < matrix.starts()[j + 1]; k++) {
                line(column, name(lp.rows(), matrix.indices()[k]), matrix.values()[k]);
            }
        }
    }

    private void rightHandSides() throws IOException {
        out.write("RHS\n");
        // By convention the objective's right-hand side is minus its constant.
        line("rhs", "cost", -lp.offset());
        for (int i = 0; i < lp.rows().size(); i++) {
            if (lp.rows().upper()[i] != 0) {
                line("rhs", name(lp.rows(), i), lp.rows().upper()[i]);
            }
        }
    }

    private void bounds() throws IOException {
        out.write("BOUNDS\n");
        Dimension columns = lp.columns();
        for (int j = 0; j < columns.size(); j++) {
            if (columns.lower()[j] == Double.NEGATIVE_INFINITY) {
                out.write(" MI bound " + name(columns, j) + "\n");
            } else if (columns.lower()[j] != 0) {
                line("LO bound", name(columns, j), columns.lower()[j]);
            }
            if (Double.isFinite(columns.upper()[j])) {
                line("UP bound", name(columns, j), columns.upper()[j]);
            }
        }
    }

    private void line(String first, String second, double value) throws IOException {
        out.write(" " + first + " " + second + " " + value + "\n");
    }

    /** A space or line break in a user's name would end the field, so such characters are percent-encoded. */
    private static String name(Dimension dimension, int index) {
        return UNSAFE.matcher(dimension.name(index))
                .replaceAll(match -> URLEncoder.encode(match.group(), StandardCharsets.UTF_8));
    }
}
