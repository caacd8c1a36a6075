package org.redzed.cut;

import java.util.Arrays;
import java.util.function.Consumer;
import org.redzed.content.Content;
import org.redzed.value.Numbers;

/** The rows of a dataset that lack a value. */
final class Gaps {
  private final int[] rows;

  Gaps(Content content) {
    rows = content.gapRows();
  }

  static void noteSkipped(int windows, Consumer<String> notes) {
    if (windows > 0) {
      notes.accept("left out %s with a gap".formatted(Numbers.count(windows, "window")));
    }
  }

  boolean isEmpty() {
    return rows.length == 0;
  }

  /** How many there are from one row up to, and without, another. */
  int between(int from, int to) {
    return countBefore(to) - countBefore(from);
  }

  private int countBefore(int row) {
    int found = Arrays.binarySearch(rows, row);
    return found >= 0 ? found : -found - 1;
  }
}
