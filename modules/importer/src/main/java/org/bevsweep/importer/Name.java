package org.bevsweep.importer;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bevsweep.inputs.table.Row;
import org.bevsweep.inputs.table.Text;

/** The name of a column, a sheet or a group of rows, searched by whole words whatever their case and punctuation. */
record Name(String text, String key) {
    private static final int LISTED = 12;

    static Name of(String text) {
        return new Name(text, Row.keyOf(text));
    }

    /** Whether it holds one of these words, or words in a row joined by underscores. */
    boolean has(String... phrases) {
        return hasAny(List.of(phrases));
    }

    boolean hasAny(List<String> phrases) {
        String padded = "_" + key + "_";
        return phrases.stream().anyMatch(phrase -> padded.contains("_" + phrase + "_"));
    }

    boolean is(String... keys) {
        return List.of(keys).contains(key);
    }

    /** The first few names, for a message. */
    static String list(Stream<Name> names) {
        List<Name> all = names.toList();
        return all.stream().limit(LISTED).map(Name::toString).collect(Collectors.joining(", "))
                + (all.size() > LISTED ? " and " + (all.size() - LISTED) + " more" : "");
    }

    @Override
    public String toString() {
        return Text.quoted(text);
    }
}
