package org.redzed.filtration.rips;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.redzed.RedZeD;
import org.redzed.core.Budget;
import org.redzed.core.Options;
import org.redzed.core.Workspace;
import org.redzed.diagram.Bar;
import org.redzed.diagram.Diagram;
import org.redzed.filtration.rips.implicit.LoopSweep.Tuning;
import org.redzed.generate.Families;
import org.redzed.space.PointCloud;

/** Each geometric route, forced on small clouds, gives the very bits of the ranked one. */
class RoutesTest {
  private static final int SEEDS = Integer.getInteger("redzed.seeds", 400);

  enum Way {
    STARS(1, new Tuning(Integer.MAX_VALUE, 0)),
    CELLS(1, new Tuning(0, 0)),
    STARS_THEN_CELLS(1, new Tuning(300, 3000)),
    SIEVE(2, Tuning.USUAL);

    final int top;
    final Tuning tuning;

    Way(int top, Tuning tuning) {
      this.top = top;
      this.tuning = tuning;
    }
  }

  private final Workspace workspace = new Workspace();

  @Test
  void polygonsGiveTheRankedBars() {
    int resolved = 0;
    for (int seed = 0; seed < 3 * SEEDS; seed++) {
      Random random = new Random(HashCommon.mix(seed));
      PointCloud cloud =
          DegenerateClouds.any(2 + random.nextInt(160), seed % 16 == 0 ? 1 : 2, random);
      Options options = options(cloud, 1, random).build();
      int maxShortWalk = seed % 3 == 0 ? 5 : PolygonFilling.MAX_SHORT_WALK;
      workspace.begin(Budget.unlimited());
      Diagram diagram =
          new GeometricPersistence(cloud, options, workspace)
              .byPolygons(maxShortWalk, Integer.MAX_VALUE);
      if (diagram != null) {
        resolved++;
        assertThat(diagram.bars())
            .as("seed %d", seed)
            .isEqualTo(Ranked.compute(cloud, options).bars());
      }
    }
    assertThat(resolved).isBetween(2 * SEEDS, 3 * SEEDS - 1);
  }

  @ParameterizedTest
  @EnumSource
  void eachWayGivesTheRankedBars(Way way) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(HashCommon.mix(seed));
      PointCloud cloud = DegenerateClouds.any(2 + random.nextInt(160), 2 + seed % 2, random);
      assertRankedBars(way, cloud, options(cloud, way.top, random).build(), seed);
    }
  }

  @ParameterizedTest
  @EnumSource
  void eachWayNamesSimplicesThatHaveTheBarsValues(Way way) {
    for (int seed = 0; seed < SEEDS / 8; seed++) {
      Random random = new Random(HashCommon.mix(seed));
      PointCloud cloud = DegenerateClouds.any(80, 3, random);
      for (Bar bar : bars(way, cloud, options(cloud, way.top, random).simplices(true).build())) {
        assertThat(bar.birthSimplex()).hasSize(bar.dimension() + 1).isSorted();
        assertThat(diameter(cloud, bar.birthSimplex())).isEqualTo(bar.birth());
        if (!bar.isOpen()) {
          assertThat(bar.deathSimplex()).hasSize(bar.dimension() + 2).isSorted();
          assertThat(diameter(cloud, bar.deathSimplex())).isEqualTo(bar.death());
        }
      }
    }
  }

  // Here a cell holds many points, and a net is much smaller than its cloud.
  @ParameterizedTest
  @EnumSource(names = {"CELLS", "STARS_THEN_CELLS"})
  void largeLoopsAmongSmallOnesDieAtTheRankedValues(Way way) {
    for (int seed = 0; seed < SEEDS / 10; seed++) {
      Random random = new Random(HashCommon.mix(seed));
      PointCloud cloud =
          seed % 4 == 0
              ? DegenerateClouds.any(700, 3, random)
              : DegenerateClouds.rings(300 + random.nextInt(400), random);
      assertRankedBars(way, cloud, options(cloud, 1, random).build(), seed);
    }
  }

  @Test
  void theSievePassesOverWholeNodes() {
    Options options = Options.builder().maxDimension(2).build();
    assertRankedBars(Way.SIEVE, Families.randomEuclidean(1000, 2, 1), options, 1);
  }

  @Test
  void aLargeRingNeedsLittleMemory() {
    Options options = Options.builder().memoryLimit(16 << 20).build();
    Diagram diagram = new RedZeD().compute(Families.noisySphere(20_000, 1, 0.05, 1), options);
    assertThat(diagram.bars())
        .filteredOn(bar -> bar.dimension() == 1 && bar.death() > 1)
        .hasSize(1);
  }

  private void assertRankedBars(Way way, PointCloud cloud, Options options, int seed) {
    assertThat(bars(way, cloud, options))
        .as("seed %d", seed)
        .isEqualTo(Ranked.compute(cloud, options).bars());
  }

  private List<Bar> bars(Way way, PointCloud cloud, Options options) {
    workspace.begin(Budget.unlimited());
    var persistence = new GeometricPersistence(cloud, options, workspace);
    return (way == Way.SIEVE ? persistence.bySieve() : persistence.bySweep(way.tuning)).bars();
  }

  private static Options.Builder options(PointCloud cloud, int top, Random random) {
    double length = cloud.distance(random.nextInt(cloud.size()), random.nextInt(cloud.size()));
    return Options.builder()
        .maxDimension(top)
        .modulus(new int[] {2, 3, 7}[random.nextInt(3)])
        .threshold(
            length > 0 && random.nextInt(3) == 0
                ? length / (1 + random.nextInt(3))
                : Double.POSITIVE_INFINITY);
  }

  static double diameter(PointCloud cloud, List<Integer> simplex) {
    return simplex.stream()
        .flatMapToDouble(i -> simplex.stream().mapToDouble(j -> cloud.distance(i, j)))
        .max()
        .orElseThrow();
  }
}
