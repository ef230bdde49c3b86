/** The one reader of tables, for files as people and spreadsheets save them. */
@NullMarked
package org.bevsweep.inputs.table;

import org.jspecify.annotations.NullMarked;
