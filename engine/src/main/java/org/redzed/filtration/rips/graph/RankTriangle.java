package org.redzed.filtration.rips.graph;

import org.redzed.core.Workspace;
import org.redzed.filtration.rips.edges.EdgeOrder;
import org.redzed.filtration.rips.edges.Edges;

/** Ranks in a slot per pair of vertices. */
final class RankTriangle implements EdgeRanks {
  private static final int EDGES_PER_STEP = 1 << 14;

  private final Workspace workspace;
  private final int[] ranks;
  private int count;

  RankTriangle(int vertexCount, Workspace workspace) {
    this.workspace = workspace;
    ranks = workspace.ints((long) vertexCount * (vertexCount - 1) / 2);
  }

  void catchUp(EdgeOrder order) {
    while (count < order.count()) {
      int end = count + Math.min(EDGES_PER_STEP, order.count() - count);
      for (int rank = count; rank < end; rank++) {
        long edge = order.edge(rank);
        ranks[slot(Edges.low(edge), Edges.high(edge))] = rank;
      }
      workspace.budget().work(end - count);
      count = end;
    }
  }

  @Override
  public int rank(int low, int high) {
    return ranks[slot(low, high)];
  }

  // The product may pass the sign bit; the unsigned shift restores it.
  private static int slot(int low, int high) {
    return ((high * (high - 1)) >>> 1) + low;
  }
}
