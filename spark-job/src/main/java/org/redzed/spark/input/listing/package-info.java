/** Finds the files that the inputs name. */
@NullMarked
package org.redzed.spark.input.listing;

import org.jspecify.annotations.NullMarked;
