/**
 * PyPSA networks as their files hold them, in PyPSA's names and units. {@code NetworkFiles} reads one, {@code
 * KnownAttributes} lists what is understood, and {@code NetworkCheck} refuses the rest.
 */
@NullMarked
package org.bevsweep.inputs.network;

import org.jspecify.annotations.NullMarked;
