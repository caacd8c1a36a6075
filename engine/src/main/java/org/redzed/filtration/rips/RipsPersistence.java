package org.redzed.filtration.rips;

import java.util.function.LongUnaryOperator;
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
import org.redzed.space.PointCloud;
import org.redzed.space.Space;

/** Runs a Rips filtration edge by edge, until its diagram is complete. */
@Internal
public final class RipsPersistence {
  // In a small space, an active stretch may cost about as much as ranking the edges to the last
  // birth.
  private static final int MIN_VERTICES_WITHOUT_ADVANCE = 1024;
  private static final int ADVANCE_PER_EDGE = 64;
  // So few edges per vertex are ranked sooner than they are watched.
  private static final int CHEAP_EDGES_PER_VERTEX = 16;
  // A tiny space would rank most of its edges in its first band.
  private static final int MAX_TINY_VERTICES = 128;
  private static final int TINY_ADVANCE = 1 << 17;

  private final Options options;
  private final Enumeration enumeration;
  private final RipsComplex complex;
  private final EdgeOrder order;
  private final Graph graph;
  private final int[] edgeName = new int[2];
  private final LongUnaryOperator advance;

  private RipsPersistence(
      Space space, Options options, LongUnaryOperator advance, Workspace workspace) {
    this.advance = advance;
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
    return byRanks(space, options, edges -> advance(space.size(), edges), workspace);
  }

  /** The advance of an {@link ActiveStretch} follows from the number of edges to the last birth. */
  static Diagram byRanks(
      Space space, Options options, LongUnaryOperator advance, Workspace workspace) {
    return new RipsPersistence(space, options, advance, workspace).compute();
  }

  private static long advance(int vertices, long edgesToLastBirth) {
    if (vertices <= MAX_TINY_VERTICES) {
      return TINY_ADVANCE;
    }
    long edges = Math.max(0, edgesToLastBirth - (long) CHEAP_EDGES_PER_VERTEX * vertices);
    return vertices < MIN_VERTICES_WITHOUT_ADVANCE ? ADVANCE_PER_EDGE * edges : 0;
  }

  private Diagram compute() {
    int top = options.maxDimension();
    boolean stopsEarly = top == 0 || (top == 1 && enumeration == Enumeration.LINK);
    Skeleton skeleton = stopsEarly ? order.findSkeleton() : null;
    if (top > 0) {
      if (skeleton != null) {
        order.expectEndAfterLastBirth(skeleton);
      }
      attachEdges(options.cycles() || options.cocycles() ? null : skeleton);
    } else if (skeleton == null) {
      joinEdges();
    }
    if (skeleton != null) {
      complex.components.joinUpTo(skeleton, skeleton.size());
    }
    complex.components.reportOpenBars();
    return complex.reduction.finish(
        enumeration, graph.edgeCount(), complex.enumerator.skipped, order::isCutShort);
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

  /** With a skeleton, it starts an active stretch after each band that leaves no loop alive. */
  private void attachEdges(@Nullable Skeleton skeleton) {
    while (!isComplete()) {
      if (skeleton != null && !complex.reduction.anyAliveFrom(1)) {
        ActiveStretch stretch = new ActiveStretch(complex, skeleton);
        if (stretch.follow(advance.applyAsLong(order.edgesToLastBirth()))) {
          return;
        }
        passOverEdgesBefore(stretch.key(), stretch.edge());
        complex.components.joinUpTo(skeleton, skeleton.countBefore(stretch.key(), stretch.edge()));
      } else if (rankNextBand()) {
        complex.enumerator.prepareForBand();
      } else {
        return;
      }
      attachBand();
    }
  }

  // It ends within the sorted band that holds the edge.
  private void passOverEdgesBefore(double key, long edge) {
    LinkEnumerator enumerator = (LinkEnumerator) complex.enumerator;
    while (order.rankBandBelow(key)) {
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
