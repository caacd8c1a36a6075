package org.redzed.filtration.discrete;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.redzed.core.Options;
import org.redzed.core.Workspace;
import org.redzed.diagram.Bar;
import org.redzed.generate.Families;
import org.redzed.space.DistanceMatrix;
import org.redzed.space.EdgeList;
import org.redzed.space.PointCloud;
import org.redzed.space.Space;
import org.redzed.testing.Textbook;

class DiscretePersistenceTest {
  private static final Options PLAIN = Options.builder().build();

  private final Random random = new Random(Long.getLong("redzed.seed", 1));

  @Test
  void regularPolygonsHaveTheKnownLoops() {
    assertThat(loops(polygon(4), PLAIN)).isEmpty();
    assertOneLoop(5, 1.1756, 1.9021);
    assertOneLoop(12, 0.5176, 1.4142);
    // A loop of any length dies when four steps go round, here after long stretches without births.
    assertOneLoop(600, 2 * Math.sin(Math.PI / 600), Math.sqrt(2));
  }

  @Test
  void agreesWithTheReductionOfAllTrianglesAndSquares() {
    for (int round = 0; round < 90; round++) {
      int size = 5 + random.nextInt(14);
      double[][] lengths =
          switch (round % 3) {
            case 0 -> lengthsOf(Families.noisySphere(size, 1, 0.15, random.nextLong()));
            case 1 -> symmetric(size, 0);
            default -> symmetric(size, 7);
          };
      double threshold = round % 4 == 0 ? 0.3 : Double.POSITIVE_INFINITY;
      check(
          DistanceMatrix.ofSquare(lengths), lengths, threshold, new int[] {2, 3, 5}[round / 3 % 3]);
    }
  }

  @Test
  void agreesOnLargerSparseGraphs() {
    for (int round = 0; round < 6; round++) {
      PointCloud cloud = Families.randomEuclidean(150, 2 + round % 3, random.nextLong());
      double[][] lengths = lengthsOf(cloud);
      double threshold =
          Textbook.rips(lengths, 1, 9).stream()
              .mapToDouble(Textbook.Simplex::value)
              .sorted()
              .toArray()[800];
      check(cloud, lengths, threshold, 2 + round % 2);
      // So many lone vertices keep the graph in lists.
      int[][] pairs =
          Textbook.rips(lengths, 1, threshold).stream()
              .filter(simplex -> simplex.dimension() == 1)
              .map(edge -> new int[] {edge.vertices().get(0), edge.vertices().get(1)})
              .toArray(int[][]::new);
      EdgeList list =
          EdgeList.of(
              9000,
              IntStream.range(0, pairs.length).map(i -> pairs[i][0]).toArray(),
              IntStream.range(0, pairs.length).map(i -> pairs[i][1]).toArray(),
              IntStream.range(0, pairs.length)
                  .mapToDouble(i -> lengths[pairs[i][0]][pairs[i][1]])
                  .toArray());
      check(list, lengths, threshold, 2 + round % 2);
    }
  }

  @Test
  void refusesHigherDimensions() {
    assertThatThrownBy(() -> loops(polygon(5), PLAIN.toBuilder().maxDimension(2).build()))
        .hasMessageContaining("dimensions 0 and 1");
  }

  private static void check(Space space, double[][] lengths, double threshold, int modulus) {
    Options options = Options.builder().threshold(threshold).modulus(modulus).build();
    FilledGraph filled = new FilledGraph(lengths, threshold, modulus);
    assertThat(Textbook.plain(loops(space, options))).isEqualTo(filled.loops());
    List<Bar> bars =
        loops(space, options.toBuilder().simplices(true).cycles(true).cocycles(true).build());
    assertThat(Textbook.plain(bars)).isEqualTo(filled.loops());
    bars.forEach(filled::checkRepresentatives);
  }

  private static void assertOneLoop(int corners, double birth, double death) {
    List<Bar> loops = loops(polygon(corners), PLAIN);
    assertThat(loops).hasSize(1);
    assertThat(loops.get(0).birth()).isCloseTo(birth, within(5e-5));
    assertThat(loops.get(0).death()).isCloseTo(death, within(5e-5));
  }

  private static List<Bar> loops(Space space, Options options) {
    return DiscretePersistence.compute(space, options, new Workspace()).stream()
        .filter(bar -> bar.dimension() == 1)
        .toList();
  }

  private static PointCloud polygon(int corners) {
    return PointCloud.of(
        IntStream.range(0, corners)
            .mapToDouble(k -> 2 * Math.PI * k / corners)
            .mapToObj(angle -> new double[] {Math.cos(angle), Math.sin(angle)})
            .toArray(double[][]::new));
  }

  private static double[][] lengthsOf(PointCloud cloud) {
    return IntStream.range(0, cloud.size())
        .mapToObj(
            i -> IntStream.range(0, cloud.size()).mapToDouble(j -> cloud.distance(i, j)).toArray())
        .toArray(double[][]::new);
  }

  /** With levels, there are many ties. */
  private double[][] symmetric(int size, int levels) {
    double[][] lengths = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        lengths[i][j] = levels == 0 ? random.nextDouble() : (1.0 + random.nextInt(levels)) / levels;
        lengths[j][i] = lengths[i][j];
      }
    }
    return lengths;
  }
}
