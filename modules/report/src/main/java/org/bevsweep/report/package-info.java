/** Runs the queries of a report, and turns their rows into the answer, figures, tables and one page. */
@NullMarked
package org.bevsweep.report;

import org.jspecify.annotations.NullMarked;
