/** What a job asks of its input, and what it gets. */
@NullMarked
package org.redzed.spark.input;

import org.jspecify.annotations.NullMarked;
