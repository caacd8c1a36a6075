package org.redzed.filtration.alpha;

import org.jspecify.annotations.Nullable;
import org.redzed.core.InvalidInputException;
import org.redzed.filtration.alpha.delaunay.Sites;
import org.redzed.space.Metric;
import org.redzed.space.PointCloud;

/** The checked input of an alpha filtration. */
record Balls(PointCloud centres, double @Nullable [] radii) {
  static Balls of(PointCloud centres, double @Nullable [] radii) {
    if (centres.embedding().metric() != Metric.EUCLIDEAN) {
      throw new InvalidInputException(
          "the alpha filtration is Euclidean; use the Rips filtration for another Metric");
    }
    if (radii != null) {
      if (radii.length != centres.size()) {
        throw new InvalidInputException(
            "%d points have %d radii; give one each".formatted(centres.size(), radii.length));
      }
      for (int point = 0; point < radii.length; point++) {
        if (!(radii[point] >= 0 && radii[point] < Double.MAX_VALUE / 8)) {
          throw new InvalidInputException(
              "the radius of point %d is %s; give a finite number, 0 or more"
                  .formatted(point, radii[point]));
        }
      }
    }
    return new Balls(centres, radii);
  }

  /** The least power of two above a size. Dividing by it is exact. */
  static double scaleFor(double size) {
    return size == 0 ? 1 : Math.scalb(1.0, Math.min(Math.getExponent(size) + 1, 1023));
  }

  int count() {
    return centres.size();
  }

  int dimension() {
    return centres.dimension();
  }

  double largestRadius() {
    double largest = 0;
    for (int point = 0; radii != null && point < radii.length; point++) {
      largest = Math.max(largest, radii[point]);
    }
    return largest;
  }

  /** Fills an array with a point's coordinates, and then with zeros. */
  void copyCentre(int point, double[] target) {
    for (int axis = 0; axis < target.length; axis++) {
      target[axis] = axis < dimension() ? centres.coordinate(point, axis) : 0;
    }
  }

  /** Makes a site the ball of a point, at the origin. */
  void put(int point, double scale, Sites sites, int site) {
    double radius = radii == null ? 0 : radii[point] / scale;
    for (int axis = 0; axis < Sites.WEIGHT; axis++) {
      sites.values()[Sites.STRIDE * site + axis] = 0;
    }
    sites.values()[Sites.STRIDE * site + Sites.WEIGHT] = radius * radius;
    sites.labels()[site] = point;
  }
}
