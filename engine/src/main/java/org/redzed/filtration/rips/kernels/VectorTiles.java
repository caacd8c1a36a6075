package org.redzed.filtration.rips.kernels;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.redzed.core.Budget;

/**
 * The table of squared distances, in tiles of four points by two vectors of points. A tile's sums
 * stay in registers, and the panels that it reads stay in the cache.
 */
final class VectorTiles {
  private static final VectorSpecies<Double> SPECIES =
      DoubleVector.SPECIES_PREFERRED.length() > 8
          ? DoubleVector.SPECIES_512
          : DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();
  private static final int WIDTH = 2 * LANES;
  private static final int HEIGHT = 4;
  private static final int BLOCK = 32;

  private VectorTiles() {}

  static void fill(double[] coordinates, int dimension, double[][] rows, Budget budget) {
    int size = rows.length;
    double[][] panels = new double[BLOCK / LANES][dimension * LANES];
    for (int block = 0; block < size; block += BLOCK) {
      for (int i = 0; i < Math.min(BLOCK, size - block); i++) {
        double[] panel = panels[i / LANES];
        for (int k = 0; k < dimension; k++) {
          panel[k * LANES + i % LANES] = coordinates[(block + i) * dimension + k];
        }
      }
      // The last step overlaps the one before it, which spares a tail.
      for (int next = block; next < size; next += HEIGHT) {
        int first = Math.min(next, size - HEIGHT);
        for (int i = 0; i < BLOCK && block + i < first + HEIGHT; i += WIDTH) {
          tile(
              coordinates,
              dimension,
              first,
              panels[i / LANES],
              panels[i / LANES + 1],
              rows,
              block + i);
        }
        budget.work(4L * dimension);
      }
    }
  }

  private static void tile(
      double[] coordinates,
      int dimension,
      int first,
      double[] left,
      double[] right,
      double[][] rows,
      int column) {
    DoubleVector left0 = DoubleVector.zero(SPECIES);
    DoubleVector left1 = left0;
    DoubleVector left2 = left0;
    DoubleVector left3 = left0;
    DoubleVector right0 = left0;
    DoubleVector right1 = left0;
    DoubleVector right2 = left0;
    DoubleVector right3 = left0;
    int start0 = first * dimension;
    int start1 = start0 + dimension;
    int start2 = start1 + dimension;
    int start3 = start2 + dimension;
    for (int k = 0; k < dimension; k++) {
      DoubleVector low = DoubleVector.fromArray(SPECIES, left, k * LANES);
      DoubleVector high = DoubleVector.fromArray(SPECIES, right, k * LANES);
      DoubleVector origin = DoubleVector.broadcast(SPECIES, coordinates[start0 + k]);
      left0 = addSquare(left0, low.sub(origin));
      right0 = addSquare(right0, high.sub(origin));
      origin = DoubleVector.broadcast(SPECIES, coordinates[start1 + k]);
      left1 = addSquare(left1, low.sub(origin));
      right1 = addSquare(right1, high.sub(origin));
      origin = DoubleVector.broadcast(SPECIES, coordinates[start2 + k]);
      left2 = addSquare(left2, low.sub(origin));
      right2 = addSquare(right2, high.sub(origin));
      origin = DoubleVector.broadcast(SPECIES, coordinates[start3 + k]);
      left3 = addSquare(left3, low.sub(origin));
      right3 = addSquare(right3, high.sub(origin));
    }
    left0.intoArray(rows[first], column);
    right0.intoArray(rows[first], column + LANES);
    left1.intoArray(rows[first + 1], column);
    right1.intoArray(rows[first + 1], column + LANES);
    left2.intoArray(rows[first + 2], column);
    right2.intoArray(rows[first + 2], column + LANES);
    left3.intoArray(rows[first + 3], column);
    right3.intoArray(rows[first + 3], column + LANES);
  }

  private static DoubleVector addSquare(DoubleVector sum, DoubleVector step) {
    return sum.add(step.mul(step));
  }
}
