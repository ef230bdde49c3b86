package org.bevsweep.inputs;

import java.util.List;

/** Bad input. Each problem names its file and place, what is wrong, and the remedy; no stack trace is needed. */
public final class InputException extends RuntimeException {
    private final List<String> problems;

    public InputException(List<String> problems) {
        super(String.join("\n", problems));
        this.problems = List.copyOf(problems);
    }

    /** A single problem, worded as by {@link Problems#add}. */
    public InputException(Object place, String fault, String remedy) {
        this(List.of(Problems.sentence(place, fault, remedy)));
    }

    public List<String> problems() {
        return problems;
    }
}
