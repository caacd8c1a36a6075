package org.redzed.filtration.rips.geometry;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.redzed.core.Internal;
import org.redzed.core.Workspace;
import org.redzed.filtration.rips.edges.Edges;

/**
 * A ball around each node of a {@link PointTree}, whose leaves are halved further, down to single
 * vertices. Its bounds are lengths, not keys, and have margins far above all rounding.
 */
@Internal
public final class BallTree {
  public static final int ROOT = PointTree.ROOT;

  private static final double MARGIN = 1e-12;
  private static final double MIN_MARGIN = 1e-150;

  private final PointTree tree;
  private final int[] vertices;

  /** Per node, the centre and the radius, which is 0 for a single vertex and only then. */
  final double[] balls;

  public BallTree(PointTree tree, Workspace workspace) {
    this.tree = tree;
    vertices = workspace.ints(tree.size());
    Arrays.setAll(vertices, vertex -> vertex);
    balls = workspace.doubles(16L * Integer.highestOneBit(Math.max(1, tree.size() - 1)));
    build(ROOT, workspace);
  }

  /** A length below that of every edge with the key or a greater one. */
  public static double lengthBelow(double key) {
    return below(Math.sqrt(key));
  }

  /** A length above that of every edge with the key or a smaller one. */
  public static double lengthAbove(double key) {
    return above(Math.sqrt(key));
  }

  public PointTree tree() {
    return tree;
  }

  public double radius(int node) {
    return balls[4 * node + 3];
  }

  public boolean isVertex(int node) {
    return radius(node) == 0;
  }

  public int size(int node) {
    return end(node) - start(node);
  }

  /** The node's first vertex. */
  public int vertex(int node) {
    return vertex(node, 0);
  }

  public int vertex(int node, int index) {
    return vertices[start(node) + index];
  }

  /** The vertex of a node whose edge to a vertex outside it comes first. */
  public int nearest(int vertex, int node) {
    int best = 0;
    double bestKey = Double.POSITIVE_INFINITY;
    for (int position = start(node), end = end(node); position < end; position++) {
      double key = tree.key(vertices[position], vertex);
      if (Edges.precedes(key, vertices[position], bestKey, best)) {
        best = vertices[position];
        bestKey = key;
      }
    }
    return best;
  }

  /** The distance between two centres, for {@link #gap} and {@link #span}. */
  public double distance(int first, int second) {
    return Math.sqrt(keyTo(first, balls[4 * second], balls[4 * second + 1], balls[4 * second + 2]));
  }

  /** Every edge between the nodes is longer. */
  public double gap(int first, int second, double distance) {
    return below(distance) - radius(first) - radius(second);
  }

  /** Every edge between the nodes is shorter. */
  public double span(int first, int second, double distance) {
    return above(distance) + radius(first) + radius(second);
  }

  /** False only if every edge between the nodes is longer than a length. */
  public boolean mayBeWithin(int first, int second, double length) {
    double reach = above(length + radius(first) + radius(second));
    return keyTo(first, balls[4 * second], balls[4 * second + 1], balls[4 * second + 2])
        <= reach * reach;
  }

  /** Below this key to a node's centre, a vertex's edges to the node are shorter than a length. */
  double keyWithin(int node, double length) {
    double rest = below(length) - radius(node);
    return rest * Math.abs(rest);
  }

  int start(int node) {
    return boundary(node, node);
  }

  int end(int node) {
    return boundary(node, node + 1);
  }

  double keyTo(int node, double x, double y, double z) {
    return PointTree.squares(balls[4 * node] - x, balls[4 * node + 1] - y, balls[4 * node + 2] - z);
  }

  private static double below(double length) {
    return length * (1 - MARGIN) - MIN_MARGIN;
  }

  private static double above(double length) {
    return length * (1 + MARGIN) + MIN_MARGIN;
  }

  // The nodes of one depth share the vertices evenly, as those of the point tree do.
  private int boundary(int nodeAtDepth, int node) {
    int depth = 31 - Integer.numberOfLeadingZeros(nodeAtDepth);
    return (int) (((long) (node - (1 << depth)) * tree.size()) >> depth);
  }

  private void build(int node, Workspace workspace) {
    int from = start(node);
    int to = end(node);
    int widest = centre(node, from, to);
    double greatest = 0;
    for (int i = from; i < to; i++) {
      double key =
          tree.keyTo(vertices[i], balls[4 * node], balls[4 * node + 1], balls[4 * node + 2]);
      greatest = key > greatest ? key : greatest;
    }
    balls[4 * node + 3] = to - from == 1 ? 0 : lengthAbove(greatest);
    workspace.budget().work(4L * (to - from));
    if (to - from > 2 && node >= tree.firstLeaf) {
      IntArrays.quickSort(
          vertices,
          from,
          to,
          (one, other) ->
              Double.compare(tree.coordinate(one, widest), tree.coordinate(other, widest)));
    }
    if (to - from > 1) {
      build(2 * node, workspace);
      build(2 * node + 1, workspace);
    }
  }

  // Puts the centre in the middle of the node's box, and returns the box's widest axis.
  private int centre(int node, int from, int to) {
    int widest = 0;
    double width = 0;
    for (int axis = 0; axis < 3; axis++) {
      boolean boxed = node < 2 * tree.firstLeaf;
      double low = boxed ? tree.low(node, axis) : Double.POSITIVE_INFINITY;
      double high = boxed ? tree.high(node, axis) : Double.NEGATIVE_INFINITY;
      for (int i = from; i < to && !boxed; i++) {
        low = Math.min(low, tree.coordinate(vertices[i], axis));
        high = Math.max(high, tree.coordinate(vertices[i], axis));
      }
      balls[4 * node + axis] = 0.5 * (low + high);
      widest = high - low > width ? axis : widest;
      width = Math.max(width, high - low);
    }
    return widest;
  }
}
