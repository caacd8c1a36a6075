package org.redzed.filtration.rips;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redzed.RedZeD;
import org.redzed.core.Enumeration;
import org.redzed.core.Options;
import org.redzed.diagram.Bar;
import org.redzed.diagram.Diagram;
import org.redzed.generate.Families;
import org.redzed.space.EdgeList;
import org.redzed.space.Metric;
import org.redzed.space.PointCloud;
import org.redzed.space.Space;
import org.redzed.testing.Sample;
import org.redzed.testing.Textbook;

/** Inputs too large for the textbook, where trees, bands, neighbour lists and deep chains start. */
class LargeInputIT {
  private static final Options H1 = Options.builder().build();

  static Stream<Named<PointCloud>> clouds() {
    Random random = new Random(5);
    double[] withOutlier = random.doubles(2 * 1100).toArray();
    withOutlier[14] = 1e6;
    return Stream.of(
        Named.of("square", Families.randomEuclidean(1300, 2, 1)),
        Named.of("10-cube", Families.randomEuclidean(1100, 10, 1)),
        Named.of("circles", Families.gridSpheres(60, 20, 1, 0.05, 1)),
        Named.of("outlier", PointCloud.of(withOutlier, 2, Metric.EUCLIDEAN)),
        Named.of("plane lattice", lattice(2, 30, Metric.EUCLIDEAN)),
        Named.of("space lattice", lattice(3, 12, Metric.EUCLIDEAN)),
        Named.of("line lattice", lattice(1, 900, Metric.EUCLIDEAN)),
        Named.of("chebyshev", lattice(2, 60, Metric.CHEBYSHEV)),
        Named.of("hamming", lattice(12, 2, Metric.HAMMING)),
        Named.of("cosine", PointCloud.of(random.doubles(3300).toArray(), 3, Metric.COSINE)),
        Named.of(
            "absolute correlation",
            PointCloud.of(random.doubles(4400).toArray(), 4, Metric.CORRELATION_ABSOLUTE)));
  }

  // An edge list has no tree, skeleton, bands or early stop, so it checks them all.
  @ParameterizedTest
  @MethodSource("clouds")
  void cloudsGiveTheBarsOfTheirEdgeLists(PointCloud cloud) {
    Graph graph = new Graph();
    for (int i = 0; i < cloud.size(); i++) {
      for (int j = 0; j < i; j++) {
        graph.add(i, j, cloud.distance(i, j));
      }
    }
    Diagram expected = compute(graph.build(cloud.size()), H1);
    assertThat(compute(cloud, H1).bars()).isEqualTo(expected.bars());
    assertThat(Ranked.compute(cloud, H1).bars()).isEqualTo(expected.bars());
    assertThat(compute(cloud, H1.toBuilder().maxDimension(0).build()).bars())
        .isEqualTo(expected.bars(0));
  }

  // The hole's loop outlives the first bands, so the graph passes from lists to bits to a matrix.
  @Test
  void aGraphThatFillsUpBandByBandKeepsItsBars() {
    Random random = new Random(2);
    double[][] points =
        Stream.generate(() -> random.doubles(2).toArray())
            .filter(point -> Math.hypot(point[0] - 0.5, point[1] - 0.5) > 0.07)
            .limit(9000)
            .toArray(double[][]::new);
    Options active = H1.toBuilder().enumeration(Enumeration.ACTIVE).threshold(0.14).build();
    assertThat(Ranked.compute(PointCloud.of(points), H1).bars())
        .isEqualTo(compute(PointCloud.of(points), active).bars());
  }

  @Test
  void anOutlierDoesNotDelayTheStop() {
    double[] points = new Random(1).doubles(2 * 5000).toArray();
    points[0] = 1e6;
    Diagram diagram = Ranked.compute(PointCloud.of(points, 2, Metric.EUCLIDEAN), H1);
    assertThat(diagram.statistics().edges()).isLessThan(5000 * 5000 / 100);
  }

