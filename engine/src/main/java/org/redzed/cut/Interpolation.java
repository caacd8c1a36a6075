package org.redzed.cut;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.redzed.content.Coordinates;
import org.redzed.settings.Extent;
import org.redzed.settings.Timing;

/** Fills short gaps in each column with the straight line between the values around them. */
final class Interpolation {
  private Interpolation() {}

  /**
   * Whether a gap is short enough.
   *
   * @param values those that are missing in a row
   * @param micros from the first of them to the next known one
   */
  static boolean fills(Timing timing, double values, double micros) {
    Extent longest = timing.longestGap();
    return (longest.isTime() ? micros : values) <= longest.amount().doubleValue();
  }

  /**
   * Leaves long gaps, and those at either end, as they are.
   *
   * @param times null spaces the rows evenly
   */
  static Coordinates fill(Coordinates rows, @Nullable Timeline times, Timing timing) {
    int width = rows.width();
    double[] values = new double[rows.rowCount() * width];
    Arrays.setAll(values, i -> rows.value(i / width, i % width));
    for (int column = 0; column < width; column++) {
      int known = -1;
      for (int row = 0; row < rows.rowCount(); row++) {
        double value = rows.value(row, column);
        if (Double.isNaN(value)) {
          continue;
        }
        if (known >= 0
            && known < row - 1
            && fills(
                timing,
                missingBetween(known, row, times, timing),
                distance(times, known + 1, row))) {
          double before = rows.value(known, column);
          double span = distance(times, known, row);
          for (int gap = known + 1; gap < row; gap++) {
            double part = span == 0 ? 0.5 : distance(times, known, gap) / span;
            values[gap * width + column] = before + (value - before) * part;
          }
        }
        known = row;
      }
    }
    return rows.withValues(values);
  }

  /** On a grid, the rows of a long hole's two ends stand for all its steps. */
  private static double missingBetween(
      int before, int after, @Nullable Timeline times, Timing timing) {
    Extent step = timing.resample();
    return step == null || times == null
        ? after - before - 1
        : Math.rint(times.distance(before, after) / step.amount().doubleValue()) - 1;
  }

  private static double distance(@Nullable Timeline times, int from, int to) {
    return times == null ? to - from : times.distance(from, to);
  }
}
