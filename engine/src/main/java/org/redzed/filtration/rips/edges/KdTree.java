package org.redzed.filtration.rips.edges;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.redzed.core.Workspace;
import org.redzed.filtration.rips.kernels.Kernels;
import org.redzed.space.Norm;
import org.redzed.space.NormedCloud;

/**
 * A balanced k-d tree. Bounds on keys are summed as keys are, and rounding is monotone, so a search
 * never misses an edge.
 */
final class KdTree {
  static final int ROOT = 1;
  private static final int MAX_LEAF_SIZE = 16;

  final NormedCloud embedding;
  private final Workspace workspace;
  private final Norm norm;
  private final int size;
  private final int dimension;
  private final int firstLeaf;
  // Node i has children 2i and 2i + 1, and holds points[start(i) .. end(i)).
  private final int[] points;
  // Per node, the low corner of its box and then the high one.
  private final double[] boxes;
  private final Axes axes;

  KdTree(NormedCloud embedding, Workspace workspace) {
    this.embedding = embedding;
    this.workspace = workspace;
    norm = embedding.norm();
    dimension = embedding.dimension();
    size = embedding.size();
    firstLeaf = Integer.highestOneBit(Math.max(1, (size - 1) / MAX_LEAF_SIZE * 2));
    points = workspace.ints(size);
    Arrays.setAll(points, i -> i);
    boxes = workspace.doubles(4L * firstLeaf * dimension);
    for (int node = ROOT; node < 2 * firstLeaf; node++) {
      int widest = measure(node);
      if (!isLeaf(node)) {
        QuickSelect.select(
            points,
            start(node),
            end(node),
            start(2 * node + 1),
            point -> coordinate(point, widest));
      }
      workspace.budget().work((long) (end(node) - start(node)) * dimension);
    }
    axes = new Axes(embedding, position -> points[position], workspace.budget());
  }

  boolean isLeaf(int node) {
    return node >= firstLeaf;
  }

  int firstLeaf() {
    return firstLeaf;
  }

  int start(int node) {
    return boundary(node, node);
  }

  int end(int node) {
    return boundary(node, node + 1);
  }

  int point(int position) {
    return points[position];
  }

  double low(int node, int axis) {
    return boxes[2 * node * dimension + axis];
  }

  double high(int node, int axis) {
    return boxes[(2 * node + 1) * dimension + axis];
  }

  double coordinate(int point, int axis) {
    return embedding.coordinates()[point * dimension + axis];
  }

  /** No point of the node has a smaller key to the point. */
  double leastKey(int point, int node) {
    double key = 0;
    for (int k = 0; k < dimension; k++) {
      double x = coordinate(point, k);
      key = norm.add(key, gap(x, x, node, k));
    }
    return key;
  }

  /** Fills {@code row[start(leaf) .. end(leaf))} with the keys from a position. */
  void row(int position, int leaf, double[] row) {
    axes.row(position, start(leaf), end(leaf), row);
  }

  /** Adds the edges with {@code above < key <= upTo}. */
  void collect(double above, double upTo, EdgeBuffer target) {
    double[] row = workspace.doubles(size);
    int[] chosen = workspace.ints(size);
    IntArrayList ranges = new IntArrayList();
    for (int leaf = firstLeaf; leaf < 2 * firstLeaf; leaf++) {
      ranges.clear();
      findEarlierRanges(leaf, ROOT, upTo, ranges);
      for (int position = start(leaf); position < end(leaf); position++) {
        for (int r = 0; r < ranges.size(); r += 2) {
          int from = ranges.getInt(r);
          int to = ranges.getInt(r + 1);
          axes.row(position, from, to, row);
          int count = Kernels.BEST.select(row, from, Math.min(to, position), above, upTo, chosen);
          target.makeRoom(count);
          for (int i = 0; i < count; i++) {
            target.put(Edges.of(points[position], points[chosen[i]]), row[chosen[i]]);
          }
        }
      }
    }
    workspace.free(chosen);
    workspace.free(row);
  }

  /** Whether the test holds for some point, given that it must be within the key of both ends. */
  boolean anyNearBoth(long edge, double key, IntPredicate test) {
    return anyNearBoth(ROOT, edge, key, test);
  }

  private boolean anyNearBoth(int node, long edge, double key, IntPredicate test) {
    workspace.budget().work(dimension);
    if (leastKey(Edges.high(edge), node) > key || leastKey(Edges.low(edge), node) > key) {
      return false;
    }
    if (!isLeaf(node)) {
      return anyNearBoth(2 * node, edge, key, test) || anyNearBoth(2 * node + 1, edge, key, test);
    }
    for (int position = start(node); position < end(node); position++) {
      if (test.test(points[position])) {
        return true;
      }
    }
    return false;
  }

  // Lists the positions of the leaves near this one and not after it, with adjacent ones joined.
  private void findEarlierRanges(int leaf, int node, double upTo, IntArrayList ranges) {
    double key = 0;
    for (int k = 0; k < dimension; k++) {
      key = norm.add(key, gap(low(leaf, k), high(leaf, k), node, k));
    }
    if (key > upTo || start(node) > start(leaf)) {
      return;
    }
    if (!isLeaf(node)) {
      findEarlierRanges(leaf, 2 * node, upTo, ranges);
      findEarlierRanges(leaf, 2 * node + 1, upTo, ranges);
    } else if (!ranges.isEmpty() && ranges.topInt() == start(node)) {
      ranges.set(ranges.size() - 1, end(node));
    } else {
      ranges.add(start(node));
      ranges.add(end(node));
    }
  }

  private double gap(double from, double to, int node, int axis) {
    return Math.max(0, Math.max(low(node, axis) - to, from - high(node, axis)));
  }

  // The nodes of one depth share the points evenly.
  private int boundary(int nodeAtDepth, int node) {
    int depth = 31 - Integer.numberOfLeadingZeros(nodeAtDepth);
    return (int) (((long) (node - (1 << depth)) * size) >> depth);
  }

  // Sets the node's box, and returns its widest axis.
  private int measure(int node) {
    int widest = 0;
    for (int k = 0; k < dimension; k++) {
      double least = Double.POSITIVE_INFINITY;
      double greatest = Double.NEGATIVE_INFINITY;
      for (int position = start(node), end = end(node); position < end; position++) {
        double x = coordinate(points[position], k);
        least = x < least ? x : least;
        greatest = x > greatest ? x : greatest;
      }
      boxes[2 * node * dimension + k] = least;
      boxes[(2 * node + 1) * dimension + k] = greatest;
      widest = greatest - least > high(node, widest) - low(node, widest) ? k : widest;
    }
    return widest;
  }
}
