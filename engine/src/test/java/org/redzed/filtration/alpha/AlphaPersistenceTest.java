package org.redzed.filtration.alpha;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.redzed.filtration.alpha.AlphaChecks.ALL;
import static org.redzed.filtration.alpha.AlphaChecks.alpha;
import static org.redzed.filtration.alpha.AlphaChecks.assertClose;
import static org.redzed.filtration.alpha.AlphaChecks.assertMatchesCech;
import static org.redzed.filtration.alpha.AlphaChecks.bars;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.redzed.RedZeD;
import org.redzed.core.InvalidInputException;
import org.redzed.core.LimitExceededException;
import org.redzed.core.Options;
import org.redzed.diagram.Bar;
import org.redzed.diagram.Term;
import org.redzed.space.PointCloud;

class AlphaPersistenceTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  private final Random random = new Random(Long.getLong("redzed.seed", 1));

  @Test
  void barsSimplicesAndCyclesAreThoseOfTheCechFiltration() {
    for (int round = 0; round < 48; round++) {
      int dimension = 1 + round % 3;
      double[][] points = Clouds.uniform(1 + random.nextInt(14), dimension, random);
      if (round % 4 == 3) {
        points = Clouds.map(points, x -> Math.floor(3 * x) / 2);
      }
      double[] radii = random.doubles(points.length).map(r -> r * r / 3).toArray();
      Cech cech = new Cech(points, round % 8 < 4 ? radii : new double[points.length], null);
      assertMatchesCech(cech, round % 5 == 0 ? 0.6 : NEVER, new int[] {2, 3, 7}[round / 3 % 3]);
    }
  }

  @Test
  void aLatticeHasOnlyItsOwnBarsHoweverItIsRounded() {
    double[][] grid = Clouds.grid(6, 3);
    List<Bar> expected =
        List.of(
                bars(215, 0, 0, 1),
                bars(1, 0, 0, NEVER),
                bars(3 * 180 - 215, 1, 1, Math.sqrt(2)),
                bars(125, 2, Math.sqrt(2), Math.sqrt(3)))
            .stream()
            .flatMap(List::stream)
            .toList();
    assertThat(alpha(grid)).isEqualTo(expected);
    assertThat(alpha(Clouds.map(grid, x -> x + 0x1p40))).isEqualTo(expected);
    for (int dimension : new int[] {3, 4, 9}) {
      assertClose("turned", alpha(Clouds.turned(grid, dimension, random)), expected, 1e-13, 0);
    }
    for (double unit : new double[] {0.1, 1e-200, 1e200}) {
      List<Bar> scaled =
          expected.stream()
              .map(bar -> new Bar(bar.dimension(), unit * bar.birth(), unit * bar.death()))
              .toList();
      assertClose("scaled", alpha(Clouds.map(grid, x -> unit * x)), scaled, 1e-13, 0);
    }
  }

  @Test
  void aSlantedLineOrPlaneKeepsTheDigitsOfItsShortBars() {
    double far = 0x1p30;
    double[][] plane = {{far, -3 * far, 2 * far}, {1, 0, -1}, {0, 1, -1}, {0, 0, 0}, {1, -1, 0}};
    double edge = Math.sqrt(2);
    List<Bar> loops = alpha(plane).stream().filter(bar -> bar.dimension() == 1).toList();
    assertClose("plane", loops, bars(2, 1, edge, 2 * edge / Math.sqrt(3)), 1e-15, 0);
    double[][] line = {{far, 2 * far, 3 * far}, {1, 2, 3}, {2, 4, 6}};
    assertThat(alpha(line).get(0).death()).isEqualTo(Math.sqrt(14));
  }

  @Test
  void componentsAreThoseOfRipsToTheLastBit() {
    Options options = Options.builder().maxDimension(0).build();
    for (int dimension = 1; dimension <= 3; dimension++) {
      double[][] points = Clouds.uniform(3000, dimension, random);
      assertThat(alpha(points, null, null, options))
          .isEqualTo(new RedZeD().compute(PointCloud.of(points), options).bars());
    }
  }

  @Test
  void aHoleIsBoundedByItsInnermostPoints() {
    for (int dimension = 2; dimension <= 3; dimension++) {
      double[][] block =
          Arrays.stream(Clouds.map(Clouds.grid(9, dimension), x -> x - 4))
              .filter(point -> shellOf(point) > 1)
              .toArray(double[][]::new);
      Options options = ALL.toBuilder().cycles(true).minPersistence(1.5).build();
      List<Bar> lasting = alpha(block, null, null, options);
      assertThat(lasting).extracting(Bar::dimension).containsExactly(0, dimension - 1);
      assertThat(lasting.get(1).cycle())
          .flatExtracting(Term::vertices)
          .hasSizeGreaterThanOrEqualTo(32)
          .allMatch(vertex -> shellOf(block[vertex]) == 2);
    }
  }

  @Test
  void aPointInsideASphereReplacesAllItsCells() {
    double[][] points =
        Clouds.points(801, i -> i == 800 ? new double[3] : Clouds.direction(3, random));
    assertThat(
            alpha(points).stream()
                .mapToDouble(Bar::death)
                .filter(Double::isFinite)
                .max()
                .orElseThrow())
        .isBetween(1.0, 1.1);
  }

  @Test
  void ballsThatJustTouchJoinAtZero() {
    double[][] points = {{0, 0}, {3, 4}};
    assertThat(alpha(points, new double[] {2, 3}, null, ALL))
        .containsExactly(new Bar(0, -6, NEVER), new Bar(0, -4, 0));
    // With equal radii r and a gap g, the value is the root of (2r + g)^2 - (2r)^2.
    double[][] apart = {{0, 0}, {2 + 0x1p-40, 0}};
    assertThat(alpha(apart, new double[] {1, 1}, null, ALL).get(0).death())
        .isCloseTo(Math.sqrt(0x1p-38 + 0x1p-80), within(1e-21));
  }

  @Test
  void aThresholdCensorsOnlyTheBarsThatWouldEnd() {
    double[][] square = {{0, 0}, {1, 0}, {0, 1}, {1, 1}, {9, 9}};
    assertThat(alpha(square, null, null, ALL.toBuilder().threshold(1).build()))
        .filteredOn(Bar::isOpen)
        .extracting(bar -> bar.dimension() + " " + bar.censored())
        .containsExactlyInAnyOrder("0 false", "0 true", "1 true");
  }

  @Test
  void refusesWhatItCannotCompute() {
    assertThatThrownBy(() -> alpha(Clouds.uniform(9, 4, random)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("Rips");
    assertThatThrownBy(() -> alpha(Clouds.grid(2, 2), new double[] {1, 1, -1, 1}, null, ALL))
        .hasMessageContaining("the radius of point 2 is -1.0");
  }

  @Test
  void stopsAtItsLimitsOnAQuadraticTriangulation() {
    double[][] lines =
        IntStream.range(0, 40_000)
            .mapToObj(i -> i % 2 == 0 ? new double[] {i, 0, 0} : new double[] {2e4, i - 2e4, 9})
            .toArray(double[][]::new);
    assertThatThrownBy(
            () -> alpha(lines, null, null, ALL.toBuilder().memoryLimit(16 << 20).build()))
        .isInstanceOf(LimitExceededException.class);
    Options hurried = ALL.toBuilder().timeLimit(Duration.ofMillis(20)).build();
    assertThatThrownBy(() -> alpha(lines, null, null, hurried)).hasMessageContaining("not done");
  }

  private static double shellOf(double[] point) {
    return Arrays.stream(point).map(Math::abs).max().orElseThrow();
  }
}
