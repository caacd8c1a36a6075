package org.redzed.filtration.rips.edges;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.redzed.core.Budget;
import org.redzed.filtration.rips.kernels.Kernels;
import org.redzed.space.Norm;
import org.redzed.space.NormedCloud;

/** A cloud's coordinates with an array per axis, the layout in which rows of keys are fast. */
final class Axes {
  private static final int BYTES_PER_AXIS = 24;

  private final double[][] axes;
  private final Norm norm;
  private final Budget budget;

  /** Position i holds the embedding's point {@code pointAt(i)}. */
  Axes(NormedCloud embedding, IntUnaryOperator pointAt, Budget budget) {
    this.budget = budget;
    norm = embedding.norm();
    int size = embedding.size();
    int dimension = embedding.dimension();
    budget.reserve(dimension * (BYTES_PER_AXIS + (long) size * Double.BYTES));
    axes = new double[dimension][size];
    for (int i = 0; i < size; i++) {
      int start = pointAt.applyAsInt(i) * dimension;
      for (int k = 0; k < dimension; k++) {
        axes[k][i] = embedding.coordinates()[start + k];
      }
    }
  }

  /** Fills {@code row[from .. to)} with the bits that {@link Norm#key} gives. */
  void row(int position, int from, int to, double[] row) {
    budget.work(((long) (to - from) * axes.length) >> 2);
    if (norm == Norm.SUM_OF_SQUARES) {
      Kernels.BEST.squaredDistances(axes, position, from, to, row);
      return;
    }
    Arrays.fill(row, from, to, 0);
    for (double[] axis : axes) {
      double origin = axis[position];
      for (int i = from; i < to; i++) {
        row[i] = norm.add(row[i], axis[i] - origin);
      }
    }
    for (int i = from; norm == Norm.SUM_OF_SQUARES_UP_TO_SIGN && i < to; i++) {
      double mirrored = 0;
      for (double[] axis : axes) {
        mirrored = norm.add(mirrored, axis[i] + axis[position]);
      }
      row[i] = Math.min(row[i], mirrored);
    }
  }
}
