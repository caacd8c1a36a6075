/** Summaries and distances of diagrams as Spark SQL functions. */
@NullMarked
package org.redzed.spark.sql;

import org.jspecify.annotations.NullMarked;
