package org.redzed.filtration.alpha.delaunay;

import java.math.BigInteger;
import org.redzed.core.Internal;

/**
 * A few sites in whole numbers, for the questions that doubles cannot settle. The last site is the
 * origin, and each other one gives a row: its position, and its squared length less its weight.
 */
@Internal
public final class ExactSimplex {
  private static final int MANTISSA_BITS = 52;

  private final int dimension;
  // Coordinates count in units of 2^exponent, and weights in the square of that.
  private final int exponent;
  private final BigInteger[][] rows;
  private final BigInteger originWeight;

  public ExactSimplex(Sites sites, int... corners) {
    dimension = sites.dimension();
    int lowest = 0;
    for (int site : corners) {
      for (int axis = 0; axis < dimension; axis++) {
        lowest = Math.min(lowest, lowestBit(sites.coordinate(site, axis)));
      }
      lowest = Math.min(lowest, lowestBit(sites.weight(site)) >> 1);
    }
    exponent = lowest;
    int origin = corners[corners.length - 1];
    originWeight = whole(sites.weight(origin), 2 * exponent);
    rows = new BigInteger[corners.length - 1][dimension + 1];
    for (int axis = 0; axis < dimension; axis++) {
      BigInteger start = whole(sites.coordinate(origin, axis), exponent);
      for (int i = 0; i < rows.length; i++) {
        rows[i][axis] = whole(sites.coordinate(corners[i], axis), exponent).subtract(start);
      }
    }
    for (int i = 0; i < rows.length; i++) {
      rows[i][dimension] = originWeight.subtract(whole(sites.weight(corners[i]), 2 * exponent));
    }
  }

  /** The point of equal power to all corners of a full simplex, as seen from the last corner. */
  public double[] centreFromLastCorner() {
    BigInteger[] halves = new BigInteger[dimension];
    for (int i = 0; i < dimension; i++) {
      halves[i] = lift(i);
    }
    BigInteger divisor = determinant(rows).shiftLeft(1);
    double[] centre = new double[dimension];
    for (int axis = 0; axis < dimension; axis++) {
      centre[axis] = quotient(determinant(withColumn(rows, axis, halves)), divisor, exponent);
    }
    return centre;
  }

  /**
   * The power at which the sites' balls first share a point, if that point is in the simplex; and
   * otherwise negative infinity.
   */
  public double powerIfCentred() {
    BigInteger[][] gram = gram();
    BigInteger volume = determinant(gram);
    if (volume.signum() == 0) {
      return Double.NEGATIVE_INFINITY;
    }
    BigInteger[] lifts = new BigInteger[rows.length];
    for (int i = 0; i < rows.length; i++) {
      lifts[i] = lift(i);
    }
    BigInteger originShare = volume.shiftLeft(1);
    BigInteger power = originWeight.multiply(volume).shiftLeft(2).negate();
    for (int i = 0; i < rows.length; i++) {
      BigInteger share = determinant(withColumn(gram, i, lifts));
      originShare = originShare.subtract(share);
      if (share.signum() < 0 || originShare.signum() < 0) {
        return Double.NEGATIVE_INFINITY;
      }
      power = power.add(share.multiply(lifts[i]));
    }
    return quotient(power, volume.shiftLeft(2), 2 * exponent);
  }

  /** Whether the sites are affinely dependent. */
  boolean isFlat() {
    return determinant(gram()).signum() == 0;
  }

  /** For one more site than there are dimensions. */
  int orientation() {
    return determinant(rows).signum();
  }

  /** For two more sites than there are dimensions: the sign of the lifted determinant. */
  int liftedOrientation() {
    BigInteger[] lifts = new BigInteger[rows.length];
    for (int i = 0; i < rows.length; i++) {
      lifts[i] = lift(i);
    }
    return determinant(withColumn(rows, dimension, lifts)).signum();
  }

  private BigInteger lift(int row) {
    return dot(row, row).add(rows[row][dimension]);
  }

  private BigInteger dot(int first, int second) {
    BigInteger sum = BigInteger.ZERO;
    for (int axis = 0; axis < dimension; axis++) {
      sum = sum.add(rows[first][axis].multiply(rows[second][axis]));
    }
    return sum;
  }

  private BigInteger[][] gram() {
    BigInteger[][] gram = new BigInteger[rows.length][rows.length];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j <= i; j++) {
        gram[i][j] = dot(i, j);
        gram[j][i] = gram[i][j];
      }
    }
    return gram;
  }

  private static BigInteger[][] withColumn(BigInteger[][] matrix, int column, BigInteger[] values) {
    BigInteger[][] copy = new BigInteger[matrix.length][];
    for (int i = 0; i < copy.length; i++) {
      copy[i] = matrix[i].clone();
      copy[i][column] = values[i];
    }
    return copy;
  }

  /** Of the leading columns. Each set of rows has its minor worked out once, from smaller sets. */
  private static BigInteger determinant(BigInteger[][] matrix) {
    BigInteger[] minors = new BigInteger[1 << matrix.length];
    minors[0] = BigInteger.ONE;
    for (int set = 1; set < minors.length; set++) {
      int column = Integer.bitCount(set) - 1;
      BigInteger sum = BigInteger.ZERO;
      for (int rest = set; rest != 0; rest &= rest - 1) {
        int row = Integer.numberOfTrailingZeros(rest);
        BigInteger entry = matrix[row][column];
        sum = (column == 0 ? entry : entry.multiply(minors[set ^ (1 << row)])).subtract(sum);
      }
      minors[set] = sum;
    }
    return minors[minors.length - 1];
  }

  private static double quotient(BigInteger dividend, BigInteger divisor, int exponent) {
    int above = Math.max(0, dividend.bitLength() - Long.SIZE);
    int below = Math.max(0, divisor.bitLength() - Long.SIZE);
    double leading =
        dividend.shiftRight(above).doubleValue() / divisor.shiftRight(below).doubleValue();
    return Math.scalb(leading, exponent + above - below);
  }

  /** The exponent of a number's lowest bit that is set; 0 for zero. */
  private static int lowestBit(double value) {
    return value == 0 ? 0 : unitOf(value) + Long.numberOfTrailingZeros(mantissa(value));
  }

  private static BigInteger whole(double value, int exponent) {
    long mantissa = mantissa(value);
    int shift = unitOf(value) - exponent;
    return shift <= 0 && mantissa != 0
        ? BigInteger.valueOf(mantissa >> -shift)
        : BigInteger.valueOf(mantissa).shiftLeft(shift);
  }

  private static int unitOf(double value) {
    return Math.max(Math.getExponent(value), Double.MIN_EXPONENT) - MANTISSA_BITS;
  }

  private static long mantissa(double value) {
    long bits = Double.doubleToRawLongBits(value);
    long hidden = Math.getExponent(value) < Double.MIN_EXPONENT ? 0 : 1L << MANTISSA_BITS;
    long size = (bits & ((1L << MANTISSA_BITS) - 1)) | hidden;
    return bits < 0 ? -size : size;
  }
}
