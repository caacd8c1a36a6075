package org.redzed.cut;

import org.redzed.settings.Extent;
import org.redzed.value.ValueType;

/**
 * Tells whether an input holds all the rows of a stretch of time. Nothing says so outright, so it
 * is judged from the spacing of the rows: a series sampled each minute that ends at 23:59 is whole
 * up to midnight.
 */
final class Coverage {
  // Order values that are doubles differ from their grid by rounding.
  private static final double TOLERANCE = 1e-6;

  private final Timeline rows;
  private final double usualStep;
  private final double smallestStep;
  private final Silences silences;

  Coverage(Timeline rows) {
    this.rows = rows;
    double[] steps = rows.steps();
    // Nothing lies between two dates, however few rows there are to show it.
    double least = rows.type() == ValueType.DATE ? Extent.MICROS_PER_DAY : 0;
    usualStep = Math.max(least, Timeline.usual(steps));
    smallestStep = steps.length == 0 ? least : steps[0];
    silences = new Silences(rows, usualStep);
  }

  /** Whether, at the usual spacing, no row before the first or after the last would fall in it. */
  boolean isWhole(long start, long end) {
    return reachesBack(0, start, usualStep) && reachesOn(rows.size() - 1, end, usualStep);
  }

  /**
   * Whether a stretch that is whole may yet lack rows: it lies at an end of an input with uneven
   * spacing, or it meets one of the {@link Silences} or a hole of its own length.
   */
  boolean isDoubtful(long start, long end) {
    int first = rows.firstFrom(start);
    int last = rows.firstFrom(end) - 1;
    if (last < first) {
      return true;
    }
    double length = rows.between(start, end);
    boolean openBefore = first == 0 || isOpen(first - 1, length);
    boolean openAfter = last == rows.size() - 1 || isOpen(last, length);
    return silences.between(first, last)
        || (openBefore && !reachesBack(first, start, smallestStep))
        || (openAfter && !reachesOn(last, end, smallestStep));
  }

  int countRows(long start, long end) {
    return rows.firstFrom(end) - rows.firstFrom(start);
  }

  private boolean isOpen(int afterRow, double length) {
    return rows.distance(afterRow, afterRow + 1) > length
        || silences.between(afterRow, afterRow + 1);
  }

  private boolean reachesBack(int row, long start, double step) {
    return rows.key(row) <= start || rows.between(start, rows.key(row)) < step * (1 - TOLERANCE);
  }

  private boolean reachesOn(int row, long end, double step) {
    return rows.between(rows.key(row), end) <= step * (1 + TOLERANCE);
  }
}
