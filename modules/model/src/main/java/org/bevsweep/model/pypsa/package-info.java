/** Between PyPSA's networks and the model's: {@code Translation} goes one way, and {@code PypsaExport} the other. */
@NullMarked
package org.bevsweep.model.pypsa;

import org.jspecify.annotations.NullMarked;
