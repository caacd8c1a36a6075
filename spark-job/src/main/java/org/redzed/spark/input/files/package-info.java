/** Files that tasks read with the engine's own readers. */
@NullMarked
package org.redzed.spark.input.files;

import org.jspecify.annotations.NullMarked;
