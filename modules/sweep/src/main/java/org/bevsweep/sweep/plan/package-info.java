/** From a configuration to a validated list of scenarios. */
@NullMarked
package org.bevsweep.sweep.plan;

import org.jspecify.annotations.NullMarked;
