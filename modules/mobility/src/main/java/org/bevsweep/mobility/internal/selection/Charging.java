package org.bevsweep.mobility.internal.selection;

/** The two ways of charging that one choice must serve. */
enum Charging {
    SMART,
    BIDIRECTIONAL
}
