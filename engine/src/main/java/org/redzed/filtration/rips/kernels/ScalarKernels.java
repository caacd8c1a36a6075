package org.redzed.filtration.rips.kernels;

import java.util.Arrays;
import org.redzed.core.Budget;

/** The kernels in plain Java. The vector ones use these for the ends of rows. */
final class ScalarKernels implements Kernels {
  // Added to a key in place of a branch. Adding -0 changes no bit of any number.
  private static final double[] KEEP_OR_RULE_OUT = {-0.0, Double.POSITIVE_INFINITY};

  @Override
  public String name() {
    return "scalar";
  }

  @Override
  public void squaredDistances(double[][] axes, int point, int from, int to, double[] row) {
    double[] first = axes[0];
    double origin = first[point];
    for (int i = from; i < to; i++) {
      row[i] = (first[i] - origin) * (first[i] - origin);
    }
    for (int k = 1; k < axes.length; k++) {
      addSquares(axes[k], axes[k][point], from, to, row);
    }
  }

  @Override
  public void squaredDistanceTable(
      double[] coordinates, int dimension, double[][] rows, Budget budget) {
    int width = Math.min(MAX_PANEL, rows.length);
    double[][] axes = new double[dimension][width];
    double[] sums = new double[width];
    for (int block = 0; block < rows.length; block += width) {
      for (int i = 0; i < Math.min(width, rows.length - block); i++) {
        for (int k = 0; k < dimension; k++) {
          axes[k][i] = coordinates[(block + i) * dimension + k];
        }
      }
      for (int point = block; point < rows.length; point++) {
        int count = Math.min(width, point - block + 1);
        int start = point * dimension;
        Arrays.fill(sums, 0);
        for (int k = 0; k + 1 < dimension; k += 2) {
          addTwoSquares(
              axes[k],
              coordinates[start + k],
              axes[k + 1],
              coordinates[start + k + 1],
              count,
              sums);
        }
        if (dimension % 2 == 1) {
          addSquares(axes[dimension - 1], coordinates[start + dimension - 1], 0, count, sums);
        }
        System.arraycopy(sums, 0, rows[point], block, count);
        budget.work(16L * dimension);
      }
    }
  }

  @Override
  public int select(double[] keys, int from, int to, double above, double upTo, int[] positions) {
    return append(keys, from, to, above, upTo, positions, 0);
  }

  @Override
  public void ruleOut(double[] keys, double[] witness, int count) {
    ruleOutRange(keys, witness, 0, count);
  }

  @Override
  public void keepGreater(double[] keys, double[] others, int count) {
    for (int i = 0; i < count; i++) {
      keys[i] = Math.max(keys[i], others[i]);
    }
  }

  @Override
  public void takeBelow(double[] keys, int count, double bound, long[] bits, int start) {
    for (int from = 0; from < count; from += Long.SIZE) {
      long word = 0;
      for (int i = Math.min(count, from + Long.SIZE) - 1; i >= from; i--) {
        long isBelow = Double.doubleToRawLongBits(keys[i] + 0.0 - bound) >>> 63;
        keys[i] += KEEP_OR_RULE_OUT[(int) isBelow];
        word = word << 1 | isBelow;
      }
      bits[start + (from >> 6)] = word;
    }
  }

  @Override
  public long withoutLandmark(Landmarks landmarks, int vertex, double[] keys, int from, int to) {
    long[] first = landmarks.first;
    long[] second = landmarks.second;
    long firstLegs = first[vertex];
    long secondLegs = second[vertex];
    long word = 0;
    for (int i = from; i < to; i++) {
      long key = Double.doubleToRawLongBits(keys[i]);
      long over = key - landmarks.base;
      long level = ((over >>> landmarks.shift) & Landmarks.TOP_LEVEL) * Landmarks.ONES;
      long nearer =
          ((level + firstLegs) & (level + first[i])) | ((level + secondLegs) & (level + second[i]));
      long hasNone = ((nearer & Landmarks.SIGNS) >>> 1) - 1;
      word = word >>> 1 | ((hasNone | over | key) & Long.MIN_VALUE);
    }
    return word >>> (Long.SIZE - (to - from));
  }

  @Override
  public int positionOfLeast(double[] keys, int count) {
    int position = 0;
    double least = keys[0];
    for (int i = 1; i < count; i++) {
      if (keys[i] < least) {
        least = keys[i];
        position = i;
      }
    }
    return position;
  }

  // Four words at a time: a row is too short for the compiler's own unrolling to pay.
  @Override
  public boolean covers(long[] bits, int cover, int first, int second, int length) {
    for (int i = 0; i < length; i += ROW_STEP) {
      long missed =
          (bits[first + i] & bits[second + i] & ~bits[cover + i])
              | (bits[first + i + 1] & bits[second + i + 1] & ~bits[cover + i + 1])
              | (bits[first + i + 2] & bits[second + i + 2] & ~bits[cover + i + 2])
              | (bits[first + i + 3] & bits[second + i + 3] & ~bits[cover + i + 3]);
      if (missed != 0) {
        return false;
      }
    }
    return true;
  }

  // No predictor could follow a branch on the keys, so the signs of two differences decide. Adding
  // zero keeps -0 out of them.
  static int append(
      double[] keys, int from, int to, double above, double upTo, int[] positions, int start) {
    double lower = above + 0.0;
    double upper = upTo + 0.0;
    int count = start;
    for (int i = from; i < to; i++) {
      positions[count] = i;
      long isAbove = Double.doubleToRawLongBits(lower - keys[i]);
      long isBeyond = Double.doubleToRawLongBits(upper - keys[i]);
      count += (int) ((isAbove & ~isBeyond) >>> 63);
    }
    return count;
  }

  static void ruleOutRange(double[] keys, double[] witness, int from, int to) {
    for (int i = from; i < to; i++) {
      keys[i] += KEEP_OR_RULE_OUT[witness[i] <= keys[i] ? 1 : 0];
    }
  }

  private static void addTwoSquares(
      double[] first,
      double firstOrigin,
      double[] second,
      double secondOrigin,
      int count,
      double[] row) {
    for (int i = 0; i < count; i++) {
      double firstStep = first[i] - firstOrigin;
      double secondStep = second[i] - secondOrigin;
      row[i] = row[i] + firstStep * firstStep + secondStep * secondStep;
    }
  }

  private static void addSquares(double[] axis, double origin, int from, int to, double[] row) {
    for (int i = from; i < to; i++) {
      row[i] += (axis[i] - origin) * (axis[i] - origin);
    }
  }
}
