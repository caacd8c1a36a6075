package org.redzed.diagram;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.redzed.diagram.RandomBars.barcode;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.redzed.RedZeD;
import org.redzed.core.Budget;
import org.redzed.core.Options;
import org.redzed.generate.Families;
import org.redzed.space.PointCloud;

class DistancesTest {
  @Test
  void valuesFromTheDefinition() {
    Barcode first = barcode(0, 10, 5, 6);
    Barcode second = barcode(1, 12, 7, 7);
    assertThat(first.bottleneckDistance(second)).isEqualTo(2);
    assertThat(first.wassersteinDistance(second, 1)).isEqualTo(2.5);
    assertThat(first.wassersteinDistance(second, 2)).isCloseTo(Math.sqrt(4.25), within(1e-15));
    assertThat(first.bottleneckDistance(barcode())).isEqualTo(5);
    assertThat(barcode().wassersteinDistance(first, 1)).isEqualTo(5.5);
    assertThat(barcode().wassersteinDistance(barcode(3, 3), 2)).isZero();
    assertThat(barcode(0, 4, 0, 4).bottleneckDistance(barcode(0, 4))).isEqualTo(2);
  }

  @Test
  void openBarsMatchOnlyEachOther() {
    Barcode two = barcode(0, POSITIVE_INFINITY, 10, POSITIVE_INFINITY);
    Barcode moved = barcode(14, POSITIVE_INFINITY, 3, POSITIVE_INFINITY);
    assertThat(two.bottleneckDistance(moved)).isEqualTo(4);
    assertThat(two.wassersteinDistance(moved, 2)).isEqualTo(5);
    assertThat(two.bottleneckDistance(barcode(0, POSITIVE_INFINITY))).isInfinite();
    assertThat(two.wassersteinDistance(barcode(), 1)).isInfinite();
  }

  @Test
  void bottleneckEqualsBruteForceToTheBit() {
    Random random = new Random(1);
    for (int trial = 0; trial < 3000; trial++) {
      int open = random.nextInt(3);
      List<Bar> first = RandomBars.draw(random, random.nextInt(6), open);
      List<Bar> second = RandomBars.draw(random, random.nextInt(6), open);
      assertThat(Barcode.of(first, 1).bottleneckDistance(Barcode.of(second, 1)))
          .as("%s and %s", first, second)
          .isEqualTo(cheapest(first, second, 0, (move, rest) -> Math.max(move, rest)));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1.5, 2, 7, 20})
  void wassersteinEqualsBruteForce(double p) {
    Random random = new Random(2);
    for (int trial = 0; trial < 1000; trial++) {
      int open = random.nextInt(2);
      List<Bar> first = RandomBars.draw(random, random.nextInt(6), open);
      // A near copy of repeated bars is where a method that cancels large costs goes wrong.
      List<Bar> second =
          trial % 2 == 0 ? RandomBars.draw(random, random.nextInt(6), open) : nudge(first, random);
      first = trial % 2 == 0 ? first : nudge(first, random);
      double expected =
          Math.pow(cheapest(first, second, 0, (move, rest) -> Math.pow(move, p) + rest), 1 / p);
      assertThat(Barcode.of(first, 1).wassersteinDistance(Barcode.of(second, 1), p))
          .as("%s and %s", first, second)
          .isCloseTo(expected, within(expected * 1e-12));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-200, 1, 1e200})
  void aHugeOrderNeitherOverflowsNorVanishes(double scale) {
    Barcode first = barcode(0, 10 * scale, 5 * scale, 6 * scale);
    Barcode second = barcode(scale, 12 * scale);
    assertThat(first.wassersteinDistance(second, 5000) / scale).isCloseTo(2, within(1e-12));
  }

