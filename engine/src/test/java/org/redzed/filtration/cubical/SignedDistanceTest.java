package org.redzed.filtration.cubical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.redzed.RedZeD;
import org.redzed.core.Options;
import org.redzed.core.Workspace;
import org.redzed.diagram.Bar;
import org.redzed.image.Image;

class SignedDistanceTest {
  @Test
  void isTheDistanceToTheNearestPixelOfTheOtherSide() {
    Random random = new Random(2);
    int compared = 0;
    for (int i = 0; i < 300; i++) {
      Image drawn = RandomImages.draw(random, 1 + i % 3, 1, new int[] {60, 15, 6}[i % 3]);
      double[] values = drawn.values();
      // The lowest of a few pixels is often a level with few pixels below it, which lie far apart.
      double level =
          random
              .ints(1 + random.nextInt(30), 0, values.length)
              .mapToDouble(pixel -> values[pixel])
              .filter(Double::isFinite)
              .min()
              .orElse(0);
      if (SignedDistance.crosses(values, level)) {
        double[] expected = new double[values.length];
        Arrays.setAll(expected, pixel -> bySearch(drawn, level, pixel));
        double[] found = SignedDistance.of(drawn.signedDistance(level), new Workspace());
        assertThat(Arrays.copyOf(found, values.length))
            .as(RandomImages.describe(drawn))
            .isEqualTo(expected);
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(200);
  }

  @Test
  void aPoreIsBornAtMinusItsRadius() {
    double[] values = new double[21 * 21];
    Arrays.setAll(values, i -> Math.hypot(i / 21 - 10, i % 21 - 10) < 5 ? 0 : 255);
    Image pore = Image.of(values, 21, 21).signedDistance(128);
    assertThat(new RedZeD().compute(pore, Options.builder().build()).bars())
        .containsExactly(new Bar(0, -5, Double.POSITIVE_INFINITY));
  }

  @Test
  void aLevelOutsideTheValuesIsRefused() {
    Image image = Image.of(new double[] {0, 1}).signedDistance(128);
    assertThatThrownBy(() -> new RedZeD().compute(image, Options.builder().build()))
        .hasMessageContaining("one side of the level 128");
  }

  private static double bySearch(Image image, double level, int pixel) {
    double[] values = image.values();
    int[] shape = image.shape();
    long nearest = Long.MAX_VALUE;
    for (int other = 0; other < values.length; other++) {
      if (Double.isFinite(values[other]) && (values[other] <= level) != (values[pixel] <= level)) {
        long square = 0;
        for (int axis = shape.length - 1, stride = 1; axis >= 0; stride *= shape[axis--]) {
          long apart = Math.abs(pixel / stride % shape[axis] - other / stride % shape[axis]);
          apart = image.isPeriodic(axis) ? Math.min(apart, shape[axis] - apart) : apart;
          square += apart * apart;
        }
        nearest = Math.min(nearest, square);
      }
    }
    double distance = Math.sqrt((double) nearest);
    return !Double.isFinite(values[pixel])
        ? Double.NaN
        : values[pixel] <= level ? -distance : distance;
  }
}
