package org.redzed.filtration.rips.geometry;

import org.redzed.core.Budget;
import org.redzed.core.Internal;
import org.redzed.core.Workspace;
import org.redzed.filtration.rips.edges.EdgeBuffer;
import org.redzed.filtration.rips.edges.Edges;

/**
 * Finds the edges that may change a bar, and never visits most of the others. An edge changes none
 * if its link is a cone, and none up to H1 if its link is connected. Cheap tests come first: the
 * spindles of two nodes at once, then a neighbour of either end, then a cover that two leaves
 * share, and only then the link itself.
 */
@Internal
public final class EdgeSieve {
  private static final int APEX_TRIES = 6;
  private static final int MIN_EDGES_TO_SHARE = 28;

  // Two balls can share a spindle only if their radii add up to less than this part of their gap.
  private static final double MAX_RADII = 0.24;

  private final PointTree tree;
  private final double[] xyz;
  private final Lune lune;
  private final Bearings bearings;
  private final SharedCover cover;
  private final Budget budget;
  private final boolean needsCones;

  // Per node, the centre and radius of a ball that holds its vertices.
  private final double[] balls;

  // Per vertex of one leaf, a bit for each vertex of the other whose edge is still in question.
  private final int[] open = new int[PointTree.MAX_LEAF_SIZE];

  // Edges that passed the cheap tests, but lie beyond the bands so far.
  private long[] waiting;
  private int waitingCount;

  private final double lastKey;
  private double above = Double.NEGATIVE_INFINITY;
  private double upTo;
  private int lastCentre;

  // Whether the last link that was searched had nothing in its spindle.
  private boolean hollow;

  public EdgeSieve(PointTree tree, int topDimension, double lastKey, Workspace workspace) {
    this.tree = tree;
    this.lastKey = lastKey;
    waiting = workspace.budget().longs(0);
    xyz = tree.xyz;
    budget = workspace.budget();
    needsCones = topDimension > 1;
    lune = new Lune(tree, workspace);
    bearings = new Bearings(tree, workspace);
    cover = new SharedCover(tree, lune);
    balls = workspace.doubles(8L * tree.firstLeaf);
    for (int node = PointTree.ROOT; node < 2 * tree.firstLeaf; node++) {
      enclose(node);
    }
  }

  /** Adds those from the end of the last band up to a key, which is within the last key. */
  public void collectUpTo(double end, EdgeBuffer target) {
    upTo = end;
    int count = waitingCount;
    waitingCount = 0;
    for (int i = 0; i < count; i++) {
      offer(Edges.high(waiting[i]), Edges.low(waiting[i]), target);
    }
    visit(PointTree.ROOT, PointTree.ROOT, 0, target);
    above = end;
  }

  private void visit(int first, int second, int inherited, EdgeBuffer target) {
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
    // Two leaves are sifted whole, in the first band that reaches them.
    if (least > upTo || (first >= tree.firstLeaf ? least : greatest) <= above) {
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
      if (!needsCones && countOpen(first) >= MIN_EDGES_TO_SHARE) {
        cover.dropConnected(first, second, open);
        budget.work(512);
      }
      testLinks(first, second, target);
      return;
    }
    visit(2 * first, 2 * second, witness, target);
    visit(2 * first + 1, 2 * second, witness, target);
    visit(2 * first + 1, 2 * second + 1, witness, target);
    if (first != second) {
      visit(2 * first, 2 * second + 1, witness, target);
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

  private int countOpen(int leaf) {
    int count = 0;
    for (int i = 0; i < leafSize(leaf); i++) {
      count += Integer.bitCount(open[i]);
    }
    return count;
  }

  private void testLinks(int first, int second, EdgeBuffer target) {
    for (int i = 0; i < leafSize(first); i++) {
      for (int bits = open[i]; bits != 0; bits &= bits - 1) {
        offer(
            tree.leafStart(first) + i,
            tree.leafStart(second) + Integer.numberOfTrailingZeros(bits),
            target);
      }
    }
  }

  private void offer(int from, int to, EdgeBuffer target) {
    double key = tree.key(from, to);
    if (key > upTo) {
      waiting = budget.grow(waiting, waitingCount + 1L);
      waiting[waitingCount++] = Edges.of(from, to);
    } else if (!Spindle.holds(xyz, from, lastCentre, to) && matters(from, to)) {
      target.add(Edges.of(from, to), key);
    }
  }

  private boolean matters(int from, int to) {
    lune.open(from, to);
    if (hollow && !needsCones && lune.isConnectedLikeLast()) {
      return false;
    }
    int centre = lune.centre();
    if (centre == Lune.NONE) {
      return true;
    }
    lastCentre = centre;
    hollow = !Spindle.holds(xyz, from, centre, to);
    return hollow
        && (needsCones
            ? lune.apex(centre, APEX_TRIES) == Lune.NONE
            : lune.findOtherComponents(centre) > 0);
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
