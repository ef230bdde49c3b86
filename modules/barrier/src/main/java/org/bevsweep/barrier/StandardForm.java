package org.bevsweep.barrier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.bevsweep.lp.Block;
import org.bevsweep.lp.LinearProgram;
import org.bevsweep.lp.LinearProgram.LpColumn;
import org.jspecify.annotations.Nullable;

/**
 * The LP as {@code min c·x, A x = b, 0 ≤ x ≤ u}, block by block: each inequality gets a slack, and each column is
 * shifted to a lower bound of zero. Every hour has the same pattern of entries.
 */
final class StandardForm {
    /** An hourly column of hour t has {@code value} in block {@code row} at hour {@code t + lag}. */
    record ColumnTerm(int row, int lag, HourlyFactor value) {}

    /** An hourly column of any hour has {@code value} in the horizon row {@code row}. */
    record HorizonTerm(int row, HourlyFactor value) {}

    /**
     * How far a block's columns can rise at the most, and whether any of them has an upper bound other than its lower
     * one.
     */
    record BlockRange(double widest, boolean isBounded) {}

    /** A block of hourly columns; {@code source} is null for the slacks of an inequality. */
    @SuppressWarnings("ArrayRecordComponent") // The inner loops read arrays, and none is compared.
    record HourlyColumns(
            @Nullable Block source,
            BlockRange range,
            HourlyFactor cost,
            ColumnTerm[] terms,
            HorizonTerm[] horizonTerms) {}

    /** The entries, hour by hour, that the capacity {@code column} has in block {@code row}, padded. */
    @SuppressWarnings("ArrayRecordComponent") // The inner loops read arrays, and none is compared.
    record CapacityTerm(int column, int row, double[] values) {}

    /** The capacity {@code column} has {@code value} in the horizon row {@code row}. */
    record BorderTerm(int row, int column, double value) {}

    final LinearProgram lp;
    final int hours;

    /** The blocks of hourly rows. */
    final List<Block> rows;

    final HourlyColumns[] columns;

    /** The LP's index of each row over the whole horizon. */
    final int[] horizonRows;

    /** The LP's index of each single column. With the horizon rows, these form the border. */
    final int[] capacities;

    final double[] capacityCosts;
    final CapacityTerm[] capacityTerms;
    final BorderTerm[] borderTerms;

    /** The objective's constant, with the cost of the lower bounds. */
    final double offset;

    /** The right-hand side, by the LP's row index. */
    final double[] rhs;

    /**
     * The largest hourly right-hand side. It leaves out the shift of the hourly columns, which would add whole
     * batteries.
     */
    final double largestFlow;

    /**
     * Inequalities that read 0 ≤ 0 in some hour. Their slack is fixed at zero, as the barrier needs no iterations for
     * that.
     */
    private final boolean[] idle;

    StandardForm(LinearProgram lp) {
        this.lp = lp;
        hours = lp.hours();
        rows = lp.rows().blocks().stream().filter(Block::hourly).toList();
        rhs = lp.rows().upper().clone();
        horizonRows = singles(lp.rows().blocks());
        capacities = singles(lp.columns().blocks());
        capacityCosts = Arrays.stream(capacities)
                .mapToDouble(index -> lp.column(index).cost())
                .toArray();
        checkBounds();

        List<HourlyColumns> hourly = new ArrayList<>();
        lp.columns().blocks().stream().filter(Block::hourly).forEach(block -> hourly.add(readHourly(block)));
        for (int row = 0; row < rows.size(); row++) {
            if (isInequality(row)) {
                hourly.add(new HourlyColumns(
                        null,
                        new BlockRange(Double.POSITIVE_INFINITY, false),
                        HourlyFactor.ZERO,
                        new ColumnTerm[] {new ColumnTerm(row, 0, HourlyFactor.ONE)},
                        new HorizonTerm[0]));
            }
        }
        columns = hourly.toArray(HourlyColumns[]::new);

        List<CapacityTerm> terms = new ArrayList<>();
        List<BorderTerm> inHorizonRows = new ArrayList<>();
        double constant = lp.offset();
        for (int column = 0; column < capacities.length; column++) {
            readCapacity(column, terms, inHorizonRows);
            constant += shift(capacities[column]);
        }
        capacityTerms = terms.toArray(CapacityTerm[]::new);
        borderTerms = inHorizonRows.toArray(BorderTerm[]::new);
        largestFlow = rows.stream()
                .flatMapToDouble(block -> Arrays.stream(rhs, block.first(), block.first() + hours))
                .map(Math::abs)
                .max()
                .orElse(0);
        for (HourlyColumns block : columns) {
            if (block.source != null) {
                constant += shift(block, block.source);
            }
        }
        offset = constant;
        idle = idleRows();
    }

    boolean isInequality(int row) {
        return lp.rows().lower()[rows.get(row).first()] == Double.NEGATIVE_INFINITY;
    }

    /** How far a column can rise above its lower bound. */
    double upper(HourlyColumns block, int hour) {
        if (block.source != null) {
            return range(block.source.at(hour));
        }
        return idle[rows.get(block.terms[0].row).at(hour)] ? 0 : Double.POSITIVE_INFINITY;
    }

