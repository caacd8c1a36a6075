package org.redzed.filtration.rips.geometry;

import org.redzed.core.Internal;
import org.redzed.core.Workspace;
import org.redzed.filtration.rips.edges.Edges;

/**
 * Answers questions about an edge's link without listing it. Two vertices are adjacent if their
 * edge precedes the open one, by key and then by vertex numbers, so every answer is exact.
 */
@Internal
public final class Lune {
  public static final int NONE = -1;

  // A ball has room for 13 points as far apart as its radius, and each brings one more with it.
  private static final int MAX_CENTRES = 64;

  // Far above the rounding of a key, and of the smallest keys.
  private static final double MARGIN = 1e-9;
  private static final double MIN_MARGIN = 1e-290;

  private final PointTree tree;
  private final double[] xyz;
  private final double[] boxes;
  private final Workspace workspace;

  private long edge;
  private double key;
  private double firstX;
  private double firstY;
  private double firstZ;
  private double secondX;
  private double secondY;
  private double secondZ;

  // A search is for a vertex adjacent to all of the first list, and to none of the second. The
  // first starts with the edge's ends.
  private int[] joined;
  private int joinedCount;
  private final int[] apart = new int[MAX_CENTRES];
  private int apartCount;

  // The search goes outwards from this place.
  private double targetX;
  private double targetY;
  private double targetZ;
  private int best;
  private double bestKey;

  private int[] found;
  private int foundCount;

  public Lune(PointTree tree, Workspace workspace) {
    this.tree = tree;
    this.workspace = workspace;
    xyz = tree.xyz;
    boxes = tree.boxes;
    joined = workspace.ints(4);
    found = workspace.ints(MAX_CENTRES);
  }

  public void open(int first, int second) {
    edge = Edges.of(first, second);
    key = tree.key(first, second);
    joined[0] = first;
    joined[1] = second;
    firstX = xyz[3 * first];
    firstY = xyz[3 * first + 1];
    firstZ = xyz[3 * first + 2];
    secondX = xyz[3 * second];
    secondY = xyz[3 * second + 1];
    secondZ = xyz[3 * second + 2];
  }

  /** A vertex counts as adjacent to itself. */
  public boolean areAdjacent(int first, int second) {
    double between = tree.key(first, second);
    return between < key || (between == key && (first == second || Edges.of(first, second) < edge));
  }

  /** The link's vertex nearest to the middle of the edge, or {@link #NONE} if the link is empty. */
  public int centre() {
    joinedCount = 2;
    return nearestBetween(joined[0], joined[1]);
  }

  boolean isEmpty() {
    joinedCount = 2;
    workspace.budget().work(64);
    int node = tree.leafOf(joined[0]);
    boolean held = holdsJoined(node);
    for (;
        !held && node > PointTree.ROOT && !tree.encloses(node, firstX, firstY, firstZ, key);
        node /= 2) {
      held = holdsJoined(node ^ 1);
    }
    return !held;
  }

  private boolean holdsJoined(int node) {
    if (!mayBeInLune(node)) {
      return false;
    }
    if (node < tree.firstLeaf) {
      return holdsJoined(2 * node) || holdsJoined(2 * node + 1);
    }
    for (int vertex = tree.leafStart(node), end = tree.leafStart(node + 1);
        vertex < end;
        vertex++) {
      if (isJoined(vertex)) {
        return true;
      }
    }
    return false;
  }

  /**
   * A vertex adjacent to the whole link, or {@link #NONE} if none turns up in some tries. An apex
   * is adjacent to each vertex that an earlier try missed.
   */
  public int apex(int centre, int tries) {
    int tried = centre;
    for (int count = 1;
        tried != NONE && !Spindle.holds(xyz, joined[0], tried, joined[1]);
        count++) {
      apart[0] = tried;
      apartCount = 1;
      int missed = anyApart();
      if (missed == NONE || count == tries) {
        return missed == NONE ? tried : NONE;
      }
      joined = workspace.grow(joined, count + 2L);
      joined[count + 1] = missed;
      joinedCount = count + 2;
      tried = nearestBetween(joined[0], joined[1]);
    }
    return tried;
  }

  /**
   * Puts in {@link #found} a vertex of each component of the link but the given vertex's, and
   * counts them. A component whose paths are long may be given too.
   */
  public int findOtherComponents(int member) {
    apart[0] = member;
    apartCount = 1;
    foundCount = 0;
    for (int missed = anyApart(); missed != NONE; missed = anyApart()) {
      int bridge = NONE;
      for (int i = 0; i < apartCount && bridge == NONE; i++) {
        joined[2] = missed;
        joined[3] = apart[i];
        joinedCount = 4;
        bridge = nearestBetween(missed, apart[i]);
      }
      if (bridge == NONE) {
        found[foundCount++] = missed;
      } else {
        apart[apartCount++] = bridge;
      }
      apart[apartCount++] = missed;
    }
    return foundCount;
  }

  /** Puts the whole link in {@link #found}, and counts it. */
  public int findAll() {
    foundCount = 0;
    joinedCount = 2;
    list(PointTree.ROOT);
    return foundCount;
  }

  public int[] found() {
    return found;
  }

  private int nearestBetween(int first, int second) {
    targetX = 0.5 * (xyz[3 * first] + xyz[3 * second]);
    targetY = 0.5 * (xyz[3 * first + 1] + xyz[3 * second + 1]);
    targetZ = 0.5 * (xyz[3 * first + 2] + xyz[3 * second + 2]);
    best = NONE;
    bestKey = Double.POSITIVE_INFINITY;
    approach(PointTree.ROOT);
    workspace.budget().work(64);
    return best;
  }

