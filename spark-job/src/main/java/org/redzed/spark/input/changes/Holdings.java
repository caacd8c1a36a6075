package org.redzed.spark.input.changes;

import org.redzed.core.Internal;

/**
 * Counts of stored diagrams.
 *
 * @param failures those among them that are failures
 * @param blocked the failures that keep rows from being used
 */
@Internal
public record Holdings(long diagrams, long failures, long blocked) {}
