package org.redzed.filtration.rips.geometry;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntIntBiConsumer;
import java.util.Arrays;
import org.redzed.core.Budget;
import org.redzed.core.Internal;
import org.redzed.core.Workspace;
import org.redzed.filtration.rips.edges.Edges;
import org.redzed.space.Norm;
import org.redzed.space.NormedCloud;

/**
 * The distinct points of a cloud as the vertices of a balanced k-d tree, numbered in its order.
 * Missing axes are zero, which changes no bit of a key. Bounds on keys are summed as keys are, and
 * rounding is monotone, so they hold exactly.
 */
@Internal
public final class PointTree {
  static final int ROOT = 1;
  static final int MAX_LEAF_SIZE = 12;
  private static final int AXES = 3;

  // Between these sizes of a cloud, products of two keys stay far from overflow and underflow.
  private static final double MIN_EXTENT = 1e-50;
  private static final double MAX_EXTENT = 1e50;

  /** Vertex by vertex, its x, y and z. */
  final double[] xyz;

  /** Per node, the low corner of its box and then the high one. Node i has children 2i, 2i + 1. */
  final double[] boxes;

  final int firstLeaf;

  private final int[] points;
  private final int[] leafStarts;
  private final int size;

  /** Tells of each point that repeats an earlier one, and leaves it out. */
  public PointTree(
      double[] coordinates, int dimension, IntIntBiConsumer repeats, Workspace workspace) {
    int count = coordinates.length / dimension;
    xyz = workspace.doubles((long) AXES * count);
    points = workspace.ints(count);
    size = takeDistinct(coordinates, dimension, repeats, workspace);
    firstLeaf = Integer.highestOneBit(Math.max(1, (size - 1) / MAX_LEAF_SIZE * 2));
    boxes = workspace.doubles(4L * AXES * firstLeaf);
    leafStarts = workspace.ints(firstLeaf + 1L);
    for (int leaf = 0; leaf <= firstLeaf; leaf++) {
      leafStarts[leaf] = (int) ((long) leaf * size / firstLeaf);
    }
    build(ROOT, workspace.budget());
  }

  /** Whether a cloud's keys are those of this tree, with room for the products of its tests. */
  public static boolean suits(NormedCloud cloud) {
    if (cloud.norm() != Norm.SUM_OF_SQUARES || cloud.dimension() > AXES) {
      return false;
    }
    double largest = 0;
    for (double coordinate : cloud.coordinates()) {
      largest = Math.abs(coordinate) > largest ? Math.abs(coordinate) : largest;
    }
    return largest > MIN_EXTENT && largest < MAX_EXTENT;
  }

  public int size() {
    return size;
  }

  /** The vertex's number in the cloud. */
  public int point(int vertex) {
    return points[vertex];
  }

  public double coordinate(int vertex, int axis) {
    return xyz[AXES * vertex + axis];
  }

  public double key(int first, int second) {
    return keyTo(first, xyz[AXES * second], xyz[AXES * second + 1], xyz[AXES * second + 2]);
  }

  public double key(long edge) {
    return key(Edges.high(edge), Edges.low(edge));
  }

  double keyTo(int vertex, double x, double y, double z) {
    return squares(xyz[AXES * vertex] - x, xyz[AXES * vertex + 1] - y, xyz[AXES * vertex + 2] - z);
  }

  /** No vertex of the node has a smaller key to the place. */
  double leastKey(int node, double x, double y, double z) {
    int box = 2 * AXES * node;
    return squares(
        gap(boxes[box] - x, x - boxes[box + 3]),
        gap(boxes[box + 1] - y, y - boxes[box + 4]),
        gap(boxes[box + 2] - z, z - boxes[box + 5]));
  }

  int leafOf(int vertex) {
    return firstLeaf + (int) (((vertex + 1L) * firstLeaf - 1) / size);
  }

  /** Whether every vertex outside the node has a greater key to a place inside its box. */
  boolean encloses(int node, double x, double y, double z, double key) {
    return encloses(node, 0, x, key) && encloses(node, 1, y, key) && encloses(node, 2, z, key);
  }

  private boolean encloses(int node, int axis, double value, double key) {
    double below = value - low(node, axis);
    double above = high(node, axis) - value;
    return (below * below > key && above * above > key) || low(ROOT, axis) == high(ROOT, axis);
  }

  /** About how many balls cover the vertices, if their squared radius is a key. */
  public long countCells(double key) {
    long count = 0;
    int node = ROOT;
    do {
      double own =
          0.25
              * squares(
                  high(node, 0) - low(node, 0),
                  high(node, 1) - low(node, 1),
                  high(node, 2) - low(node, 2));
      if (own > key && node < firstLeaf) {
        node *= 2;
        continue;
      }
      count += own > key ? (long) Math.min(end(node) - start(node), 1 + own / key) : 1;
      node = after(node);
    } while (node != ROOT);
    return count;
  }

  /** The nearest vertex of the leaf to which a place leads. */
  int vertexNear(double x, double y, double z) {
    int node = ROOT;
    while (node < firstLeaf) {
      node = 2 * node + (leastKey(2 * node, x, y, z) <= leastKey(2 * node + 1, x, y, z) ? 0 : 1);
    }
    int nearest = leafStart(node);
    double nearestKey = Double.POSITIVE_INFINITY;
    for (int vertex = leafStart(node), end = leafStart(node + 1); vertex < end; vertex++) {
      double key = keyTo(vertex, x, y, z);
      if (key < nearestKey) {
        nearest = vertex;
        nearestKey = key;
      }
    }
    return nearest;
  }

