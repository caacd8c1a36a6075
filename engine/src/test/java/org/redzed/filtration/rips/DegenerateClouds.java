package org.redzed.filtration.rips;

import java.util.Arrays;
import java.util.Random;
import org.redzed.space.PointCloud;

/** Small Euclidean clouds that are rich in ties, near ties, repeats, lines and circles. */
final class DegenerateClouds {
  private static final int KINDS = 11;

  private DegenerateClouds() {}

  static PointCloud any(int size, int dimension, Random random) {
    int kind = random.nextInt(KINDS);
    int side = 2 + random.nextInt(14);
    double turn = random.nextBoolean() ? 0 : random.nextDouble();
    double scale = new double[] {1, 1, 0.1, 1e-30, 3e40}[random.nextInt(5)];
    double shift = random.nextInt(4) == 0 ? 1000.1 : 0;
    double blur = new double[] {0, 0, 0, 0, 1e-15, 1e-9, 1e-6, 0.03}[random.nextInt(8)];
    double[][] points = new double[size][];
    for (int i = 0; i < size; i++) {
      double[] at = point(kind, side, random);
      double[] turned = {
        at[0] * Math.cos(turn) - at[1] * Math.sin(turn),
        at[0] * Math.sin(turn) + at[1] * Math.cos(turn),
        at[2]
      };
      points[i] =
          Arrays.stream(turned, 0, dimension)
              .map(x -> (x + shift + blur * random.nextGaussian()) * scale)
              .toArray();
    }
    return PointCloud.of(points);
  }

  /** Up to three dense ovals in space, perhaps noisy, on a grid, or among stray points. */
  static PointCloud rings(int size, Random random) {
    double[][] ovals = new double[1 + random.nextInt(3)][];
    Arrays.setAll(ovals, i -> random.doubles(9, -1, 1).toArray());
    double noise = new double[] {0, 0.005, 0.03}[random.nextInt(3)];
    double grid = new double[] {0, 0, 1.0 / 32, 0.05}[random.nextInt(4)];
    int strays = random.nextBoolean() ? 0 : random.nextInt(40);
    double[][] points = new double[size][3];
    for (int i = 0; i < size; i++) {
      double[] oval = ovals[i % ovals.length];
      double angle = 2 * Math.PI * random.nextDouble();
      for (int k = 0; k < 3; k++) {
        double x = oval[k] + oval[3 + k] * Math.cos(angle) + oval[6 + k] * Math.sin(angle);
        x += (i < strays ? 0.7 : noise) * random.nextGaussian();
        points[i][k] = grid > 0 ? grid * Math.rint(x / grid) : x;
      }
    }
    return PointCloud.of(points);
  }

  private static double[] point(int kind, int side, Random random) {
    int i = random.nextInt(side);
    int j = random.nextInt(side);
    int k = random.nextInt(3);
    double step = 2 * Math.PI * random.nextInt(6 * side) / (6 * side);
    double angle = 2 * Math.PI * random.nextDouble();
    return switch (kind) {
      case 0 -> new double[] {i, j, k};
      case 1 ->
          new double[] {
            i + j / 2.0 + k / 2.0, (j + k / 3.0) * Math.sqrt(0.75), k * Math.sqrt(2.0 / 3)
          };
      case 2 -> new double[] {i + j / 2.0, j * Math.sqrt(0.75), 0};
      case 3 -> new double[] {Math.cos(step), Math.sin(step), k};
      case 4 -> new double[] {(1 + k) * Math.cos(step), (1 + k) * Math.sin(step), 0};
      case 5 -> new double[] {i, k == 0 ? i : k, 0};
      case 6 -> new double[] {Math.cos(angle) + 1.5 * k, Math.sin(angle), Math.sin(2 * angle)};
      case 7 -> new double[] {random.nextGaussian(), random.nextGaussian(), random.nextGaussian()};
      case 8 ->
          new double[] {
            Math.cos(angle) * Math.sin(step), Math.sin(angle) * Math.sin(step), Math.cos(step)
          };
      case 9 ->
          new double[] {Math.cos(angle) * Math.pow(3, i), Math.sin(angle) * Math.pow(3, i), k};
      default -> new double[] {k == 0 ? i / 4 * 4 : i, k == 0 ? j : j / 4 * 4, 0};
    };
  }
}
