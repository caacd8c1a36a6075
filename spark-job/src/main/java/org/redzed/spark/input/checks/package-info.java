/** Looks into Parquet and JSON files before Spark reads them. */
@NullMarked
package org.redzed.spark.input.checks;

import org.jspecify.annotations.NullMarked;
