package org.redzed.content;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import org.redzed.core.Budget;
import org.redzed.core.Internal;
import org.redzed.rows.SortedRows;
import org.redzed.settings.Cutting;
import org.redzed.settings.Geometry;
import org.redzed.settings.Kind;
import org.redzed.settings.Settings;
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
  // One for each row, or none.
  private final double[] radii;
  private final double[] cell;

  private Coordinates(
      double[] values, int width, int copies, int delay, double[] radii, double[] cell) {
    this.values = values;
    this.width = width;
    this.copies = copies;
    this.delay = delay;
    this.radii = radii;
    this.cell = cell;
  }

  public static Coordinates gather(
      SortedRows rows, Kind kind, Settings settings, Consumer<String> warnings) {
    boolean hasRadii = settings.filtration().atoms().radii() != null;
    int leader = 0;
    while (leader < rows.count() - 1 && rows.moveTo(leader).isGap()) {
      leader++;
    }
    int length = Math.max(rows.moveTo(leader).length(), rows.isGap() ? 2 : 0);
    int width = hasRadii ? length - 1 : length;
    String first = rows.position();
    if (width <= 0) {
      throw rows.refusal("the row is empty; give every point a coordinate");
    }
    if ((long) width * rows.count() > rows.valueCount()) {
      requireLength(rows, length, first);
    }
    double[] values = new double[Math.multiplyExact(width, rows.count())];
    double[] radii = new double[hasRadii ? rows.count() : 0];
    for (int row = 0; row < rows.count(); row++) {
      if (rows.moveTo(row).length() == length) {
        rows.copyTo(values, row * width, width);
      } else if (rows.isGap()) {
        Arrays.fill(values, row * width, (row + 1) * width, Double.NaN);
      } else {
        requireLength(rows, length, first);
      }
      if (hasRadii) {
        radii[row] = rows.get(width);
      }
    }
    if (kind == Kind.POINTS && length == rows.count() && MatrixRows.looksLikeDistances(rows)) {
      warnings.accept(
          "the points form a symmetric square with a zero diagonal; if these are distances, pass"
              + " --kind distance");
    }
    Cutting cutting = settings.cutting();
    boolean embedded =
        kind == Kind.SERIES
            && !settings.filtration().usesLevelSets()
            && (width == 1 || cutting.embeds());
    return new Coordinates(
        values,
        width,
        embedded ? Objects.requireNonNullElse(cutting.embedDim(), DEFAULT_EMBEDDING) : 1,
        Objects.requireNonNullElse(cutting.embedDelay(), 1),
        radii,
        rows.shape());
  }

  private static void requireLength(SortedRows rows, int length, String first) {
    for (int row = 0; row < rows.count(); row++) {
      if (rows.moveTo(row).length() != length && !rows.isGap()) {
        throw rows.refusal(
            "the row has %s, and %s has %d; give every row the same number"
                .formatted(Numbers.count(rows.length(), "value"), first, length));
      }
    }
  }

  /** The values in a row. */
  public int width() {
    return width;
  }

  public double value(int row, int column) {
    return values[row * width + column];
  }

  /** A radius for each row; empty without {@code --radii}. Do not change it. */
  public double[] radii() {
    return radii;
  }

  /** The numbers that the input gave for its periodic cell, or none. Do not change it. */
  public double[] cell() {
    return cell;
  }

  /** Other rows of the same width. */
  public Coordinates withValues(double[] others) {
    return new Coordinates(others, width, copies, delay, radii, cell);
  }

  /** The rows from a point's first to its last. */
  public long span() {
    return (copies - 1L) * delay + 1;
  }

  @Override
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
        Arrays.copyOfRange(values, from * width, to * width),
        width,
        copies,
        delay,
        radii.length == 0 ? radii : Arrays.copyOfRange(radii, from, to),
        cell);
  }

  @Override
  public void addTo(Fingerprint fingerprint) {
    fingerprint.add("coordinates").add(width).add(copies).add(values);
    if (radii.length + cell.length > 0) {
      fingerprint.add(radii).add(cell);
    }
  }

  @Override
  public int[] gapRows() {
    IntArrayList gaps = new IntArrayList();
    for (int row = 0; row < rowCount(); row++) {
      boolean gap = radii.length > 0 && Double.isNaN(radii[row]);
      for (int column = 0; column < width; column++) {
        gap |= Double.isNaN(value(row, column));
      }
      if (gap) {
        gaps.add(row);
      }
    }
    return gaps.toIntArray();
  }

  @Override
  public long bytes() {
    return 8L * values.length + 8L * radii.length;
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
