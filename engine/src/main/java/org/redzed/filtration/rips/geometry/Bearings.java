package org.redzed.filtration.rips.geometry;

import java.util.Arrays;
import org.redzed.core.Workspace;

/**
 * The directions from each vertex to its nearest neighbours. They suggest who may stand in the
 * spindles of its long edges, and need not be exact.
 */
final class Bearings {
  private static final int COUNT = 32;
  private static final float GOOD_COSINE = 0.97f;

  private final PointTree tree;
  private final int[] neighbours;
  private final float[] directions;
  private final double[] keys = new double[COUNT];

  Bearings(PointTree tree, Workspace workspace) {
    this.tree = tree;
    neighbours = workspace.ints((long) COUNT * tree.size());
    directions = workspace.budget().floats(3L * COUNT * tree.size());
    for (int leaf = tree.firstLeaf; leaf < 2 * tree.firstLeaf; leaf++) {
      for (int vertex = tree.leafStart(leaf); vertex < tree.leafStart(leaf + 1); vertex++) {
        findNeighbours(vertex, leaf);
        workspace.budget().work(1024);
      }
    }
  }

  /** A neighbour that lies about towards a place. */
  int towards(int vertex, double x, double y, double z) {
    double scale = 1 / Math.sqrt(tree.keyTo(vertex, x, y, z));
    float alongX = (float) ((x - tree.coordinate(vertex, 0)) * scale);
    float alongY = (float) ((y - tree.coordinate(vertex, 1)) * scale);
    float alongZ = (float) ((z - tree.coordinate(vertex, 2)) * scale);
    int best = 0;
    int first = COUNT * vertex;
    // The cosine's bits order as it does while it is positive, and the index replaces the last.
    for (int i = 0; i < COUNT; i++) {
      int at = 3 * (first + i);
      float cosine =
          alongX * directions[at] + alongY * directions[at + 1] + alongZ * directions[at + 2];
      if (cosine > GOOD_COSINE) {
        return neighbours[first + i];
      }
      best = Math.max(best, (Float.floatToRawIntBits(cosine) & -COUNT) | i);
    }
    return neighbours[first + (best & (COUNT - 1))];
  }

  private void findNeighbours(int vertex, int leaf) {
    int first = COUNT * vertex;
    Arrays.fill(keys, Double.POSITIVE_INFINITY);
    Arrays.fill(neighbours, first, first + COUNT, vertex);
    visit(vertex, leaf);
    for (int node = leaf; node > PointTree.ROOT; node /= 2) {
      visit(vertex, node ^ 1);
    }
    for (int i = 0; i < COUNT; i++) {
      double scale = 1 / Math.sqrt(keys[i]);
      for (int axis = 0; axis < 3; axis++) {
        double step = tree.coordinate(neighbours[first + i], axis) - tree.coordinate(vertex, axis);
        directions[3 * (first + i) + axis] = (float) (step * scale);
      }
    }
  }

  private void visit(int vertex, int node) {
    if (leastKey(vertex, node) >= keys[COUNT - 1]) {
      return;
    }
    if (node < tree.firstLeaf) {
      int nearer =
          leastKey(vertex, 2 * node) <= leastKey(vertex, 2 * node + 1) ? 2 * node : 2 * node + 1;
      visit(vertex, nearer);
      visit(vertex, nearer ^ 1);
      return;
    }
    int first = COUNT * vertex;
    for (int other = tree.leafStart(node); other < tree.leafStart(node + 1); other++) {
      double key = tree.key(vertex, other);
      if (key < keys[COUNT - 1] && other != vertex) {
        int i = COUNT - 1;
        for (; i > 0 && keys[i - 1] > key; i--) {
          keys[i] = keys[i - 1];
          neighbours[first + i] = neighbours[first + i - 1];
        }
        keys[i] = key;
        neighbours[first + i] = other;
      }
    }
  }

  private double leastKey(int vertex, int node) {
    return tree.leastKey(
        node, tree.coordinate(vertex, 0), tree.coordinate(vertex, 1), tree.coordinate(vertex, 2));
  }
}
