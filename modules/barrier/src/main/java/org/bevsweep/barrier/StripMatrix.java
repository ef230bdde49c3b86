package org.bevsweep.barrier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * The upper part of a dense matrix, stored as narrow strips of columns, so that the kernels read memory in order. A
 * strip leaves out the rows below the diagonal, and those at the top that are known to stay zero. Its rows lie
 * {@link #WIDTH} apart, even if it is narrower.
 */
final class StripMatrix implements Triangle {
    /** Three of the widest vectors, which is what a tile of {@link DenseKernels#subtractProduct} holds. */
    static final int WIDTH = 3 * Kernels.PAD;

    /** The columns from {@code column} on, with the rows from {@code top} up to but not including {@code bottom}. */
    record Strip(int column, int width, int top, int bottom, int origin) {
        /** Where a row begins in the values. */
        int at(int row) {
            return origin + row * WIDTH;
        }
    }

    final double[] values;
    final Strip[] strips;

    /** For each {@link Kernels#PAD} columns, their strip. */
    private final Strip[] owners;

    /**
     * A triangle of {@code rows} columns, and {@code more} full columns to its right, which begin with a new strip.
     *
     * @param top the first row of a column that may not be zero
     */
    StripMatrix(int rows, int more, IntUnaryOperator top) {
        List<Strip> all = new ArrayList<>();
        owners = new Strip[(rows + more) / Kernels.PAD];
        int size = 0;
        for (int column = 0; column < rows + more; ) {
            int end = Math.min(column + WIDTH, column < rows ? rows : rows + more);
            int first = Math.min(column, rows);
            for (int each = column; each < end; each++) {
                first = Math.min(first, top.applyAsInt(each) & -Kernels.PAD);
            }
            Strip strip = new Strip(column, end - column, first, Math.min(end, rows), size - first * WIDTH);
            size = Math.addExact(size, (strip.bottom - first) * WIDTH);
            all.add(strip);
            Arrays.fill(owners, column / Kernels.PAD, end / Kernels.PAD, strip);
            column = end;
        }
        strips = all.toArray(Strip[]::new);
        values = new double[size];
    }

    static StripMatrix triangle(int size) {
        return new StripMatrix(size, 0, column -> 0);
    }

    Strip stripOf(int column) {
        return owners[column / Kernels.PAD];
    }

    @Override
    public double[] valuesOf(int row) {
        return values;
    }

    @Override
    public int at(int row, int column) {
        Strip strip = stripOf(column);
        return strip.at(row) + column - strip.column;
    }

    double get(int row, int column) {
        return values[at(row, column)];
    }

    void add(int row, int column, double value) {
        values[at(row, column)] += value;
    }

    /** Adds {@code factor × line[from …]} to the first {@code count} rows of a column. */
    void addToColumn(int column, double factor, double[] line, int from, int count) {
        for (int i = 0, at = at(0, column); i < count; i++, at += WIDTH) {
            values[at] += factor * line[from + i];
        }
    }

    /** Adds a block of another matrix to a block of this one, as far as both store it. */
    void addBlock(
            DenseKernels dense, int toRow, int toColumn, StripMatrix from, int row, int column, int rows, int columns) {
        for (int j = 0; j < columns; j += Kernels.PAD) {
            Strip source = from.stripOf(column + j);
            Strip target = stripOf(toColumn + j);
            int skipped = Math.max(0, source.top - row);
            int count = Math.min(rows, Math.min(source.bottom - row, target.bottom - toRow)) - skipped;
            dense.addColumns(
                    from.values, from.at(row + skipped, column + j), values, at(toRow + skipped, toColumn + j), count);
        }
    }

    /** Passes over a strip's rows of zeros from {@code from} on, four at a time and not beyond {@code to}. */
    int firstFilled(Strip strip, int from, int to) {
        int row = Math.max(from, strip.top);
        for (; row < to; row += 4) {
            for (int at = strip.at(row), end = strip.at(row + 4); at < end; at++) {
                if (values[at] != 0) {
                    return row;
                }
            }
        }
        return row;
    }

    void clear() {
        Kernels.clear(values, 0, values.length);
    }

    /** Zeroes a block, as far as it is stored. */
    void clear(int row, int column, int rows, int columns) {
        for (int from = column; from < column + columns; ) {
            Strip strip = stripOf(from);
            int to = Math.min(column + columns, strip.column + strip.width);
            int end = Math.min(row + rows, strip.bottom);
            if (to - from == strip.width) {
                Kernels.clear(values, strip.at(row), strip.at(end));
            } else {
                for (int i = row; i < end; i++) {
                    Kernels.clear(values, at(i, from), at(i, from) + to - from);
                }
            }
            from = to;
        }
    }
}
