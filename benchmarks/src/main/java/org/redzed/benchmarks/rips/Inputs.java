package org.redzed.benchmarks.rips;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redzed.generate.Families;
import org.redzed.space.DistanceMatrix;
import org.redzed.space.Metric;
import org.redzed.space.PointCloud;
import org.redzed.space.Space;

/** The benchmark inputs, as rows to H1 with no threshold. */
final class Inputs {
  static final Row SPHERE3 = triangle("sphere3", "benchmark/sphere_3_192.lower_distance_matrix");
  static final Row FRACTAL = square("fract_r", "benchmark/fractal-r.txt", entry -> entry);
  static final Row EQUAL_WEIGHTS =
      square("fract_equal", "benchmark/fractal-equal-weights.txt", entry -> entry);
  static final Row PROTEIN =
      square("protein", "matrices/proteins/1anf.corr_1.txt", r -> 1 - Math.abs(r));
  static final Row DRAGON = points("dragon", "benchmark/dragon-2000.txt");
  static final Row O3_1024 = points("o3_1024", "benchmark/o3_1024.txt");
  static final Row O3_4096 = points("o3_4096", "benchmark/o3_4096.txt");
  static final Row RANDOM16 = points("random16", "benchmark/random16.txt");
  static final Row TORUS = points("torus50000", "benchmark/clifford_torus_50000.points.txt");
  static final Row TORUS_SAMPLE = row("torus5000", Inputs::torusSample);
  static final Row ECG = new Row("ecg20x300", Inputs::ecgWindows, 1, Double.POSITIVE_INFINITY);

  private static final long SEED = 1;
  private static final double NOISE = 0.05;

  private Inputs() {}

  static Row cube(int points, int dimension) {
    return row(
        "cube" + dimension + "d-" + points,
        data -> Families.randomEuclidean(points, dimension, SEED));
  }

  static Row sphere(int points, int dimension) {
    return row(
            "sphere" + dimension + "d-" + points,
            data -> Families.noisySphere(points, dimension, NOISE, SEED))
        .toH(dimension);
  }

  static Row grid(int spheres, int pointsEach, int dimension) {
    return row(
            "grid" + dimension + "d-" + spheres + "x" + pointsEach,
            data -> Families.gridSpheres(spheres, pointsEach, dimension, NOISE, SEED))
        .toH(dimension);
  }

  static Row random(int points) {
    return row("random-" + points, data -> Families.randomDistance(points, SEED));
  }

  static Stream<Row> wide(Metric metric) {
    String suffix = metric == Metric.COSINE ? "-cosine" : "";
    return Stream.of(
        row(
            "fashion" + suffix,
            data ->
                Clouds.npy(data.resolve("images/fashion_mnist_2000x28x28.npy"), 2000, 784, metric)),
        row("clusters-1000" + suffix, data -> Clouds.clustered(1000, 768, metric)),
        row("clusters-5000" + suffix, data -> Clouds.clustered(5000, 768, metric)),
        row(
            "minilm" + suffix,
            data ->
                Clouds.npy(
                    data.resolve("embeddings/wordnet_minilm_1200x384.npy"), 1200, 384, metric)));
  }

  static Stream<Row> plane(int points) {
    return Stream.of(
        row("square-" + points, data -> Families.randomEuclidean(points, 2, SEED)),
        gaussian(points, 2),
        row("ring-" + points, data -> Families.noisySphere(points, 1, NOISE, SEED)));
  }

  static Stream<Row> solid(int points) {
    return Stream.of(cube(points, 3), gaussian(points, 3))
        .flatMap(row -> Stream.of(row, row.toH(2)));
  }

  static Stream<Row> thin(int points) {
    return Stream.of(
        row("torus3d-" + points, data -> Clouds.torus(points)),
        row("lorenz-" + points, data -> Clouds.lorenz(points)),
        row("delayed-" + points, data -> Clouds.delayed(points)));
  }

  static Row approximateTorus(int points) {
    return row("torus3d-" + points, data -> Clouds.torus(points)).within(0.3).toH(2);
  }

  private static Row gaussian(int points, int dimension) {
    return row("gauss" + dimension + "d-" + points, data -> Clouds.gaussian(points, dimension));
  }

  static Row points(String name, String file) {
    return row(name, data -> PointCloud.of(numbers(data, file, 0)));
  }

  static Row triangle(String name, String file) {
    return row(
        name,
        data ->
            DistanceMatrix.ofLowerTriangle(
                Arrays.stream(numbers(data, file, 0)).flatMapToDouble(Arrays::stream).toArray()));
  }

  private static double[][] numbers(Path data, String file, int headerLines) {
    try (Stream<String> lines = Files.lines(data.resolve(file))) {
      return lines
          .skip(headerLines)
          .filter(line -> !line.isBlank())
          .map(line -> Arrays.stream(line.trim().split("[,;\\s]+")))
          .map(cells -> cells.mapToDouble(Double::parseDouble).toArray())
          .toArray(double[][]::new);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static DistanceMatrix lowerHalf(double[][] rows, DoubleUnaryOperator distance) {
    return DistanceMatrix.ofLowerTriangle(
        IntStream.range(0, rows.length)
            .boxed()
            .flatMapToDouble(i -> Arrays.stream(rows[i], 0, i).map(distance))
            .toArray());
  }

  private static Row square(String name, String file, DoubleUnaryOperator distance) {
    return row(name, data -> lowerHalf(numbers(data, file, 0), distance));
  }

  private static Row row(String name, Function<Path, Space> space) {
    return new Row(name, data -> List.of(space.apply(data)), 1, Double.POSITIVE_INFINITY);
  }

  private static Space torusSample(Path data) {
    double[][] all = numbers(data, "benchmark/clifford_torus_50000.points.txt", 0);
    IntStream chosen = new Random(SEED).ints(0, all.length).distinct().limit(5000);
    return PointCloud.of(chosen.mapToObj(i -> all[i]).toArray(double[][]::new));
  }

  // Twenty windows of 300 samples, embedded in three dimensions with delay 4.
  private static List<Space> ecgWindows(Path data) {
    double[][] rows = numbers(data, "series/mitdb.csv", 1);
    return IntStream.range(0, 20)
        .mapToObj(window -> IntStream.range(300 * window, 300 * window + 292))
        .map(at -> at.mapToObj(i -> new double[] {rows[i][0], rows[i + 4][0], rows[i + 8][0]}))
        .<Space>map(points -> PointCloud.of(points.toArray(double[][]::new)))
        .toList();
  }
}
