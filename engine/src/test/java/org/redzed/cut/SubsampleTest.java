package org.redzed.cut;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.redzed.core.Budget;
import org.redzed.core.Options;
import org.redzed.settings.Cutting;
import org.redzed.space.DistanceMatrix;
import org.redzed.space.EdgeList;
import org.redzed.space.Metric;
import org.redzed.space.PointCloud;
import org.redzed.space.Space;
import org.redzed.testing.Read;

class SubsampleTest {
  @ParameterizedTest
  @EnumSource(Metric.class)
  void cloudsAreSampledAsTheDefinitionSays(Metric metric) {
    Random random = new Random(metric.name().hashCode());
    int dimension = metric == Metric.HAVERSINE ? 2 : 4;
    boolean ties =
        metric == Metric.MANHATTAN || metric == Metric.CHEBYSHEV || metric == Metric.HAMMING;
    for (int trial = 0; trial < 10; trial++) {
      double[] values =
          random.doubles(150L * dimension, -4, 4).map(x -> ties ? Math.rint(x) : x).toArray();
      PointCloud cloud = PointCloud.of(values, dimension, metric);
      check(cloud, cloud::distance, random);
    }
  }

  @Test
  void matricesAndEdgeListsNeedNoTriangleInequality() {
    Random random = new Random(5);
    for (int trial = 0; trial < 20; trial++) {
      double[] triangle =
          random
              .ints(45 * 44 / 2, 0, 60)
              .mapToDouble(d -> d > 40 ? Double.POSITIVE_INFINITY : d)
              .toArray();
      DistanceMatrix matrix = DistanceMatrix.ofLowerTriangle(triangle);
      int[] from = IntStream.range(0, 45).flatMap(i -> IntStream.range(0, i).map(j -> i)).toArray();
      int[] to = IntStream.range(0, 45).flatMap(i -> IntStream.range(0, i)).toArray();
      check(matrix, matrix::distance, random);
      check(EdgeList.of(45, from, to, triangle), matrix::distance, random);
    }
  }

  @Test
  void randomSamplesAreUniform() {
    PointCloud line = PointCloud.of(new double[] {0, 1, 2, 3, 4}, 1, Metric.EUCLIDEAN);
    Random random = new Random(6);
    Map<String, Integer> counts = new HashMap<>();
    for (int trial = 0; trial < 10_000; trial++) {
      int[] drawn =
          Subsample.draw(line, 2, Cutting.Sampler.RANDOM, true, random, Budget.unlimited())
              .vertices();
      counts.merge(Arrays.toString(drawn), 1, Integer::sum);
    }
    assertThat(counts.values()).hasSize(10).allMatch(count -> Math.abs(count - 1000) < 120);
  }

  @Test
  void drawsDependOnTheSeedAndTheKeyAlone() {
    String rows =
        IntStream.range(0, 200).mapToObj(i -> "a," + i + "\n").collect(Collectors.joining());
    String options = "--id 1 --sample 5 --sampler random --repeats 2";
    double[][] drawn = Read.text(rows, options).rows(1);
    Read withOthers = Read.text(rows.replace('a', 'b') + rows, options + "0");
    assertThat(withOthers.part(1).rows(1)).isDeepEqualTo(drawn);
    assertThat(withOthers.part(0).rows(1)).isNotEqualTo(drawn);
    assertThat(Read.text(rows, options).rows(0)).isNotEqualTo(drawn);
    assertThat(Read.text(rows, options + " --seed 1").rows(1)).isNotEqualTo(drawn);
  }

  @Test
  void aSampleOfEverythingCoversWithRadiusZero() {
    assertThat(Read.text("1\n2\n", "--sample 9").outcome(0).coverRadius()).isZero();
    assertThat(Read.text("1\n2\n", "").outcome(0).coverRadius()).isNull();
  }

  @Test
  void memoryFollowsThePoints() {
    int size = 300_000;
    PointCloud cloud =
        PointCloud.of(new Random(7).doubles(2L * size).toArray(), 2, Metric.EUCLIDEAN);
    Budget budget = new Budget(32L * size, Options.NO_TIME_LIMIT, () -> false);
    Subsample sample =
        Subsample.draw(cloud, 400, Cutting.Sampler.FARTHEST, true, new Random(0), budget);
    // 400 discs cover the unit square only if their area does, and they pack at half the radius.
    assertThat(sample.coverRadius()).isBetween(0.028, 0.06);
  }

  private static void check(
      Space space, ToDoubleBiFunction<Integer, Integer> distance, Random random) {
    int count = 1 + random.nextInt(40);
    List<Integer> greedy = new ArrayList<>(List.of(0));
    while (greedy.size() < count) {
      greedy.add(farthest(space, greedy, distance));
    }
    for (Cutting.Sampler sampler : Cutting.Sampler.values()) {
      Subsample sample = Subsample.draw(space, count, sampler, true, random, Budget.unlimited());
      List<Integer> centres = Arrays.stream(sample.vertices()).boxed().toList();
      assertThat(centres).hasSize(count).isSorted().doesNotHaveDuplicates();
      assertThat(sample.space().size()).isEqualTo(count);
      assertThat(sample.coverRadius())
          .isEqualTo(gap(farthest(space, centres, distance), centres, distance));
      if (sampler == Cutting.Sampler.FARTHEST) {
        assertThat(centres).containsExactlyInAnyOrderElementsOf(greedy);
      }
    }
  }

  private static int farthest(
      Space space, List<Integer> centres, ToDoubleBiFunction<Integer, Integer> distance) {
    int best = -1;
    for (int point = 0; point < space.size(); point++) {
      if (!centres.contains(point)
          && (best < 0 || gap(point, centres, distance) > gap(best, centres, distance))) {
        best = point;
      }
    }
    return best;
  }

  private static double gap(
      int point, List<Integer> centres, ToDoubleBiFunction<Integer, Integer> distance) {
    return centres.stream()
        .mapToDouble(centre -> distance.applyAsDouble(point, centre))
        .min()
        .orElseThrow();
  }
}
