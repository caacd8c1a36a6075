/**
 * A run's output: what an update must match, and the seam {@link org.redzed.spark.table.Store} to
 * each kind of place that keeps the tables.
 */
@NullMarked
package org.redzed.spark.table;

import org.jspecify.annotations.NullMarked;
