package org.bevsweep.model;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;

/**
 * Hashes a tree of records by its values. Going by reflection means that no parameter can be forgotten; numbers go in
 * as bits, since their decimal form differs between Java versions.
 */
final class Fingerprint {
    private Fingerprint() {}

    static String of(Record root) {
        Hasher hasher = Hashing.sha256().newHasher();
        feed(root, hasher);
        return hasher.hash().toString();
    }

    private static void feed(Object value, Hasher hasher) {
        if (value instanceof Double number) {
            hasher.putDouble(number + 0.0);
        } else if (value instanceof String text) {
            hasher.putInt(text.length()).putString(text, StandardCharsets.UTF_8);
        } else if (value instanceof Optional<?> optional) {
            feed(optional.stream().toList(), hasher);
        } else if (value instanceof List<?> list) {
            hasher.putInt(list.size());
            list.forEach(element -> feed(element, hasher));
        } else if (value instanceof Record record) {
            for (RecordComponent component : record.getClass().getRecordComponents()) {
                feed(read(component, record), hasher);
            }
        } else {
            throw new IllegalArgumentException("No fingerprint for " + value.getClass());
        }
    }

    private static Object read(RecordComponent component, Record record) {
        try {
            return component.getAccessor().invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }
}
