package org.redzed.filtration.rips;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.redzed.RedZeD;
import org.redzed.core.Options;
import org.redzed.diagram.Bar;
import org.redzed.generate.Families;
import org.redzed.space.PointCloud;

class ShortLoopsTest {
  @Test
  void eachCircleOfAGridGetsALoopOfItsOwnPointsAndAboutItsOwnLength() {
    PointCloud circles = Families.gridSpheres(3, 200, 1, 0.02, 4);
    Options options = Options.builder().cycles(true).minPersistence(1).build();
    List<Bar> loops = new RedZeD().compute(circles, options).bars(1);
    assertThat(loops).hasSize(3);
    for (Bar loop : loops) {
      double length =
          loop.cycle().stream()
              .mapToDouble(edge -> circles.distance(edge.vertices().get(0), edge.vertices().get(1)))
              .sum();
      assertThat(length).isBetween(0.9 * 2 * Math.PI, 1.05 * 2 * Math.PI);
      assertThat(loop.cycle().stream().map(edge -> edge.vertices().get(0) / 200).distinct())
          .hasSize(1);
    }
  }
}
