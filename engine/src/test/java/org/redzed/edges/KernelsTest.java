package org.redzed.edges;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.redzed.space.Norm;

/** Holds both kernels to their definitions, bit for bit, at every length and alignment. */
class KernelsTest {
  private static final double[] AWKWARD = {-0.0, 0.0, 1, 1, 2, -3, 0.1, Double.POSITIVE_INFINITY};
  private static final Kernels[] BOTH = {Kernels.SCALAR, Kernels.BEST};

  private final Random random = new Random(1);

  @Test
  void theTestsRunWithTheVectorModule() {
    assertThat(Kernels.BEST.name()).isEqualTo("vector");
  }

  @Test
  void squaredDistancesAreThoseOfTheNorm() {
    for (int size = 1; size < 80; size++) {
      int dimension = 1 + random.nextInt(11);
      double[] points = random.doubles((long) size * dimension, -1e3, 1e3).toArray();
      double[][] axes = new double[dimension][size];
      for (int i = 0; i < points.length; i++) {
        axes[i % dimension][i / dimension] = points[i];
      }
      int from = random.nextInt(size) / 3;
      int point = random.nextInt(size);
      double[] expected = new double[size + 1];
      for (int i = from; i < size; i++) {
        expected[i] = Norm.SUM_OF_SQUARES.key(points, point * dimension, i * dimension, dimension);
      }
      for (Kernels kernels : BOTH) {
        double[] row = new double[size + 1];
        kernels.squaredDistances(axes, point, from, size, row);
        assertThat(row).isEqualTo(expected);
      }
    }
  }

  @Test
  void rowFiltersFollowTheirDefinitions() {
    for (int round = 0; round < 400; round++) {
      int size = 1 + round / 5;
      double[] keys = awkward(size);
      double[] witness = awkward(size);
      int from = random.nextInt(size);
      double least = Arrays.stream(keys).min().orElseThrow();
      double[] ruledOut = new double[size];
      Arrays.setAll(ruledOut, i -> witness[i] <= keys[i] ? Double.POSITIVE_INFINITY : keys[i]);
      for (Kernels kernels : BOTH) {
        int[] chosen = new int[size];
        assertThat(Arrays.copyOf(chosen, kernels.select(keys, from, size, 0, 1, chosen)))
            .isEqualTo(
                IntStream.range(from, size).filter(i -> keys[i] > 0 && keys[i] <= 1).toArray());
        assertThat(kernels.positionOfLeast(keys, size))
            .isEqualTo(IntStream.range(0, size).filter(i -> keys[i] == least).min().orElseThrow());
        double[] filtered = keys.clone();
        kernels.ruleOut(filtered, witness, size);
        assertThat(filtered).isEqualTo(ruledOut);
      }
    }
  }

  private double[] awkward(int size) {
    return random.ints(size, 0, AWKWARD.length).mapToDouble(i -> AWKWARD[i]).toArray();
  }
}
