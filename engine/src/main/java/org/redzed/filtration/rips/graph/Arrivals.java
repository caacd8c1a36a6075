package org.redzed.filtration.rips.graph;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.redzed.core.Workspace;
import org.redzed.filtration.rips.edges.EdgeOrder;
import org.redzed.filtration.rips.edges.Edges;

/** Each vertex's neighbours in the order of their edges, in memory that follows the edges. */
final class Arrivals {
  /** Vertex v's neighbours are at {@code [start(v), start(v + 1))}. */
  final int[] neighbours;

  /** The ranks of those edges, which are all below the end rank. */
  final int[] ranks;

  final int endRank;
  private final int[] starts;

  private Arrivals(int[] starts, int[] neighbours, int[] ranks, int endRank) {
    this.starts = starts;
    this.neighbours = neighbours;
    this.ranks = ranks;
    this.endRank = endRank;
  }

  /** Over all the edges ranked so far. */
  static Arrivals of(EdgeOrder order, Workspace workspace) {
    int vertexCount = order.vertexCount();
    int[] starts = workspace.ints(vertexCount + 1L);
    Arrays.fill(starts, 0);
    for (int rank = 0; rank < order.count(); rank++) {
      starts[Edges.high(order.edge(rank)) + 1]++;
      starts[Edges.low(order.edge(rank)) + 1]++;
    }
    for (int vertex = 0; vertex < vertexCount; vertex++) {
      starts[vertex + 1] += starts[vertex];
    }
    int[] neighbours = workspace.ints(2L * order.count());
    int[] ranks = workspace.ints(2L * order.count());
    int[] next = workspace.ints(vertexCount);
    System.arraycopy(starts, 0, next, 0, vertexCount);
    for (int rank = 0; rank < order.count(); rank++) {
      int high = Edges.high(order.edge(rank));
      int low = Edges.low(order.edge(rank));
      neighbours[next[high]] = low;
      ranks[next[high]++] = rank;
      neighbours[next[low]] = high;
      ranks[next[low]++] = rank;
      workspace.budget().work(4);
    }
    workspace.free(next);
    return new Arrivals(starts, neighbours, ranks, order.count());
  }

  /** Only the edges below a rank between some of the vertices. */
  Arrivals restricted(int vertexCount, IntPredicate isKept, int belowRank, Workspace workspace) {
    int[] keptStarts = workspace.ints(vertexCount + 1L);
    int[] keptNeighbours = workspace.ints(0);
    int[] keptRanks = workspace.ints(0);
    int end = 0;
    for (int vertex = 0; vertex < vertexCount; vertex++) {
      keptStarts[vertex] = end;
      if (isKept.test(vertex)) {
        keptNeighbours = workspace.grow(keptNeighbours, (long) end + degree(vertex));
        keptRanks = workspace.grow(keptRanks, (long) end + degree(vertex));
        for (int i = start(vertex); i < start(vertex + 1) && ranks[i] < belowRank; i++) {
          keptNeighbours[end] = neighbours[i];
          keptRanks[end] = ranks[i];
          end += isKept.test(neighbours[i]) ? 1 : 0;
        }
        workspace.budget().work(degree(vertex));
      }
    }
    keptStarts[vertexCount] = end;
    return new Arrivals(keptStarts, keptNeighbours, keptRanks, belowRank);
  }

  int start(int vertex) {
    return starts[vertex];
  }

  int degree(int vertex) {
    return starts[vertex + 1] - starts[vertex];
  }

  /** The number of a vertex's edges below a rank. */
  int degreeBelow(int vertex, int rank) {
    int found = Arrays.binarySearch(ranks, start(vertex), start(vertex + 1), rank);
    return (found < 0 ? ~found : found) - start(vertex);
  }

  void free(Workspace workspace) {
    workspace.free(neighbours);
    workspace.free(ranks);
    workspace.free(starts);
  }
}