  /** In a walk with no stack, the node after a subtree; the root after the last. */
  static int after(int node) {
    return (node + 1) >> Integer.numberOfTrailingZeros(node + 1);
  }

  /** No vertex of the node has a greater key to the place. */
  double greatestKey(int node, double x, double y, double z) {
    int box = 2 * AXES * node;
    return squares(
        Math.max(x - boxes[box], boxes[box + 3] - x),
        Math.max(y - boxes[box + 1], boxes[box + 4] - y),
        Math.max(z - boxes[box + 2], boxes[box + 5] - z));
  }

  double low(int node, int axis) {
    return boxes[2 * AXES * node + axis];
  }

  double high(int node, int axis) {
    return boxes[2 * AXES * node + AXES + axis];
  }

  /** The first vertex of a leaf, and the end of the leaf before it. */
  int leafStart(int leaf) {
    return leafStarts[leaf - firstLeaf];
  }

  int start(int node) {
    return leafStart(node << height(node));
  }

  int end(int node) {
    return leafStart((node + 1) << height(node));
  }

  static double squares(double x, double y, double z) {
    return x * x + y * y + z * z;
  }

  /** Whichever is above zero, if one is; both never are. This is exact, and has no branch. */
  static double gap(double below, double above) {
    return 0.5 * (below + Math.abs(below) + (above + Math.abs(above)));
  }

  private int height(int node) {
    return Integer.numberOfLeadingZeros(node) - Integer.numberOfLeadingZeros(firstLeaf);
  }

  private int takeDistinct(
      double[] coordinates, int dimension, IntIntBiConsumer repeats, Workspace workspace) {
    int count = coordinates.length / dimension;
    int[] table = workspace.ints(4L * Integer.highestOneBit(count));
    int mask = 4 * Integer.highestOneBit(count) - 1;
    Arrays.fill(table, -1);
    int distinct = 0;
    for (int point = 0; point < count; point++) {
      long hash = 0;
      for (int axis = 0; axis < AXES; axis++) {
        double value = axis < dimension ? coordinates[point * dimension + axis] + 0.0 : 0;
        xyz[AXES * distinct + axis] = value;
        hash = HashCommon.mix(hash + Double.doubleToRawLongBits(value));
      }
      int slot = (int) hash & mask;
      while (table[slot] >= 0 && !coincide(table[slot], distinct)) {
        slot = (slot + 1) & mask;
      }
      if (table[slot] >= 0) {
        repeats.accept(point, points[table[slot]]);
      } else {
        table[slot] = distinct;
        points[distinct++] = point;
      }
      workspace.budget().work(8);
    }
    workspace.free(table);
    return distinct;
  }

  private boolean coincide(int first, int second) {
    return xyz[AXES * first] == xyz[AXES * second]
        && xyz[AXES * first + 1] == xyz[AXES * second + 1]
        && xyz[AXES * first + 2] == xyz[AXES * second + 2];
  }

  private void build(int node, Budget budget) {
    int from = start(node);
    int to = end(node);
    int widest = 0;
    for (int axis = 0; axis < AXES; axis++) {
      boolean flat = node > ROOT && low(node / 2, axis) == high(node / 2, axis);
      measure(node, axis, from, flat ? from + 1 : to);
      if (high(node, axis) - low(node, axis) > high(node, widest) - low(node, widest)) {
        widest = axis;
      }
    }
    budget.work(4L * (to - from));
    if (node < firstLeaf) {
      split(from, to - 1, start(2 * node + 1), widest);
      build(2 * node, budget);
      build(2 * node + 1, budget);
    }
  }

  private void measure(int node, int axis, int from, int to) {
    double least = coordinate(from, axis);
    double greatest = least;
    for (int vertex = from + 1; vertex < to; vertex++) {
      double value = coordinate(vertex, axis);
      least = value < least ? value : least;
      greatest = value > greatest ? value : greatest;
    }
    boxes[2 * AXES * node + axis] = least;
    boxes[2 * AXES * node + AXES + axis] = greatest;
  }

  // Hoare's selection on the coordinates themselves: through an index, each read misses the cache.
  private void split(int from, int to, int position, int axis) {
    int first = from;
    int last = to;
    while (first < last) {
      double pivot =
          coordinate(first + (HashCommon.mix(first + last) >>> 1) % (last - first + 1), axis);
      int low = first;
      int high = last;
      while (low <= high) {
        while (coordinate(low, axis) < pivot) {
          low++;
        }
        while (coordinate(high, axis) > pivot) {
          high--;
        }
        if (low <= high) {
          swap(low++, high--);
        }
      }
      first = position > high ? low : first;
      last = position < low ? high : last;
    }
  }

  private void swap(int first, int second) {
    IntArrays.swap(points, first, second);
    for (int axis = 0; axis < AXES; axis++) {
      DoubleArrays.swap(xyz, AXES * first + axis, AXES * second + axis);
    }
  }
}
