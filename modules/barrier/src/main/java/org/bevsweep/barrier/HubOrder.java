package org.bevsweep.barrier;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The order of the hubs in a window's front, by minimum degree. Eliminating a hub links all that it touches, so those
 * with few neighbours and chains go first, and most of the front stays zero.
 */
final class HubOrder {
    /**
     * The columns that a hub takes in a typical front, one for each hour. A chain takes two, one for each separator.
     */
    private static final int HUB_COLUMNS = 32;

    /**
     * Eliminated hubs that are linked, and what they touch. They stay together in the order, and so do their chains.
     */
    private record Branch(List<Integer> hubs, Set<Integer> touched) {}

    /** For each hub that is left, the hubs and chains that it touches, itself included. */
    private final Map<Integer, Set<Integer>> touched = new LinkedHashMap<>();

    private final List<Branch> branches = new ArrayList<>();

    private HubOrder(HourPlan hour) {
        Set<Integer> inFront = new HashSet<>(hour.hubs);
        hour.roles.chains.forEach(chain -> inFront.add(chain.row()));
        for (int hub : hour.hubs) {
            Set<Integer> rows = new HashSet<>(hour.neighbours(hub).keySet());
            rows.retainAll(inFront);
            rows.add(hub);
            touched.put(hub, rows);
        }
    }

    static List<Integer> of(HourPlan hour) {
        HubOrder left = new HubOrder(hour);
        while (!left.touched.isEmpty()) {
            left.eliminateNarrowest();
        }
        return left.branches.stream().flatMap(branch -> branch.hubs.stream()).toList();
    }

    /**
     * The border's vertices in the order of the fronts. The horizon rows keep their places. Each capacity goes by the
     * first hub that it touches, by itself or through a chain.
     */
    static List<Integer> ofBorder(HourPlan hour, List<Integer> hubs) {
        Set<Integer> chains =
                hour.roles.chains.stream().map(RowRoles.ChainRow::row).collect(Collectors.toSet());
        List<Integer> all = IntStream.range(0, hour.firstCapacity + hour.form.capacities.length)
                .mapToObj(hour::borderVertex)
                .toList();
        Set<Integer> order = new LinkedHashSet<>(all.subList(0, hour.firstCapacity));
        for (int hub : hubs) {
            order.addAll(hour.neighbours(hub).keySet());
            for (int chain : hour.neighbours(hub).keySet().stream()
                    .filter(chains::contains)
                    .toList()) {
                order.addAll(hour.neighbours(chain).keySet());
                order.addAll(hour.neighbours(hour.nextHourVertex(chain)).keySet());
            }
        }
        order.addAll(all);
        return order.stream().filter(vertex -> hour.borderPlace(vertex) >= 0).toList();
    }

    private void eliminateNarrowest() {
        Map.Entry<Integer, Set<Integer>> narrowest =
                Collections.min(touched.entrySet(), Comparator.comparingInt(hub -> columns(hub.getValue())));
        Integer hub = narrowest.getKey();
        Set<Integer> linked = narrowest.getValue();
        touched.remove(hub);
        linked.remove(hub);
        for (Set<Integer> rows : touched.values()) {
            if (rows.remove(hub)) {
                rows.addAll(linked);
            }
        }
        List<Integer> joined = new ArrayList<>();
        branches.stream().filter(branch -> branch.touched.contains(hub)).forEach(branch -> joined.addAll(branch.hubs));
        branches.removeIf(branch -> branch.touched.contains(hub));
        joined.add(hub);
        branches.add(new Branch(joined, linked));
    }

    private int columns(Set<Integer> rows) {
        return rows.stream()
                .mapToInt(row -> touched.containsKey(row) ? HUB_COLUMNS : 2)
                .sum();
    }
}
