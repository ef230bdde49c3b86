package org.bevsweep.report;

import com.google.common.collect.Lists;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Rows of one query, in their order. */
record Facts(List<String> columns, List<Fact> list) {
    Facts where(Predicate<Fact> condition) {
        return new Facts(columns, stream().filter(condition).toList());
    }

    Facts where(String column, String text) {
        return where(fact -> fact.text(column).equals(text));
    }

    Facts without(String... others) {
        return new Facts(
                columns.stream().filter(name -> !List.of(others).contains(name)).toList(), list);
    }

    Facts sorted(Comparator<Fact> order) {
        return new Facts(columns, stream().sorted(order).toList());
    }

    /** The groups that agree in these columns, in the order of their first rows. None is empty. */
    List<Facts> by(String... keys) {
        return stream()
                .collect(Collectors.groupingBy(fact -> fact.values(keys), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(group -> new Facts(columns, group))
                .toList();
    }

    /** The different values of a column. */
    List<String> distinct(String column) {
        return stream().map(fact -> fact.text(column)).distinct().toList();
    }

    long sum(String column) {
        return stream().mapToLong(fact -> fact.whole(column)).sum();
    }

    Fact first() {
        return list.get(0);
    }

    boolean isEmpty() {
        return list.isEmpty();
    }

    Stream<Fact> stream() {
        return list.stream();
    }

    Sheet sheet() {
        String[] all = columns.toArray(String[]::new);
        return new Sheet(columns, Lists.transform(list, fact -> fact.values(all)));
    }
}
