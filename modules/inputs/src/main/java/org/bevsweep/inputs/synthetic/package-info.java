/** The synthetic weather year, and the calendar and random numbers that it shares with the profile generator. */
@NullMarked
package org.bevsweep.inputs.synthetic;

import org.jspecify.annotations.NullMarked;
