package org.bevsweep.inputs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.assertj.core.api.AbstractStringAssert;
import org.junit.jupiter.api.function.Executable;

/** Assertions on what a user is told about bad input. */
public final class Refusals {
    private Refusals() {}

    /** All the problems, one a line. Fails if the step accepts its input. */
    public static AbstractStringAssert<?> assertRefusal(Executable step) {
        return assertThat(assertThrows(InputException.class, step).getMessage());
    }
}
