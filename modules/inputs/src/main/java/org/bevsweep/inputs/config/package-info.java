/** Strict reading of HOCON into records. */
@NullMarked
package org.bevsweep.inputs.config;

import org.jspecify.annotations.NullMarked;
