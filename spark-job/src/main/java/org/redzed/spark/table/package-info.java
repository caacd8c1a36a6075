/**
 * The stored tables: their columns, what an update must match, and the seam {@link
 * org.redzed.spark.table.Store}.
 */
@NullMarked
package org.redzed.spark.table;

import org.jspecify.annotations.NullMarked;
