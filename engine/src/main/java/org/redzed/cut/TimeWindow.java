package org.redzed.cut;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** One of {@link TimeWindows}. It is a class, as Kryo cannot write records. */
final class TimeWindow implements Serializable {
  static final int BYTES = 64;
  private static final long serialVersionUID = 1;

  final int index;

  /** The keys of its bounds. The end is not part of it. */
  final long start;

  final long end;

  /** Its rows. */
  final int from;

  final int to;

  /** How many they were before any were put on a grid. */
  final int givenRows;

  final boolean mayLackRows;
  final @Nullable String fault;

  TimeWindow(
      int index,
      long start,
      long end,
      int from,
      int to,
      int givenRows,
      boolean mayLackRows,
      @Nullable String fault) {
    this.index = index;
    this.start = start;
    this.end = end;
    this.from = from;
    this.to = to;
    this.givenRows = givenRows;
    this.mayLackRows = mayLackRows;
    this.fault = fault;
  }
}
