/** Describes a chart as panels of marks, and draws it as SVG. It knows nothing of sweeps. */
@NullMarked
package org.bevsweep.report.chart;

import org.jspecify.annotations.NullMarked;
