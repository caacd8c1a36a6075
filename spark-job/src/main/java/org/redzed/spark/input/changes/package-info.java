/**
 * Remembers which files the stored diagrams came from, so that an update reads only what changed.
 */
@NullMarked
package org.redzed.spark.input.changes;

import org.jspecify.annotations.NullMarked;
