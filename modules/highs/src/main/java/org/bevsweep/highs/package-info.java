/** HiGHS's C API through JNA. */
@NullMarked
package org.bevsweep.highs;

import org.jspecify.annotations.NullMarked;
