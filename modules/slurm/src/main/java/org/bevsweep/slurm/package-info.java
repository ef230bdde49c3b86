/** Submitting a sweep to Slurm, and the private Spark cluster that runs it inside each allocation. */
@NullMarked
package org.bevsweep.slurm;

import org.jspecify.annotations.NullMarked;
