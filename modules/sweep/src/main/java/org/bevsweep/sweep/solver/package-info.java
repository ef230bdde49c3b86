/** One attempt: its limits, its place on a node, and the process that solves it. */
@NullMarked
package org.bevsweep.sweep.solver;

import org.jspecify.annotations.NullMarked;
