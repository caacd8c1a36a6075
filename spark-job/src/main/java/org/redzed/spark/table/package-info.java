/**
 * The stored output: schemas, publishing, locks and updates. {@code docs/tables.md} specifies the
 * format and the order of a commit.
 */
@NullMarked
package org.redzed.spark.table;

import org.jspecify.annotations.NullMarked;
