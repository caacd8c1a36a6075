package org.redzed.content;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.rows.SortedRows;
import org.redzed.settings.Geometry;
import org.redzed.settings.Kind;
import org.redzed.space.DistanceMatrix;
import org.redzed.value.Numbers;

/** Checks the rows of a square matrix of distances or correlations, and keeps its lower half. */
@Internal
public final class MatrixRows {
  private static final double CORRELATION_SLACK = 1e-4;
  // The upper half is read column by column; a band of rows at a time keeps that in the cache.
  private static final int BAND = 64;

  private final SortedRows rows;
  private final Geometry geometry;
  private final boolean correlations;
  private final MatrixShape shape;
  private final int size;
  private final Rounding rounding;
  private final boolean usesLower;
  private final boolean usesUpper;

  private MatrixRows(SortedRows rows, Kind kind, Geometry geometry) {
    this.rows = rows;
    this.geometry = geometry;
    this.correlations = kind == Kind.CORRELATION;
    this.shape = MatrixShape.of(rows, correlations);
    this.size = shape.size(rows);
    boolean hasLower = false;
    boolean hasUpper = false;
    double largest = 0;
    for (int given = 0; given < rows.count(); given++) {
      rows.moveTo(given);
      int row = given + shape.firstRow();
      int first = shape.firstColumn(row);
      for (int column = first; column < first + rows.length(); column++) {
        double magnitude = Math.abs(rows.get(column - first));
        hasLower |= column < row && !Double.isNaN(magnitude);
        hasUpper |= column > row && !Double.isNaN(magnitude);
        largest = magnitude > largest && Double.isFinite(magnitude) ? magnitude : largest;
      }
    }
    rounding = Rounding.atScale(largest);
    usesUpper = hasUpper && !(hasLower && geometry.asymmetry() == Geometry.Asymmetry.LOWER);
    usesLower = !usesUpper || (hasLower && geometry.asymmetry() != Geometry.Asymmetry.UPPER);
  }

  /** One half, and the diagonal, may be left empty. */
  public static Triangle gather(
      SortedRows rows, Kind kind, Geometry geometry, Consumer<String> warnings) {
    MatrixRows matrix = new MatrixRows(rows, kind, geometry);
    matrix.checkShape();
    double[] births = matrix.size == rows.count() ? matrix.readDiagonal(warnings) : null;
    return new Triangle(matrix.size, matrix.readDistances(), births);
  }

  /** Whether rows that form a square are symmetric, with a zero diagonal and no negative entry. */
  static boolean looksLikeDistances(SortedRows rows) {
    int size = rows.count();
    if (size < 2 || IntStream.range(0, size).anyMatch(row -> rows.moveTo(row).get(row) != 0)) {
      return false;
    }
    Rounding rounding = new Rounding(0);
    for (int row = 1; row < size; row++) {
      for (int column = 0; column < row; column++) {
        double lower = rows.moveTo(row).get(column);
        if (!(rounding.reconcile(lower, rows.moveTo(column).get(row), null) >= 0)) {
          return false;
        }
      }
    }
    return true;
  }

  static void requireSize(SortedRows rows, long size) {
    if (size > DistanceMatrix.MAX_SIZE) {
      throw rows.refusalOfAll(
          "a matrix of %s is over the limit of %d; give the points, or the short edges with --kind sparse"
              .formatted(Numbers.count(size, "row"), DistanceMatrix.MAX_SIZE));
    }
  }

  private void checkShape() {
    for (int row = 0; shape == MatrixShape.SQUARE && row < size; row++) {
      int length = rows.moveTo(row).length();
      // Empty cells at the end of a row are not counted, and the last row has no upper half.
      int needed = usesUpper && row < size - 1 ? size : usesLower ? row : 0;
      if (length < needed && isSquareElsewhere()) {
        throw rows.moveTo(row)
            .refusal(
                "the row has %s, so value %d of %d is missing; fill it in%s"
                    .formatted(
                        Numbers.count(length, "value"),
                        length + 1,
                        size,
                        correlations ? "" : ", or write inf for no edge"));
      } else if (length > size || length < needed) {
        rows.moveTo(row);
        throw rows.refusal(
            "the row has %s, but the matrix has %s; make it square, or choose another --kind, such as lower-distance, upper-distance or points"
                .formatted(Numbers.count(length, "value"), Numbers.count(size, "row")));
      }
    }
    requireSize(rows, size);
  }

