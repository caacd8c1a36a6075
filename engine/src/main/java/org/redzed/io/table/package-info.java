/** Text tables: their header, the parts that their columns play, and which rows are data. */
@NullMarked
package org.redzed.io.table;

import org.jspecify.annotations.NullMarked;
