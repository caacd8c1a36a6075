package org.redzed.filtration.rips;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.BooleanSupplier;
import org.redzed.core.Budget;
import org.redzed.core.Options;
import org.redzed.core.Workspace;
import org.redzed.filtration.rips.geometry.PointTree;
import org.redzed.filtration.rips.implicit.ImplicitComplex;
import org.redzed.filtration.rips.implicit.LoopSweep;
import org.redzed.filtration.rips.implicit.TreeCells;
import org.redzed.reduce.Images;
import org.redzed.reduce.Reduction;

/** Finds the key at which the triangles on a polygon's own vertices first fill it. */
final class PolygonFilling {
  /** The longest walk for which the cubic recurrence is quicker than a complex of its own. */
  static final int MAX_SHORT_WALK = 128;

  private static final Options LOOPS = Options.builder().minPersistence(Double.MAX_VALUE).build();

  private final PointTree tree;
  private final Budget budget;
  private final int maxShortWalk;
  private final Workspace inner = new Workspace();

  // For steps i < j of the walk, the bits of the key at which the walk from i to j and the edge
  // back are filled, at [i][j] and at [j][i]. Bits order as keys do, and need no branch.
  private final long[] filled;

  PolygonFilling(PointTree tree, int maxShortWalk, Workspace workspace) {
    this.tree = tree;
    this.maxShortWalk = maxShortWalk;
    budget = workspace.budget();
    filled = workspace.longs((long) maxShortWalk * maxShortWalk);
  }

  /** It may return infinity in place of a key beyond the last. */
  double key(int[] walk, int length, double lastKey) {
    if (length <= maxShortWalk) {
      return byTriangulation(walk, length);
    }
    long available = budget.available();
    inner.begin(budget);
    double key = byReduction(walk, length, lastKey);
    budget.release(available - budget.available());
    return key;
  }

  // The least longest edge of a triangulation.
  private double byTriangulation(int[] walk, int length) {
    for (int j = 1; j < length; j++) {
      for (int i = j - 1; i >= 0; i--) {
        long best = j == i + 1 ? 0 : Long.MAX_VALUE;
        for (int middle = i + 1; middle < j; middle++) {
          best = lesser(best, greater(filled[i * length + middle], filled[j * length + middle]));
        }
        best = greater(best, Double.doubleToRawLongBits(tree.key(walk[i], walk[j])));
        filled[i * length + j] = best;
        filled[j * length + i] = best;
      }
    }
    budget.work((long) length * length);
    return Double.longBitsToDouble(filled[length - 1]);
  }

  // Runs the filtration of the walk's vertices until the walk's image is zero.
  private double byReduction(int[] walk, int length, double lastKey) {

    double[] coordinates = budget.doubles(2L * length);
    int[] vertexOfStep = inner.ints(length);
    double closed = 0;
    for (int step = 0; step < length; step++) {
      coordinates[2 * step] = tree.coordinate(walk[step], 0);
      coordinates[2 * step + 1] = tree.coordinate(walk[step], 1);
      closed = Math.max(closed, tree.key(walk[step], walk[(step + 1) % length]));
    }
    IntArrayList repeats = new IntArrayList();
    PointTree own =
        new PointTree(
            coordinates, 2, (step, first) -> repeats.addAll(IntList.of(step, first)), inner);
    for (int vertex = 0; vertex < own.size(); vertex++) {
      vertexOfStep[own.point(vertex)] = vertex;
    }
    for (int i = 0; i < repeats.size(); i += 2) {
      vertexOfStep[repeats.getInt(i)] = vertexOfStep[repeats.getInt(i + 1)];
    }
    Reduction reduction = new Reduction(LOOPS, inner, new TreeCells(own));
    LoopSweep sweep =
        LoopSweep.ofLoopsAlone(own, lastKey, reduction, LoopSweep.Tuning.USUAL, inner);
    sweep.advance(closed, () -> false);
    Images images = reduction.images(1);
    int loop = imageOfWalk(sweep.complex(), vertexOfStep, length);
    int epoch = images.epoch();
    BooleanSupplier isFilled = () -> images.epoch() != epoch || images.current(loop) == Images.ZERO;
    if (isFilled.getAsBoolean()) {
      return closed;
    }
    return sweep.advance(lastKey, isFilled) ? sweep.complex().key() : Double.POSITIVE_INFINITY;
  }

  private int imageOfWalk(ImplicitComplex complex, int[] walk, int length) {
    int[] terms = inner.ints(length);
    for (int step = 0; step < length; step++) {
      terms[step] = complex.imageOfStep(walk[step], walk[(step + 1) % length]);
    }
    return complex.loops().sum(terms, 0, length);
  }

  private static long lesser(long first, long second) {
    return second + ((first - second) & ((first - second) >> 63));
  }

  private static long greater(long first, long second) {
    return first - ((first - second) & ((first - second) >> 63));
  }
}
