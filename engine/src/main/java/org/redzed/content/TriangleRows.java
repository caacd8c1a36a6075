package org.redzed.content;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.redzed.core.Internal;
import org.redzed.rows.SortedRows;
import org.redzed.settings.Kind;
import org.redzed.value.Numbers;

/** Checks the numbers of a lower or upper triangle, however they are spread over rows. */
@Internal
public final class TriangleRows {
  private TriangleRows() {}

  public static Triangle gather(SortedRows rows, Kind kind, Consumer<String> warnings) {
    if (isSquareMatrix(rows)) {
      throw rows.refusalOfAll("this is a square matrix, not a triangle; pass --kind distance");
    }
    int size = sizeOf(rows, kind);
    Rounding rounding = Rounding.atScale(largest(rows));
    double[] triangle = new double[Triangle.rowStart(size)];
    int index = 0;
    int low = 0;
    int high = 1;
    for (int row = 0; row < rows.count(); row++) {
      rows.moveTo(row);
      for (int column = 0; column < rows.length(); column++) {
        double distance = MatrixRows.distance(rows, column, rounding, false);
        if (kind == Kind.LOWER_DISTANCE) {
          triangle[index++] = distance;
        } else {
          triangle[Triangle.rowStart(high) + low] = distance;
          if (++high == size) {
            high = ++low + 1;
          }
        }
      }
    }
    if (!hasDiagonal(triangle, size, rounding) || hasEmptyRow(rows)) {
      return new Triangle(size, triangle, null);
    }
    if (!isStaircase(rows, kind)) {
      warnings.accept(
          "there is a 0 wherever a diagonal would be, so it was read as one; if those are distances,"
              + " give the whole matrix with --kind distance");
    }
    return withoutDiagonal(triangle, size);
  }

  /**
   * A triangle with its diagonal reads as one of a point more, in which each point is 0 from the
   * next. All its distances would then be 0, if they obeyed the triangle inequality.
   */
  private static boolean hasDiagonal(double[] triangle, int size, Rounding rounding) {
    return IntStream.range(1, size)
            .allMatch(point -> rounding.isZero(triangle[Triangle.rowStart(point + 1) - 1]))
        && Arrays.stream(triangle)
            .anyMatch(distance -> Double.isFinite(distance) && !rounding.isZero(distance));
  }

  /** A label without values stands for a row whose only entry would be the diagonal's. */
  private static boolean hasEmptyRow(SortedRows rows) {
    return rows.moveTo(0).length() == 0 || rows.moveTo(rows.count() - 1).length() == 0;
  }

  private static Triangle withoutDiagonal(double[] triangle, int size) {
    double[] inner = new double[Triangle.rowStart(size - 1)];
    for (int point = 1; point < size - 1; point++) {
      System.arraycopy(
          triangle, Triangle.rowStart(point + 1), inner, Triangle.rowStart(point), point);
    }
    return new Triangle(size - 1, inner, null);
  }

  private static int sizeOf(SortedRows rows, Kind kind) {
    long count = rows.valueCount();
    int size = (int) ((1 + Math.sqrt(1 + 8.0 * count)) / 2);
    long below = (long) size * (size - 1) / 2;
    if (below != count) {
      throw rows.moveTo(rows.count() - 1)
          .refusal(
              "the %s up to here are no triangle: %d points have %d distances, and %d have %d; look for a lost value, or choose another --kind"
                  .formatted(Numbers.count(count, "number"), size, below, size + 1, below + size));
    }
    MatrixRows.requireSize(rows, size);
    boolean lower = isStaircase(rows, Kind.LOWER_DISTANCE);
    boolean upper = isStaircase(rows, Kind.UPPER_DISTANCE);
    if (lower != upper && lower != (kind == Kind.LOWER_DISTANCE)) {
      throw rows.refusalOfAll(
          lower
              ? "the rows grow, as those of a lower triangle do; pass --kind lower-distance"
              : "the rows shrink, as those of an upper triangle do; pass --kind upper-distance");
    }
    return size;
  }

  private static boolean isSquareMatrix(SortedRows rows) {
    return rows.count() > 1
        && IntStream.range(0, rows.count())
            .allMatch(i -> rows.moveTo(i).length() == rows.count() && !(rows.get(i) > 0));
  }

  /** Whether the rows are those of a triangle of this kind, with or without its empty row. */
  private static boolean isStaircase(SortedRows rows, Kind kind) {
    int first = rows.moveTo(0).length();
    int step = kind == Kind.LOWER_DISTANCE ? 1 : -1;
    return Math.min(first, rows.moveTo(rows.count() - 1).length()) <= 1
        && IntStream.range(0, rows.count())
            .allMatch(i -> rows.moveTo(i).length() == first + step * i);
  }

  private static double largest(SortedRows rows) {
    double largest = 0;
    for (int row = 0; row < rows.count(); row++) {
      rows.moveTo(row);
      for (int column = 0; column < rows.length(); column++) {
        double value = rows.get(column);
        largest = value > largest && Double.isFinite(value) ? value : largest;
      }
    }
    return largest;
  }
}
