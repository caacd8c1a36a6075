package org.redzed.filtration.rips.edges;

import org.jspecify.annotations.Nullable;
import org.redzed.core.Workspace;
import org.redzed.filtration.rips.kernels.Kernels;

/** A space that has a key for every pair, and finds its edges by scanning rows. */
abstract class PairSource implements EdgeSource {
  private static final int CONE_ROUNDS = 8;

  final Workspace workspace;
  private final int size;
  private @Nullable KeySample sample;
  private double[] detourKeys = {};
  private int[] thirds = {};

  PairSource(int size, Workspace workspace) {
    this.size = size;
    this.workspace = workspace;
  }

  /** The key between two different vertices. */
  abstract double key(int first, int second);

  /** Fills {@code row[from .. to)} with a vertex's keys. The key to itself is unspecified. */
  abstract void row(int vertex, int from, int to, double[] row);

  /** Whether a whole row costs much less than its keys one by one. */
  boolean hasFastRows() {
    return false;
  }

  /** Adds a set of edges that holds all those within the last key that have no detour. */
  void collectSkeleton(double lastKey, EdgeBuffer target) {
    new RowSkeleton(this, lastKey, target).collect();
  }

  /** Whether a third vertex is joined to both ends before the edge enters. */
  boolean hasDetour(long edge, double key) {
    if (detourKeys.length == 0) {
      detourKeys = workspace.doubles(size);
      thirds = workspace.ints(size);
    }
    row(Edges.high(edge), 0, size, detourKeys);
    detourKeys[Edges.high(edge)] = Double.POSITIVE_INFINITY;
    int count = Kernels.BEST.select(detourKeys, 0, size, Double.NEGATIVE_INFINITY, key, thirds);
    for (int i = 0; i < count; i++) {
      if (isDetour(thirds[i], edge, key)) {
        return true;
      }
    }
    return false;
  }

  final boolean isDetour(int third, long edge, double key) {
    return third != Edges.high(edge)
        && third != Edges.low(edge)
        && isEarlier(third, Edges.low(edge), edge, key)
        && isEarlier(third, Edges.high(edge), edge, key);
  }

  @Override
  public final int size() {
    return size;
  }

  @Override
  public void collect(double above, double upTo, EdgeBuffer target) {
    double[] row = workspace.doubles(size);
    int[] chosen = workspace.ints(size);
    for (int high = 1; high < size; high++) {
      row(high, 0, high, row);
      int count = Kernels.BEST.select(row, 0, high, above, upTo, chosen);
      target.makeRoom(count);
      for (int i = 0; i < count; i++) {
        target.put((long) high << 32 | chosen[i], row[chosen[i]]);
      }
    }
    workspace.free(chosen);
    workspace.free(row);
  }

  @Override
  public boolean hasEdgeAbove(double key) {
    double[] row = workspace.doubles(size);
    int[] chosen = workspace.ints(size);
    for (int high = 1; high < size; high++) {
      row(high, 0, high, row);
      if (Kernels.BEST.select(row, 0, high, key, Double.MAX_VALUE, chosen) > 0) {
        return true;
      }
    }
    return false;
  }

  @Override
  public final long estimateEdges(double upTo) {
    return sample().estimateEdges(upTo);
  }

  @Override
  public final double bandEnd(double above, long edges) {
    return sample().bandEnd(above, edges);
  }

  /**
   * A key by which some vertex is joined to all others: the enclosing radius, or a little more. It
   * tries the vertex that is nearest to all the outlying vertices found so far.
   */
  final double coneKey() {
    double[] row = workspace.doubles(size);
    double[] reach = workspace.doubles(size);
    double best = Double.POSITIVE_INFINITY;
    row(0, 0, size, reach);
    int centre = 0;
    for (int round = 0; round < CONE_ROUNDS; round++) {
      row(centre, 0, size, row);
      row[centre] = Double.NEGATIVE_INFINITY;
      int farthest = 0;
      for (int v = 1; v < size; v++) {
        farthest = row[v] > row[farthest] ? v : farthest;
      }
      best = Math.min(best, row[farthest]);
      row(farthest, 0, size, row);
      for (int v = 0; v < size; v++) {
        reach[v] = Math.max(reach[v], row[v]);
      }
      centre = Kernels.BEST.positionOfLeast(reach, size);
      if (reach[centre] >= best) {
        break;
      }
    }
    workspace.free(reach);
    workspace.free(row);
    return best;
  }

  final boolean isEarlier(int first, int second, long edge, double key) {
    return Edges.precedes(key(first, second), Edges.of(first, second), key, edge);
  }

  private KeySample sample() {
    if (sample == null) {
      sample = new KeySample(this);
    }
    return sample;
  }
}
