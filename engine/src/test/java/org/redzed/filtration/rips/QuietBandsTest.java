package org.redzed.filtration.rips;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.redzed.core.Enumeration;
import org.redzed.core.Options;
import org.redzed.diagram.Diagram;
import org.redzed.diagram.Statistics;
import org.redzed.space.PointCloud;

/** Clouds with loops at far-apart scales, between which link enumeration sorts no edges. */
class QuietBandsTest {
  // Active enumeration sorts every edge, and the contract test holds it to the textbook.
  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void barsAreThoseOfAFullOrder(int modulus) {
    int withQuietBand = 0;
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(100L * seed + modulus);
      PointCloud cloud = scales(120 + random.nextInt(150), seed % 2 == 0, random);
      Options.Builder options = Options.builder().modulus(modulus);
      options.threshold(seed % 5 == 1 ? 3000 : Double.POSITIVE_INFINITY);
      options.dtmNeighbours(seed % 5 == 2 ? 3 : 0);

      Diagram diagram = Ranked.compute(cloud, options.build());

      options.enumeration(Enumeration.ACTIVE);
      assertThat(diagram.bars())
          .as("seed %d", seed)
          .isEqualTo(Ranked.compute(cloud, options.build()).bars());
      withQuietBand += unexamined(diagram.statistics()) > 0 ? 1 : 0;
    }
    assertThat(withQuietBand).isGreaterThan(20);
  }

  @Test
  void aQuietStretchMayTakeSeveralBands() {
    PointCloud cloud = scales(1500, false, new Random(1));
    Options.Builder options = Options.builder();

    Diagram diagram = Ranked.compute(cloud, options.build());

    assertThat(unexamined(diagram.statistics())).isGreaterThan(600_000);
    options.enumeration(Enumeration.ACTIVE);
    assertThat(diagram.bars()).isEqualTo(Ranked.compute(cloud, options.build()).bars());
  }

  private static long unexamined(Statistics work) {
    return work.edges() - work.simplicesSkipped() - work.simplicesReduced();
  }

  /** A dense square and strays around it, on two rings that are far larger. Whole numbers tie. */
  private static PointCloud scales(int dense, boolean whole, Random random) {
    List<double[]> points = new ArrayList<>();
    for (int i = 0; i < dense; i++) {
      points.add(random.doubles(2, 0, 15).toArray());
    }
    for (int i = 0; i < 5; i++) {
      points.add(random.doubles(2, -30, 0).toArray());
    }
    for (double radius : new double[] {100, 2000}) {
      int count = 6 + random.nextInt(6);
      for (int i = 1; i < count; i++) {
        double angle = 2 * Math.PI * i / count;
        points.add(new double[] {radius * (1 - Math.cos(angle)), radius * Math.sin(angle)});
      }
    }
    Collections.shuffle(points, random);
    if (whole) {
      points.replaceAll(point -> new double[] {Math.rint(point[0]), Math.rint(point[1])});
    }
    return PointCloud.of(points.toArray(double[][]::new));
  }
}
