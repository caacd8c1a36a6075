package org.redzed.generate;

import java.util.Arrays;
import java.util.Random;
import org.redzed.core.Internal;
import org.redzed.space.DistanceMatrix;
import org.redzed.space.Metric;
import org.redzed.space.PointCloud;

/** The four families of inputs in the RedZeD paper. A seed gives the same data on every JVM. */
@Internal
public final class Families {
  private static final double GRID_SPACING = 3;

  private Families() {}

  /** Uniform points in the unit cube. */
  public static PointCloud randomEuclidean(int points, int dimension, long seed) {
    return PointCloud.of(
        uniform(Math.multiplyExact(points, dimension), seed), dimension, Metric.EUCLIDEAN);
  }

  /** Points of the unit sphere of a dimension, with Gaussian noise on each coordinate. */
  public static PointCloud noisySphere(int points, int sphereDimension, double noise, long seed) {
    return gridSpheres(1, points, sphereDimension, noise, seed);
  }

  /** Noisy unit spheres whose centres stand 3 apart in a grid. */
  public static PointCloud gridSpheres(
      int spheres, int pointsEach, int sphereDimension, double noise, long seed) {
    Random random = new Random(seed);
    int dimension = sphereDimension + 1;
    int side = 1;
    while (Math.pow(side, dimension) < spheres) {
      side++;
    }
    double[][] points = new double[Math.multiplyExact(spheres, pointsEach)][dimension];
    for (int i = 0; i < points.length; i++) {
      double[] point = points[i];
      double squares = 0;
      for (int k = 0; k < dimension; k++) {
        point[k] = random.nextGaussian();
        squares += point[k] * point[k];
      }
      int cell = i / pointsEach;
      for (int k = 0; k < dimension; k++) {
        double onSphere = point[k] / Math.sqrt(squares);
        point[k] = onSphere + noise * random.nextGaussian() + GRID_SPACING * (cell % side);
        cell /= side;
      }
    }
    return PointCloud.of(points);
  }

  /** Independent uniform distances below 1, which form no metric. */
  public static DistanceMatrix randomDistance(int points, long seed) {
    return DistanceMatrix.ofLowerTriangle(
        uniform(Math.toIntExact((long) points * (points - 1) / 2), seed));
  }

  private static double[] uniform(int count, long seed) {
    Random random = new Random(seed);
    double[] values = new double[count];
    Arrays.setAll(values, i -> random.nextDouble());
    return values;
  }
}
