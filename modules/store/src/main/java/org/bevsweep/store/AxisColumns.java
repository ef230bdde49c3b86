package org.bevsweep.store;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.avro.Schema;
import org.bevsweep.schema.Variant;

/** A column for each extra axis: of numbers if all its values are, and else of text. */
public final class AxisColumns {
    /** The axis of a sweep's table. Its values are names, and stay text. */
    public static final String ROW_NAME = "row_name";

    private static final String WHOLE = "0|-?[1-9]\\d{0,17}";
    private static final String DECIMAL = "-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?";

    /** Numbers by their size, and then text. */
    public static final Comparator<String> LABEL_ORDER = Comparator.comparingDouble(
                    (String label) -> label.matches(DECIMAL) ? Double.parseDouble(label) : Double.POSITIVE_INFINITY)
            .thenComparing(Comparator.naturalOrder());

    private AxisColumns() {}

    /**
     * The names that an axis cannot have, since a table uses them. A column that was added to its table later, and so is marked
     * {@code since}, is not among them: an axis of that name takes its place, so that no user's sweep breaks.
     */
    public static Set<String> reserved() {
        return Arrays.stream(ResultTable.values())
                .flatMap(table -> table.schema(List.of()).getFields().stream())
                .filter(field -> field.getProp("since") == null)
                .map(Schema.Field::name)
                .collect(Collectors.toSet());
    }

    static List<Schema.Field> of(List<Variant> variants) {
        Set<String> names = new TreeSet<>();
        variants.forEach(variant -> names.addAll(variant.getAxes().keySet()));
        return names.stream()
                .map(name -> new Schema.Field(name, Schema.create(type(name, variants)), "An extra axis."))
                .toList();
    }

    public static Object value(String label, Schema.Field column) {
        return switch (column.schema().getType()) {
            case LONG -> Long.valueOf(label);
            case DOUBLE -> Double.valueOf(label);
            default -> label;
        };
    }

    private static Schema.Type type(String axis, List<Variant> variants) {
        if (axis.equals(ROW_NAME) && variants.get(0).getRowName().isPresent()) {
            return Schema.Type.STRING;
        }
        List<String> labels = variants.stream()
                .map(variant -> variant.getAxes().getOrDefault(axis, ""))
                .toList();
        if (labels.stream().allMatch(label -> label.matches(WHOLE))) {
            return Schema.Type.LONG;
        }
        return labels.stream().allMatch(label -> label.matches(DECIMAL)) ? Schema.Type.DOUBLE : Schema.Type.STRING;
    }
}
