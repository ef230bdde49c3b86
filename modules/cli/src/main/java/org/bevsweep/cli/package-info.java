/** The commands. */
@NullMarked
package org.bevsweep.cli;

import org.jspecify.annotations.NullMarked;
