/** Turns the rows of a DataFrame into fragments. */
@NullMarked
package org.redzed.spark.input.frame;

import org.jspecify.annotations.NullMarked;
