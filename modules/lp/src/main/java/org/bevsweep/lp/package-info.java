/** A sparse LP with labelled rows and columns, the solver interface, verification and MPS export. */
@NullMarked
package org.bevsweep.lp;

import org.jspecify.annotations.NullMarked;
