package org.redzed.filtration.rips.geometry;

import it.unimi.dsi.fastutil.Arrays;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.redzed.core.Internal;
import org.redzed.core.Workspace;
import org.redzed.filtration.rips.edges.Edges;

/** Lists the vertices whose keys to a centre lie in a range. */
@Internal
public final class Shell {
  private static final int MAX_INSERTION_SORT = 64;

  private final PointTree tree;
  private final Workspace workspace;
  private int centre;
  private int[] members;
  private double[] keys;
  private int count;

  public Shell(PointTree tree, Workspace workspace) {
    this.tree = tree;
    this.workspace = workspace;
    members = workspace.ints(0);
    keys = workspace.doubles(0);
  }

  public int[] members() {
    return members;
  }

  /** Puts in {@link #members} the others with {@code above < key <= upTo}, and counts them. */
  public int list(int vertex, double above, double upTo) {
    centre = vertex;
    count = 0;
    double x = tree.coordinate(vertex, 0);
    double y = tree.coordinate(vertex, 1);
    double z = tree.coordinate(vertex, 2);
    int node = tree.leafOf(vertex);
    scan(node, x, y, z, above, upTo);
    for (; node > PointTree.ROOT && !tree.encloses(node, x, y, z, upTo); node /= 2) {
      visit(node ^ 1, x, y, z, above, upTo);
    }
    workspace.budget().work(64 + 4L * count);
    return count;
  }

  /** Moves the members whose edges follow an edge to the end, in order, and counts the others. */
  public int sortAfter(double key, long edge) {
    int early = 0;
    for (int i = 0; i < count; i++) {
      if (!Edges.precedes(key, edge, keys[i], Edges.of(centre, members[i]))) {
        swap(i, early++);
      }
    }
    if (count - early > MAX_INSERTION_SORT) {
      Arrays.quickSort(early, count, this::compare, this::swap);
      return early;
    }
    for (int i = early + 1; i < count; i++) {
      double movingKey = keys[i];
      int moving = members[i];
      int j = i;
      for (; j > early && Edges.precedes(movingKey, moving, keys[j - 1], members[j - 1]); j--) {
        keys[j] = keys[j - 1];
        members[j] = members[j - 1];
      }
      keys[j] = movingKey;
      members[j] = moving;
    }
    return early;
  }

  private void visit(int node, double x, double y, double z, double above, double upTo) {
    if (tree.leastKey(node, x, y, z) > upTo) {
      return;
    }
    if (node >= tree.firstLeaf) {
      scan(node, x, y, z, above, upTo);
    } else {
      visit(2 * node, x, y, z, above, upTo);
      visit(2 * node + 1, x, y, z, above, upTo);
    }
  }

  private void scan(int leaf, double x, double y, double z, double above, double upTo) {
    members = workspace.grow(members, (long) count + PointTree.MAX_LEAF_SIZE);
    keys = workspace.grow(keys, (long) count + PointTree.MAX_LEAF_SIZE);
    int end = count;
    for (int vertex = tree.leafStart(leaf), last = tree.leafStart(leaf + 1);
        vertex < last;
        vertex++) {
      double key = tree.keyTo(vertex, x, y, z);
      members[end] = vertex;
      keys[end] = key;
      long within =
          Double.doubleToRawLongBits(above - key) & ~Double.doubleToRawLongBits(upTo - key);
      end += (int) (within >>> 63) & -(vertex ^ centre) >>> 31;
    }
    count = end;
  }

  // The edges at one vertex that tie enter in the order of their other ends.
  private int compare(int first, int second) {
    return keys[first] == keys[second]
        ? Integer.compare(members[first], members[second])
        : Double.compare(keys[first], keys[second]);
  }

  private void swap(int first, int second) {
    IntArrays.swap(members, first, second);
    DoubleArrays.swap(keys, first, second);
  }
}
