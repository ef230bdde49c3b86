/** Parts of the store that users do not need. */
@NullMarked
package org.bevsweep.store.internal;

import org.jspecify.annotations.NullMarked;
