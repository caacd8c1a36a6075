/** The options that the commands and the DataFrame API share, and their parsing. */
@NullMarked
package org.redzed.spark.options;

import org.jspecify.annotations.NullMarked;
