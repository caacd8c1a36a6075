package org.redzed.filtration.rips.implicit;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import org.redzed.core.Budget;
import org.redzed.core.Workspace;
import org.redzed.filtration.rips.geometry.BallCells;
import org.redzed.filtration.rips.geometry.BallTree;
import org.redzed.filtration.rips.geometry.Witnesses;
import org.redzed.filtration.rips.link.SimplexMap;
import org.redzed.reduce.Images;

/**
 * One image for all the edges between two nodes, up to the end of a band. The label of an edge is
 * the image of the way from the first vertex of one end's cell, along the edge, to that of the
 * other end's. The edges inside a cell have all entered. A node must lie within one cell.
 */
final class CellLabels {
  /** The edges of the pair do not all have one label. */
  static final int MIXED = Integer.MAX_VALUE;

  /** The pair has no edge before the band's end. */
  static final int NO_EDGE = Integer.MAX_VALUE - 1;

  // A pair this much shorter than the band's start takes its label from the complex.
  private static final double SHORT = 0.3;
  // A witness serves only if it leaves two pairs of cells this much shorter, which bounds the
  // recursion.
  private static final double SHRINK = 0.95;
  private static final int MAX_EDGES_TO_SCAN = 1024;
  private static final int BYTES_PER_SUM = 32;

  private final BallTree balls;
  private final BallCells cells;
  private final Witnesses witnesses;
  private final ImplicitComplex complex;
  private final Images images;
  private final Budget budget;
  private final double start;
  private final double end;
  private final double endKey;
  private final SimplexMap known;
  private final int[] pair = new int[2];

  // Equal sums then mostly have equal numbers.
  private final Long2IntOpenHashMap sums = new Long2IntOpenHashMap();

  /** All edges up to the length {@code start} have entered, and the band ends before the key. */
  CellLabels(
      BallCells cells, ImplicitComplex complex, double start, double endKey, Workspace workspace) {
    this.cells = cells;
    this.complex = complex;
    this.start = start;
    this.endKey = endKey;
    end = BallTree.lengthAbove(endKey);
    balls = cells.balls();
    witnesses = new Witnesses(balls);
    images = complex.loops();
    budget = workspace.budget();
    known = new SimplexMap(2, workspace);
    sums.defaultReturnValue(MIXED);
  }

  static boolean isImage(int label) {
    return label < NO_EDGE;
  }

  /** The label from one node to another, which it remembers. */
  int of(int from, int to) {
    if (from > to) {
      return reversed(of(to, from));
    }
    pair[0] = from;
    pair[1] = to;
    int label = known.get(pair, 0);
    if (label == SimplexMap.ABSENT) {
      label = workOut(from, to);
      pair[0] = from;
      pair[1] = to;
      known.put(pair, 0, label);
    }
    return label;
  }

  /** The same, for a pair that may never be asked for again. */
  int workOut(int from, int to) {
    budget.work(64);
    double distance = balls.distance(from, to);
    double gap = balls.gap(from, to, distance);
    if (gap >= end) {
      return NO_EDGE;
    }
    if (cells.nodeOf(balls.vertex(from)) == cells.nodeOf(balls.vertex(to))) {
      return Images.ZERO;
    }
    int label = distance > SHORT * start ? byWitness(from, to, distance, gap) : MIXED;
    if (label != MIXED) {
      return label;
    }
    if (balls.span(from, to, distance) < start) {
      return ofEdge(balls.vertex(from), balls.vertex(to));
    }
    if ((long) balls.size(from) * balls.size(to) <= MAX_EDGES_TO_SCAN) {
      return byMutualNearest(from, to);
    }
    return balls.radius(from) > balls.radius(to)
        ? byHalves(from, to)
        : reversed(byHalves(to, from));
  }

  int reversed(int label) {
    return isImage(label) ? images.signed(label, 1) : label;
  }

  int sum(int first, int second) {
    if (first == Images.ZERO || second == Images.ZERO) {
      return first + second;
    }
    if (first == images.signed(second, 1)) {
      return Images.ZERO;
    }
    long both =
        (long) Math.min(first, second) << 32 | Integer.toUnsignedLong(Math.max(first, second));
    int sum = sums.get(both);
    if (sum == MIXED) {
      budget.reserve(BYTES_PER_SUM);
      sum = images.sum(new int[] {first, second}, 0, 2);
      sums.put(both, sum);
    }
    return sum;
  }

  void free() {
    known.free();
    budget.release((long) BYTES_PER_SUM * sums.size());
  }

  // A vertex in the links of all the edges splits each into two earlier ones.
  private int byWitness(int from, int to, double distance, double gap) {
    int witness = witnesses.between(from, to, distance, Math.max(start, gap));
    if (witness == Witnesses.NONE) {
      return MIXED;
    }
    int middle = cells.nodeOf(witness);
    int fromCell = cells.nodeOf(balls.vertex(from));
    int toCell = cells.nodeOf(balls.vertex(to));
    double longer = Math.max(balls.distance(fromCell, middle), balls.distance(middle, toCell));
    if (longer >= SHRINK * balls.distance(fromCell, toCell)) {
      return MIXED;
    }
    int there = of(from, middle);
    int onward = isImage(there) ? of(middle, to) : MIXED;
    return isImage(onward) ? sum(there, onward) : MIXED;
  }

  // An edge has the label of any earlier one of the pair that shares an end with it.
  private int byMutualNearest(int from, int to) {
    int label = NO_EDGE;
    for (int i = 0; i < balls.size(from) && label != MIXED; i++) {
      int there = balls.vertex(from, i);
      int back = balls.nearest(there, to);
      if (balls.nearest(back, from) == there && balls.tree().key(there, back) < endKey) {
        label = common(label, ofEdge(there, back));
      }
    }
    return label;
  }

  private int ofEdge(int there, int back) {
    int out = complex.imageOfStep(balls.vertex(cells.nodeOf(there)), there);
    int in = complex.imageOfStep(back, balls.vertex(cells.nodeOf(back)));
    return sum(sum(out, complex.imageOfStep(there, back)), in);
  }

  private int byHalves(int whole, int to) {
    int left = workOut(2 * whole, to);
    return left == MIXED ? MIXED : common(left, workOut(2 * whole + 1, to));
  }

  private int common(int first, int second) {
    if (first == NO_EDGE || second == NO_EDGE) {
      return first == NO_EDGE ? second : first;
    }
    return second != MIXED && sum(first, reversed(second)) == Images.ZERO ? first : MIXED;
  }
}
