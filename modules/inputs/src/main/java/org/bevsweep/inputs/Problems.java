package org.bevsweep.inputs;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Gathers everything that is wrong with the input, so that the user sees it all at once. */
public final class Problems {
    private final Set<String> found = new LinkedHashSet<>();

    /**
     * Notes a problem.
     *
     * @param place the file, and the line, column or key in it
     * @param fault what is wrong, without a full stop
     * @param remedy what to do, as a sentence
     */
    public void add(Object place, String fault, String remedy) {
        found.add(sentence(place, fault, remedy));
    }

    /** Runs a step that may refuse its input, and keeps its problems in place of its result. */
    public <T> Optional<T> attempt(Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (InputException e) {
            found.addAll(e.problems());
            return Optional.empty();
        }
    }

    public boolean isEmpty() {
        return found.isEmpty();
    }

    public void throwIfAny() {
        if (!found.isEmpty()) {
            throw new InputException(List.copyOf(found));
        }
    }

    /** A remedy for a name that is not among the {@code known} ones: the nearest of them. */
    public static String suggestion(String name, Collection<String> known) {
        LevenshteinDistance distance = LevenshteinDistance.getDefaultInstance();
        return known.stream()
                .sorted()
                .min(Comparator.comparing(
                        candidate -> distance.apply(name.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT))))
                .map(nearest -> "Did you mean \"" + nearest + "\"?")
                .orElse("Remove it.");
    }

    static String sentence(Object place, String fault, String remedy) {
        return place + ": " + fault + ". " + remedy;
    }
}
