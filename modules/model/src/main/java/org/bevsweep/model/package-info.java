/** Technologies and cars into an LP, and a solution into results. */
@NullMarked
package org.bevsweep.model;

import org.jspecify.annotations.NullMarked;
