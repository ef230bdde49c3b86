/** Brings published series into a weather folder, and records what was done to each. */
@NullMarked
package org.bevsweep.importer;

import org.jspecify.annotations.NullMarked;
