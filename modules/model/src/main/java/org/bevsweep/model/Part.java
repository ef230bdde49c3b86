package org.bevsweep.model;

/** A constraint family for one owner. Its constructor adds it to the LP. */
interface Part {
    /** Enters its capacities, flows and costs at an optimum. */
    void report(Ledger ledger);
}
