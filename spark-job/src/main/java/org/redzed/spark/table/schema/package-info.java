/** The columns of the three tables, and how diagrams and bars become their rows. */
@NullMarked
package org.redzed.spark.table.schema;

import org.jspecify.annotations.NullMarked;
