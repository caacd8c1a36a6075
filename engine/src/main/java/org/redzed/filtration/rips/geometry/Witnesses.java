package org.redzed.filtration.rips.geometry;

import org.redzed.core.Internal;

/** Looks for a vertex between two balls that is within a length of every vertex of both. */
@Internal
public final class Witnesses {
  public static final int NONE = Lune.NONE;

  // A witness is within this part of the distance between the centres from each.
  private static final double MAX_SHARE = 0.75;

  private final PointTree tree;
  private final BallTree balls;

  // The two centres, and the keys to them below which a vertex is a witness.
  private double firstX;
  private double firstY;
  private double firstZ;
  private double firstKey;
  private double secondX;
  private double secondY;
  private double secondZ;
  private double secondKey;

  // It often serves the next pair too.
  private int last;

  public Witnesses(BallTree balls) {
    tree = balls.tree();
    this.balls = balls;
  }

  /** One near the middle, or {@link #NONE}. */
  public int between(int first, int second, double distance, double length) {
    firstX = balls.balls[4 * first];
    firstY = balls.balls[4 * first + 1];
    firstZ = balls.balls[4 * first + 2];
    secondX = balls.balls[4 * second];
    secondY = balls.balls[4 * second + 1];
    secondZ = balls.balls[4 * second + 2];
    double most = MAX_SHARE * MAX_SHARE * distance * distance;
    firstKey = Math.min(most, balls.keyWithin(first, length));
    secondKey = Math.min(most, balls.keyWithin(second, length));
    if (isOne(last)) {
      return last;
    }
    int found =
        search(
            PointTree.ROOT,
            0.5 * (firstX + secondX),
            0.5 * (firstY + secondY),
            0.5 * (firstZ + secondZ));
    last = found == NONE ? last : found;
    return found;
  }

  // It takes the best of the first leaf that has any.
  private int search(int node, double x, double y, double z) {
    if (node >= tree.firstLeaf) {
      return scan(node, x, y, z);
    }
    double left = tree.leastKey(2 * node, x, y, z);
    double right = tree.leastKey(2 * node + 1, x, y, z);
    int nearer = 2 * node + (int) (Double.doubleToRawLongBits(right - left) >>> 63);
    int found = left * right == 0 || mayHoldOne(nearer) ? search(nearer, x, y, z) : NONE;
    return found == NONE && mayHoldOne(nearer ^ 1) ? search(nearer ^ 1, x, y, z) : found;
  }

  private boolean mayHoldOne(int node) {
    return tree.leastKey(node, firstX, firstY, firstZ) < firstKey
        && tree.leastKey(node, secondX, secondY, secondZ) < secondKey;
  }

  private int scan(int leaf, double x, double y, double z) {
    int best = NONE;
    double bestKey = Double.POSITIVE_INFINITY;
    for (int vertex = tree.leafStart(leaf), end = tree.leafStart(leaf + 1);
        vertex < end;
        vertex++) {
      double key = tree.keyTo(vertex, x, y, z);
      if (key < bestKey && isOne(vertex)) {
        best = vertex;
        bestKey = key;
      }
    }
    return best;
  }

  private boolean isOne(int vertex) {
    return tree.keyTo(vertex, firstX, firstY, firstZ) < firstKey
        && tree.keyTo(vertex, secondX, secondY, secondZ) < secondKey;
  }
}
