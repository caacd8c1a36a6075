package org.redzed.filtration.rips;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Enumeration;
import org.redzed.core.Options;
import org.redzed.core.Workspace;
import org.redzed.diagram.Diagram;
import org.redzed.filtration.rips.edges.EdgeBuffer;
import org.redzed.filtration.rips.edges.EdgeOrder;
import org.redzed.filtration.rips.edges.Edges;
import org.redzed.filtration.rips.geometry.EdgeSieve;
import org.redzed.filtration.rips.geometry.LinkSample;
import org.redzed.filtration.rips.geometry.PointTree;
import org.redzed.filtration.rips.graph.Components;
import org.redzed.filtration.rips.implicit.ImplicitComplex;
import org.redzed.filtration.rips.implicit.LoopSweep;
import org.redzed.filtration.rips.implicit.TreeCells;
import org.redzed.reduce.Reduction;
import org.redzed.space.NormedCloud;
import org.redzed.space.PointCloud;

/**
 * Runs the filtration of a Euclidean cloud of up to three dimensions, without most of its edges.
 */
final class GeometricPersistence {
  // What a ranked edge takes: its bytes, and the time to test its row of bits.
  private static final double BYTES_PER_RANKED_EDGE = 24;
  private static final double RANKED_NANOS_PER_VERTEX = 0.2;

  // A polygon with a third of a small cloud's points is filled sooner by ranking all edges.
  private static final int MAX_SMALL_CLOUD = 256;
  private static final int LONG_WALK = 64;
  private static final int POINTS_PER_STEP = 3;

  private final Options options;
  private final Workspace workspace;
  private final EdgeOrder order;
  private final PointTree tree;
  private final Reduction reduction;
  private final Components components;
  private final LongArrayList repeats = new LongArrayList();

  GeometricPersistence(PointCloud cloud, Options options, Workspace workspace) {
    this.options = options;
    this.workspace = workspace;
    order = new EdgeOrder(cloud, options, workspace);
    NormedCloud embedding = cloud.embedding();
    tree =
        new PointTree(
            embedding.coordinates(),
            embedding.dimension(),
            (point, first) -> repeats.add(Edges.of(point, first)),
            workspace);
    reduction = new Reduction(options, workspace, new TreeCells(tree));
    components = new Components(order, reduction.bars(), workspace);
  }

  /** Null if the data turns out not to suit the route. */
  @Nullable Diagram attempt(Route route) {
    if (route == Route.SWEEP) {
      return bySweep(LoopSweep.Tuning.USUAL);
    }
    if (route == Route.SIEVE) {
      return sievePays() ? bySieve() : null;
    }
    int points = order.vertexCount();
    int maxWalk =
        points <= MAX_SMALL_CLOUD
            ? Math.max(LONG_WALK, points / POINTS_PER_STEP)
            : Integer.MAX_VALUE;
    return byPolygons(PolygonFilling.MAX_SHORT_WALK, maxWalk);
  }

  /** Null if a walk is too long, or some points too close for the rules of the plane. */
  @Nullable Diagram byPolygons(int maxShortWalk, int maxWalk) {
    PlaneComplex plane = PlaneComplex.of(tree, maxWalk, workspace);
    if (plane == null
        || !plane.listCells(
            new PolygonFilling(tree, maxShortWalk, workspace), order.thresholdKey())) {
      return null;
    }
    // These bars name no points, so H0 can keep the tree's numbers, which are kinder to the cache.
    for (int repeat = tree.size(); repeat < order.vertexCount(); repeat++) {
      components.join(Edges.of(repeat, 0), 0);
    }
    plane.reduce(
        reduction,
        (first, second, key) -> components.join(Edges.of(first, second), order.valueOf(key)),
        order::valueOf);
    return finish(plane.edgeCount());
  }

  Diagram bySweep(LoopSweep.Tuning tuning) {
    repeats.forEach((long edge) -> components.join(edge, 0));
    var sweep =
        new LoopSweep(
            tree, order.thresholdKey(), reduction, this::join, order::valueOf, tuning, workspace);
    sweep.advance(order.thresholdKey(), () -> false);
    return finish(sweep.edgeCount());
  }

  Diagram bySieve() {
    repeats.forEach((long edge) -> components.join(edge, 0));
    var complex =
        new ImplicitComplex(
            tree, options.maxDimension(), reduction, this::join, order::valueOf, workspace);
    EdgeBuffer edges = EdgeSieve.edges(tree, order.lastKey(), workspace);
    for (int position = 0; position < edges.size(); position++) {
      complex.moveTo(edges.sortedKey(position), edges.sortedEdge(position));
      complex.attach();
    }
    return finish(edges.size());
  }

  private boolean sievePays() {
    long edges = order.estimateEdges();
    if (!Route.repaySieve((double) edges, order.vertexCount())) {
      return false;
    }
    return BYTES_PER_RANKED_EDGE * edges > workspace.budget().available()
        || LinkSample.nanosPerEdge(tree, order.lastKey(), workspace)
            < RANKED_NANOS_PER_VERTEX * order.vertexCount();
  }

  private boolean join(int first, int second, double key) {
    return components.join(Edges.of(tree.point(first), tree.point(second)), order.valueOf(key));
  }

  private Diagram finish(long edges) {
    components.reportOpenBars();
    return reduction.finish(Enumeration.LINK, edges, 0, order::isCutShort);
  }
}
