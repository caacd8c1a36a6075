package org.redzed.filtration.alpha;

import org.redzed.core.Workspace;

/**
 * Fetches records of a long array in a sorted order, some at a time. A loop that only copies lets
 * the processor wait for many of them at once, which a loop that branches on each does not.
 */
final class Batch {
  static final int SIZE = 256;

  private final int[] records;
  private final int width;
  private final int[] fetched;
  private final Workspace workspace;

  /** Each record is {@code width} ints. */
  Batch(int[] records, int width, Workspace workspace) {
    this.records = records;
    this.width = width;
    this.workspace = workspace;
    fetched = workspace.ints((long) width * SIZE);
  }

  /** The records that a range of the order names. The next call overwrites them. */
  int[] fetch(int[] order, int from, int to) {
    for (int k = 0; k < width; k++) {
      for (int i = from; i < to; i++) {
        fetched[width * (i - from) + k] = records[width * order[i] + k];
      }
    }
    workspace.budget().work(8L * (to - from));
    return fetched;
  }
}
