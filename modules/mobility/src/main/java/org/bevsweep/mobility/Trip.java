package org.bevsweep.mobility;

/** A drive that leaves at a step of the year. */
record Trip(int departure, Place destination, Route route) {
    /** The first step of the stay that follows. */
    int arrival() {
        return departure + route.steps();
    }
}
