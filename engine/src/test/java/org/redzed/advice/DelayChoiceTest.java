package org.redzed.advice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The dimensions of the Hénon map and the Lorenz flow are those of Kennel and others' paper. */
class DelayChoiceTest {
  @ParameterizedTest
  @ValueSource(doubles = {20, 37.3, 100, 211.7})
  void aWaveIsACircleInThePlane(double period) {
    double turn = 2 * Math.PI / period;
    int delay = (int) Math.ceil(Math.acos(Math.cos(turn) / 2) / turn);

    DelayChoice choice = DelayChoice.of(series(i -> 5 + Math.sin(turn * i)));

    assertThat(choice.delay()).isBetween(delay - 1, delay + 1);
    assertThat(choice.dimension()).isEqualTo(2);
  }

  @Test
  void noiseAndATrendLeaveTheDelayOfAWave() {
    Random random = new Random(1);
    double[] values = series(i -> Math.sin(i / 10.0) + i / 100.0 + random.nextGaussian() / 2);

    // A sixth of the period is 10.5.
    assertThat(DelayChoice.of(values).delay()).isBetween(10, 12);
  }

  @Test
  void theHenonMapNeedsTwoDimensions() {
    double[] x = new double[DelayChoice.MAX_VALUES];
    for (int i = 2; i < x.length; i++) {
      x[i] = 1 - 1.4 * x[i - 1] * x[i - 1] + 0.3 * x[i - 2];
    }

    assertThat(DelayChoice.of(x)).isEqualTo(new DelayChoice(1, 2));
  }

  @Test
  void theLorenzFlowNeedsThree() {
    double[] p = {1, 1, 20};
    double[] x =
        series(
            i -> {
              for (int step = 0; step < 20; step++) {
                double[] speed = {
                  10 * (p[1] - p[0]), p[0] * (28 - p[2]) - p[1], p[0] * p[1] - 8 * p[2] / 3
                };
                Arrays.setAll(p, axis -> p[axis] + 0.001 * speed[axis]);
              }
              return p[0];
            });

    assertThat(DelayChoice.of(x).dimension()).isEqualTo(3);
  }

  @Test
  void noDimensionUnfoldsNoise() {
    Random random = new Random(2);

    assertThat(DelayChoice.of(series(i -> random.nextGaussian())))
        .isEqualTo(new DelayChoice(1, DelayChoice.NOISE));
  }

  @Test
  void aLineOrAFewValuesGiveNoChoice() {
    assertThat(DelayChoice.of(series(i -> 7))).isNull();
    assertThat(DelayChoice.of(series(i -> 0.1 * i))).isNull();
    assertThat(DelayChoice.of(new double[] {1, 2, 1})).isNull();
  }

  private static double[] series(IntToDoubleFunction value) {
    double[] values = new double[DelayChoice.MAX_VALUES];
    Arrays.setAll(values, value);
    return values;
  }
}
