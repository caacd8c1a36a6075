package org.redzed.filtration.rips;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.redzed.RedZeD;
import org.redzed.core.Enumeration;
import org.redzed.core.Options;
import org.redzed.diagram.Bar;
import org.redzed.generate.Families;
import org.redzed.space.Metric;
import org.redzed.space.PointCloud;
import org.redzed.testing.Representatives;
import org.redzed.testing.Sample;
import org.redzed.testing.Textbook;

/** Holds every enumeration, field and kind of input to the textbook reduction. */
class EnumerationContractTest {
  private static final int LARGE_PRIME = Integer.MAX_VALUE;
  private static final int ROUNDS = Integer.getInteger("redzed.rounds", 1);

  private final RedZeD engine = new RedZeD();

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5, LARGE_PRIME})
  void smallSpacesUpToH4(int modulus) {
    for (int seed = 0; seed < 300 * ROUNDS; seed++) {
      Random random = random(seed, modulus);
      Sample sample = Sample.any(1 + random.nextInt(12), random);
      check(sample, random.nextInt(5), sample.threshold(random), modulus, seed);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, LARGE_PRIME})
  void spheresOfEveryDimensionUpToH4(int modulus) {
    for (int seed = 0; seed < 15 * ROUNDS; seed++) {
      Random random = random(seed, modulus);
      int dimension = 3 + seed % 3;
      double[][] points = new double[2 * dimension + random.nextInt(4)][dimension];
      for (int i = 0; i < points.length; i++) {
        Arrays.setAll(points[i], k -> random.nextInt(3));
        points[i][i / 2 % dimension] = i % 2 == 0 ? 20 : -20;
      }
      Sample sample = Sample.of(PointCloud.of(points));
      double threshold = seed % 2 == 0 ? 35 : Double.POSITIVE_INFINITY;
      assertThat(check(sample, 4, threshold, modulus, seed))
          .anyMatch(bar -> bar.dimension() == dimension - 1);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, LARGE_PRIME})
  void manyLiveClassesUpToH3(int modulus) {
    for (int seed = 0; seed < 12 * ROUNDS; seed++) {
      Random random = random(seed, modulus);
      Sample sample = Sample.any(17 + random.nextInt(7), random);
      check(sample, 2 + seed % 2, sample.threshold(random), modulus, seed);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, LARGE_PRIME})
  void spacesLargeEnoughToStopAtTheLastBirth(int modulus) {
    for (int seed = 0; seed < 10 * ROUNDS; seed++) {
      Random random = random(seed, modulus);
      Sample sample = Sample.any(48 + random.nextInt(20), random);
      check(sample, seed % 5 == 0 ? 0 : 1, sample.threshold(random), modulus, seed);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, LARGE_PRIME})
  void largeSparseClouds(int modulus) {
    Random random = random(0, modulus);
    check(Sample.of(Families.randomEuclidean(2500, 3, modulus)), 2, 0.075, modulus, 0);
    double[] lattice = random.ints(2 * 2200, 0, 64).asDoubleStream().toArray();
    check(Sample.of(PointCloud.of(lattice, 2, Metric.MANHATTAN)), 2, 2, modulus, 1);
  }

  private List<Bar> check(Sample sample, int top, double threshold, int modulus, int seed) {
    Textbook textbook = new Textbook(Textbook.rips(sample.matrix(), top + 1, threshold), modulus);
    List<Bar> expected = textbook.bars(top);
    for (Enumeration enumeration : List.of(Enumeration.LINK, Enumeration.ACTIVE, Enumeration.ALL)) {
      Options.Builder options =
          Options.builder()
              .maxDimension(top)
              .threshold(threshold)
              .modulus(modulus)
              .enumeration(enumeration);
      List<Bar> bare = engine.compute(sample.space(), options.build()).bars();
      assertThat(Textbook.plain(bare)).as("%s, seed %d", enumeration, seed).isEqualTo(expected);
      options.simplices(true).cycles(true).cocycles(true);
      List<Bar> full = engine.compute(sample.space(), options.build()).bars();
      assertThat(Textbook.plain(full)).as("%s, seed %d", enumeration, seed).isEqualTo(expected);
      full.forEach(bar -> Representatives.check(bar, textbook, modulus));
    }
    return expected;
  }

  private static Random random(int seed, int modulus) {
    return new Random(new Random(31L * seed + modulus).nextLong());
  }
}
