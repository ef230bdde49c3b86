/** The plan, the Spark driver, the solver process and the SQL views. */
@NullMarked
package org.bevsweep.sweep;

import org.jspecify.annotations.NullMarked;
