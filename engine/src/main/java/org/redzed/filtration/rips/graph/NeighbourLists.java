package org.redzed.filtration.rips.graph;

import java.util.Arrays;
import org.redzed.core.Workspace;
import org.redzed.filtration.rips.edges.EdgeOrder;
import org.redzed.filtration.rips.edges.Edges;

/** The neighbours of each vertex over all the edges ranked so far, in memory that follows them. */
final class NeighbourLists implements EdgeRanks {
  /** Vertex v's neighbours are at {@code [start(v), start(v + 1))}, in the order of their edges. */
  final int[] arrivals;

  /** The ranks of those edges. */
  final int[] ranks;

  private final Workspace workspace;
  private final int[] starts;
  // The same ranges, ascending: the neighbour in each high half, the edge's rank in the low half.
  private final long[] sorted;

  NeighbourLists(EdgeOrder order, Workspace workspace) {
    this.workspace = workspace;
    int vertexCount = order.vertexCount();
    arrivals = workspace.ints(2L * order.count());
    sorted = workspace.longs(2L * order.count());
    starts = workspace.ints(vertexCount + 1L);
    Arrays.fill(starts, 0);
    for (int rank = 0; rank < order.count(); rank++) {
      starts[Edges.high(order.edge(rank)) + 1]++;
      starts[Edges.low(order.edge(rank)) + 1]++;
    }
    for (int vertex = 0; vertex < vertexCount; vertex++) {
      starts[vertex + 1] += starts[vertex];
    }
    int[] next = workspace.ints(vertexCount);
    ranks = workspace.ints(2L * order.count());
    System.arraycopy(starts, 0, next, 0, vertexCount);
    for (int rank = 0; rank < order.count(); rank++) {
      int high = Edges.high(order.edge(rank));
      int low = Edges.low(order.edge(rank));
      arrivals[next[high]] = low;
      ranks[next[high]++] = rank;
      arrivals[next[low]] = high;
      ranks[next[low]++] = rank;
      workspace.budget().work(4);
    }
    // The graph is its own transpose, and transposing sorts.
    System.arraycopy(starts, 0, next, 0, vertexCount);
    for (int vertex = 0; vertex < vertexCount; vertex++) {
      for (int i = starts[vertex]; i < starts[vertex + 1]; i++) {
        sorted[next[arrivals[i]]++] = (long) vertex << 32 | ranks[i];
      }
      workspace.budget().work(starts[vertex + 1] - starts[vertex]);
    }
    workspace.free(next);
  }

  int start(int vertex) {
    return starts[vertex];
  }

  int degree(int vertex) {
    return starts[vertex + 1] - starts[vertex];
  }

  /** The ends may come in any order, and the rank is {@code MAX_VALUE} if they are not joined. */
  @Override
  public int rank(int first, int second) {
    int at = starts[first];
    int length = starts[first + 1] - at;
    long beyond = (second + 1L) << 32;
    for (; length > 1; length -= length >> 1) {
      at += (length >> 1) & (int) ((sorted[at + (length >> 1)] - beyond) >> 63);
    }
    return length == 1 && sorted[at] >> 32 == second ? (int) sorted[at] : Integer.MAX_VALUE;
  }

  void free() {
    workspace.free(arrivals);
    workspace.free(ranks);
    workspace.free(sorted);
    workspace.free(starts);
  }
}
