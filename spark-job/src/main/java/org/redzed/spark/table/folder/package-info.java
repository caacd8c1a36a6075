/** Tables in a folder: its lock, its journal, and the files that a commit stages. */
@NullMarked
package org.redzed.spark.table.folder;

import org.jspecify.annotations.NullMarked;
