package org.redzed.content;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import org.redzed.core.Budget;
import org.redzed.core.Internal;
import org.redzed.rows.SortedRows;
import org.redzed.settings.Cutting;
import org.redzed.settings.Geometry;
import org.redzed.settings.Kind;
import org.redzed.space.Metric;
import org.redzed.space.PointCloud;
import org.redzed.space.Space;
import org.redzed.value.Fingerprint;
import org.redzed.value.Numbers;

/** The rows of a cloud or a series. Point i is rows i, i + delay, and so on, side by side. */
@Internal
public final class Coordinates implements Content.Spatial {
  private static final long serialVersionUID = 1;
  private static final int DEFAULT_EMBEDDING = 3;

  private final double[] values;
  private final int width;
  private final int copies;
  private final int delay;

  private Coordinates(double[] values, int width, int copies, int delay) {
    this.values = values;
    this.width = width;
    this.copies = copies;
    this.delay = delay;
  }

  public static Coordinates gather(
      SortedRows rows, Kind kind, Cutting cutting, Consumer<String> warnings) {
    int width = rows.moveTo(0).length();
    String first = rows.position();
    if (width == 0) {
      throw rows.refusal("the row is empty; give every point a coordinate");
    }
    double[] values = new double[(int) rows.valueCount()];
    for (int row = 0; row < rows.count(); row++) {
      if (rows.moveTo(row).length() != width) {
        throw rows.refusal(
            "the row has %s, and %s has %d; give every row the same number"
                .formatted(Numbers.count(rows.length(), "value"), first, width));
      }
      rows.copyTo(values, row * width);
    }
    if (kind == Kind.POINTS) {
      if (width == rows.count() && MatrixRows.looksLikeDistances(rows)) {
        warnings.accept(
            "the points form a symmetric square with a zero diagonal; if these are distances, pass"
                + " --kind distance");
      }
      return new Coordinates(values, width, 1, 1);
    }
    int copies = width == 1 || cutting.embeds() ? DEFAULT_EMBEDDING : 1;
    return new Coordinates(
        values,
        width,
        Objects.requireNonNullElse(cutting.embedDim(), copies),
        Objects.requireNonNullElse(cutting.embedDelay(), 1));
  }

  /** The rows from a point's first to its last. */
  public long span() {
    return (copies - 1L) * delay + 1;
  }

  public int dimension() {
    return (int) Math.min(Integer.MAX_VALUE, (long) width * copies);
  }

  @Override
  public int rowCount() {
    return values.length / width;
  }

  @Override
  public int pointCount(int from, int to) {
    return (int) (to - from - span() + 1);
  }

  @Override
  public Coordinates rows(int from, int to) {
    return new Coordinates(
        Arrays.copyOfRange(values, from * width, to * width), width, copies, delay);
  }

  @Override
  public void addTo(Fingerprint fingerprint) {
    fingerprint.add("coordinates").add(width).add(copies).add(values);
  }

  @Override
  public long bytes() {
    return 8L * values.length;
  }

  @Override
  public Space space(Geometry geometry, Budget budget) {
    double[] points = copies == 1 ? values : embedded(budget);
    Metric metric = geometry.metric();
    long derived =
        switch (metric) {
          case EUCLIDEAN, MANHATTAN, CHEBYSHEV, HAMMING -> 0;
          case HAVERSINE -> 12L * points.length;
          default -> 8L * points.length;
        };
    budget.reserve(derived);
    return PointCloud.of(points, dimension(), metric);
  }

  private double[] embedded(Budget budget) {
    int count = pointCount(0, rowCount());
    double[] points = budget.doubles((long) count * dimension());
    for (int point = 0; point < count; point++) {
      copyPoint(point, points, point * copies * width);
    }
    return points;
  }

  private void copyPoint(int point, double[] target, int at) {
    for (int copy = 0; copy < copies; copy++) {
      System.arraycopy(values, (point + copy * delay) * width, target, at + copy * width, width);
    }
  }
}
