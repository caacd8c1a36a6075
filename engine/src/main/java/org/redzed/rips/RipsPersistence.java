package org.redzed.rips;

import org.redzed.core.Enumeration;
import org.redzed.core.Internal;
import org.redzed.core.Options;
import org.redzed.core.Workspace;
import org.redzed.diagram.Diagram;
import org.redzed.edges.EdgeOrder;
import org.redzed.edges.Edges;
import org.redzed.edges.Skeleton;
import org.redzed.space.Space;

/** Runs a Rips filtration edge by edge, until its diagram is complete. */
@Internal
public final class RipsPersistence {
  private static final int EDGES_PER_STEP = 256;

  private final Options options;
  private final Enumeration enumeration;
  private final RipsComplex complex;
  private final EdgeOrder order;
  private final Graph graph;
  private final int[] edgeName = new int[2];

  private RipsPersistence(Space space, Options options, Workspace workspace) {
    this.options = options;
    // Link enumeration was the fastest on every input measured; see docs/performance.md.
    enumeration =
        options.enumeration() == Enumeration.AUTO ? Enumeration.LINK : options.enumeration();
    complex = new RipsComplex(space, options, enumeration, workspace);
    order = complex.order;
    graph = complex.graph;
  }

  public static Diagram compute(Space space, Options options, Workspace workspace) {
    return new RipsPersistence(space, options, workspace).compute();
  }

  private Diagram compute() {
    int top = options.maxDimension();
    boolean stopsEarly = top == 0 || (top == 1 && enumeration == Enumeration.LINK);
    Skeleton skeleton = stopsEarly ? order.findSkeleton() : null;
    if (top > 0) {
      if (skeleton != null) {
        order.expectEndAfterLastBirth(skeleton);
      }
      attachEdges();
    } else if (skeleton == null) {
      joinEdges();
    }
    if (skeleton != null) {
      joinRemaining(skeleton);
    }
    complex.components.reportOpenBars();
    return complex.reduction.finish(
        enumeration, graph.edgeCount(), complex.enumerator.skipped, order::isCutShort);
  }

  private void joinRemaining(Skeleton skeleton) {
    for (int i = 0; i < skeleton.size() && !complex.components.isConnected(); i++) {
      complex.components.join(skeleton.edge(i), skeleton.value(i));
      complex.workspace.budget().work(4);
    }
  }

  private void joinEdges() {
    int rank = 0;
    while (!complex.components.isConnected() && order.rankNextBand()) {
      for (; rank < order.count(); rank++) {
        complex.components.join(order.edge(rank), order.value(rank));
        complex.workspace.budget().work(4);
      }
    }
  }

  private void attachEdges() {
    while (!isComplete() && order.rankNextBand()) {
      graph.prepareForBand();
      complex.enumerator.prepareForBand();
      while (graph.edgeCount() < order.count() && !isComplete()) {
        int first = graph.edgeCount();
        if (options.cycles() || options.cocycles()) {
          attachWithRepresentatives(first);
        } else {
          complex.enumerator.advance(first + Math.min(EDGES_PER_STEP, order.count() - first));
        }
        complex.workspace.budget().work(16L * (graph.edgeCount() - first));
      }
    }
  }

  private boolean isComplete() {
    return graph.isCone()
        || (order.isPastLastBirth(graph.edgeCount()) && !complex.reduction.anyAliveFrom(1));
  }

  private void attachWithRepresentatives(int rank) {
    if (complex.loops != null) {
      complex.loops.noteEdge(rank, order.value(rank));
    }
    complex.enumerator.advance(rank + 1);
    if (options.cocycles()) {
      edgeName[0] = Edges.low(order.edge(rank));
      edgeName[1] = Edges.high(order.edge(rank));
      complex.reduction.noteEdge(
          edgeName, order.value(rank), complex.enumerator.image(edgeName, 1));
    }
  }
}