  /** The deaths must move by s on average, and by convexity equal moves are the cheapest. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 2, 3.5, 5000})
  void longBarsThatAllShiftCostTheirShift(double p) {
    Random random = new Random(5);
    for (double shift : new double[] {0.25, 0x1p-30}) {
      List<Bar> first = new ArrayList<>();
      for (int bar = 0; bar < 301; bar++) {
        // Two far clusters, so that half the bars are a poor guide; every value is exact.
        double death = 3 + bar % 2 * 1000 + shift * random.nextInt(1 << 16) / (1 << 14);
        first.add(new Bar(1, shift * random.nextInt(1 << 12) / (1 << 14), death));
      }
      List<Bar> second =
          first.stream().map(bar -> new Bar(1, bar.birth(), bar.death() + shift)).toList();
      double expected = shift * Math.pow(first.size(), 1 / p);
      assertThat(Barcode.of(first, 1).wassersteinDistance(Barcode.of(second, 1), p))
          .isCloseTo(expected, within(expected * 1e-11));
    }
  }

  @Test
  void theSlicedDistanceIsAMeanOverDirections() {
    // Deaths give |4 - 2| and births |0 - 2|; the two diagonal directions give 2√2 and 0.
    Barcode one = barcode(0, 4, 1, POSITIVE_INFINITY);
    assertThat(one.slicedWassersteinDistance(barcode(), 1)).isCloseTo(2, within(1e-15));
    assertThat(barcode().slicedWassersteinDistance(one, 4))
        .isCloseTo((4 + Math.sqrt(8)) / 4, within(1e-15));
    assertThat(one.slicedWassersteinDistance(one, 7)).isZero();
  }

  /** Moving each point by e changes no edge by more than 2e, and so no diagram either. */
  @Test
  void diagramsOfPerturbedCloudsAreStable() {
    Random random = new Random(3);
    RedZeD engine = new RedZeD();
    Options options = Options.builder().maxDimension(2).build();
    for (int trial = 0; trial < 30; trial++) {
      PointCloud cloud = Families.noisySphere(50, 1 + trial % 2, 0.1, trial);
      PointCloud moved = perturb(cloud, Math.pow(10, -1 - trial % 3), random);
      double longestChange = 0;
      for (int i = 0; i < cloud.size(); i++) {
        for (int j = 0; j < i; j++) {
          double change = Math.abs(cloud.distance(i, j) - moved.distance(i, j));
          longestChange = Math.max(longestChange, change);
        }
      }
      List<Bar> before = engine.compute(cloud, options).bars();
      List<Bar> after = engine.compute(moved, options).bars();
      assertThat(Barcode.of(before, 0).bottleneckDistance(Barcode.of(after, 0))).isPositive();
      for (int dimension = 0; dimension <= 2; dimension++) {
        assertThat(Barcode.of(before, dimension).bottleneckDistance(Barcode.of(after, dimension)))
            .isLessThanOrEqualTo(longestChange);
      }
    }
  }

  @Test
  void cancellationStopsALongDistance() {
    Random random = new Random(4);
    Barcode first = Barcode.of(RandomBars.draw(random, 5000, 0), 1);
    Barcode second = Barcode.of(RandomBars.draw(random, 5000, 0), 1);
    Budget cancelled = new Budget(Long.MAX_VALUE, Options.NO_TIME_LIMIT, () -> true);
    assertThatThrownBy(() -> first.wassersteinDistance(second, 2, cancelled))
        .isInstanceOf(CancellationException.class);
  }

  /** Tries every partial matching. The bits of {@code taken} mark the second diagram's bars. */
  private static double cheapest(
      List<Bar> first, List<Bar> second, int taken, DoubleBinaryOperator add) {
    if (first.isEmpty()) {
      double cost = 0;
      for (int j = 0; j < second.size(); j++) {
        cost =
            (taken >> j & 1) == 1 ? cost : add.applyAsDouble(second.get(j).persistence() / 2, cost);
      }
      return cost;
    }
    Bar bar = first.get(0);
    List<Bar> rest = first.subList(1, first.size());
    double best = add.applyAsDouble(bar.persistence() / 2, cheapest(rest, second, taken, add));
    for (int j = 0; j < second.size(); j++) {
      Bar other = second.get(j);
      if ((taken >> j & 1) == 0 && bar.isOpen() == other.isOpen()) {
        double deathMove = bar.isOpen() ? 0 : Math.abs(bar.death() - other.death());
        double move = Math.max(Math.abs(bar.birth() - other.birth()), deathMove);
        best = Math.min(best, add.applyAsDouble(move, cheapest(rest, second, taken | 1 << j, add)));
      }
    }
    return best;
  }

  private static List<Bar> nudge(List<Bar> bars, Random random) {
    return bars.stream()
        .map(
            bar ->
                new Bar(
                    1,
                    bar.birth() - 1e-9 * random.nextDouble(),
                    bar.death() + 1e-9 * random.nextDouble()))
        .toList();
  }

  private static PointCloud perturb(PointCloud cloud, double noise, Random random) {
    double[][] points = new double[cloud.size()][cloud.dimension()];
    for (int i = 0; i < points.length; i++) {
      for (int axis = 0; axis < cloud.dimension(); axis++) {
        points[i][axis] = cloud.coordinate(i, axis) + noise * random.nextGaussian();
      }
    }
    return PointCloud.of(points);
  }
}
