package org.redzed.filtration.rips;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redzed.RedZeD;
import org.redzed.core.Enumeration;
import org.redzed.core.Options;
import org.redzed.diagram.Bar;
import org.redzed.diagram.Diagram;
import org.redzed.diagram.Statistics;
import org.redzed.generate.Families;
import org.redzed.space.EdgeList;

/** Active enumeration against what the paper reports of it. */
class PaperTest {
  private static final Options ACTIVE =
      Options.builder().enumeration(Enumeration.ACTIVE).simplices(true).build();

  // The edges enter as ab, bc, cd, ad, ac, bd. A fifth, far vertex keeps the graph from being a
  // cone, so that bd enters too.
  @Test
  void theWorkedExampleFindsAcdAndAbcAndSkipsOneTriangle() {
    EdgeList square =
        EdgeList.of(
            5,
            new int[] {0, 1, 2, 0, 0, 1},
            new int[] {1, 2, 3, 3, 2, 3},
            new double[] {1, 2, 3, 4, 5, 6});
    Diagram diagram = new RedZeD().compute(square, ACTIVE);
    assertThat(diagram.bars())
        .extracting(Bar::birthSimplex, Bar::deathSimplex)
        .containsExactly(
            tuple(List.of(1), List.of(0, 1)),
            tuple(List.of(2), List.of(1, 2)),
            tuple(List.of(3), List.of(2, 3)),
            tuple(List.of(0), List.of()),
            tuple(List.of(4), List.of()),
            tuple(List.of(0, 3), List.of(0, 1, 2)));
    assertThat(diagram.statistics().simplicesReduced()).isEqualTo(6 + 3);
    assertThat(diagram.statistics().simplicesSkipped()).isEqualTo(1);
    assertThat(diagram.statistics().topBirthsReduced()).isZero();
  }

  // The paper gives "over 97%" for a circle with "slight noise". The share rises with the noise,
  // which shortens the loop's life. Births that the singleton shortcut settles count as reduced.
  @ParameterizedTest
  @CsvSource({"0.05, 0.96", "0.1, 0.97"})
  void aNoisyCircleAvoidsNearlyAllTriangleBirths(double noise, double leastShare) {
    var circle = Families.noisySphere(400, 1, noise, 1);
    Statistics active = new RedZeD().compute(circle, ACTIVE).statistics();
    // Of all triangles, those are births that do not kill one of the edges outside a spanning tree.
    long births = 400L * 399 * 398 / 6 - (400 * 399 / 2 - 399);
    double avoided = 1 - (double) active.topBirthsReduced() / births;
    System.out.printf("Noise %s: %.2f%% of %,d births avoided%n", noise, 100 * avoided, births);
    assertThat(avoided).isGreaterThan(leastShare);
  }

  @Test
  void reducedAndSkippedSimplicesAddUpToAllOfThem() {
    var circle = Families.noisySphere(60, 1, 0.05, 1);
    Statistics active = new RedZeD().compute(circle, ACTIVE).statistics();
    Options everything = ACTIVE.toBuilder().enumeration(Enumeration.ALL).build();
    Statistics all = new RedZeD().compute(circle, everything).statistics();
    assertThat(active.simplicesReduced() + active.simplicesSkipped())
        .isEqualTo(all.simplicesReduced());
    assertThat(active.topBirthsReduced() + active.simplicesSkipped())
        .isEqualTo(all.topBirthsReduced());
  }
}
