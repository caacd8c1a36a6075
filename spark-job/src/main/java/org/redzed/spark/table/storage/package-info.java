/** File operations that mean the same on every Hadoop file system. */
@NullMarked
package org.redzed.spark.table.storage;

import org.jspecify.annotations.NullMarked;
