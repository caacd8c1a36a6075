package org.redzed.filtration.alpha.delaunay;

/**
 * The lifted determinant to about twice the digits of a double. That settles the tests among points
 * that lie on one sphere but for the rounding of their coordinates. Each number is the sum of a
 * high and a low double, and the last site is the origin.
 */
final class WideDeterminant {
  /**
   * Bounds the error, relative to the sum of the terms' sizes. A term passes through fewer than 30
   * operations, each of which loses under 2^-102 of its operands' size.
   */
  static final double RELATIVE_ERROR = 1e-28;

  private static final double SPLITTER = 0x1p27 + 1;
  private static final int MAX_ROWS = 4;
  // The places of the numbers: the entries row by row, and then a minor for each set of rows.
  private static final int MINORS = MAX_ROWS * MAX_ROWS;
  private static final int PLACES = MINORS + (1 << MAX_ROWS);

  private final Sites sites;
  private final double[] high = new double[PLACES];
  private final double[] low = new double[PLACES];

  WideDeterminant(Sites sites) {
    this.sites = sites;
  }

  /** For two more sites than there are dimensions. */
  double lifted(int[] corners) {
    int rows = corners.length - 1;
    int origin = corners[rows];
    for (int row = 0; row < rows; row++) {
      int lift = MAX_ROWS * row + rows - 1;
      setSum(lift, sites.weight(origin), -sites.weight(corners[row]));
      for (int axis = 0; axis < rows - 1; axis++) {
        int entry = MAX_ROWS * row + axis;
        setSum(entry, sites.coordinate(corners[row], axis), -sites.coordinate(origin, axis));
        addProduct(lift, 1, entry, entry);
      }
    }
    setSum(MINORS, 1, 0);
    int all = (1 << rows) - 1;
    for (int set = 1; set <= all; set++) {
      int column = Integer.bitCount(set) - 1;
      setSum(MINORS + set, 0, 0);
      int sign = column % 2 == 0 ? 1 : -1;
      for (int rest = set; rest != 0; rest &= rest - 1, sign = -sign) {
        int row = Integer.numberOfTrailingZeros(rest);
        addProduct(MINORS + set, sign, MAX_ROWS * row + column, MINORS + (set ^ (1 << row)));
      }
    }
    return high[MINORS + all];
  }

  private void addProduct(int target, int sign, int first, int second) {
    double product = high[first] * high[second];
    double rest =
        productError(high[first], high[second], product)
            + (high[first] * low[second] + low[first] * high[second]);
    double lows = low[target] + sign * rest;
    setSum(target, high[target], sign * product);
    setSum(target, high[target], low[target] + lows);
  }

  // Knuth's sum, which is exact.
  private void setSum(int target, double a, double b) {
    double sum = a + b;
    double shareOfB = sum - a;
    high[target] = sum;
    low[target] = (a - (sum - shareOfB)) + (b - shareOfB);
  }

  // Dekker's product. Math.fma would be far slower on a processor without that instruction.
  private static double productError(double a, double b, double product) {
    double aHigh = upperHalf(a);
    double bHigh = upperHalf(b);
    double aLow = a - aHigh;
    double bLow = b - bHigh;
    return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
  }

  private static double upperHalf(double value) {
    double scaled = SPLITTER * value;
    return scaled - (scaled - value);
  }
}
