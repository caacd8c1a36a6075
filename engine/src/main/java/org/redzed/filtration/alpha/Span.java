package org.redzed.filtration.alpha;

import org.redzed.core.InvalidInputException;
import org.redzed.core.Workspace;
import org.redzed.space.PointCloud;

/**
 * Points in no more than three coordinates. Constant coordinates are dropped, which is exact.
 * Points in a slanted subspace are turned into it, which rounds them.
 */
final class Span {
  private static final int MOST_AXES = 3;
  // How far a point may be from the subspace: a share of the cloud's width, and some of its ulps.
  private static final double FLAT_SHARE = 1e-12;
  private static final int FLAT_ULPS = 32;

  private final double[] coordinates;
  private final int count;
  private final int dimension;
  private final int stride;
  private final double noise;
  private final Workspace workspace;

  private Span(
      double[] coordinates,
      int count,
      int dimension,
      int stride,
      double noise,
      Workspace workspace) {
    this.coordinates = coordinates;
    this.count = count;
    this.dimension = dimension;
    this.stride = stride;
    this.noise = noise;
    this.workspace = workspace;
  }

  /**
   * The points of a cloud that has some.
   *
   * @throws InvalidInputException if they span more than three dimensions
   */
  static Span of(PointCloud cloud, Workspace workspace) {
    int count = cloud.size();
    int[] axes = new int[cloud.dimension()];
    int kept = 0;
    for (int axis = 0; axis < axes.length; axis++) {
      int point = 1;
      while (point < count && cloud.coordinate(point, axis) == cloud.coordinate(0, axis)) {
        point++;
      }
      axes[kept] = axis;
      kept += point < count ? 1 : 0;
    }
    double[] coordinates = workspace.doubles((long) count * kept);
    for (int point = 0; point < count; point++) {
      for (int k = 0; k < kept; k++) {
        coordinates[point * kept + k] = cloud.coordinate(point, axes[k]);
      }
    }
    Span span = new Span(coordinates, count, kept, kept, 0, workspace);
    return kept > MOST_AXES ? span.flattened() : span;
  }

  int dimension() {
    return dimension;
  }

  double coordinate(int point, int axis) {
    return coordinates[point * stride + axis];
  }

  /** How far rounding may have moved the points. */
  double noise() {
    return noise;
  }

  double largest() {
    double largest = 0;
    for (int point = 0; point < count; point++) {
      for (int axis = 0; axis < dimension; axis++) {
        largest = Math.max(largest, Math.abs(coordinate(point, axis)));
      }
    }
    return largest;
  }

  void free() {
    workspace.free(coordinates);
  }

  /**
   * The same points in fewer coordinates; this span is used up. Each new axis points to what is
   * left of the point that the axes so far explain the least.
   */
  Span flattened() {
    double scale = Balls.scaleFor(largest());
    for (int point = count - 1; point >= 0; point--) {
      for (int k = 0; k < dimension; k++) {
        coordinates[point * stride + k] = coordinate(point, k) / scale - coordinate(0, k) / scale;
      }
    }
    double width = length(farthest());
    double ulps = FLAT_ULPS * Math.sqrt(dimension);
    double tolerance = dimension > MOST_AXES ? FLAT_SHARE * width + ulps * Math.ulp(1.0) : 0;
    double[] turned = workspace.doubles((long) count * MOST_AXES);
    int axes = 0;
    while (axes < Math.min(MOST_AXES, dimension - 1) && length(farthest()) > tolerance) {
      takeOutAxis(farthest(), turned, axes++, scale);
    }
    if (dimension > MOST_AXES && length(farthest()) > tolerance) {
      throw new InvalidInputException(
          "the points span more than 3 dimensions, where the alpha filtration ends;"
              + " use the Rips filtration, or give 3 coordinates");
    }
    free();
    double moved = noise + ulps * Math.ulp(width) * scale;
    return new Span(turned, count, axes, MOST_AXES, moved, workspace);
  }

  private void takeOutAxis(int towards, double[] turned, int axis, double scale) {
    double[] unit = new double[dimension];
    double length = length(towards);
    for (int k = 0; k < dimension; k++) {
      unit[k] = coordinate(towards, k) / length;
    }
    for (int point = 0; point < count; point++) {
      double along = 0;
      for (int k = 0; k < dimension; k++) {
        along += coordinate(point, k) * unit[k];
      }
      for (int k = 0; k < dimension; k++) {
        coordinates[point * stride + k] -= along * unit[k];
      }
      turned[point * MOST_AXES + axis] = along * scale;
      workspace.budget().work(dimension);
    }
  }

  private int farthest() {
    int farthest = 0;
    double longest = 0;
    for (int point = 0; point < count; point++) {
      double length = length(point);
      if (length > longest) {
        longest = length;
        farthest = point;
      }
    }
    return farthest;
  }

  private double length(int point) {
    double squares = 0;
    for (int k = 0; k < dimension; k++) {
      squares += coordinate(point, k) * coordinate(point, k);
    }
    return Math.sqrt(squares);
  }
}
