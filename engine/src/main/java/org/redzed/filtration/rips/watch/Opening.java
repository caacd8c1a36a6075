package org.redzed.filtration.rips.watch;

import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.core.Workspace;
import org.redzed.filtration.rips.edges.EdgeOrder;
import org.redzed.filtration.rips.edges.Edges;
import org.redzed.filtration.rips.edges.LandmarkSkeleton;
import org.redzed.filtration.rips.edges.Skeleton;
import org.redzed.filtration.rips.graph.Components;
import org.redzed.reduce.Reduction;

/**
 * H0 and H1 of a small space's first edges, among which most loops are born and die. The edges are
 * ranked and every vertex is held, so a few word operations pass over each edge that changes
 * nothing. An {@link ActiveStretch} goes on from there.
 */
@Internal
public final class Opening {
  private static final int SHARE_OF_MEMORY = 8;
  private static final int BAND_GROWTH = 2;
  // Beyond so many edges, a few large loops are followed faster by the cones of links.
  private static final int MANY_EDGES = 30_000;
  private static final int FEW_LOOPS = 4;

  private final EdgeOrder order;
  private final Reduction reduction;
  private final Components components;
  private final Workspace workspace;
  private final ActiveRows active;

  public Opening(EdgeOrder order, Reduction reduction, Components components, Workspace workspace) {
    this.order = order;
    this.reduction = reduction;
    this.components = components;
    this.workspace = workspace;
    active = new ActiveRows(order.vertexCount(), reduction, workspace);
  }

  /** The skeleton of the edges that are left; null if the space is unsuitable and none entered. */
  public @Nullable Skeleton run(Pace pace) {
    long imageBytes = (long) Integer.BYTES * order.vertexCount() * order.vertexCount();
    boolean fits = imageBytes < workspace.budget().available() / SHARE_OF_MEMORY;
    LandmarkSkeleton later = fits ? order.rankFirstBand(pace.firstBand()) : null;
    if (later == null) {
      return null;
    }
    active.holdAll();
    int attached = 0;
    do {
      attach(attached, order.count());
      attached = order.count();
    } while (isBusy(pace) && order.rankBand(Math.max(pace.firstBand(), BAND_GROWTH * attached)));
    Skeleton skeleton =
        later.above(order.reachedKey(), active.neighbours(), components.snapshot(workspace));
    for (int vertex = 0; vertex < order.vertexCount(); vertex++) {
      if (active.nextActive(vertex, 0) == ActiveRows.NONE) {
        active.release(vertex);
      }
    }
    return skeleton;
  }

  /** Afterwards, these hold just the ends of active edges. */
  public ActiveRows activeEdges() {
    return active;
  }

  private void attach(int from, int to) {
    for (int rank = from; (rank = active.enterQuiet(order, rank, to)) < to; rank++) {
      long edge = order.edge(rank);
      int high = Edges.high(edge);
      int low = Edges.low(edge);
      if (active.meetsActiveEdge(high, low)) {
        workspace.budget().work(16L * active.attachTriangles(edge, rank, order.value(rank)));
      } else if (!components.join(edge, order.value(rank))) {
        active.startLoop(edge, rank, order.value(rank));
      }
      active.enter(high, low);
      active.enter(low, high);
    }
    workspace.budget().work(4L * (to - from));
  }

  private boolean isBusy(Pace pace) {
    if (order.count() >= MANY_EDGES && reduction.images(1).classes().liveCount() <= FEW_LOOPS) {
      return false;
    }
    int count = 0;
    for (int vertex = 0; vertex < order.vertexCount() && count <= pace.fewActiveEdges(); vertex++) {
      for (int other = vertex;
          (other = active.nextActive(vertex, other + 1)) != ActiveRows.NONE; ) {
        count++;
      }
    }
    return count > pace.fewActiveEdges();
  }
}
