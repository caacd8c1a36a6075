package org.redzed.space;

import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.core.InvalidInputException;

/**
 * A length for every pair of up to 65,536 vertices; an infinite one means no edge. Floats stay
 * floats in memory. A lower triangle lists d(1,0), d(2,0), d(2,1), d(3,0) and so on.
 */
public final class DistanceMatrix implements Space {
  @Internal public static final int MAX_SIZE = 65_536;

  // The triangle is in one of the two arrays, and the other is empty.
  private final double[] doubles;
  private final float[] floats;
  private final double @Nullable [] births;
  private final int size;

  private DistanceMatrix(double[] doubles, float[] floats, double @Nullable [] births) {
    this.doubles = doubles;
    this.floats = floats;
    this.births = births;
    int count = doubles.length + floats.length;
    size = (int) Math.round((1 + Math.sqrt(1 + 8.0 * count)) / 2);
    if ((long) size * (size - 1) / 2 != count) {
      throw new InvalidInputException(
          "%d numbers are no triangle: n points have n(n-1)/2 distances".formatted(count));
    }
    Lengths.checkBirths(births, size);
    for (int i = 1; i < size; i++) {
      for (int j = 0; j < i; j++) {
        Lengths.check(distance(i, j), i, j, births != null);
      }
    }
  }

  public static DistanceMatrix ofLowerTriangle(double[] triangle) {
    return ofLowerTriangle(triangle, null);
  }

  public static DistanceMatrix ofLowerTriangle(float[] triangle) {
    return ofLowerTriangle(triangle, null);
  }

  /** With births, an edge enters at the largest of its length and its ends' births. */
  public static DistanceMatrix ofLowerTriangle(double[] triangle, double @Nullable [] births) {
    return new DistanceMatrix(triangle, new float[0], births);
  }

  /** With births, an edge enters at the largest of its length and its ends' births. */
  public static DistanceMatrix ofLowerTriangle(float[] triangle, double @Nullable [] births) {
    return new DistanceMatrix(new double[0], triangle, births);
  }

  /** Copies a square matrix, which must be symmetric with a zero diagonal. */
  public static DistanceMatrix ofSquare(double[][] rows) {
    double[] triangle = new double[triangleLength(rows.length)];
    for (int i = 0; i < rows.length; i++) {
      requireSquare(i, rows[i].length, rows.length);
      for (int j = 0; j <= i; j++) {
        requireMirrored(i, j, rows[i][j], rows[j][i]);
      }
      System.arraycopy(rows[i], 0, triangle, rowStart(i), i);
    }
    return ofLowerTriangle(triangle);
  }

  /** Copies a square matrix, which must be symmetric with a zero diagonal. */
  public static DistanceMatrix ofSquare(float[][] rows) {
    float[] triangle = new float[triangleLength(rows.length)];
    for (int i = 0; i < rows.length; i++) {
      requireSquare(i, rows[i].length, rows.length);
      for (int j = 0; j <= i; j++) {
        requireMirrored(i, j, rows[i][j], rows[j][i]);
      }
      System.arraycopy(rows[i], 0, triangle, rowStart(i), i);
    }
    return ofLowerTriangle(triangle);
  }

  @Override
  public int size() {
    return size;
  }

  public double distance(int first, int second) {
    if (first == second) {
      return 0;
    }
    int index = rowStart(Math.max(first, second)) + Math.min(first, second);
    return floats.length == 0 ? doubles[index] : floats[index];
  }

  /** Fills {@code row[from .. to)} with the distances from a vertex to those vertices. */
  @Internal
  public void copyRow(int vertex, int from, int to, double[] row) {
    int start = rowStart(vertex);
    int diagonal = Math.max(from, Math.min(to, vertex));
    if (floats.length > 0) {
      for (int j = from; j < diagonal; j++) {
        row[j] = floats[start + j];
      }
    } else if (from < diagonal) {
      System.arraycopy(doubles, start + from, row, from, diagonal - from);
    }
    for (int j = diagonal; j < to; j++) {
      row[j] = distance(j, vertex);
    }
  }

  @Internal
  public double @Nullable [] births() {
    return births;
  }

  private static int rowStart(int row) {
    return (int) (((long) row * (row - 1)) >> 1);
  }

  private static int triangleLength(int size) {
    if (size < 1 || size > MAX_SIZE) {
      throw new InvalidInputException(
          "a matrix has 1 to %d rows, not %d; give a larger space as points or as an edge list"
              .formatted(MAX_SIZE, size));
    }
    return rowStart(size);
  }

  private static void requireSquare(int row, int length, int size) {
    if (length != size) {
      throw new InvalidInputException(
          "row %d has %d entries; a square matrix needs %d".formatted(row, length, size));
    }
  }

  private static void requireMirrored(int i, int j, double below, double above) {
    if (i == j && below != 0) {
      throw new InvalidInputException(
          "entry (%d, %d) is %s; set the diagonal to 0".formatted(i, j, below));
    }
    if (below != above && !Double.isNaN(below)) {
      throw new InvalidInputException(
          "entry (%d, %d) is %s and its mirror is %s; make the matrix symmetric"
              .formatted(i, j, below, above));
    }
  }
}
