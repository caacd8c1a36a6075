package org.redzed.spark.report;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.redzed.space.PointCloud;

/** A cloud's own coordinates if it has at most two, else its first two principal components. */
final class Plane {
  private static final int POWER_ITERATIONS = 50;

  private final PointCloud cloud;
  private final double[] origin;
  private final double[] across;
  private final double[] up;

  Plane(PointCloud cloud) {
    this.cloud = cloud;
    origin = new double[cloud.dimension()];
    if (cloud.dimension() <= 2) {
      across = new double[] {1, 0};
      up = new double[] {0, 1};
    } else {
      Arrays.setAll(origin, this::mean);
      Random random = new Random(0);
      across = widestDirection(new double[origin.length], random);
      up = widestDirection(across, random);
    }
  }

  double x(int point) {
    return along(across, point);
  }

  double y(int point) {
    return along(up, point);
  }

  private double mean(int axis) {
    return IntStream.range(0, cloud.size())
        .mapToDouble(point -> cloud.coordinate(point, axis))
        .average()
        .orElse(0);
  }

  private double along(double[] direction, int point) {
    double sum = 0;
    for (int axis = 0; axis < origin.length; axis++) {
      sum += direction[axis] * (cloud.coordinate(point, axis) - origin[axis]);
    }
    return sum;
  }

  /** The unit direction of most variance at right angles to another, by power iteration. */
  private double[] widestDirection(double[] taken, Random random) {
    double[] direction = random.doubles(origin.length, -1, 1).toArray();
    for (int iteration = 0; iteration < POWER_ITERATIONS; iteration++) {
      double[] next = new double[origin.length];
      for (int point = 0; point < cloud.size(); point++) {
        double reach = along(direction, point);
        for (int axis = 0; axis < next.length; axis++) {
          next[axis] += reach * (cloud.coordinate(point, axis) - origin[axis]);
        }
      }
      double overlap = dot(next, taken);
      Arrays.setAll(next, axis -> next[axis] - overlap * taken[axis]);
      double length = Math.sqrt(dot(next, next));
      Arrays.setAll(direction, axis -> length == 0 ? 0 : next[axis] / length);
    }
    return direction;
  }

  private static double dot(double[] first, double[] second) {
    return IntStream.range(0, first.length).mapToDouble(i -> first[i] * second[i]).sum();
  }
}
