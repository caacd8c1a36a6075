package org.redzed.filtration.rips.geometry;

import org.redzed.core.Budget;
import org.redzed.core.Internal;
import org.redzed.core.Workspace;
import org.redzed.filtration.rips.edges.EdgeBuffer;
import org.redzed.filtration.rips.edges.Edges;

/**
 * Finds the edges whose links may be no cones, and never visits most of the others. Cheap tests
 * come first: the spindles of two nodes at once, then a neighbour of either end, and only then the
 * link.
 */
@Internal
public final class EdgeSieve {
  private static final int APEX_TRIES = 6;

  // Two balls can share a spindle only if their radii add up to less than this part of their gap.
  private static final double MAX_RADII = 0.24;

  private final PointTree tree;
  private final double[] xyz;
  private final Lune lune;
  private final Bearings bearings;
  private final Budget budget;
  private final double lastKey;
  private final EdgeBuffer target;

  // Per node, the centre and radius of a ball that holds its vertices.
  private final double[] balls;

  // Per vertex of one leaf, a bit for each vertex of the other whose edge is still in question.
  private final int[] open = new int[PointTree.MAX_LEAF_SIZE];

  private int lastCentre;

  private EdgeSieve(PointTree tree, double lastKey, Workspace workspace) {
    this.tree = tree;
    this.lastKey = lastKey;
    target = new EdgeBuffer(workspace);
    xyz = tree.xyz;
    budget = workspace.budget();
    lune = new Lune(tree, workspace);
    bearings = new Bearings(tree, workspace);
    balls = workspace.doubles(8L * tree.firstLeaf);
    for (int node = PointTree.ROOT; node < 2 * tree.firstLeaf; node++) {
      enclose(node);
    }
  }

  /** Those up to a key, sorted. */
  public static EdgeBuffer edges(PointTree tree, double lastKey, Workspace workspace) {
    EdgeSieve sieve = new EdgeSieve(tree, lastKey, workspace);
    sieve.visit(PointTree.ROOT, PointTree.ROOT, 0);
    sieve.target.sort();
    return sieve.target;
  }

  private void visit(int first, int second, int inherited) {
    double least = 0;
    double greatest = 0;
    for (int axis = 0; axis < 3; axis++) {
      double ahead = tree.low(first, axis) - tree.high(second, axis);
      double behind = tree.low(second, axis) - tree.high(first, axis);
      double gap = PointTree.gap(ahead, behind);
      double span = Math.min(ahead, behind);
      least += gap * gap;
      greatest += span * span;
    }
    budget.work(16);
    if (least > lastKey) {
      return;
    }
    int witness = inherited;
    if (mayShareSpindle(first, second)) {
      if (Spindle.holdsForBalls(balls, 4 * first, xyz, witness, 4 * second)) {
        return;
      }
      witness = vertexBetween(first, second, witness);
      if (Spindle.holdsForBalls(balls, 4 * first, xyz, witness, 4 * second)) {
        return;
      }
    }
    if (first >= tree.firstLeaf) {
      markWithinLastKey(first, second, greatest <= lastKey);
      dropShaded(first, second);
      testLinks(first, second);
      return;
    }
    visit(2 * first, 2 * second, witness);
    visit(2 * first + 1, 2 * second, witness);
    visit(2 * first + 1, 2 * second + 1, witness);
    if (first != second) {
      visit(2 * first, 2 * second + 1, witness);
    }
  }

  private void markWithinLastKey(int first, int second, boolean whole) {
    int rows = tree.leafStart(first);
    int columns = tree.leafStart(second);
    for (int i = 0; i < leafSize(first); i++) {
      int count = first == second ? i : leafSize(second);
      open[i] = whole ? (1 << count) - 1 : 0;
      for (int j = 0; j < count && !whole; j++) {
        open[i] |= tree.key(rows + i, columns + j) <= lastKey ? 1 << j : 0;
      }
    }
  }

  private void dropShaded(int first, int second) {
    int rows = tree.leafStart(first);
    int columns = tree.leafStart(second);
    int rowCount = leafSize(first);
    int openColumns = 0;
    for (int i = 0; i < rowCount; i++) {
      int witness = open[i] == 0 ? 0 : neighbourTowards(rows + i, second);
      for (int bits = open[i]; bits != 0; bits &= bits - 1) {
        int j = Integer.numberOfTrailingZeros(bits);
        open[i] ^= Spindle.holds(xyz, rows + i, witness, columns + j) ? 1 << j : 0;
      }
      openColumns |= open[i];
    }
    for (; openColumns != 0; openColumns &= openColumns - 1) {
      int j = Integer.numberOfTrailingZeros(openColumns);
      int witness = neighbourTowards(columns + j, first);
      for (int i = 0; i < rowCount; i++) {
        if ((open[i] >> j & 1) != 0 && Spindle.holds(xyz, rows + i, witness, columns + j)) {
          open[i] ^= 1 << j;
        }
      }
    }
  }

  private void testLinks(int first, int second) {
    for (int i = 0; i < leafSize(first); i++) {
      for (int bits = open[i]; bits != 0; bits &= bits - 1) {
        offer(
            tree.leafStart(first) + i,
            tree.leafStart(second) + Integer.numberOfTrailingZeros(bits));
      }
    }
  }

  private void offer(int from, int to) {
    if (Spindle.holds(xyz, from, lastCentre, to)) {
      return;
    }
    lune.open(from, to);
    int centre = lune.centre();
    lastCentre = centre == Lune.NONE ? lastCentre : centre;
    if (lune.apex(centre, APEX_TRIES) == Lune.NONE) {
      target.add(Edges.of(from, to), tree.key(from, to));
    }
  }

  private int neighbourTowards(int vertex, int node) {
    return bearings.towards(vertex, balls[4 * node], balls[4 * node + 1], balls[4 * node + 2]);
  }

  private boolean mayShareSpindle(int first, int second) {
    double radii = (balls[4 * first + 3] + balls[4 * second + 3]) / MAX_RADII;
    return radii * radii
        < PointTree.squares(
            balls[4 * first] - balls[4 * second],
            balls[4 * first + 1] - balls[4 * second + 1],
            balls[4 * first + 2] - balls[4 * second + 2]);
  }

  // The better of a guess, and the best of the leaf to which the midpoint leads.
  private int vertexBetween(int first, int second, int guess) {
    double x = 0.5 * (balls[4 * first] + balls[4 * second]);
    double y = 0.5 * (balls[4 * first + 1] + balls[4 * second + 1]);
    double z = 0.5 * (balls[4 * first + 2] + balls[4 * second + 2]);
    int near = tree.vertexNear(x, y, z);
    return tree.keyTo(near, x, y, z) < tree.keyTo(guess, x, y, z) ? near : guess;
  }

  private int leafSize(int leaf) {
    return tree.leafStart(leaf + 1) - tree.leafStart(leaf);
  }

  private void enclose(int node) {
    int at = 4 * node;
    for (int axis = 0; axis < 3; axis++) {
      balls[at + axis] = 0.5 * (tree.low(node, axis) + tree.high(node, axis));
    }
    double greatest = 0;
    for (int vertex = tree.start(node), end = tree.end(node); vertex < end; vertex++) {
      greatest = Math.max(greatest, tree.keyTo(vertex, balls[at], balls[at + 1], balls[at + 2]));
    }
    balls[at + 3] = Math.sqrt(greatest);
  }
}
