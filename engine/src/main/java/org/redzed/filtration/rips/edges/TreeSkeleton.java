package org.redzed.filtration.rips.edges;

import org.redzed.core.Budget;
import org.redzed.space.Norm;
import org.redzed.space.NormedCloud;

/**
 * {@link RowSkeleton} for a Euclidean cloud of low dimension. It walks the tree outwards from each
 * point, and passes over a box that lies wholly on a witness's side of their bisector.
 */
final class TreeSkeleton {
  private static final int MAX_WITNESSES = 32;
  // Far above the rounding of a key, so that a box is passed over only if all its keys agree.
  private static final double MARGIN = 1e-12;

  private final KdTree tree;
  private final double lastKey;
  private final EdgeBuffer target;
  private final Budget budget;
  private final double[] coordinates;
  private final int dimension;
  private final int[] witnesses = new int[MAX_WITNESSES];
  private final double[] witnessKeys = new double[MAX_WITNESSES];
  private int witnessCount;
  private int centre;
  private boolean repeatsEarlierPoint;

  TreeSkeleton(KdTree tree, double lastKey, EdgeBuffer target, Budget budget) {
    this.tree = tree;
    this.lastKey = lastKey;
    this.target = target;
    this.budget = budget;
    NormedCloud embedding = tree.embedding;
    coordinates = embedding.coordinates();
    dimension = embedding.dimension();
  }

  void collect() {
    for (int leaf = tree.firstLeaf(); leaf < 2 * tree.firstLeaf(); leaf++) {
      for (int position = tree.start(leaf); position < tree.end(leaf); position++) {
        collectAround(tree.point(position), leaf);
      }
    }
  }

  private void collectAround(int point, int leaf) {
    centre = point;
    witnessCount = 0;
    repeatsEarlierPoint = false;
    scan(leaf);
    for (int node = leaf; node > KdTree.ROOT; node /= 2) {
      visit(node ^ 1, tree.leastKey(centre, node ^ 1));
    }
    for (int i = 0; i < witnessCount; i++) {
      keep(witnesses[i], witnessKeys[i]);
    }
  }

  private void visit(int node, double leastKey) {
    if (repeatsEarlierPoint || leastKey > lastKey || isShadowed(node, leastKey)) {
      return;
    }
    if (tree.isLeaf(node)) {
      scan(node);
      return;
    }
    double left = tree.leastKey(centre, 2 * node);
    double right = tree.leastKey(centre, 2 * node + 1);
    visit(left <= right ? 2 * node : 2 * node + 1, Math.min(left, right));
    visit(left <= right ? 2 * node + 1 : 2 * node, Math.max(left, right));
  }

  private void scan(int leaf) {
    budget.work(64);
    for (int position = tree.start(leaf), end = tree.end(leaf); position < end; position++) {
      int other = tree.point(position);
      double key = key(centre, other);
      if (key == 0 && coincides(other)) {
        if (other < centre) {
          // The earlier copy is a detour for every other edge of this point.
          target.add(Edges.of(centre, other), 0);
          witnessCount = 0;
          repeatsEarlierPoint = true;
          return;
        }
      } else if (key <= lastKey && !isRuledOut(other, key)) {
        admit(other, key);
      }
    }
  }

  private boolean isRuledOut(int other, double key) {
    for (int i = 0; i < witnessCount; i++) {
      if (isDetour(witnesses[i], witnessKeys[i], other, key)) {
        return true;
      }
    }
    return false;
  }

  private void admit(int point, double key) {
    int kept = 0;
    for (int i = 0; i < witnessCount; i++) {
      if (!isDetour(point, key, witnesses[i], witnessKeys[i])) {
        witnesses[kept] = witnesses[i];
        witnessKeys[kept++] = witnessKeys[i];
      }
    }
    witnessCount = kept;
    if (kept == MAX_WITNESSES) {
      keep(point, key);
    } else {
      witnesses[kept] = point;
      witnessKeys[witnessCount++] = key;
    }
  }

  // An edge with no detour survives from both ends, so its higher end alone adds it.
  private void keep(int other, double key) {
    if (other < centre) {
      target.add(Edges.of(centre, other), key);
    }
  }

  private boolean isDetour(int third, double thirdKey, int other, double key) {
    long edge = Edges.of(centre, other);
    return Edges.precedes(thirdKey, Edges.of(centre, third), key, edge)
        && Edges.precedes(key(third, other), Edges.of(third, other), key, edge);
  }

  // The difference of two squared distances is linear, so the box's worst corner decides.
  private boolean isShadowed(int node, double leastKey) {
    for (int i = 0; i < witnessCount; i++) {
      if (witnessKeys[i] >= leastKey) {
        continue;
      }
      double advantage = 0;
      double greatestKey = Double.MIN_NORMAL;
      for (int k = 0; k < dimension; k++) {
        double origin = coordinates[centre * dimension + k];
        double step = coordinates[witnesses[i] * dimension + k] - origin;
        double low = tree.low(node, k) - origin;
        double high = tree.high(node, k) - origin;
        advantage += step * (2 * (step > 0 ? low : high) - step);
        greatestKey += low * low + high * high;
      }
      if (advantage > MARGIN * greatestKey) {
        return true;
      }
    }
    return false;
  }

  private boolean coincides(int other) {
    return Norm.COUNT.key(coordinates, centre * dimension, other * dimension, dimension) == 0;
  }

  private double key(int first, int second) {
    return Norm.SUM_OF_SQUARES.key(coordinates, first * dimension, second * dimension, dimension);
  }
}
