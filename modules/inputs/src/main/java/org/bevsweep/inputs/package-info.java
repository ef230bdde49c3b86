/** Configuration, weather years and profile pools. */
@NullMarked
package org.bevsweep.inputs;

import org.jspecify.annotations.NullMarked;
