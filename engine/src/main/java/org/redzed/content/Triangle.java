package org.redzed.content;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Budget;
import org.redzed.core.Internal;
import org.redzed.settings.Geometry;
import org.redzed.space.DistanceMatrix;
import org.redzed.space.Space;
import org.redzed.value.Fingerprint;

/** The distances of a matrix below its diagonal, row by row, and perhaps its vertices' births. */
@Internal
public final class Triangle implements Content.Spatial {
  private static final long serialVersionUID = 1;

  private final int size;
  private final double[] distances;
  private final double @Nullable [] births;

  Triangle(int size, double[] distances, double @Nullable [] births) {
    this.size = size;
    this.distances = distances;
    this.births = births;
  }

  /** Where a row starts, which is also the length of the triangle above it. */
  public static int rowStart(int row) {
    return (int) ((long) row * (row - 1) / 2);
  }

  @Override
  public int rowCount() {
    return size;
  }

  @Override
  public int pointCount(int from, int to) {
    return to - from;
  }

  @Override
  public Triangle rows(int from, int to) {
    double[] part = new double[rowStart(to - from)];
    for (int row = 1; row < to - from; row++) {
      System.arraycopy(distances, rowStart(from + row) + from, part, rowStart(row), row);
    }
    return new Triangle(
        to - from, part, births == null ? null : Arrays.copyOfRange(births, from, to));
  }

  @Override
  public void addTo(Fingerprint fingerprint) {
    fingerprint.add("matrix").add(distances).add(births == null ? new double[0] : births);
  }

  @Override
  public long bytes() {
    return 8L * distances.length + (births == null ? 0 : 8L * size);
  }

  @Override
  public Space space(Geometry geometry, Budget budget) {
    return DistanceMatrix.ofLowerTriangle(distances, births);
  }
}
