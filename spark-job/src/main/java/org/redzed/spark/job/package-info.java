/** One run from input to stored tables: its batches, its progress and its summary. */
@NullMarked
package org.redzed.spark.job;

import org.jspecify.annotations.NullMarked;
