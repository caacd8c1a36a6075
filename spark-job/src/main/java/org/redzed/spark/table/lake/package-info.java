/** Delta and Iceberg tables, by path or in the user's catalog. */
@NullMarked
package org.redzed.spark.table.lake;

import org.jspecify.annotations.NullMarked;
