package org.redzed.filtration.rips.geometry;

import java.util.Arrays;
import org.redzed.core.Internal;
import org.redzed.core.Workspace;
import org.redzed.filtration.rips.edges.Edges;

/**
 * The relative neighbourhood graph of points in the plane: exactly the edges with no detour. Within
 * 45 degrees the nearest point is a detour for all others, so a vertex has one candidate in each
 * octant. Only the four upper octants are searched, which finds each edge once.
 */
@Internal
public final class PlaneSkeleton {
  private static final int OCTANTS = 4;

  // Far above the rounding of a key, so that a box is passed over only if all its keys agree.
  private static final double MARGIN = 1e-12;

  // Points this much closer than an edge at them is long, or than the cloud is wide, are too close.
  private static final double LOCAL_RESOLUTION = 1e-13;
  private static final double GLOBAL_RESOLUTION = 1e-26;
  private static final double MIN_KEY = 1e-280;

  private final PointTree tree;
  private final double[] xyz;
  private final double[] boxes;
  private final Workspace workspace;

  // Half-edge h leaves ends[h] for ends[h ^ 1], and belongs to edge h / 2.
  private int[] ends;
  private int halfCount;
  private final double[] shortestKeys;

  private int centre;
  private double x;
  private double y;
  private final int[] nearest = new int[OCTANTS];
  private final double[] nearestKeys = new double[OCTANTS];

  public PlaneSkeleton(PointTree tree, Workspace workspace) {
    this.tree = tree;
    this.workspace = workspace;
    xyz = tree.xyz;
    boxes = tree.boxes;
    ends = workspace.ints(3L * tree.size());
    shortestKeys = workspace.doubles(tree.size());
    Arrays.fill(shortestKeys, Double.POSITIVE_INFINITY);
    for (int leaf = tree.firstLeaf; leaf < 2 * tree.firstLeaf; leaf++) {
      for (centre = tree.leafStart(leaf); centre < tree.leafStart(leaf + 1); centre++) {
        x = xyz[3 * centre];
        y = xyz[3 * centre + 1];
        findNearest(leaf);
        keepUndetoured(leaf);
      }
      workspace.budget().work(2048);
    }
  }

  public int edgeCount() {
    return halfCount / 2;
  }

  /** The vertex that a half-edge leaves. Edge e has the halves 2e and 2e + 1. */
  public int origin(int half) {
    return ends[half];
  }

  public double key(int edge) {
    return tree.key(ends[2 * edge], ends[2 * edge + 1]);
  }

  /**
   * Whether rounding at the scale of a key can tell a vertex from its nearest neighbour. The rules
   * of the plane have margins that shrink with that distance, and hold for the keys only if so.
   */
  public boolean isResolved(int vertex, double key) {
    return shortestKeys[vertex] > LOCAL_RESOLUTION * key;
  }

  /** Whether the graph is sure to be right, and to have no edges that cross. */
  public boolean isResolved() {
    double least = GLOBAL_RESOLUTION * tree.greatestKey(PointTree.ROOT, x, y, 0) + MIN_KEY;
    for (int half = 0; half < halfCount; half++) {
      if (shortestKeys[ends[half]] < least || !isResolved(ends[half], key(half / 2))) {
        return false;
      }
    }
    return true;
  }

  private void findNearest(int leaf) {
    for (int octant = 0; octant < OCTANTS; octant++) {
      nearest[octant] = centre;
      nearestKeys[octant] = Double.POSITIVE_INFINITY;
    }
    scan(leaf);
    for (int node = leaf; node > PointTree.ROOT; node /= 2) {
      double reach =
          Math.max(
              Math.max(nearestKeys[0], nearestKeys[1]), Math.max(nearestKeys[2], nearestKeys[3]));
      if (boxes[6 * node + 1] < y && enclosesUpperHalf(node, reach)) {
        return;
      }
      visit(node ^ 1);
    }
  }

  private void visit(int node) {
    double top = boxes[6 * node + 4] - y;
    if (top < 0) {
      return;
    }
    double left = boxes[6 * node] - x;
    double right = boxes[6 * node + 3] - x;
    double bottom = PointTree.gap(boxes[6 * node + 1] - y, 0);
    double aside = PointTree.gap(left, -right);
    double least = aside * aside + bottom * bottom;
    boolean wanted =
        (least <= nearestKeys[0] && bottom < right)
            || (least <= nearestKeys[1] && right > 0 && top >= left)
            || (least <= nearestKeys[2] && left <= 0 && top > -right)
            || (least <= nearestKeys[3] && bottom <= -left && top > 0);
    if (!wanted || (node < tree.firstLeaf && isShadowed(node, least))) {
      return;
    }
    if (node >= tree.firstLeaf) {
      scan(node);
      return;
    }
    int nearer = leastKey(2 * node, x, y) <= leastKey(2 * node + 1, x, y) ? 2 * node : 2 * node + 1;
    visit(nearer);
    visit(nearer ^ 1);
  }

