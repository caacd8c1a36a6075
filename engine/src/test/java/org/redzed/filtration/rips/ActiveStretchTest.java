package org.redzed.filtration.rips;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.redzed.RedZeD;
import org.redzed.core.Budget;
import org.redzed.core.Enumeration;
import org.redzed.core.Options;
import org.redzed.core.Workspace;
import org.redzed.diagram.Bar;
import org.redzed.diagram.Diagram;
import org.redzed.filtration.rips.watch.Pace;
import org.redzed.generate.Families;
import org.redzed.space.DistanceMatrix;
import org.redzed.space.PointCloud;
import org.redzed.space.Space;

/**
 * Openings and stretches that end anywhere, or never, give the bars of a full order of the edges.
 */
class ActiveStretchTest {
  private static final int SEEDS = Integer.getInteger("redzed.seeds", 400);
  private static final long ENDLESS = Long.MAX_VALUE / 2;

  // Shared, so that its arrays hold what earlier spaces left there.
  private final Workspace workspace = new Workspace();

  // Active enumeration sorts every edge, and the contract test holds it to the textbook.
  @Test
  void barsAreThoseOfAFullOrder() {
    int unranked = 0;
    int handedOver = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(HashCommon.mix(seed));
      int size = 48 + random.nextInt(100);
      Space space =
          seed % 4 == 0
              ? tiedMatrix(size, random)
              : DegenerateClouds.any(size, 2 + seed % 2, random);
      Options.Builder options = options(space, random);
      List<Bar> expected =
          Ranked.compute(space, options.enumeration(Enumeration.ACTIVE).build()).bars();

      options.enumeration(Enumeration.AUTO);
      for (long advance : new long[] {ENDLESS, random.nextInt(1 << 8 + random.nextInt(11))}) {
        Diagram diagram = compute(space, options.build(), new Pace(0, 0, edges -> advance));
        assertThat(diagram.bars()).as("seed %d, advance %d", seed, advance).isEqualTo(expected);
        unranked += diagram.statistics().edges() == 0 ? 1 : 0;
        handedOver += advance > 5000 && diagram.statistics().edges() > 0 ? 1 : 0;

        int firstBand = 1 + random.nextInt(size << random.nextInt(5));
        Pace opening =
            new Pace(firstBand, random.nextInt(1 << random.nextInt(9)), edges -> advance);
        assertThat(compute(space, options.build(), opening).bars())
            .as("seed %d, advance %d, after an opening", seed, advance)
            .isEqualTo(expected);
      }
    }
    assertThat(unranked).isGreaterThan(SEEDS / 2);
    assertThat(handedOver).isGreaterThan(SEEDS / 20);
  }

  @Test
  void simplicesHaveTheBarsValues() {
    for (int seed = 0; seed < SEEDS / 8; seed++) {
      PointCloud cloud = DegenerateClouds.any(80, 3, new Random(HashCommon.mix(seed)));
      Options options = Options.builder().simplices(true).build();
      for (Bar bar :
          compute(cloud, options, new Pace(seed % 3 * 100, 20, edges -> ENDLESS)).bars(1)) {
        assertThat(bar.birthSimplex()).hasSize(2).isSorted();
        assertThat(RoutesTest.diameter(cloud, bar.birthSimplex())).isEqualTo(bar.birth());
        assertThat(bar.deathSimplex()).hasSize(3).isSorted();
        assertThat(RoutesTest.diameter(cloud, bar.deathSimplex())).isEqualTo(bar.death());
      }
    }
  }

  // Few edges between two far clusters have a landmark as their detour.
  @Test
  void farClustersInManyDimensionsGiveTheBarsOfAFullOrder() {
    for (int seed = 0; seed < SEEDS / 40; seed++) {
      Random random = new Random(HashCommon.mix(seed));
      double[][] points = new double[200][];
      for (int i = 0; i < points.length; i++) {
        points[i] = random.doubles(21).toArray();
        points[i][0] = 3 * (i % 2);
      }
      Options.Builder options = Options.builder();
      assertThat(Ranked.compute(PointCloud.of(points), options.build()).bars())
          .isEqualTo(
              Ranked.compute(PointCloud.of(points), options.enumeration(Enumeration.ACTIVE).build())
                  .bars());
    }
  }

  @Test
  void aLimitTooLowForAnOpeningStillGivesTheBars() {
    PointCloud cloud = Families.randomEuclidean(1000, 3, 1);
    Options.Builder options = Options.builder();
    Diagram opened = new RedZeD().compute(cloud, options.build());
    assertThat(
            new RedZeD()
                .compute(cloud, options.memoryLimit(opened.statistics().peakBytes() - 1).build())
                .bars())
        .isEqualTo(opened.bars());
  }

  private Diagram compute(Space space, Options options, Pace pace) {
    workspace.begin(Budget.unlimited());
    return RipsPersistence.byRanks(space, options, pace, workspace);
  }

  private static Options.Builder options(Space space, Random random) {
    Options.Builder options = Options.builder().modulus(new int[] {2, 3, 7}[random.nextInt(3)]);
    if (random.nextInt(3) == 0) {
      int other = 1 + random.nextInt(space.size() - 1);
      options.threshold(
          space instanceof PointCloud cloud
              ? cloud.distance(0, other)
              : ((DistanceMatrix) space).distance(0, other));
    }
    return options.dtmNeighbours(random.nextInt(6) == 0 ? 3 : 0);
  }

  /** Few different lengths, and some edges that never enter. */
  private static DistanceMatrix tiedMatrix(int size, Random random) {
    int lengths = 2 << random.nextInt(8);
    int missing = random.nextInt(3) * lengths / 3;
    return DistanceMatrix.ofLowerTriangle(
        random
            .ints((long) size * (size - 1) / 2, 0, lengths)
            .mapToDouble(length -> length < missing ? Double.POSITIVE_INFINITY : length)
            .toArray());
  }
}
