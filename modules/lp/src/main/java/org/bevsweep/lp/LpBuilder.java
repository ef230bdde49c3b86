package org.bevsweep.lp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Collects an LP block by block. Nothing is stored per hour until {@link #build}, so {@link #size} is free.
 */
public final class LpBuilder {
    /** The dimensions of an LP. {@code nonzeros} is an upper bound: it counts entries that may turn out to be zero. */
    public record Size(long rows, long columns, long nonzeros) {}

    record Bounded(Block block, Hourly lower, Hourly upper) {}

    private static final Hourly NO_FLOOR = Hourly.constant(Double.NEGATIVE_INFINITY);

    private final int hours;
    private final List<Bounded> columns = new ArrayList<>();
    private final List<Hourly> costs = new ArrayList<>();
    private final List<Rows> rows = new ArrayList<>();
    private int columnCount;
    private int rowCount;
    private double offset;
    private double quantityFactor = 1;
    private double objectiveFactor = 1;

    public LpBuilder(int hours) {
        if (hours < 1) {
            throw new IllegalArgumentException("An LP needs at least one hour, not " + hours);
        }
        this.hours = hours;
    }

    /** A column for each hour, from 0 to {@code upper}. */
    public Block hourlyColumns(String family, String owner, double cost, Hourly upper) {
        return hourlyColumns(family, owner, cost, Hourly.ZERO, upper);
    }

    /** A column for each hour, from {@code lower} to {@code upper}. */
    public Block hourlyColumns(String family, String owner, double cost, Hourly lower, Hourly upper) {
        return hourlyColumns(family, owner, Hourly.constant(cost), lower, upper);
    }

    /** A column for each hour, from {@code lower} to {@code upper}, with a cost for each hour. */
    public Block hourlyColumns(String family, String owner, Hourly cost, Hourly lower, Hourly upper) {
        return addColumns(new Block(family, owner, columnCount, hours, true), cost, lower, upper);
    }

    /** One column for the whole horizon. */
    public Block column(String family, String owner, double cost, double lower, double upper) {
        Block block = new Block(family, owner, columnCount, 1, false);
        return addColumns(block, Hourly.constant(cost), Hourly.constant(lower), Hourly.constant(upper));
    }

    public Rows equalTo(String family, String owner, Hourly value) {
        return addRows(new Block(family, owner, rowCount, hours, true), value, value);
    }

    public Rows atMost(String family, String owner, Hourly value) {
        return addRows(new Block(family, owner, rowCount, hours, true), NO_FLOOR, value);
    }

    /** One row for the whole horizon: the total of its terms is at most {@code value}. */
    public Rows totalAtMost(String family, String owner, double value) {
        return addRows(new Block(family, owner, rowCount, 1, false), NO_FLOOR, Hourly.constant(value));
    }

    /** One row for the whole horizon: the total of its terms is {@code value}. */
    public Rows totalEqualTo(String family, String owner, double value) {
        return addRows(new Block(family, owner, rowCount, 1, false), Hourly.constant(value), Hourly.constant(value));
    }

    /** Raises the cost of a single column. */
    public void addCost(Block column, double cost) {
        int position = columns.stream().map(Bounded::block).toList().lastIndexOf(column);
        costs.set(position, costs.get(position).plus(Hourly.constant(cost)));
    }

    /**
     * Makes the LP count in smaller units: each column and row so many times as large, and the objective so many. A
     * solver's tolerances are absolute, so they would be too coarse for a village.
     */
    public void magnify(double quantities, double objective) {
        quantityFactor = quantities;
        objectiveFactor = objective;
    }

    public void addConstantCost(double cost) {
        offset += cost;
    }

    public Size size() {
        long terms = rows.stream().mapToLong(row -> row.terms().size()).sum();
        return new Size(rowCount, columnCount, terms * hours);
    }

    /** Assembles the LP; a NaN or a crossed bound is refused with the name of its row or column. */
    public LinearProgram build() {
        Map<Block, List<Rows.Term>> termsOf = new HashMap<>();
        for (Rows equation : rows) {
            for (Rows.Term term : equation.terms()) {
                termsOf.computeIfAbsent(term.columns(), block -> new ArrayList<>())
                        .add(term);
            }
        }
        List<ColumnPattern> patterns = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            Block block = columns.get(i).block;
            patterns.add(new ColumnPattern(
                    block,
                    costs.get(i).times(objectiveFactor / quantityFactor),
                    termsOf.getOrDefault(block, List.of()),
                    hours));
        }
        List<Bounded> rowBounds = rows.stream().map(Rows::bounded).toList();
        return new LinearProgram(
                hours,
                dimension(rowBounds, rowCount),
                dimension(columns, columnCount),
                patterns,
                offset * objectiveFactor);
    }

    private Block addColumns(Block block, Hourly cost, Hourly lower, Hourly upper) {
        columnCount = Math.addExact(columnCount, block.size());
        columns.add(new Bounded(block, lower, upper));
        costs.add(cost);
        return block;
    }

    private Rows addRows(Block block, Hourly lower, Hourly upper) {
        rowCount = Math.addExact(rowCount, block.size());
        Rows added = new Rows(block, lower, upper);
        rows.add(added);
        return added;
    }

    private Dimension dimension(List<Bounded> blocks, int size) {
        double[] lower = new double[size];
        double[] upper = new double[size];
        Dimension dimension = new Dimension(blocks.stream().map(Bounded::block).toList(), lower, upper);
        for (Bounded bounded : blocks) {
            bounded.lower.copyTo(lower, bounded.block.first(), bounded.block.size());
            bounded.upper.copyTo(upper, bounded.block.first(), bounded.block.size());
            magnifyBounds(dimension, bounded.block);
        }
        return dimension;
    }

    private void magnifyBounds(Dimension dimension, Block block) {
        double[] lower = dimension.lower();
        double[] upper = dimension.upper();
        for (int i = block.first(), end = i + block.size(); i < end; i++) {
            lower[i] *= quantityFactor;
            upper[i] *= quantityFactor;
            if (!(lower[i] <= upper[i])) {
                throw new IllegalArgumentException(
                        dimension.name(i) + " has the bounds " + lower[i] + " and " + upper[i]);
            }
        }
    }
}