  private void scan(int leaf) {
    for (int other = tree.leafStart(leaf), end = tree.leafStart(leaf + 1); other < end; other++) {
      double across = xyz[3 * other] - x;
      double up = xyz[3 * other + 1] - y;
      double key = across * across + up * up;
      int leftward = 1 - isNegative(0 - across);
      int octant =
          2 * leftward
              + (leftward == 0 ? 1 - isNegative(up - across) : 1 - isNegative(0 - (up + across)));
      if (key <= nearestKeys[octant]
          && (up > 0 || (up == 0 && across > 0))
          && (key < nearestKeys[octant] || other < nearest[octant])) {
        nearest[octant] = other;
        nearestKeys[octant] = key;
      }
    }
  }

  // Whether the box lies beyond the bisector of a point found. Without this, an empty octant beside
  // a line of points would visit the whole line.
  private boolean isShadowed(int node, double least) {
    for (int octant = 0; octant < OCTANTS; octant++) {
      if (nearestKeys[octant] < least) {
        double stepX = xyz[3 * nearest[octant]] - x;
        double stepY = xyz[3 * nearest[octant] + 1] - y;
        double cornerX = boxes[6 * node + (stepX > 0 ? 0 : 3)] - x;
        double cornerY = boxes[6 * node + (stepY > 0 ? 1 : 4)] - y;
        double advantage = stepX * (2 * cornerX - stepX) + stepY * (2 * cornerY - stepY);
        if (advantage > 0 && advantage > MARGIN * tree.greatestKey(node, x, y, 0)) {
          return true;
        }
      }
    }
    return false;
  }

  private void keepUndetoured(int leaf) {
    for (int octant = 0; octant < OCTANTS; octant++) {
      int other = nearest[octant];
      double key = nearestKeys[octant];
      if (other != centre && !hasDetour(leaf, other, key)) {
        ends = workspace.grow(ends, halfCount + 2L);
        ends[halfCount++] = centre;
        ends[halfCount++] = other;
        shortestKeys[centre] = Math.min(shortestKeys[centre], key);
        shortestKeys[other] = Math.min(shortestKeys[other], key);
      }
    }
  }

  private boolean hasDetour(int leaf, int other, double key) {
    for (int octant = 0; octant < OCTANTS; octant++) {
      if (nearestKeys[octant] < key && isDetour(nearest[octant], other, key)) {
        return true;
      }
    }
    boolean found = holdsDetour(leaf, other, key);
    for (int node = leaf; node > PointTree.ROOT && !found && !encloses(node, key); node /= 2) {
      found = holdsDetour(node ^ 1, other, key);
    }
    return found;
  }

  private boolean holdsDetour(int node, int other, double key) {
    if (leastKey(node, x, y) > key || leastKey(node, xyz[3 * other], xyz[3 * other + 1]) > key) {
      return false;
    }
    if (node < tree.firstLeaf) {
      return holdsDetour(2 * node, other, key) || holdsDetour(2 * node + 1, other, key);
    }
    for (int third = tree.leafStart(node), end = tree.leafStart(node + 1); third < end; third++) {
      if (isDetour(third, other, key)) {
        return true;
      }
    }
    return false;
  }

  // The ends themselves fail, since the edge does not precede itself.
  private boolean isDetour(int third, int other, double key) {
    double toCentre = keyTo(third, x, y);
    double toOther = keyTo(third, xyz[3 * other], xyz[3 * other + 1]);
    if (Math.max(Double.doubleToRawLongBits(toCentre), Double.doubleToRawLongBits(toOther))
        > Double.doubleToRawLongBits(key)) {
      return false;
    }
    long edge = Edges.of(centre, other);
    return Edges.precedes(toCentre, Edges.of(third, centre), key, edge)
        && Edges.precedes(toOther, Edges.of(third, other), key, edge);
  }

  private boolean encloses(int node, double key) {
    return isBeyond(y - boxes[6 * node + 1], key) && enclosesUpperHalf(node, key);
  }

  private boolean enclosesUpperHalf(int node, double key) {
    return isBeyond(x - boxes[6 * node], key)
        && isBeyond(boxes[6 * node + 3] - x, key)
        && isBeyond(boxes[6 * node + 4] - y, key);
  }

  private static boolean isBeyond(double length, double key) {
    return length * length > key;
  }

  private double keyTo(int vertex, double toX, double toY) {
    double across = xyz[3 * vertex] - toX;
    double up = xyz[3 * vertex + 1] - toY;
    return across * across + up * up;
  }

  private double leastKey(int node, double toX, double toY) {
    double across = PointTree.gap(boxes[6 * node] - toX, toX - boxes[6 * node + 3]);
    double up = PointTree.gap(boxes[6 * node + 1] - toY, toY - boxes[6 * node + 4]);
    return across * across + up * up;
  }

  private static int isNegative(double value) {
    return (int) (Double.doubleToRawLongBits(value) >>> 63);
  }
}
