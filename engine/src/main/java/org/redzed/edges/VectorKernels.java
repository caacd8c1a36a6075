package org.redzed.edges;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels with a point in each lane. Each lane adds its coordinates in order, with no fused
 * multiply, so the bits are those of {@link ScalarKernels}. Only {@link Kernels} loads this class.
 */
final class VectorKernels implements Kernels {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  VectorKernels() {
    if (LANES < 2) {
      throw new UnsupportedOperationException("this processor has no vectors of doubles");
    }
  }

  @Override
  public String name() {
    return "vector";
  }

  @Override
  public void squaredDistances(double[][] axes, int point, int from, int to, double[] row) {
    if (to - from < 2 * LANES) {
      SCALAR.squaredDistances(axes, point, from, to, row);
      return;
    }
    // The last step overlaps the one before it, which spares a scalar tail.
    for (int next = from; next < to; next += 2 * LANES) {
      int i = Math.min(next, to - 2 * LANES);
      DoubleVector low = DoubleVector.zero(SPECIES);
      DoubleVector high = DoubleVector.zero(SPECIES);
      for (double[] axis : axes) {
        DoubleVector origin = DoubleVector.broadcast(SPECIES, axis[point]);
        DoubleVector lowStep = DoubleVector.fromArray(SPECIES, axis, i).sub(origin);
        DoubleVector highStep = DoubleVector.fromArray(SPECIES, axis, i + LANES).sub(origin);
        low = low.add(lowStep.mul(lowStep));
        high = high.add(highStep.mul(highStep));
      }
      low.intoArray(row, i);
      high.intoArray(row, i + LANES);
    }
  }

  @Override
  public int select(double[] keys, int from, int to, double above, double upTo, int[] positions) {
    int count = 0;
    int i = from;
    for (; i <= to - LANES; i += LANES) {
      DoubleVector block = DoubleVector.fromArray(SPECIES, keys, i);
      if (block.compare(VectorOperators.LE, upTo).anyTrue()) {
        count = ScalarKernels.append(keys, i, i + LANES, above, upTo, positions, count);
      }
    }
    return ScalarKernels.append(keys, i, to, above, upTo, positions, count);
  }

  @Override
  public void ruleOut(double[] keys, double[] witness, int count) {
    DoubleVector infinite = DoubleVector.broadcast(SPECIES, Double.POSITIVE_INFINITY);
    int i = 0;
    for (; i <= count - LANES; i += LANES) {
      DoubleVector block = DoubleVector.fromArray(SPECIES, keys, i);
      DoubleVector nearer = DoubleVector.fromArray(SPECIES, witness, i);
      block.blend(infinite, nearer.compare(VectorOperators.LE, block)).intoArray(keys, i);
    }
    ScalarKernels.ruleOutRange(keys, witness, i, count);
  }

  @Override
  public int positionOfLeast(double[] keys, int count) {
    int position = 0;
    double least = keys[0];
    for (int i = 0; i < count; i += LANES) {
      if (i > count - LANES
          || DoubleVector.fromArray(SPECIES, keys, i)
              .compare(VectorOperators.LT, least)
              .anyTrue()) {
        for (int j = i; j < Math.min(count, i + LANES); j++) {
          if (keys[j] < least) {
            least = keys[j];
            position = j;
          }
        }
      }
    }
    return position;
  }
}
