/** Turns files and tables into fragments of datasets, on the executors. */
@NullMarked
package org.redzed.spark.input;

import org.jspecify.annotations.NullMarked;
