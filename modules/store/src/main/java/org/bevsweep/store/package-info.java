/** The results folder. */
@NullMarked
package org.bevsweep.store;

import org.jspecify.annotations.NullMarked;