    /** The same for any of the LP's columns, by its index. */
    double range(int index) {
        return lp.columns().upper()[index] - lp.columns().lower()[index];
    }

    private static int[] singles(List<Block> blocks) {
        return blocks.stream()
                .filter(block -> !block.hourly())
                .mapToInt(Block::first)
                .toArray();
    }

    private void checkBounds() {
        for (int i = 0; i < rhs.length; i++) {
            if (Double.isInfinite(rhs[i])) {
                throw new UnsupportedStructureException(lp.rows().name(i) + " has no finite bound");
            }
        }
        double[] lower = lp.columns().lower();
        for (int j = 0; j < lower.length; j++) {
            if (Double.isInfinite(lower[j])) {
                throw new UnsupportedStructureException(lp.columns().name(j) + " has no lower bound");
            }
        }
    }

    private HourlyColumns readHourly(Block block) {
        List<ColumnTerm> terms = new ArrayList<>();
        List<HorizonTerm> horizonTerms = new ArrayList<>();
        for (LinearProgram.Coefficients entry : lp.entries(block)) {
            HourlyFactor value = HourlyFactor.of(entry.values(), hours);
            int first = entry.rows().first();
            if (entry.rows().hourly()) {
                terms.add(new ColumnTerm(Block.find(rows, first), entry.lag(), value));
            } else {
                horizonTerms.add(new HorizonTerm(Arrays.binarySearch(horizonRows, first), value));
            }
        }
        return new HourlyColumns(
                block,
                rangeOf(block),
                HourlyFactor.of(lp.cost(block), hours),
                terms.toArray(ColumnTerm[]::new),
                horizonTerms.toArray(HorizonTerm[]::new));
    }

    private BlockRange rangeOf(Block block) {
        double[] lower = lp.columns().lower();
        double[] upper = lp.columns().upper();
        double widest = 0;
        boolean isBounded = false;
        for (int j = block.first(), end = j + hours; j < end; j++) {
            double range = upper[j] - lower[j];
            widest = range > widest ? range : widest;
            isBounded |= range > 0 && range < Double.POSITIVE_INFINITY;
        }
        return new BlockRange(widest, isBounded);
    }

    private void readCapacity(int column, List<CapacityTerm> terms, List<BorderTerm> inHorizonRows) {
        LpColumn capacity = lp.column(capacities[column]);
        Map<Integer, double[]> byRow = new TreeMap<>();
        for (int k = 0; k < capacity.rows().length; k++) {
            int index = capacity.rows()[k];
            int horizonRow = Arrays.binarySearch(horizonRows, index);
            if (horizonRow >= 0) {
                inHorizonRows.add(new BorderTerm(horizonRow, column, capacity.values()[k]));
                continue;
            }
            int row = Block.find(rows, index);
            double[] values = byRow.computeIfAbsent(row, unused -> new double[Kernels.padded(hours)]);
            values[index - rows.get(row).first()] = capacity.values()[k];
        }
        byRow.forEach((block, entries) -> terms.add(new CapacityTerm(column, block, entries)));
    }

    /** Moves the lower bound of one of the LP's columns into the right-hand side, and returns what it costs. */
    private double shift(int index) {
        double lower = lp.columns().lower()[index];
        if (lower == 0) {
            return 0;
        }
        LpColumn column = lp.column(index);
        for (int k = 0; k < column.rows().length; k++) {
            rhs[column.rows()[k]] -= column.values()[k] * lower;
        }
        return column.cost() * lower;
    }

    /** The same for each hour of a block. */
    private double shift(HourlyColumns block, Block source) {
        double cost = 0;
        for (int hour = 0; hour < hours; hour++) {
            double lower = lp.columns().lower()[source.at(hour)];
            if (lower != 0) {
                for (ColumnTerm term : block.terms) {
                    rhs[rows.get(term.row).at((hour + term.lag) % hours)] -= term.value.at(hour) * lower;
                }
                for (HorizonTerm term : block.horizonTerms) {
                    rhs[horizonRows[term.row]] -= term.value.at(hour) * lower;
                }
                cost += block.cost.at(hour) * lower;
            }
        }
        return cost;
    }

    private boolean[] idleRows() {
        boolean[] found = new boolean[rhs.length];
        for (int row = 0; row < rows.size(); row++) {
            if (isInequality(row)) {
                Arrays.fill(found, rows.get(row).first(), rows.get(row).first() + hours, true);
            }
        }
        for (HourlyColumns block : columns) {
            for (ColumnTerm term : block.terms) {
                if (block.source != null && isInequality(term.row)) {
                    markBusy(found, block, term);
                }
            }
        }
        for (CapacityTerm term : capacityTerms) {
            for (int hour = 0; hour < hours; hour++) {
                found[rows.get(term.row).at(hour)] &= term.values[hour] == 0;
            }
        }
        for (int i = 0; i < found.length; i++) {
            found[i] &= rhs[i] == 0;
        }
        return found;
    }

    private void markBusy(boolean[] found, HourlyColumns block, ColumnTerm term) {
        for (int hour = 0; hour < hours; hour++) {
            found[rows.get(term.row).at((hour + term.lag) % hours)] &=
                    upper(block, hour) == 0 || term.value.at(hour) == 0;
        }
    }
}
