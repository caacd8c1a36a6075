package org.redzed.space;

import org.redzed.core.Internal;
import org.redzed.core.InvalidInputException;

/** Points with finite coordinates, and a metric. Distances are worked out as they are needed. */
public final class PointCloud implements Space {
  private final double[] coordinates;
  private final int dimension;
  private final NormedCloud embedding;

  private PointCloud(double[] coordinates, int dimension, Metric metric) {
    if (dimension < 1 || coordinates.length % dimension != 0) {
      throw new InvalidInputException(
          "%d numbers are not points of %d coordinates".formatted(coordinates.length, dimension));
    }
    for (int i = 0; i < coordinates.length; i++) {
      if (!Double.isFinite(coordinates[i])) {
        throw new InvalidInputException(
            "coordinate %d of point %d is %s; remove the point or give it a finite value"
                .formatted(i % dimension, i / dimension, coordinates[i]));
      }
    }
    this.coordinates = coordinates;
    this.dimension = dimension;
    this.embedding = NormedCloud.of(coordinates, dimension, metric);
  }

  /** A Euclidean cloud with one array per point. */
  public static PointCloud of(double[][] points) {
    return of(points, Metric.EUCLIDEAN);
  }

  /** A cloud with one array per point. */
  public static PointCloud of(double[][] points, Metric metric) {
    int dimension = points.length == 0 ? 2 : points[0].length;
    double[] flat = new double[Math.multiplyExact(points.length, dimension)];
    for (int i = 0; i < points.length; i++) {
      if (points[i].length != dimension) {
        throw new InvalidInputException(
            "point %d has %d coordinates and point 0 has %d; give all points the same number"
                .formatted(i, points[i].length, dimension));
      }
      System.arraycopy(points[i], 0, flat, i * dimension, dimension);
    }
    return new PointCloud(flat, dimension, metric);
  }

  /** A cloud whose coordinates come point by point. */
  public static PointCloud of(double[] coordinates, int dimension, Metric metric) {
    return new PointCloud(coordinates, dimension, metric);
  }

  /** A cloud whose coordinates come point by point. Distances are computed in double. */
  public static PointCloud of(float[] coordinates, int dimension, Metric metric) {
    double[] wide = new double[coordinates.length];
    for (int i = 0; i < wide.length; i++) {
      wide[i] = coordinates[i];
    }
    return new PointCloud(wide, dimension, metric);
  }

  @Override
  public int size() {
    return coordinates.length / dimension;
  }

  public int dimension() {
    return dimension;
  }

  public double coordinate(int point, int axis) {
    return coordinates[point * dimension + axis];
  }

  public double distance(int first, int second) {
    return embedding.length(embedding.key(first, second));
  }

  @Internal
  public NormedCloud embedding() {
    return embedding;
  }
}