  private void approach(int node) {
    if (node >= tree.firstLeaf) {
      for (int vertex = tree.leafStart(node), end = tree.leafStart(node + 1);
          vertex < end;
          vertex++) {
        double away = tree.keyTo(vertex, targetX, targetY, targetZ);
        if (away < bestKey && isJoined(vertex)) {
          best = vertex;
          bestKey = away;
        }
      }
      return;
    }
    double left = tree.leastKey(2 * node, targetX, targetY, targetZ);
    double right = tree.leastKey(2 * node + 1, targetX, targetY, targetZ);
    int nearer = left <= right ? 2 * node : 2 * node + 1;
    double nearerKey = left <= right ? left : right;
    if (nearerKey < bestKey && (nearerKey == 0 || mayBeJoined(nearer))) {
      approach(nearer);
    }
    if ((left <= right ? right : left) < bestKey && mayBeJoined(nearer ^ 1)) {
      approach(nearer ^ 1);
    }
  }

  // A vertex that the first centre misses is farther from it than from both ends. The mean of the
  // two differences of keys is linear, so one corner of a box can rule the box out.
  private int anyApart() {
    joinedCount = 2;
    workspace.budget().work(128);
    double x = xyz[3 * apart[0]];
    double y = xyz[3 * apart[0] + 1];
    double z = xyz[3 * apart[0] + 2];
    double slopeX = (firstX - x) + (secondX - x);
    double slopeY = (firstY - y) + (secondY - y);
    double slopeZ = (firstZ - z) + (secondZ - z);
    int cornerX = slopeX > 0 ? 3 : 0;
    int cornerY = slopeY > 0 ? 4 : 1;
    int cornerZ = slopeZ > 0 ? 5 : 2;
    double level =
        0.5 * (tree.keyTo(joined[0], x, y, z) + tree.keyTo(joined[1], x, y, z))
            - MARGIN * key
            - MIN_MARGIN;
    int node = PointTree.ROOT;
    do {
      int box = 6 * node;
      double height =
          slopeX * (boxes[box + cornerX] - x)
              + slopeY * (boxes[box + cornerY] - y)
              + slopeZ * (boxes[box + cornerZ] - z);
      if (height >= level && mayBeInLune(node) && !isCovered(node)) {
        if (node < tree.firstLeaf) {
          node *= 2;
          continue;
        }
        for (int vertex = tree.leafStart(node), end = tree.leafStart(node + 1);
            vertex < end;
            vertex++) {
          if (isJoined(vertex) && isApart(vertex)) {
            return vertex;
          }
        }
      }
      node = PointTree.after(node);
    } while (node != PointTree.ROOT);
    return NONE;
  }

  private boolean isCovered(int node) {
    for (int i = 0; i < apartCount; i++) {
      int at = 3 * apart[i];
      if (tree.greatestKey(node, xyz[at], xyz[at + 1], xyz[at + 2]) < key) {
        return true;
      }
    }
    return false;
  }

  private void list(int node) {
    if (!mayBeJoined(node)) {
      return;
    }
    if (node < tree.firstLeaf) {
      list(2 * node);
      list(2 * node + 1);
      return;
    }
    found = workspace.grow(found, (long) foundCount + PointTree.MAX_LEAF_SIZE);
    for (int vertex = tree.leafStart(node), end = tree.leafStart(node + 1);
        vertex < end;
        vertex++) {
      found[foundCount] = vertex;
      foundCount += isJoined(vertex) ? 1 : 0;
    }
    workspace.budget().work(16);
  }

  // The signs of two differences decide, which leaves one branch.
  private boolean mayBeInLune(int node) {
    int box = 6 * node;
    double lowX = boxes[box];
    double lowY = boxes[box + 1];
    double lowZ = boxes[box + 2];
    double highX = boxes[box + 3];
    double highY = boxes[box + 4];
    double highZ = boxes[box + 5];
    return areWithin(
        PointTree.squares(
            PointTree.gap(lowX - firstX, firstX - highX),
            PointTree.gap(lowY - firstY, firstY - highY),
            PointTree.gap(lowZ - firstZ, firstZ - highZ)),
        PointTree.squares(
            PointTree.gap(lowX - secondX, secondX - highX),
            PointTree.gap(lowY - secondY, secondY - highY),
            PointTree.gap(lowZ - secondZ, secondZ - highZ)));
  }

  private boolean areWithin(double first, double second) {
    return (Double.doubleToRawLongBits(key - first) | Double.doubleToRawLongBits(key - second))
        >= 0;
  }

  private boolean mayBeJoined(int node) {
    if (!mayBeInLune(node)) {
      return false;
    }
    for (int i = 2; i < joinedCount; i++) {
      int at = 3 * joined[i];
      if (tree.leastKey(node, xyz[at], xyz[at + 1], xyz[at + 2]) > key) {
        return false;
      }
    }
    return true;
  }

  // The ends themselves fail, since the edge does not precede itself.
  private boolean isJoined(int vertex) {
    if (!areWithin(
        tree.keyTo(vertex, firstX, firstY, firstZ),
        tree.keyTo(vertex, secondX, secondY, secondZ))) {
      return false;
    }
    for (int i = 0; i < joinedCount; i++) {
      if (!areAdjacent(vertex, joined[i])) {
        return false;
      }
    }
    return true;
  }

  private boolean isApart(int vertex) {
    for (int i = 0; i < apartCount; i++) {
      if (areAdjacent(vertex, apart[i])) {
        return false;
      }
    }
    return true;
  }
}
