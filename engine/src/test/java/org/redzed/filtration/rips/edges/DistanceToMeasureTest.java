package org.redzed.filtration.rips.edges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.redzed.RedZeD;
import org.redzed.core.Options;
import org.redzed.diagram.Bar;
import org.redzed.space.DistanceMatrix;
import org.redzed.space.EdgeList;
import org.redzed.space.Metric;
import org.redzed.space.PointCloud;
import org.redzed.space.Space;
import org.redzed.testing.Prerequisites;
import org.redzed.testing.Sample;

class DistanceToMeasureTest {
  private static final int SIZE = 70;
  private static final int[] NEIGHBOURS = {1, 2, 6};
  private static final String GUDHI =
      """
      import sys, numpy
      from gudhi.dtm_rips_complex import DTMRipsComplex
      points = numpy.array(eval(sys.argv[1])).reshape(-1, 3)
      for k in eval(sys.argv[2]):
          tree = DTMRipsComplex(points=points, k=k).create_simplex_tree(max_dimension=2)
          bars = sorted((d, b, e) for d, (b, e) in tree.persistence(2, 1e-9))
          print(' '.join(repr(float(x)) for bar in bars for x in bar).replace('inf', 'Infinity'))
      """;

  @Test
  void cloudsMatricesAndEdgeListsGiveGudhisBars() throws IOException, InterruptedException {
    double[] points = new Random(2).doubles(3 * SIZE).toArray();
    Arrays.fill(points, 0, 3, 4);
    String python = Prerequisites.python("gudhi", "scipy").toString();
    Process gudhi =
        new ProcessBuilder(
                python, "-c", GUDHI, Arrays.toString(points), Arrays.toString(NEIGHBOURS))
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    List<String> lines = gudhi.inputReader().lines().toList();
    assertThat(gudhi.waitFor()).isZero();
    PointCloud cloud = PointCloud.of(points, 3, Metric.EUCLIDEAN);
    for (int i = 0; i < NEIGHBOURS.length; i++) {
      double[] expected =
          Arrays.stream(lines.get(i).split(" ")).mapToDouble(Double::parseDouble).toArray();
      for (Space space : forms(cloud)) {
        Options options =
            Options.builder().dtmNeighbours(NEIGHBOURS[i]).minPersistence(1e-9).build();
        assertThat(flat(new RedZeD().compute(space, options).bars()))
            .containsExactly(expected, within(1e-12));
      }
    }
  }

  private static List<Space> forms(PointCloud cloud) {
    int[] pairs = IntStream.range(0, SIZE * SIZE).filter(p -> p / SIZE < p % SIZE).toArray();
    return List.of(
        cloud,
        DistanceMatrix.ofSquare(Sample.of(cloud).matrix()),
        EdgeList.of(
            SIZE,
            Arrays.stream(pairs).map(p -> p / SIZE).toArray(),
            Arrays.stream(pairs).map(p -> p % SIZE).toArray(),
            Arrays.stream(pairs).mapToDouble(p -> cloud.distance(p / SIZE, p % SIZE)).toArray()));
  }

  private static double[] flat(List<Bar> bars) {
    return bars.stream()
        .flatMapToDouble(
            bar -> Arrays.stream(new double[] {bar.dimension(), bar.birth(), bar.death()}))
        .toArray();
  }
}
