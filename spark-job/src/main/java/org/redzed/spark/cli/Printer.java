package org.redzed.spark.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Prints a table row by row, in bounded memory. A cell is null, a number, a boolean, a list or a
 * map of cells, or anything else, which counts as its text.
 */
interface Printer extends AutoCloseable {
  void row(List<? extends @Nullable Object> cells);

  /** Ends the table, and leaves the writer open. */
  @Override
  void close();
}
