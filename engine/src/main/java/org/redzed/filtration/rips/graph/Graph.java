package org.redzed.filtration.rips.graph;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.core.Workspace;
import org.redzed.filtration.rips.edges.EdgeOrder;
import org.redzed.filtration.rips.edges.Edges;

/**
 * The growing graph. Before each band it picks matrices or lists by how dense the band will leave
 * it, so that memory stays within a constant of the number of edges.
 */
@Internal
public final class Graph {
  private static final int ALWAYS_DENSE_VERTICES = 1536;
  // The most pairs per edge at which a matrix beats lists, for links and for ranks.
  private static final int PAIRS_PER_EDGE_FOR_BITS = 100;
  private static final int PAIRS_PER_EDGE_FOR_RANKS = 24;
  private static final int MAX_DENSE_VERTICES = 65_536;

  private final EdgeOrder order;
  private final Workspace workspace;
  private final boolean retires;
  private final int[] degrees;
  private @Nullable Links links;
  private @Nullable EdgeRanks ranks;
  private @Nullable Stages stages;
  private int edgeCount;
  private boolean isCone;

  /** If vertices retire, a large graph leaves them out of its links. */
  public Graph(EdgeOrder order, boolean retires, Workspace workspace) {
    this.retires = retires;
    this.order = order;
    this.workspace = workspace;
    degrees = workspace.ints(order.vertexCount());
    Arrays.fill(degrees, 0);
  }

  public Links links() {
    return Objects.requireNonNull(links);
  }

  public EdgeRanks ranks() {
    return Objects.requireNonNull(ranks);
  }

  /** The number of edges added, which is the rank of the next. */
  public int edgeCount() {
    return edgeCount;
  }

  /** Whether a vertex is adjacent to all others: from then on, nothing is born or dies. */
  public boolean isCone() {
    return isCone;
  }

  /** Adds the edges before a rank, with no look at their links. */
  public void addUpTo(int rank) {
    link(edgeCount, rank);
    countUpTo(rank);
  }

  /** Adds edges before a rank for as long as their links are evident cones; see {@link Links}. */
  public void addCones(int limit, int[] apexes) {
    countUpTo(links().addCones(order, edgeCount, limit, apexes));
  }

  public void prepareForBand() {
    if (!(ranks instanceof RankTriangle)) {
      if (ranks instanceof NeighbourLists lists) {
        lists.free();
        ranks = null;
      }
      ranks =
          isDense(PAIRS_PER_EDGE_FOR_RANKS)
              ? new RankTriangle(order.vertexCount(), workspace)
              : new NeighbourLists(order, workspace);
    }
    if (ranks instanceof RankTriangle triangle) {
      triangle.catchUp(order);
    }
    if (!(links instanceof DenseLinks)) {
      if (links instanceof SparseLinks sparse) {
        sparse.free();
      }
      if (ranks instanceof NeighbourLists lists && (retires || !isDense(PAIRS_PER_EDGE_FOR_BITS))) {
        links = new SparseLinks(lists.arrivals, lists, order.vertexCount(), edgeCount, workspace);
        stages = retires ? new Stages(order, lists.arrivals, workspace) : null;
      } else {
        links = new DenseLinks(order, workspace);
        link(0, edgeCount);
      }
    }
  }

  /** Makes the links ready for the next edge, and returns the rank up to which they serve. */
  public int prepareForEdge() {
    if (stages == null) {
      return order.count();
    }
    if (edgeCount >= stages.endRank() && links instanceof SparseLinks sparse) {
      sparse.free();
      links =
          new SparseLinks(
              stages.next(edgeCount), ranks(), order.vertexCount(), edgeCount, workspace);
    }
    return stages.endRank();
  }

  private void link(int from, int to) {
    Links target = links();
    for (int rank = from; rank < to; rank++) {
      target.add(Edges.high(order.edge(rank)), Edges.low(order.edge(rank)));
    }
  }

  private void countUpTo(int rank) {
    int highest = 0;
    for (int i = edgeCount; i < rank; i++) {
      long edge = order.edge(i);
      highest = Math.max(highest, ++degrees[Edges.high(edge)]);
      highest = Math.max(highest, ++degrees[Edges.low(edge)]);
    }
    edgeCount = rank;
    isCone |= highest == order.vertexCount() - 1;
  }

  private boolean isDense(long pairsPerEdge) {
    long vertices = order.vertexCount();
    return vertices <= ALWAYS_DENSE_VERTICES
        || (vertices <= MAX_DENSE_VERTICES
            && vertices * vertices / 2 <= pairsPerEdge * order.count());
  }
}
