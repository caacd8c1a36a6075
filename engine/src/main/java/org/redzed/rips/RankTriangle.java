package org.redzed.rips;

import org.redzed.core.Workspace;
import org.redzed.edges.EdgeOrder;
import org.redzed.edges.Edges;

/** Ranks in a slot per pair of vertices. */
final class RankTriangle implements EdgeRanks {
  private final Workspace workspace;
  private final int[] ranks;
  private int count;

  RankTriangle(int vertexCount, Workspace workspace) {
    this.workspace = workspace;
    ranks = workspace.ints((long) vertexCount * (vertexCount - 1) / 2);
  }

  void catchUp(EdgeOrder order) {
    for (; count < order.count(); count++) {
      long edge = order.edge(count);
      ranks[slot(Edges.low(edge), Edges.high(edge))] = count;
      workspace.budget().work(1);
    }
  }

  @Override
  public int rank(int low, int high) {
    return ranks[slot(low, high)];
  }

  @Override
  public void free() {
    workspace.free(ranks);
  }

  // The product may pass the sign bit; the unsigned shift restores it.
  private static int slot(int low, int high) {
    return ((high * (high - 1)) >>> 1) + low;
  }
}
