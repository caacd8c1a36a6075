package org.redzed.filtration.rips.link;

import org.redzed.core.Workspace;

/**
 * Looks for a vertex adjacent to a whole link. An apex is adjacent to each vertex that an earlier
 * try missed, which soon leaves few candidates.
 */
final class ApexSearch {
  private static final int MAX_FAILURES = 32;
  private static final int RETRY_PERIOD = 16;

  private final Workspace workspace;
  private int[] tries;
  private int[] missedRows;
  // Recent failures, less twice the successes.
  private int failures;
  private int passedOver;

  ApexSearch(Workspace workspace) {
    this.workspace = workspace;
    tries = workspace.ints(0);
    missedRows = workspace.ints(0);
  }

  /** In high dimensions few links are cones. While most searches fail, only a few are made. */
  boolean isWorthTrying() {
    return failures < MAX_FAILURES || ++passedOver % RETRY_PERIOD == 0;
  }

  /** The position of an apex if there is one, else the complement of the best position tried. */
  int find(LinkMatrix links, VertexSet link, int firstTry) {
    long[] rows = links.rows;
    // Only the first word with candidates is kept narrowed; a later one catches up when reached.
    int word = 0;
    long candidates = link.words[0];
    for (int tried = firstTry, count = 0; ; tried = link.position(word, candidates)) {
      int missed = lastMissed(links, link, tried);
      if (missed < 0) {
        failures = Math.max(0, failures - 2);
        return tried;
      }
      if (count == tries.length) {
        tries = workspace.grow(tries, count + 1L);
        missedRows = workspace.grow(missedRows, tries.length);
        workspace.budget().work(count);
      }
      int missedRow = links.row(missed);
      tries[count] = tried;
      missedRows[count++] = missedRow;
      candidates &= rows[missedRow + link.offsets[word]];
      while (candidates == 0) {
        if (++word == link.length) {
          failures = Math.min(failures + 1, 2 * MAX_FAILURES);
          return ~bestTry(links, link, count);
        }
        candidates = link.words[word];
        for (int i = 0, offset = link.offsets[word]; i < count; i++) {
          candidates &= rows[missedRows[i] + offset];
        }
      }
    }
  }

  /** The last position in the link that is not adjacent to the given one, or -1. */
  static int lastMissed(LinkMatrix links, VertexSet link, int position) {
    int row = links.row(position);
    long[] rows = links.rows;
    for (int i = link.length - 1; i >= 0; i--) {
      long missed = link.words[i] & ~rows[row + link.offsets[i]];
      if (missed != 0) {
        return link.offsets[i] << 6 | 63 - Long.numberOfLeadingZeros(missed);
      }
    }
    return -1;
  }

  // Each vertex that the apex misses costs a branch, so counting them pays.
  private int bestTry(LinkMatrix links, VertexSet link, int count) {
    long[] rows = links.rows;
    long best = Long.MAX_VALUE;
    for (int t = 0; t < count; t++) {
      int row = links.row(tries[t]);
      int missed = 0;
      for (int i = 0; i < link.length; i++) {
        missed += Long.bitCount(link.words[i] & ~rows[row + link.offsets[i]]);
      }
      best = Math.min(best, (long) missed << 32 | tries[t]);
    }
    return (int) best;
  }
}
