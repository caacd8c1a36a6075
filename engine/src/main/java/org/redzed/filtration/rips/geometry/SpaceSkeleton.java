package org.redzed.filtration.rips.geometry;

import org.redzed.core.Internal;
import org.redzed.core.Workspace;
import org.redzed.filtration.rips.edges.EdgeBuffer;
import org.redzed.filtration.rips.edges.Edges;

/**
 * The relative neighbourhood graph of a tree's vertices: exactly the edges with no detour. From
 * each vertex it walks outwards through the later ones, and passes over whatever lies on a near
 * vertex's side of their bisector. The few edges that are left have their lunes searched.
 */
@Internal
public final class SpaceSkeleton {
  private static final int MAX_NEAR = 24;
  // Far above the rounding of a key, so that a box is passed over only if all its keys agree.
  private static final double MARGIN = 1e-12;

  private final PointTree tree;
  private final double[] xyz;
  private final double[] boxes;
  private final double lastKey;
  private final Lune lune;
  private final EdgeBuffer edges;
  private final Workspace workspace;

  private int centre;
  private double x;
  private double y;
  private double z;

  // The vertices that none seen so far rules out, each with its place and its key.
  private final int[] near = new int[MAX_NEAR];
  private final double[] places = new double[4 * MAX_NEAR];
  private int nearCount;

  private SpaceSkeleton(PointTree tree, double lastKey, Workspace workspace) {
    this.tree = tree;
    this.lastKey = lastKey;
    this.workspace = workspace;
    xyz = tree.xyz;
    boxes = tree.boxes;
    lune = new Lune(tree, workspace);
    edges = new EdgeBuffer(workspace);
  }

  /** Those up to a key, sorted. */
  public static EdgeBuffer of(PointTree tree, double lastKey, Workspace workspace) {
    SpaceSkeleton skeleton = new SpaceSkeleton(tree, lastKey, workspace);
    for (int leaf = tree.firstLeaf; leaf < 2 * tree.firstLeaf; leaf++) {
      for (int vertex = tree.leafStart(leaf); vertex < tree.leafStart(leaf + 1); vertex++) {
        skeleton.collectAround(vertex, leaf);
      }
    }
    skeleton.edges.sort();
    return skeleton.edges;
  }

  private void collectAround(int vertex, int leaf) {
    centre = vertex;
    x = xyz[3 * vertex];
    y = xyz[3 * vertex + 1];
    z = xyz[3 * vertex + 2];
    nearCount = 0;
    scan(leaf);
    for (int node = leaf; node > PointTree.ROOT; node /= 2) {
      if (node % 2 == 0) {
        visit(node + 1, tree.leastKey(node + 1, x, y, z));
      }
    }
    for (int i = 0; i < nearCount; i++) {
      keepIfUndetoured(near[i], places[4 * i + 3]);
    }
  }

  private void visit(int node, double leastKey) {
    if (leastKey > lastKey || isShadowed(node, leastKey)) {
      return;
    }
    if (node >= tree.firstLeaf) {
      scan(node);
      return;
    }
    double left = tree.leastKey(2 * node, x, y, z);
    double right = tree.leastKey(2 * node + 1, x, y, z);
    boolean leftFirst = left <= right;
    visit(leftFirst ? 2 * node : 2 * node + 1, leftFirst ? left : right);
    visit(leftFirst ? 2 * node + 1 : 2 * node, leftFirst ? right : left);
  }

  private void scan(int leaf) {
    workspace.budget().work(64);
    for (int other = tree.leafStart(leaf), end = tree.leafStart(leaf + 1); other < end; other++) {
      double key = tree.keyTo(other, x, y, z);
      if (key <= lastKey && other != centre && !isRuledOut(other, key)) {
        admit(other, key);
      }
    }
  }

  private boolean isRuledOut(int other, double key) {
    long signs = 0;
    for (int at = 0; at < 4 * nearCount; at += 4) {
      double between = tree.keyTo(other, places[at], places[at + 1], places[at + 2]);
      signs |=
          Double.doubleToRawLongBits(between - key)
              & Double.doubleToRawLongBits(places[at + 3] - key);
    }
    return signs < 0;
  }

  private void admit(int other, double key) {
    for (int i = nearCount - 1; i >= 0; i--) {
      double nearKey = places[4 * i + 3];
      if (key < nearKey && tree.key(other, near[i]) < nearKey) {
        put(i, near[--nearCount], places[4 * nearCount + 3]);
      }
    }
    if (nearCount == MAX_NEAR) {
      keepIfUndetoured(other, key);
    } else {
      put(nearCount++, other, key);
    }
  }

  private void put(int slot, int vertex, double key) {
    near[slot] = vertex;
    places[4 * slot] = xyz[3 * vertex];
    places[4 * slot + 1] = xyz[3 * vertex + 1];
    places[4 * slot + 2] = xyz[3 * vertex + 2];
    places[4 * slot + 3] = key;
  }

  private void keepIfUndetoured(int other, double key) {
    if (other > centre) {
      lune.open(centre, other);
      if (lune.isEmpty()) {
        edges.add(Edges.of(centre, other), key);
      }
    }
  }

  // The difference of two squared distances is linear, so the box's worst corner decides.
  private boolean isShadowed(int node, double leastKey) {
    int box = 6 * node;
    double lowX = boxes[box] - x;
    double lowY = boxes[box + 1] - y;
    double lowZ = boxes[box + 2] - z;
    double highX = boxes[box + 3] - x;
    double highY = boxes[box + 4] - y;
    double highZ = boxes[box + 5] - z;
    double margin =
        MARGIN * (PointTree.squares(lowX, lowY, lowZ) + PointTree.squares(highX, highY, highZ))
            + Double.MIN_NORMAL;
    for (int at = 0; at < 4 * nearCount; at += 4) {
      double stepX = places[at] - x;
      double stepY = places[at + 1] - y;
      double stepZ = places[at + 2] - z;
      double twiceLeast =
          stepX * (lowX + highX)
              + stepY * (lowY + highY)
              + stepZ * (lowZ + highZ)
              - Math.abs(stepX) * (highX - lowX)
              - Math.abs(stepY) * (highY - lowY)
              - Math.abs(stepZ) * (highZ - lowZ);
      if (twiceLeast - places[at + 3] > margin && places[at + 3] < leastKey) {
        return true;
      }
    }
    return false;
  }
}
