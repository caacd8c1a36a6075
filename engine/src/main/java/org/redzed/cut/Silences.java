package org.redzed.cut;

import it.unimi.dsi.fastutil.ints.IntRBTreeSet;
import it.unimi.dsi.fastutil.ints.IntSortedSet;
import java.util.Arrays;

/**
 * The steps between rows that are too long for a few deleted or lost rows, and so may be input that
 * was not given. A shorter step is one too if it lacks more rows than lie between it and an end or
 * another hole, as after a late row that came alone.
 */
final class Silences {
  /** In usual steps. A long weekend is less. */
  static final int MIN_STEPS = 10;

  // Ascending. Each is given by the row after it.
  private final int[] rowsAfter;

  Silences(Timeline rows, double usualStep) {
    IntSortedSet found = new IntRBTreeSet();
    int earlier = 0;
    int later = rows.size();
    for (int row = 1; row < rows.size(); row++) {
      if (isSilence(rows.distance(row - 1, row) / usualStep, row - earlier)) {
        found.add(row);
        earlier = row;
      }
      int mirrored = rows.size() - row;
      if (isSilence(rows.distance(mirrored - 1, mirrored) / usualStep, later - mirrored)) {
        found.add(mirrored);
        later = mirrored;
      }
    }
    rowsAfter = found.toIntArray();
  }

  /** Whether one lies between two rows. */
  boolean between(int from, int to) {
    int at = Arrays.binarySearch(rowsAfter, from + 1);
    int next = at < 0 ? ~at : at;
    return next < rowsAfter.length && rowsAfter[next] <= to;
  }

  private static boolean isSilence(double steps, int rowsBeside) {
    return steps > MIN_STEPS || Math.rint(steps) - 1 > rowsBeside;
  }
}
