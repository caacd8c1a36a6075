package org.redzed.filtration.rips;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redzed.RedZeD;
import org.redzed.core.Options;
import org.redzed.filtration.Workload;
import org.redzed.generate.Families;
import org.redzed.settings.Kind;
import org.redzed.settings.Settings;
import org.redzed.space.PointCloud;

class RipsCostTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "the plane,     20000,  2, 1, 0",
    "the sieve,      9000,  3, 1, 0",
    "a table,         400, 64, 1, 0",
    "ranked edges,    400,  6, 2, 0",
    "sparse Rips,    3000,  2, 2, 0.3"
  })
  void theGuessOfMemoryFollowsTheRoute(
      String route, int points, int dimension, int top, double epsilon) {
    Options options = Options.builder().maxDimension(top).approximation(epsilon).build();
    PointCloud cloud = Families.randomEuclidean(points, dimension, 1);
    long used = new RedZeD().compute(cloud, options).statistics().peakBytes();
    Workload workload = new Workload(Kind.POINTS, points, dimension, points, () -> 1);
    long guess = new RipsFiltration(Settings.of(options)).cost(workload).bytes();
    assertThat(guess).as(route).isBetween(used * 3 / 4, used * 4);
  }
}
