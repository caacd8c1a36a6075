package org.redzed.benchmarks.alpha;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.redzed.generate.Families;
import org.redzed.space.PointCloud;

/** A cloud to time, with its radii and its periodic cell if it has them. */
record AlphaInput(
    String name, PointCloud cloud, double @Nullable [] radii, double @Nullable [][] cell) {
  private static final long SEED = 1;
  private static final double[][] FACE_CENTRES = {{0, 0, 0}, {0, 1, 1}, {1, 0, 1}, {1, 1, 0}};

  static AlphaInput cube(int points, int dimension) {
    String name = (dimension == 2 ? "square-" : "cube-") + points;
    return new AlphaInput(name, Families.randomEuclidean(points, dimension, SEED), null, null);
  }

  /** Exactly on the surface, with radii 2 and 1, which gives twice the usual number of cells. */
  static AlphaInput torus(int points) {
    Random random = new Random(SEED);
    return of(
        "torus",
        points,
        i -> {
          double round = 2 * Math.PI * random.nextDouble();
          double across = 2 * Math.PI * random.nextDouble();
          double radius = 2 + Math.cos(across);
          return new double[] {
            radius * Math.cos(round), radius * Math.sin(round), Math.sin(across)
          };
        });
  }

  /** All points are on one sphere but for rounding, so nearly every test needs whole numbers. */
  static AlphaInput sphere(int points) {
    return new AlphaInput("sphere-" + points, Families.noisySphere(points, 2, 0, SEED), null, null);
  }

  /** A block of copper, whose decimal coordinates make ties that doubles cannot settle. */
  static AlphaInput crystal(int side) {
    return of(
        "crystal",
        4 * side * side * side,
        i -> {
          int[] cell = {i / 4 % side, i / 4 / side % side, i / 4 / side / side};
          return IntStream.range(0, 3)
              .mapToDouble(axis -> 3.61 * (cell[axis] + FACE_CENTRES[i % 4][axis] / 2))
              .toArray();
        });
  }

  /** The atoms of a PDB file with one model. */
  static AlphaInput protein(Path file) {
    try {
      List<String> atoms =
          Files.readAllLines(file).stream()
              .filter(line -> line.matches("(ATOM|HETATM).*"))
              .toList();
      return of(
          "protein",
          atoms.size(),
          i ->
              IntStream.of(30, 38, 46)
                  .mapToDouble(at -> Double.parseDouble(atoms.get(i).substring(at, at + 8)))
                  .toArray());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** With radii like those of atoms. */
  AlphaInput weighted() {
    double[] sizes = new Random(SEED).doubles(cloud.size(), 1.2, 1.8).toArray();
    return new AlphaInput(name + "-weighted", cloud, sizes, cell);
  }

  /** In the unit cube. */
  AlphaInput periodic() {
    return new AlphaInput(name, cloud, radii, new double[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}});
  }

  /** The lines that {@code time_gudhi.py} reads. */
  List<double[]> lines() {
    int dimension = cloud.dimension();
    double[] coordinates = new double[cloud.size() * dimension];
    Arrays.setAll(coordinates, i -> cloud.coordinate(i / dimension, i % dimension));
    return List.of(
        coordinates,
        radii == null ? new double[0] : Arrays.stream(radii).map(r -> r * r).toArray());
  }

  private static AlphaInput of(String family, int points, IntFunction<double[]> point) {
    double[][] rows = IntStream.range(0, points).mapToObj(point).toArray(double[][]::new);
    return new AlphaInput(family + "-" + points, PointCloud.of(rows), null, null);
  }
}
