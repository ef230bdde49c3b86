package org.bevsweep.lp;

import java.util.ArrayList;
import java.util.List;

/** One row for each hour, to which terms are added as they stand in its equation. */
public final class Rows {
    /** In the row of hour t: {@code coefficient(t)} times the column of hour {@code t − lag}. */
    record Term(Rows rows, Hourly coefficient, Block columns, int lag) {}

    private final Block block;
    private final List<Term> terms = new ArrayList<>();

    Rows(Block block) {
        this.block = block;
    }

    public Block block() {
        return block;
    }

    /** Adds the same hour's column, or the single column if {@code columns} is not hourly. */
    public Rows plus(double coefficient, Block columns) {
        terms.add(new Term(this, Hourly.constant(coefficient), columns, 0));
        return this;
    }

    /** Adds a single column. Only such a column's coefficient may vary by hour, which the staged barrier relies on. */
    public Rows plus(Hourly coefficient, Block column) {
        if (column.hourly()) {
            throw new IllegalArgumentException(column.family() + " is hourly, so its coefficient must be constant");
        }
        terms.add(new Term(this, coefficient, column, 0));
        return this;
    }

    /** Adds the column of the hour before. The hour before the first is the last. */
    public Rows plusPrevious(double coefficient, Block columns) {
        terms.add(new Term(this, Hourly.constant(coefficient), columns, 1));
        return this;
    }

    List<Term> terms() {
        return terms;
    }
}
