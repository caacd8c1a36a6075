package org.redzed.filtration.rips.graph;

import org.redzed.core.Workspace;
import org.redzed.filtration.rips.edges.EdgeOrder;

/** The neighbours of each vertex over all the edges ranked so far, in memory that follows them. */
final class NeighbourLists implements EdgeRanks {
  final Arrivals arrivals;

  private final Workspace workspace;
  // The same ranges, ascending: the neighbour in each high half, the edge's rank in the low half.
  private final long[] sorted;

  NeighbourLists(EdgeOrder order, Workspace workspace) {
    this.workspace = workspace;
    arrivals = Arrivals.of(order, workspace);
    sorted = workspace.longs(2L * order.count());
    // The graph is its own transpose, and transposing sorts.
    int[] next = workspace.ints(order.vertexCount());
    for (int vertex = 0; vertex < order.vertexCount(); vertex++) {
      next[vertex] = arrivals.start(vertex);
    }
    for (int vertex = 0; vertex < order.vertexCount(); vertex++) {
      for (int i = arrivals.start(vertex); i < arrivals.start(vertex + 1); i++) {
        sorted[next[arrivals.neighbours[i]]++] = (long) vertex << 32 | arrivals.ranks[i];
      }
      workspace.budget().work(arrivals.degree(vertex));
    }
    workspace.free(next);
  }

  /** The ends may come in any order, and the rank is {@code MAX_VALUE} if they are not joined. */
  @Override
  public int rank(int first, int second) {
    int at = arrivals.start(first);
    int length = arrivals.degree(first);
    long beyond = (second + 1L) << 32;
    for (; length > 1; length -= length >> 1) {
      at += (length >> 1) & (int) ((sorted[at + (length >> 1)] - beyond) >> 63);
    }
    return length == 1 && sorted[at] >> 32 == second ? (int) sorted[at] : Integer.MAX_VALUE;
  }

  void free() {
    arrivals.free(workspace);
    workspace.free(sorted);
  }
}
