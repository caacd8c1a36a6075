package org.redzed.filtration.rips;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.redzed.RedZeD;
import org.redzed.core.Budget;
import org.redzed.core.Options;
import org.redzed.core.Workspace;
import org.redzed.diagram.Bar;
import org.redzed.diagram.Diagram;
import org.redzed.generate.Families;
import org.redzed.space.PointCloud;

/** Each geometric route, forced on small clouds, gives the very bits of the ranked one. */
class RoutesTest {
  private static final int SEEDS = Integer.getInteger("redzed.seeds", 400);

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
  @ValueSource(ints = {1, 2})
  void theSieveGivesTheRankedBars(int top) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(HashCommon.mix(seed));
      PointCloud cloud = DegenerateClouds.any(2 + random.nextInt(160), 2 + seed % 2, random);
      Options options = options(cloud, top, random).build();
      assertThat(sifted(cloud, options))
          .as("seed %d", seed)
          .isEqualTo(Ranked.compute(cloud, options).bars());
    }
  }

  @Test
  void theSieveNamesSimplicesThatHaveTheBarsValues() {
    for (int seed = 0; seed < SEEDS / 8; seed++) {
      Random random = new Random(HashCommon.mix(seed));
      PointCloud cloud = DegenerateClouds.any(80, 3, random);
      for (Bar bar : sifted(cloud, options(cloud, 2, random).simplices(true).build())) {
        assertThat(bar.birthSimplex()).hasSize(bar.dimension() + 1).isSorted();
        assertThat(diameter(cloud, bar.birthSimplex())).isEqualTo(bar.birth());
        if (!bar.isOpen()) {
          assertThat(bar.deathSimplex()).hasSize(bar.dimension() + 2).isSorted();
          assertThat(diameter(cloud, bar.deathSimplex())).isEqualTo(bar.death());
        }
      }
    }
  }

  @Test
  void largerCloudsPassOverWholeNodes() {
    for (int seed = 0; seed < SEEDS / 50; seed++) {
      Random random = new Random(HashCommon.mix(seed));
      PointCloud cloud = DegenerateClouds.any(900, 2 + seed % 2, random);
      Options options = options(cloud, 1, random).build();
      assertThat(sifted(cloud, options))
          .as("seed %d", seed)
          .isEqualTo(Ranked.compute(cloud, options).bars());
    }
    PointCloud square = Families.randomEuclidean(1000, 2, 1);
    Options options = Options.builder().maxDimension(2).build();
    assertThat(sifted(square, options)).isEqualTo(Ranked.compute(square, options).bars());
  }

  @Test
  void aLargeRingNeedsLittleMemory() {
    Options options = Options.builder().memoryLimit(16 << 20).build();
    Diagram diagram = new RedZeD().compute(Families.noisySphere(20_000, 1, 0.05, 1), options);
    assertThat(diagram.bars())
        .filteredOn(bar -> bar.dimension() == 1 && bar.death() > 1)
        .hasSize(1);
  }

  private List<Bar> sifted(PointCloud cloud, Options options) {
    workspace.begin(Budget.unlimited());
    return new GeometricPersistence(cloud, options, workspace).bySieve().bars();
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