  /** Whether the rows reach the last column, and those that reach the diagonal have one. */
  private boolean isSquareElsewhere() {
    double diagonal = correlations ? 1 : 0;
    return IntStream.range(0, size).map(row -> rows.moveTo(row).length()).max().orElse(0) == size
        && IntStream.range(0, size)
            .noneMatch(
                row ->
                    !geometry.vertexBirths()
                        && Math.abs(rows.moveTo(row).get(row) - diagonal) > CORRELATION_SLACK);
  }

  private double @Nullable [] readDiagonal(Consumer<String> warnings) {
    double[] diagonal = new double[size];
    Arrays.setAll(diagonal, row -> rows.moveTo(row).get(row - shape.firstColumn(row)));
    boolean zeros = Arrays.stream(diagonal).allMatch(rounding::isZero);
    if (correlations && zeros) {
      warnings.accept(
          "the diagonal of these correlations is 0, not 1; if they are distances, pass --kind distance");
      return null;
    }
    for (int row = 0; row < size; row++) {
      String fault = diagonalFault(diagonal[row]);
      if (fault != null) {
        throw rows.moveTo(row).refusal(fault);
      }
    }
    return geometry.vertexBirths() ? diagonal : null;
  }

  private @Nullable String diagonalFault(double entry) {
    if (geometry.vertexBirths()) {
      return entry > Double.NEGATIVE_INFINITY
          ? null
          : "the diagonal holds no birth value; give one, or leave out --vertex-births";
    }
    if (Double.isNaN(entry)
        || (correlations ? Math.abs(entry - 1) <= CORRELATION_SLACK : rounding.isZero(entry))) {
      return null;
    }
    String found = "the diagonal holds " + Numbers.spell(entry);
    if (correlations) {
      return found + ", not 1; scale covariances to correlations, or pass --kind distance";
    }
    return found
        + ", not 0; pass --kind correlation for correlations, --vertex-births for birth values"
        + (usesUpper ? "" : ", or --kind lower-distance for a triangle without its diagonal");
  }

  private double[] readDistances() {
    double[] triangle = new double[Triangle.rowStart(size)];
    for (int row = 1; usesLower && row < size; row++) {
      rows.moveTo(row - shape.firstRow());
      for (int column = 0, start = Triangle.rowStart(row); column < row; column++) {
        triangle[start + column] = entry(column);
      }
    }
    for (int band = 1; usesUpper && band < size; band += BAND) {
      int end = Math.min(size, band + BAND);
      for (int row = 0; row < end - 1; row++) {
        rows.moveTo(row);
        int first = shape.firstColumn(row);
        for (int column = Math.max(band, row + 1); column < end; column++) {
          int index = Triangle.rowStart(column) + row;
          triangle[index] =
              usesLower ? reconcile(triangle[index], row, column) : entry(column - first);
        }
      }
    }
    for (int i = 0; correlations && i < triangle.length; i++) {
      triangle[i] = geometry.correlation().distance(triangle[i]);
    }
    return triangle;
  }

  private double reconcile(double lower, int row, int column) {
    double upper = entry(column);
    double value = rounding.reconcile(lower, upper, geometry.asymmetry());
    if (Double.isNaN(value)) {
      String mirror = rows.moveTo(column).position();
      throw rows.moveTo(row)
          .refusal(
              "the matrix is not symmetric: value %d is %s, but its mirror in %s is %s; choose with --asymmetric mean, min, max, lower or upper"
                  .formatted(column + 1, Numbers.spell(upper), mirror, Numbers.spell(lower)));
    }
    return value;
  }

  private double entry(int column) {
    double value = rows.get(column);
    if (!correlations) {
      return distance(rows, column, rounding, geometry.vertexBirths());
    } else if (Math.abs(value) <= 1 + CORRELATION_SLACK) {
      return Math.max(-1, Math.min(1, value));
    }
    throw rows.refusal(
        Double.isNaN(value)
            ? "value %d is missing or NaN; fill it in, or remove that variable"
                .formatted(column + 1)
            : "value %d is %s, which is no correlation; give values from -1 to 1, or pass --kind distance"
                .formatted(column + 1, Numbers.spell(value)));
  }

  /** A value of the current row as a distance. */
  static double distance(SortedRows rows, int column, Rounding rounding, boolean vertexBirths) {
    double value = rows.get(column);
    if (rounding.allows(value, vertexBirths)) {
      return vertexBirths || value > 0 ? value : 0;
    }
    throw rows.refusal(
        Double.isNaN(value)
            ? "value %d is missing or NaN; fill it in, or write inf for no edge"
                .formatted(column + 1)
            : "value %d is negative (%s); distances are 0 or more, so correct it, or pass --kind correlation or --vertex-births"
                .formatted(column + 1, Numbers.spell(value)));
  }
}
