/** The profile generator. */
@NullMarked
package org.bevsweep.mobility;

import org.jspecify.annotations.NullMarked;
