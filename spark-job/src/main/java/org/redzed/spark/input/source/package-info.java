/** Picks the source that reads an input, and opens it. */
@NullMarked
package org.redzed.spark.input.source;

import org.jspecify.annotations.NullMarked;
