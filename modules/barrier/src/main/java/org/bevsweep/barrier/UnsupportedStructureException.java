package org.bevsweep.barrier;

/** The LP has a shape that no configuration of the model yields, and that the staged barrier cannot factorise. */
final class UnsupportedStructureException extends IllegalArgumentException {
    UnsupportedStructureException(String fault) {
        super("The staged barrier cannot solve this LP: " + fault + ". Use the engine highs.");
    }
}
