package org.bevsweep.barrier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bevsweep.barrier.StandardForm.ColumnTerm;
import org.bevsweep.barrier.StandardForm.HourlyColumns;

/** The role of each block of rows in the factorisation. It follows from the entries of the columns, never from a name. */
final class RowRoles {
    /** Rows that link each hour to the one before, through the block of columns {@code level}. */
    record ChainRow(int row, int level, HourlyFactor same, HourlyFactor next) {
        /** Whether the level is carried over whole, and alike in every hour. */
        boolean isLossless() {
            return !same.varies() && !next.varies() && same.constant == -next.constant;
        }
    }

    /** Inequalities on a single hourly column, and their slack. */
    record LimitRow(int row, int column, int slack) {}

    final List<ChainRow> chains = new ArrayList<>();
    final List<LimitRow> limits = new ArrayList<>();

    /** All other rows: they tie the columns of one hour together. */
    final List<Integer> balances = new ArrayList<>();

    private final StandardForm form;
    private final boolean[] isChain;
    private final boolean[] isLimit;

    RowRoles(StandardForm form) {
        this.form = form;
        int rows = form.rows.size();
        isChain = new boolean[rows];
        isLimit = new boolean[rows];
        List<List<Integer>> members = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            members.add(new ArrayList<>());
        }
        for (int column = 0; column < form.columns.length; column++) {
            for (ColumnTerm term : form.columns[column].terms()) {
                members.get(term.row()).add(column);
                if (term.lag() == 1) {
                    addChain(term, column);
                }
            }
        }
        boolean[] limited = new boolean[form.columns.length];
        for (int row = 0; row < rows; row++) {
            List<Integer> columns = members.get(row);
            if (isChain[row]) {
                continue;
            }
            if (form.isInequality(row) && columns.size() == 2 && !limited[columns.get(0)]) {
                limited[columns.get(0)] = true;
                isLimit[row] = true;
                limits.add(new LimitRow(row, columns.get(0), columns.get(1)));
            } else {
                balances.add(row);
            }
        }
        chains.forEach(this::checkLevel);
    }

    boolean isLimit(int row) {
        return isLimit[row];
    }

    private void addChain(ColumnTerm lagged, int column) {
        if (isChain[lagged.row()]) {
            throw new UnsupportedStructureException(
                    form.rows.get(lagged.row()).name() + " has two columns of the hour before");
        }
        isChain[lagged.row()] = true;
        chains.add(new ChainRow(lagged.row(), column, coefficient(column, lagged.row()), lagged.value()));
    }

    private void checkLevel(ChainRow chain) {
        HourlyColumns level = form.columns[chain.level];
        boolean strays = Arrays.stream(level.terms()).anyMatch(term -> term.row() != chain.row && !isLimit[term.row()]);
        boolean flips = IntStream.range(0, chain.same.varies() || chain.next.varies() ? form.hours : 1)
                .anyMatch(hour -> chain.same.at(hour) == 0 || chain.same.at(hour) * chain.next.at(hour) > 0);
        if (strays || flips) {
            throw new UnsupportedStructureException(
                    "the level of " + form.rows.get(chain.row).name() + " is not merely carried over");
        }
    }

    private HourlyFactor coefficient(int column, int row) {
        return Arrays.stream(form.columns[column].terms())
                .filter(term -> term.row() == row && term.lag() == 0)
                .map(ColumnTerm::value)
                .findFirst()
                .orElse(HourlyFactor.ZERO);
    }
}
