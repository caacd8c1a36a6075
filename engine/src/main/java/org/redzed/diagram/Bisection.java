package org.redzed.diagram;

import java.util.function.IntPredicate;

/** Binary search on a condition. */
final class Bisection {
  private Bisection() {}

  /** The first index at which a condition starts to hold for good; the size if it never does. */
  static int first(int size, IntPredicate holds) {
    int low = 0;
    int high = size;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (holds.test(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
