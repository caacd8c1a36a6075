package org.redzed.filtration.rips.kernels;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.redzed.core.Workspace;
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
    for (int size = 1; size < 160; size++) {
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
      int size = 1 + round / 2;
      double[] keys = awkward(size);
      double[] witness = awkward(size);
      int from = random.nextInt(size);
      double above = new double[] {Double.NEGATIVE_INFINITY, -3, -0.0, 0.0, 1}[round % 5];
      double upTo = new double[] {-0.0, 0.0, 1, Double.MAX_VALUE}[round % 4];
      double least = Arrays.stream(keys).min().orElseThrow();
      double[] ruledOut = new double[size];
      Arrays.setAll(ruledOut, i -> witness[i] <= keys[i] ? Double.POSITIVE_INFINITY : keys[i]);
      for (Kernels kernels : BOTH) {
        int[] chosen = new int[size];
        assertThat(Arrays.copyOf(chosen, kernels.select(keys, from, size, above, upTo, chosen)))
            .isEqualTo(
                IntStream.range(from, size)
                    .filter(i -> keys[i] > above && keys[i] <= upTo)
                    .toArray());
        assertThat(kernels.positionOfLeast(keys, size))
            .isEqualTo(IntStream.range(0, size).filter(i -> keys[i] == least).min().orElseThrow());
        double[] filtered = keys.clone();
        kernels.ruleOut(filtered, witness, size);
        assertThat(filtered).isEqualTo(ruledOut);
        double[] raised = keys.clone();
        kernels.keepGreater(raised, witness, size);
        assertThat(IntStream.range(0, size))
            .allMatch(i -> raised[i] == Math.max(keys[i], witness[i]));
      }
    }
  }

  @Test
  void keysBelowABoundBecomeBits() {
    for (int size = 1; size < 200; size++) {
      double[] keys = awkward(size + Kernels.ROW_PADDING);
      double bound = new double[] {-0.0, 0.0, 1, Double.MAX_VALUE}[size % 4];
      BitSet expected = new BitSet();
      double[] left = Arrays.copyOf(keys, size);
      for (int i = 0; i < size; i++) {
        expected.set(Long.SIZE + i, keys[i] < bound);
        left[i] = keys[i] < bound ? Double.POSITIVE_INFINITY : keys[i];
      }
      for (Kernels kernels : BOTH) {
        double[] taken = keys.clone();
        long[] bits = new long[6];
        kernels.takeBelow(taken, size, bound, bits, 1);
        assertThat(BitSet.valueOf(bits)).isEqualTo(expected);
        assertThat(Arrays.copyOf(taken, size)).isEqualTo(left);
      }
    }
  }

  @Test
  void onlyADetourThroughALandmarkRulesOutAnEdge() {
    int ruledOut = 0;
    for (int size = 2; size < 200; size++) {
      double start = size % 2 * 0.1;
      Landmarks landmarks = new Landmarks(size, start, 1 + size % 3, new Workspace());
      double[][] legs = new double[Landmarks.COUNT][];
      for (int i = 0; i < legs.length; i++) {
        legs[i] = random.doubles(size, -0.1, 8).toArray();
        landmarks.put(i, legs[i]);
      }
      int vertex = size - 1;
      int from = Math.max(0, vertex - 1 - random.nextInt(Long.SIZE));
      double[] keys = awkward(size + Kernels.ROW_PADDING);
      long bits = Kernels.SCALAR.withoutLandmark(landmarks, vertex, keys, from, vertex);
      assertThat(Kernels.BEST.withoutLandmark(landmarks, vertex, keys, from, vertex))
          .isEqualTo(bits);
      for (int i = from; i < vertex; i++) {
        int other = i;
        if (((bits >> (other - from)) & 1) == 0) {
          ruledOut++;
          assertThat(keys[other]).isGreaterThan(start);
          assertThat(Arrays.stream(legs))
              .anyMatch(to -> Math.max(to[vertex], to[other]) < keys[other]);
        }
      }
    }
    assertThat(ruledOut).isGreaterThan(500);
  }

  @Test
  void oneMissedBitAnywhereSpoilsACover() {
    for (int length = Kernels.ROW_STEP;
        length <= 5 * Kernels.ROW_STEP;
        length += Kernels.ROW_STEP) {
      long[] bits = random.longs(3L * length).toArray();
      for (int i = 0; i < length; i++) {
        bits[i] |= bits[length + i] & bits[2 * length + i];
      }
      for (Kernels kernels : BOTH) {
        assertThat(kernels.covers(bits, 0, length, 2 * length, length)).isTrue();
        for (int i = 0; i < length; i++) {
          long[] spoilt = bits.clone();
          spoilt[i] &= ~Long.highestOneBit(bits[length + i] & bits[2 * length + i]);
          assertThat(kernels.covers(spoilt, 0, length, 2 * length, length)).isFalse();
        }
      }
    }
  }

  private double[] awkward(int size) {
    return random.ints(size, 0, AWKWARD.length).mapToDouble(i -> AWKWARD[i]).toArray();
  }
}
