/** The staged barrier. */
@NullMarked
package org.bevsweep.barrier;

import org.jspecify.annotations.NullMarked;
