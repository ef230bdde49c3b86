/** A frozen sweep on Spark: what is left to do, the driver and its tasks. */
@NullMarked
package org.bevsweep.sweep.run;

import org.jspecify.annotations.NullMarked;
