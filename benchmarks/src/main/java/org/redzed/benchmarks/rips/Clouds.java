package org.redzed.benchmarks.rips;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.redzed.space.Metric;
import org.redzed.space.PointCloud;

/** Clouds like those that users bring. */
final class Clouds {
  private static final long SEED = 1;
  private static final double NOISE = 0.05;
  private static final int CLUSTERS = 20;

  private Clouds() {}

  static PointCloud gaussian(int points, int dimension) {
    Random random = new Random(SEED);
    double[] coordinates = new double[points * dimension];
    Arrays.setAll(coordinates, i -> random.nextGaussian());
    return PointCloud.of(coordinates, dimension, Metric.EUCLIDEAN);
  }

  /** Unit vectors around random centres, with as much noise as signal. */
  static PointCloud clustered(int points, int dimension, Metric metric) {
    Random random = new Random(SEED);
    double[] centres = new double[CLUSTERS * dimension];
    Arrays.setAll(centres, i -> random.nextGaussian());
    double[][] vectors = new double[points][dimension];
    for (double[] vector : vectors) {
      int centre = random.nextInt(CLUSTERS) * dimension;
      Arrays.setAll(vector, k -> centres[centre + k] + random.nextGaussian());
      double length = Math.sqrt(Arrays.stream(vector).map(x -> x * x).sum());
      Arrays.setAll(vector, k -> vector[k] / length);
    }
    return PointCloud.of(vectors, metric);
  }

  /** A noisy torus with radii 2 and 1. */
  static PointCloud torus(int points) {
    Random random = new Random(SEED);
    double[][] cloud = new double[points][];
    for (int i = 0; i < points; i++) {
      double around = 2 * Math.PI * random.nextDouble();
      double through = 2 * Math.PI * random.nextDouble();
      double radius = 2 + Math.cos(through);
      cloud[i] =
          new double[] {
            radius * Math.cos(around) + NOISE * random.nextGaussian(),
            radius * Math.sin(around) + NOISE * random.nextGaussian(),
            Math.sin(through) + NOISE * random.nextGaussian()
          };
    }
    return PointCloud.of(cloud);
  }

  /** An orbit of the Lorenz system, with a point every 0.01 units of time. */
  static PointCloud lorenz(int points) {
    double[][] cloud = new double[points][];
    double[] at = {1, 1, 1};
    for (int i = -1000; i < points; i++) {
      for (int step = 0; step < 10; step++) {
        at =
            new double[] {
              at[0] + 0.001 * 10 * (at[1] - at[0]),
              at[1] + 0.001 * (at[0] * (28 - at[2]) - at[1]),
              at[2] + 0.001 * (at[0] * at[1] - 8 * at[2] / 3)
            };
      }
      cloud[Math.max(0, i)] = at;
    }
    return PointCloud.of(cloud);
  }

  /** Two noisy tones, embedded in three dimensions with a delay of 13 samples. */
  static PointCloud delayed(int points) {
    Random random = new Random(SEED);
    double[] series = new double[points + 26];
    Arrays.setAll(
        series,
        t ->
            Math.sin(0.1 * t)
                + 0.4 * Math.sin(0.1 * Math.sqrt(5) * t)
                + NOISE * random.nextGaussian());
    double[] coordinates = new double[3 * points];
    Arrays.setAll(coordinates, i -> series[i / 3 + 13 * (i % 3)]);
    return PointCloud.of(coordinates, 3, Metric.EUCLIDEAN);
  }

  /** The vectors at the end of an NPY file, whose entries are floats or unsigned bytes. */
  static PointCloud npy(Path file, int points, int dimension, Metric metric) {
    try {
      ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
      double[] coordinates = new double[points * dimension];
      int width = bytes.limit() / coordinates.length;
      int start = bytes.limit() - width * coordinates.length;
      Arrays.setAll(
          coordinates,
          i -> width == 1 ? bytes.get(start + i) & 0xFF : bytes.getFloat(start + width * i));
      return PointCloud.of(coordinates, dimension, metric);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
