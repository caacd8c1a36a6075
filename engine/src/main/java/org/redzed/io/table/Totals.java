package org.redzed.io.table;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The running sums of a table's columns, which tell a row of totals or averages from data. A cell
 * agrees with a figure if it does so to the decimals that it shows, and a gap agrees with any.
 */
final class Totals {
  /** So many of the latest rows can still be tested against the rows above them. */
  static final int RECENT = 2;

  // A row of data agrees by chance in fewer tables than this.
  private static final double UNLIKELY = 1e-4;
  private static final double RARE = 0.01;
  private static final double SUMMING_ERROR = 1e-9;

  private final int width;
  private final double[] sums;
  private final long[] gaps;
  private long rows;
  // The same three, when the current group of rows began.
  private final double[] sumsBefore;
  private final long[] gapsBefore;
  private long rowsBefore;
  // Row r is recent[r % RECENT]. The extremes are those of the earlier rows.
  private final double[][] recent;
  private final double[] least;
  private final double[] most;

  Totals(int width) {
    this.width = width;
    sums = new double[width];
    gaps = new long[width];
    sumsBefore = new double[width];
    gapsBefore = new long[width];
    recent = new double[RECENT][width];
    least = new double[width];
    most = new double[width];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    Arrays.fill(most, Double.NEGATIVE_INFINITY);
    for (double[] row : recent) {
      Arrays.fill(row, Double.NaN);
    }
  }

  void add(double[] values) {
    double[] slot = recent[(int) (rows++ % RECENT)];
    for (int column = 0; column < width; column++) {
      if (slot[column] < least[column]) {
        least[column] = slot[column];
      }
      if (slot[column] > most[column]) {
        most[column] = slot[column];
      }
      double value = values[column];
      slot[column] = value;
      if (Double.isNaN(value)) {
        gaps[column]++;
      } else {
        sums[column] += value;
      }
    }
  }

  /** The next rows may have subtotals of their own. */
  void startGroup() {
    System.arraycopy(sums, 0, sumsBefore, 0, width);
    System.arraycopy(gaps, 0, gapsBefore, 0, width);
    rowsBefore = rows;
  }

  /** Whether a row holds the sums or the means of two or more rows: all, or the group's. */
  boolean agreesWith(double[] row) {
    return chanceOf(row, 0) <= 1;
  }

  /** Whether it agrees so closely that it needs no label to say so. */
  boolean proves(double[] row) {
    return chanceOf(row, 0) < UNLIKELY;
  }

  /** Whether it agrees closely enough for a row that alone lacks its label. */
  boolean suggests(double[] row) {
    return chanceOf(row, 0) < RARE;
  }

  /** Whether it repeats the group's only row, as that group's sums and means do. */
  boolean repeatsLoneRow(double[] row) {
    return rows - rowsBefore == 1 && Arrays.equals(row, recentRow(1));
  }

  /** As {@link #agreesWith}, for the last row that was added. */
  boolean agreesWithLast() {
    return chanceOf(recentRow(1), 1) <= 1;
  }

  /** How far a figure may be from a finite cell that shows it. */
  static double slackOf(double value) {
    return halfOfLastDigit(value) + SUMMING_ERROR * Math.abs(value);
  }

  /** As {@link #proves}, for a row that was added, where 1 is the last. */
  boolean provesRecent(int back) {
    return chanceOf(recentRow(back), back) < UNLIKELY;
  }

  /** Whether a recent row lies as far outside the others as their totals would. */
  boolean endsFarOut() {
    return Arrays.stream(recent)
        .anyMatch(
            row ->
                IntStream.range(0, width)
                    .anyMatch(i -> Math.abs(row[i]) > 2 * Math.max(most[i], -least[i])));
  }

  /** Whether a row holds each column's minimum, each one's maximum, or the count of rows. */
  boolean isExtremeOrCount(double[] row) {
    boolean minima = rows > 1;
    boolean maxima = rows > 1;
    boolean counts = rows > 1;
    for (int column = 0; column < width; column++) {
      double[] range = range(column, 0);
      minima &= row[column] == range[0];
      maxima &= row[column] == range[1];
      counts &= row[column] == rows - gaps[column];
    }
    return minima || maxima || counts;
  }

  /** About how often data would agree as well as this row does; infinite if it does not agree. */
  private double chanceOf(double[] row, int leftOut) {
    return Math.min(
        Math.min(chanceOf(row, leftOut, false, false), chanceOf(row, leftOut, false, true)),
        Math.min(chanceOf(row, leftOut, true, false), chanceOf(row, leftOut, true, true)));
  }

  private double chanceOf(double[] row, int leftOut, boolean ofGroup, boolean mean) {
    double chance = Double.POSITIVE_INFINITY;
    for (int column = 0; column < width; column++) {
      double value = row[column];
      if (Double.isNaN(value)) {
        continue;
      }
      double sum = sums[column] - (ofGroup ? sumsBefore[column] : 0);
      long count = rows - gaps[column] - (ofGroup ? rowsBefore - gapsBefore[column] : 0);
      for (int back = 1; back <= leftOut; back++) {
        double later = recentRow(back)[column];
        sum -= Double.isNaN(later) ? 0 : later;
        count -= Double.isNaN(later) ? 0 : 1;
      }
      if (count < 2 || Double.isInfinite(value)) {
        return Double.POSITIVE_INFINITY;
      }
      double slack = slackOf(value);
      if (!(Math.abs(value - (mean ? sum / count : sum)) <= slack)) {
        return Double.POSITIVE_INFINITY;
      }
      chance = Math.min(1, chance) * chanceOfHit(value, slack, range(column, leftOut));
    }
    return chance;
  }

  private static double chanceOfHit(double value, double slack, double[] range) {
    double largest = Math.max(Math.abs(range[0]), Math.abs(range[1]));
    // The centre of a symmetric shape is its mean, and is often one of its points.
    if (Math.abs(value - (range[0] + range[1]) / 2) <= slack) {
      return 1;
    }
    double beyond =
        Math.abs(value) > 2 * largest ? UNLIKELY / 2 : Math.abs(value) > largest ? 0.01 : 1;
    return beyond * Math.min(1, 2 * slack / (range[1] - range[0]));
  }

  private double[] range(int column, int leftOut) {
    double[] range = {least[column], most[column]};
    for (int back = leftOut + 1; back <= RECENT; back++) {
      double value = recentRow(back)[column];
      range[0] = value < range[0] ? value : range[0];
      range[1] = value > range[1] ? value : range[1];
    }
    return range;
  }

  private double[] recentRow(int back) {
    return recent[Math.floorMod(rows - back, RECENT)];
  }

  private static double halfOfLastDigit(double value) {
    return Math.pow(10, -Math.max(0, BigDecimal.valueOf(value).stripTrailingZeros().scale())) / 2;
  }
}
