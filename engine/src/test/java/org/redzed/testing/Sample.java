package org.redzed.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.redzed.space.DistanceMatrix;
import org.redzed.space.EdgeList;
import org.redzed.space.Metric;
import org.redzed.space.PointCloud;
import org.redzed.space.Space;

/**
 * A random space, rich in ties, zeros and missing edges.
 *
 * @param matrix the same space written out, with the births on the diagonal
 */
public record Sample(Space space, double[][] matrix) {
  private static final Metric[] LATTICE_METRICS = {
    Metric.EUCLIDEAN, Metric.EUCLIDEAN, Metric.MANHATTAN, Metric.CHEBYSHEV, Metric.HAMMING
  };

  /** A cloud, a matrix or an edge list. */
  public static Sample any(int size, Random random) {
    return switch (random.nextInt(5)) {
      case 0 -> lattice(size, 1 + random.nextInt(5), 2 + random.nextInt(8), random);
      case 1 -> of(PointCloud.of(random.doubles(3L * size).toArray(), 3, Metric.EUCLIDEAN));
      default -> graph(size, random);
    };
  }

  /** Points with small whole coordinates, some of them repeated. */
  public static Sample lattice(int size, int dimension, int side, Random random) {
    double[] points = random.ints((long) size * dimension, 0, side).asDoubleStream().toArray();
    return of(
        PointCloud.of(points, dimension, LATTICE_METRICS[random.nextInt(LATTICE_METRICS.length)]));
  }

  public static Sample of(PointCloud cloud) {
    double[][] matrix = new double[cloud.size()][cloud.size()];
    for (int i = 0; i < matrix.length; i++) {
      int row = i;
      Arrays.setAll(matrix[i], j -> cloud.distance(row, j));
    }
    return new Sample(cloud, matrix);
  }

  /** No threshold, or one that equals an entry. */
  public double threshold(Random random) {
    return random.nextBoolean()
        ? Double.POSITIVE_INFINITY
        : matrix[random.nextInt(matrix.length)][random.nextInt(matrix.length)];
  }

  private static Sample graph(int size, Random random) {
    int levels = new int[] {2, 4, 12, 1 << 20}[random.nextInt(4)];
    double missing = new double[] {0, 0, 0.15, 0.5}[random.nextInt(4)];
    boolean born = random.nextInt(4) == 0;
    int lowest = born ? -levels / 2 : 0;
    double[][] matrix = new double[size][size];
    double[] births = new double[size];
    double[] triangle = new double[size * (size - 1) / 2];
    List<int[]> edges = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      births[i] = born ? lowest + random.nextInt(levels) / (1 + random.nextInt(3)) : 0;
      matrix[i][i] = births[i];
      for (int j = 0; j < i; j++) {
        boolean absent = random.nextDouble() < missing;
        matrix[i][j] = absent ? Double.POSITIVE_INFINITY : lowest + random.nextInt(levels);
        matrix[j][i] = matrix[i][j];
        triangle[edges.size()] = matrix[i][j];
        edges.add(random.nextBoolean() ? new int[] {i, j} : new int[] {j, i});
      }
    }
    Collections.shuffle(edges, random);
    float[] floats = new float[triangle.length];
    for (int i = 0; i < floats.length; i++) {
      floats[i] = (float) triangle[i];
    }
    Space space =
        switch (random.nextInt(3)) {
          case 0 -> DistanceMatrix.ofLowerTriangle(triangle, born ? births : null);
          case 1 -> DistanceMatrix.ofLowerTriangle(floats, born ? births : null);
          default ->
              EdgeList.of(
                  size,
                  edges.stream().mapToInt(edge -> edge[0]).toArray(),
                  edges.stream().mapToInt(edge -> edge[1]).toArray(),
                  edges.stream().mapToDouble(edge -> matrix[edge[0]][edge[1]]).toArray(),
                  born ? births : null);
        };
    return new Sample(space, matrix);
  }
}
