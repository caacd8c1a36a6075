package org.redzed.filtration.alpha;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Seeded clouds, most of them as degenerate as a triangulation can meet. */
final class Clouds {
  private Clouds() {}

  /** Clouds of up to about that many points, by name. */
  static Map<String, double[][]> all(int size, Random random) {
    Map<String, double[][]> clouds = new LinkedHashMap<>();
    for (int dimension = 2; dimension <= 3; dimension++) {
      int d = dimension;
      int side = (int) Math.pow(size, 1.0 / d);
      double[][] grid = grid(side, d);
      clouds.put("uniform " + d, uniform(size, d, random));
      clouds.put("far from the origin " + d, map(uniform(size, d, random), x -> x + 1e9));
      clouds.put("lattice " + d, grid);
      clouds.put("decimal lattice " + d, map(grid, x -> 0.1 * x + 0.7));
      clouds.put("turned lattice " + d, turned(grid, d, random));
      clouds.put("shaken lattice " + d, map(grid, x -> x + 1e-9 * random.nextGaussian()));
      clouds.put("repeats " + d, map(uniform(size, d, random), x -> Math.floor(x * (side + 1))));
      clouds.put("sphere " + d, points(size / 2, i -> direction(d, random)));
      clouds.put("scales " + d, map(uniform(size, d, random), x -> Math.pow(x, 12)));
      clouds.put(
          "outlier " + d, points(size, i -> random.doubles(d, 0, i == 0 ? 1e12 : 1).toArray()));
      clouds.put(
          "line " + d,
          points(size / 4, i -> IntStream.rangeClosed(1, d).mapToDouble(k -> k * i * i).toArray()));
    }
    double[][] plane = map(uniform(size, 2, random), x -> Math.floor(x * 20));
    clouds.put("level plane", points(size, i -> new double[] {plane[i][0], 7, plane[i][1]}));
    clouds.put(
        "slanted plane",
        points(size, i -> new double[] {plane[i][0], plane[i][1], plane[i][0] + 2 * plane[i][1]}));
    clouds.put("nearly a plane", turned(uniform(size / 2, 2, random), 3, random));
    clouds.put(
        "skew lines",
        points(
            size / 3, i -> i % 2 == 0 ? new double[] {i - 20, 0, 0} : new double[] {0, i - 20, 3}));
    clouds.put("tetrahedron", uniform(4, 3, random));
    clouds.put("triangle", new double[][] {{0, 0}, {2, 0}, {1, 1.5}});
    return clouds;
  }

  static double[][] uniform(int size, int dimension, Random random) {
    return points(size, i -> random.doubles(dimension).toArray());
  }

  static double[][] grid(int side, int dimension) {
    return points(
        (int) Math.pow(side, dimension),
        i ->
            IntStream.range(0, dimension)
                .mapToDouble(axis -> Math.floor(i / Math.pow(side, axis)) % side)
                .toArray());
  }

  /** The cloud, mirrored twice at random in that many coordinates. */
  static double[][] turned(double[][] cloud, int dimension, Random random) {
    double[][] mirrors = {direction(dimension, random), direction(dimension, random)};
    return points(
        cloud.length,
        i -> {
          double[] point = Arrays.copyOf(cloud[i], dimension);
          for (double[] mirror : mirrors) {
            double along =
                IntStream.range(0, dimension).mapToDouble(k -> point[k] * mirror[k]).sum();
            Arrays.setAll(point, k -> point[k] - 2 * along * mirror[k]);
          }
          return point;
        });
  }

  static double[][] map(double[][] cloud, DoubleUnaryOperator change) {
    return points(cloud.length, i -> Arrays.stream(cloud[i]).map(change).toArray());
  }

  static double[][] points(int size, IntFunction<double[]> point) {
    return IntStream.range(0, size).mapToObj(point).toArray(double[][]::new);
  }

  static double[] direction(int dimension, Random random) {
    double[] point =
        IntStream.range(0, dimension).mapToDouble(k -> random.nextGaussian()).toArray();
    double length = Math.sqrt(Arrays.stream(point).map(x -> x * x).sum());
    return Arrays.stream(point).map(x -> x / length).toArray();
  }
}