  @ParameterizedTest
  @ValueSource(ints = {65_536, 65_537, 262_144})
  void highVertexNumbersDoNotOverflowAtH2(int size) {
    assertThat(crossPolytopeBars(size, 2))
        .filteredOn(bar -> bar.dimension() > 0)
        .containsExactly(new Bar(2, 1, 2));
  }

  @Test
  void highVertexNumbersDoNotOverflowAtH5() {
    assertThat(crossPolytopeBars(2_000, 5))
        .filteredOn(bar -> bar.dimension() > 0)
        .containsExactly(new Bar(5, 1, 2));
  }

  @Test
  void aWheelWithAHubOfHighDegreeFillsItsRim() {
    int rim = 100_000;
    Graph wheel = new Graph();
    for (int vertex = 0; vertex < rim; vertex++) {
      wheel.add(vertex, (vertex + 1) % rim, 1);
      wheel.add(vertex, rim, 2);
      wheel.add(vertex, rim + 1, 3);
    }
    Options options = Options.builder().maxDimension(2).memoryLimit(64 << 20).build();
    assertThat(compute(wheel.build(rim + 2), options).bars())
        .filteredOn(bar -> bar.dimension() > 0)
        .containsExactly(new Bar(1, 1, 2), new Bar(2, 3, Double.POSITIVE_INFINITY));
  }

  @Test
  void enumerationsAgreeOnSmallStacksAndAllAtOnce() throws Exception {
    List<Space> spaces =
        List.of(
            Families.noisySphere(110, 2, 0.05, 3),
            Families.randomDistance(70, 3),
            Sample.lattice(90, 4, 4, new Random(3)).space());
    for (Space space : spaces) {
      List<FutureTask<List<Bar>>> tasks = new ArrayList<>();
      for (Enumeration enumeration : Enumeration.values()) {
        Options options =
            Options.builder().maxDimension(2).modulus(3).enumeration(enumeration).build();
        FutureTask<List<Bar>> task = new FutureTask<>(() -> compute(space, options).bars());
        new Thread(null, task, enumeration.name(), 256 << 10).start();
        tasks.add(task);
      }
      for (FutureTask<List<Bar>> task : tasks) {
        assertThat(task.get()).isEqualTo(tasks.get(Enumeration.ALL.ordinal()).get());
      }
    }
  }

  private static List<Bar> crossPolytopeBars(int size, int dimension) {
    Graph graph = new Graph();
    for (int i = 0; i < 2 * dimension + 2; i++) {
      for (int j = 0; j < i; j++) {
        graph.add(size - 1 - 7 * i, size - 1 - 7 * j, i / 2 == j / 2 ? 2 : 1);
      }
    }
    Options.Builder options = Options.builder().maxDimension(dimension);
    List<Bar> bars = compute(graph.build(size), options.build()).bars();
    options.enumeration(Enumeration.ACTIVE);
    assertThat(compute(graph.build(size), options.build()).bars()).isEqualTo(bars);
    return Textbook.plain(bars);
  }

  private static PointCloud lattice(int dimension, int side, Metric metric) {
    double[] points = new Random(side).ints(1100L * dimension, 0, side).asDoubleStream().toArray();
    return PointCloud.of(points, dimension, metric);
  }

  private static Diagram compute(Space space, Options options) {
    return new RedZeD().compute(space, options);
  }

  private static final class Graph {
    private final IntArrayList from = new IntArrayList();
    private final IntArrayList to = new IntArrayList();
    private final DoubleArrayList lengths = new DoubleArrayList();

    void add(int first, int second, double length) {
      from.add(first);
      to.add(second);
      lengths.add(length);
    }

    EdgeList build(int size) {
      return EdgeList.of(size, from.toIntArray(), to.toIntArray(), lengths.toDoubleArray());
    }
  }
}
