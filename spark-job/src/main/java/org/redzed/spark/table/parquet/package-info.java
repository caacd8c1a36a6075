/** Writes and reads the Parquet files of the tables. */
@NullMarked
package org.redzed.spark.table.parquet;

import org.jspecify.annotations.NullMarked;
