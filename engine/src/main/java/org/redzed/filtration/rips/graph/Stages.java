package org.redzed.filtration.rips.graph;

import org.jspecify.annotations.Nullable;
import org.redzed.core.Workspace;
import org.redzed.filtration.rips.edges.EdgeOrder;

/**
 * Cuts a sparse filtration into stages, each without the vertices that have retired by its start.
 * Such a vertex changes no link's homology, but would lengthen the lists of its neighbours for
 * ever.
 */
final class Stages {
  // A stage ends at this multiple of its first value, give or take a quarter of an edge per vertex.
  private static final double GROWTH = 1.3;

  private final EdgeOrder order;
  private final Arrivals all;
  private final Workspace workspace;
  private final double[] retirements;
  private @Nullable Arrivals current;

  Stages(EdgeOrder order, Arrivals all, Workspace workspace) {
    this.order = order;
    this.all = all;
    this.workspace = workspace;
    retirements = order.retirements();
  }

  int endRank() {
    return current == null ? 0 : current.endRank;
  }

  /** The lists for the stage that starts at a rank. Those of the stage before are freed. */
  Arrivals next(int firstRank) {
    if (current != null) {
      current.free(workspace);
    }
    double start = order.value(firstRank);
    int end = firstRank;
    do {
      end += Math.min(order.vertexCount() / 4, order.count() - end);
    } while (end < order.count() && order.value(end) < GROWTH * start);
    current =
        all.restricted(order.vertexCount(), vertex -> retirements[vertex] >= start, end, workspace);
    return current;
  }
}
