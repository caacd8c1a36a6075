package org.redzed.filtration.rips;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import org.junit.jupiter.api.Test;
import org.redzed.RedZeD;
import org.redzed.core.Enumeration;
import org.redzed.core.InvalidInputException;
import org.redzed.core.Options;
import org.redzed.diagram.Bar;
import org.redzed.diagram.Diagram;
import org.redzed.generate.Families;
import org.redzed.reduce.BarList;
import org.redzed.space.Metric;
import org.redzed.space.PointCloud;

class ApproximationTest {
  private static final double ROUNDING = 1 + 1e-9;

  private final RedZeD engine = new RedZeD();

  @Test
  void barsAreWithinTheStatedFactorOfTheExactOnes() {
    int changed = 0;
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(HashCommon.mix(seed));
      Metric metric = Metric.values()[seed % Metric.values().length];
      int dimension = metric == Metric.HAVERSINE ? 2 : 3;
      PointCloud cloud =
          metric == Metric.EUCLIDEAN || metric == Metric.MANHATTAN
              ? PointCloud.of(
                  DegenerateClouds.any(90, 3, random).embedding().coordinates(), 3, metric)
              : PointCloud.of(
                  random.doubles(90L * dimension, -80, 80).toArray(), dimension, metric);
      double epsilon = new double[] {0.1, 0.3, 0.5, 0.8}[random.nextInt(4)];
      Options options = Options.builder().maxDimension(2).build();
      List<Bar> exact = engine.compute(cloud, options).bars();
      List<Bar> sparse =
          engine.compute(cloud, options.toBuilder().approximation(epsilon).build()).bars();
      double factor = ROUNDING / (1 - epsilon);
      assertThat(matchesLongBars(exact, sparse, factor, (a, b) -> isDelayed(a, b, factor)))
          .as("seed %d", seed)
          .isTrue();
      assertThat(matchesLongBars(sparse, exact, factor, (a, b) -> isDelayed(b, a, factor)))
          .as("seed %d", seed)
          .isTrue();
      changed += exact.equals(sparse) ? 0 : 1;
    }
    assertThat(changed).isGreaterThan(50);
  }

  @Test
  void edgesGrowWithThePointsAlone() {
    Options options = Options.builder().approximation(0.5).build();
    Diagram diagram = engine.compute(Families.noisySphere(4000, 1, 0, 1), options);
    assertThat(diagram.statistics().edges()).isLessThan(20 * 4000);
    assertThat(diagram.bars())
        .filteredOn(bar -> bar.dimension() == 1 && bar.death() > 1.7)
        .hasSize(1);
  }

  // Only link enumeration leaves retired vertices out, and only in a graph this large.
  @Test
  void leavingOutRetiredVerticesChangesNoBar() {
    for (int seed = 0; seed < 8; seed++) {
      Random random = new Random(HashCommon.mix(seed));
      PointCloud cloud =
          seed % 2 == 0
              ? DegenerateClouds.rings(2000, random)
              : DegenerateClouds.any(2000, 3, random);
      Options options =
          Options.builder().maxDimension(2).modulus(3).approximation(0.6).cycles(seed < 2).build();
      Options active = options.toBuilder().enumeration(Enumeration.ACTIVE).cycles(false).build();
      assertThat(engine.compute(cloud, options).bars())
          .as("seed %d", seed)
          .usingElementComparator(BarList::compare)
          .isEqualTo(engine.compute(cloud, active).bars());
    }
  }

  @Test
  void aThresholdCensorsTheLoop() {
    Options options = Options.builder().approximation(0.3).threshold(1).build();
    List<Bar> bars = engine.compute(Families.noisySphere(300, 1, 0, 1), options).bars();
    assertThat(bars).filteredOn(Bar::censored).extracting(Bar::dimension).containsExactly(1);
  }

  @Test
  void distancesThatMayBeNoMetricAreRefused() {
    Options options = Options.builder().approximation(0.3).build();
    assertThatThrownBy(() -> engine.compute(Families.randomDistance(5, 1), options))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("needs points");
  }

  private static boolean isDelayed(Bar exact, Bar sparse, double factor) {
    return exact.dimension() == sparse.dimension()
        && exact.birth() <= sparse.birth() * ROUNDING
        && sparse.birth() <= exact.birth() * factor
        && exact.death() <= sparse.death() * ROUNDING
        && sparse.death() <= exact.death() * factor;
  }

  // If each side's long bars can be matched, one matching serves both.
  private static boolean matchesLongBars(
      List<Bar> seekers, List<Bar> offered, double factor, BiPredicate<Bar, Bar> fits) {
    Bar[] takenBy = new Bar[offered.size()];
    return seekers.stream()
        .filter(bar -> bar.death() > factor * bar.birth())
        .allMatch(bar -> augment(bar, offered, fits, takenBy, new boolean[offered.size()]));
  }

  private static boolean augment(
      Bar bar, List<Bar> offered, BiPredicate<Bar, Bar> fits, Bar[] takenBy, boolean[] visited) {
    for (int i = offered.size() - 1; i >= 0; i--) {
      if (!visited[i] && fits.test(bar, offered.get(i))) {
        visited[i] = true;
        if (takenBy[i] == null || augment(takenBy[i], offered, fits, takenBy, visited)) {
          takenBy[i] = bar;
          return true;
        }
      }
    }
    return false;
  }
}
