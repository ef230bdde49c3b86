package org.bevsweep.barrier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.bevsweep.barrier.StandardForm.CapacityTerm;
import org.bevsweep.barrier.StandardForm.ColumnTerm;
import org.bevsweep.barrier.StandardForm.HorizonTerm;
import org.bevsweep.barrier.StandardForm.HourlyColumns;

/**
 * The symbolic elimination within one hour, which is the same for all hours.
 *
 * <p>A <i>vertex</i> is a block of rows, a chain's row of the next hour, or a place in the border, which has the
 * horizon rows first and then the capacities. An <i>entry</i> is the number under which a window keeps the matrix's
 * values between two vertices, one for each hour. Limits are eliminated first, then each balance that causes no fill
 * (hydrogen). What remains are the chains and the <i>hubs</i> (the power balances).
 */
final class HourPlan {
    /** {@code entry += factor × θ[column]}. */
    record Product(int entry, int column, HourlyFactor factor) {}

    /** A neighbour of a pivot, and the entry between them. */
    record PivotEdge(int vertex, int entry) {}

    /** {@code entry −= multiplier × second}, with the multiplier of the pivot's edge number {@code first}. */
    record Update(int entry, int first, int second) {}

    /** A column's coefficient at a vertex, and whether the vertex is a limit. */
    private record Reach(int vertex, HourlyFactor value, boolean limit) {}

    /** The elimination of one block of rows. Its multipliers are kept from number {@code slot + 1} on. */
    @SuppressWarnings("ArrayRecordComponent") // The inner loops read arrays, and none is compared.
    record Pivot(int row, int slot, PivotEdge[] edges, Update[] updates) {}

    final StandardForm form;
    final RowRoles roles;
    final int rows;

    /** Products with the columns' own θ: the limits' rows. */
    final Product[] limitProducts;

    /** Products with θ as the limits leave it, which already includes what their elimination subtracts. */
    final Product[] products;

    /** The entry of each of the form's capacity terms. */
    final int[] capacityEntries;

    /** The entry of each horizon row's diagonal. */
    final int[] horizonEntries;

    /** The capacities' first place in the border: the number of horizon rows, padded. */
    final int firstCapacity;

    final Pivot[] pivots;
    final List<Integer> hubs;

    private final Map<Integer, SortedMap<Integer, Integer>> graph = new HashMap<>();
    private final List<Pivot> order = new ArrayList<>();
    private int entries;
    private int slots;

    HourPlan(StandardForm form) {
        this.form = form;
        roles = new RowRoles(form);
        rows = form.rows.size();
        for (int row = 0; row < rows; row++) {
            entry(row, row); // So the diagonal of a block of rows has the block's number.
        }
        firstCapacity = Kernels.padded(form.horizonRows.length);
        horizonEntries = new int[form.horizonRows.length];
        Arrays.setAll(horizonEntries, row -> entry(borderVertex(row), borderVertex(row)));
        List<Product> ofLimits = new ArrayList<>();
        List<Product> others = new ArrayList<>();
        addProducts(ofLimits, others);
        limitProducts = ofLimits.toArray(Product[]::new);
        products = others.toArray(Product[]::new);
        capacityEntries = new int[form.capacityTerms.length];
        for (int i = 0; i < capacityEntries.length; i++) {
            CapacityTerm term = form.capacityTerms[i];
            capacityEntries[i] = entry(term.row(), borderVertex(firstCapacity + term.column()));
        }

        roles.limits.forEach(limit -> eliminate(limit.row()));
        hubs = new ArrayList<>(roles.balances);
        for (int leaf = nextLeaf(); leaf >= 0; leaf = nextLeaf()) {
            eliminate(hubs.remove(leaf));
        }
        pivots = order.toArray(Pivot[]::new);
    }

    int entries() {
        return entries;
    }

    int slots() {
        return slots;
    }

    int nextHourVertex(int row) {
        return rows + row;
    }

    int borderVertex(int place) {
        return 2 * rows + place;
    }

    /** The place in the border that a vertex stands for, or a negative number. */
    int borderPlace(int vertex) {
        return vertex - 2 * rows;
    }

    /** The entry to each vertex that is left beside {@code vertex}, itself included. */
    SortedMap<Integer, Integer> neighbours(int vertex) {
        return graph.computeIfAbsent(vertex, unused -> new TreeMap<>());
    }

    private void addProducts(List<Product> ofLimits, List<Product> others) {
        boolean[] isLevel = new boolean[form.columns.length];
        roles.chains.forEach(chain -> isLevel[chain.level()] = true);
        for (int column = 0; column < form.columns.length; column++) {
            List<Reach> reaches = reaches(form.columns[column]);
            for (int i = 0; i < reaches.size(); i++) {
                Reach first = reaches.get(i);
                for (Reach second : reaches.subList(i, reaches.size())) {
                    boolean limit = first.limit || second.limit;
                    // A level's share of its own chain is left to the chain's recurrence.
                    if (limit || !isLevel[column] || borderPlace(second.vertex) >= 0) {
                        int entry = entry(first.vertex, second.vertex);
                        HourlyFactor factor = first.value.times(second.value, form.hours);
                        (limit ? ofLimits : others).add(new Product(entry, column, factor));
                    }
                }
            }
        }
    }

    private List<Reach> reaches(HourlyColumns block) {
        List<Reach> reaches = new ArrayList<>();
        for (ColumnTerm term : block.terms()) {
            int vertex = term.lag() == 0 ? term.row() : nextHourVertex(term.row());
            reaches.add(new Reach(vertex, term.value(), roles.isLimit(term.row())));
        }
        for (HorizonTerm term : block.horizonTerms()) {
            reaches.add(new Reach(borderVertex(term.row()), term.value(), false));
        }
        return reaches;
    }

    private int entry(int first, int second) {
        Integer entry = neighbours(first).get(second);
        if (entry == null) {
            entry = entries++;
            neighbours(first).put(second, entry);
            neighbours(second).put(first, entry);
        }
        return entry;
    }

    /** The position among the hubs of one that touches at most one chain and one other hub, or −1. */
    private int nextLeaf() {
        for (int i = 0; i < hubs.size(); i++) {
            int hub = hubs.get(i);
            List<Integer> others = neighbours(hub).keySet().stream()
                    .filter(vertex -> vertex != hub && vertex < rows)
                    .toList();
            long otherHubs = others.stream().filter(hubs::contains).count();
            if (otherHubs <= 1 && others.size() - otherHubs <= 1) {
                return i;
            }
        }
        return -1;
    }

    private void eliminate(int row) {
        List<PivotEdge> edges = new ArrayList<>();
        neighbours(row).remove(row);
        neighbours(row).forEach((vertex, entry) -> edges.add(new PivotEdge(vertex, entry)));
        edges.forEach(edge -> neighbours(edge.vertex).remove(row));
        List<Update> updates = new ArrayList<>();
        for (int i = 0; i < edges.size(); i++) {
            for (PivotEdge second : edges.subList(i, edges.size())) {
                PivotEdge first = edges.get(i);
                if (!roles.isLimit(row) || borderPlace(second.vertex) >= firstCapacity) {
                    updates.add(new Update(entry(first.vertex, second.vertex), i, second.entry));
                }
            }
        }
        order.add(new Pivot(row, slots, edges.toArray(PivotEdge[]::new), updates.toArray(Update[]::new)));
        slots += 1 + edges.size();
    }
}
