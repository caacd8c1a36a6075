package org.redzed.filtration.cubical;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.redzed.core.Workspace;

class BarPileTest {
  enum Values {
    EVEN,
    TIED,
    OF_EVERY_MAGNITUDE,
    SUBNORMAL,
    HUGE;

    double draw(Random random) {
      return switch (this) {
        case EVEN -> random.nextGaussian();
        case TIED -> random.nextInt(7);
        case OF_EVERY_MAGNITUDE -> Math.scalb(1.0, random.nextInt(2000) - 1000);
        case SUBNORMAL -> random.nextInt(100) * Double.MIN_VALUE;
        case HUGE -> (2 * random.nextDouble() - 1) * 1.7e308;
      };
    }
  }

  @ParameterizedTest
  @EnumSource
  void barsAreSortedAndKeepTheirPixels(Values values) {
    Random random = new Random(1);
    Workspace workspace = new Workspace();
    for (int size : new int[] {0, 1, 16, 17, 300, 4096, 4097, 20_000}) {
      double[][] bars = new double[size][];
      BarPile pile = new BarPile(true, workspace);
      for (int i = 0; i < size; i++) {
        bars[i] =
            new double[] {values.draw(random), i % 9 == 0 ? Torus.ABSENT : values.draw(random)};
        pile.add(bars[i][0], bars[i][1], 0, i);
      }
      BarPile sorted = new BarPile(size, true, workspace);
      sorted.addSorted(pile);

      int[] order = IntStream.range(0, size).map(i -> (int) sorted.pixels[i]).toArray();
      assertThat(IntStream.of(order).distinct().count()).isEqualTo(size);
      assertThat(IntStream.of(order).mapToObj(i -> bars[i]).toList())
          .isSortedAccordingTo(
              Comparator.<double[]>comparingDouble(bar -> bar[0])
                  .thenComparingDouble(bar -> bar[1]));
      assertThat(sorted.births)
          .isEqualTo(IntStream.of(order).mapToDouble(i -> bars[i][0]).toArray());
      assertThat(sorted.deaths)
          .isEqualTo(IntStream.of(order).mapToDouble(i -> bars[i][1]).toArray());
    }
  }
}
