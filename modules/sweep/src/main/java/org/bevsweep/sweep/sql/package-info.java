/** Spark SQL on a results folder. */
@NullMarked
package org.bevsweep.sweep.sql;

import org.jspecify.annotations.NullMarked;
