package org.redzed.filtration.rips;

import org.jspecify.annotations.Nullable;
import org.redzed.core.Budget;
import org.redzed.core.Enumeration;
import org.redzed.core.Internal;
import org.redzed.core.Options;
import org.redzed.core.Workspace;
import org.redzed.diagram.Diagram;
import org.redzed.filtration.rips.edges.EdgeOrder;
import org.redzed.filtration.rips.edges.Edges;
import org.redzed.filtration.rips.edges.Skeleton;
import org.redzed.filtration.rips.graph.Graph;
import org.redzed.filtration.rips.watch.ActiveRows;
import org.redzed.filtration.rips.watch.ActiveStretch;
import org.redzed.filtration.rips.watch.Opening;
import org.redzed.filtration.rips.watch.Pace;
import org.redzed.space.PointCloud;
import org.redzed.space.Space;

/** Runs a Rips filtration edge by edge, until its diagram is complete. */
@Internal
public final class RipsPersistence {
  private final Options options;
  private final Enumeration enumeration;
  private final RipsComplex complex;
  private final EdgeOrder order;
  private final Graph graph;
  private final int[] edgeName = new int[2];
  private final Pace pace;

  private RipsPersistence(Space space, Options options, Pace pace, Workspace workspace) {
    this.pace = pace;
    this.options = options;
    complex = new RipsComplex(space, options, workspace);
    enumeration = RipsComplex.collapsesLinks(options) ? Enumeration.LINK : options.enumeration();
    order = complex.order;
    graph = complex.graph;
  }

  public static Diagram compute(Space space, Options options, Workspace workspace) {
    Budget budget = workspace.budget();
    long available = budget.available();
    for (Route route = Route.of(space, options);
        route != Route.RANKED;
        route = route.next(space.size(), options)) {
      Diagram diagram =
          new GeometricPersistence((PointCloud) space, options, workspace).attempt(route);
      if (diagram != null) {
        return diagram;
      }
      budget.release(available - budget.available());
    }
    return byRanks(space, options, workspace);
  }

  static Diagram byRanks(Space space, Options options, Workspace workspace) {
    return byRanks(space, options, Pace.usual(space.size()), workspace);
  }

  static Diagram byRanks(Space space, Options options, Pace pace, Workspace workspace) {
    return new RipsPersistence(space, options, pace, workspace).compute();
  }

  private Diagram compute() {
    Skeleton skeleton = options.maxDimension() == 0 ? findComponents() : findHigherClasses();
    if (skeleton != null) {
      complex.components.joinUpTo(skeleton, skeleton.size());
    }
    complex.components.reportOpenBars();
    return complex.reduction.finish(
        enumeration, graph.edgeCount(), complex.enumerator.skipped, order::isCutShort);
  }

  /** Returns the skeleton, if it was found. Otherwise H0 is complete too. */
  private @Nullable Skeleton findHigherClasses() {
    boolean stopsEarly = options.maxDimension() == 1 && enumeration == Enumeration.LINK;
    boolean watches = stopsEarly && !options.cycles() && !options.cocycles();
    if (watches && pace.firstBand() > 0) {
      Opening opening =
          new Opening(order, complex.reduction, complex.components, complex.workspace);
      Skeleton later = opening.run(pace);
      if (later != null) {
        order.expectEndAfterLastBirth(later);
        if (!follow(later, opening.activeEdges())) {
          attachEdges(later);
        }
        return later;
      }
    }
    Skeleton skeleton = stopsEarly ? order.findSkeleton() : null;
    if (skeleton != null) {
      order.expectEndAfterLastBirth(skeleton);
    }
    attachEdges(watches ? skeleton : null);
    return skeleton;
  }

  /** Returns the skeleton, or else joins the components along ranked edges. */
  private @Nullable Skeleton findComponents() {
    Skeleton skeleton = order.findSkeleton();
    int rank = 0;
    while (skeleton == null && !complex.components.isConnected() && order.rankNextBand()) {
      for (; rank < order.count(); rank++) {
        complex.components.join(order.edge(rank), order.value(rank));
        complex.workspace.budget().work(4);
      }
    }
    return skeleton;
  }

  /** With a skeleton, it starts an active stretch after each band that leaves no loop alive. */
  private void attachEdges(@Nullable Skeleton skeleton) {
    while (!isComplete()) {
      if (skeleton != null && !complex.reduction.anyAliveFrom(1)) {
        var none = new ActiveRows(order.vertexCount(), complex.reduction, complex.workspace);
        if (follow(skeleton, none)) {
          return;
        }
      } else if (rankNextBand()) {
        complex.enumerator.prepareForBand();
        attachBand();
      } else {
        return;
      }
    }
  }

  /** Returns whether a stretch completes H1. If not, this attaches the band in which it ends. */
  private boolean follow(Skeleton skeleton, ActiveRows active) {
    ActiveStretch stretch = new ActiveStretch(order, skeleton, active, complex.workspace);
    if (stretch.follow(pace, complex.enumerator.stored(1))) {
      return true;
    }
    passOverEdgesBefore(stretch.key(), stretch.edge());
    complex.components.joinUpTo(skeleton, skeleton.countBefore(stretch.key(), stretch.edge()));
    attachBand();
    return false;
  }

  // It ends within the sorted band that holds the edge.
  private void passOverEdgesBefore(double key, long edge) {
    LinkEnumerator enumerator = (LinkEnumerator) complex.enumerator;
    // An opening leaves its edges out of the graph.
    while (graph.edgeCount() < order.count() || order.rankBandBelow(key)) {
      graph.prepareForBand();
      enumerator.passOver(order.count());
    }
    while (graph.edgeCount() == order.count() && rankNextBand()) {
      enumerator.passOver(order.countBefore(key, edge));
    }
  }

  private boolean rankNextBand() {
    boolean ranked = order.rankNextBand();
    if (ranked) {
      graph.prepareForBand();
    }
    return ranked;
  }

  private void attachBand() {
    while (graph.edgeCount() < order.count() && !isComplete()) {
      int first = graph.edgeCount();
      int ready = graph.prepareForEdge();
      if (options.cycles() || options.cocycles()) {
        attachWithRepresentatives(first);
      } else {
        complex.enumerator.advance(first + Math.min(Enumerator.EDGES_PER_STEP, ready - first));
      }
      complex.workspace.budget().work(16L * (graph.edgeCount() - first));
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
