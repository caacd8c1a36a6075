package org.redzed.filtration.rips;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.redzed.core.Enumeration;
import org.redzed.core.Options;
import org.redzed.core.Workspace;
import org.redzed.diagram.Diagram;
import org.redzed.filtration.rips.edges.EdgeOrder;
import org.redzed.filtration.rips.edges.Edges;
import org.redzed.filtration.rips.edges.Skeleton;
import org.redzed.filtration.rips.geometry.PointTree;
import org.redzed.reduce.Reduction;
import org.redzed.space.NormedCloud;
import org.redzed.space.PointCloud;

/**
 * Runs the filtration of a Euclidean cloud of up to three dimensions, without most of its edges.
 */
final class GeometricPersistence {
  private final Options options;
  private final Workspace workspace;
  private final EdgeOrder order;
  private final PointTree tree;
  private final Reduction reduction;
  private final Components components;

  private GeometricPersistence(PointCloud cloud, Options options, Workspace workspace) {
    this.options = options;
    this.workspace = workspace;
    order = new EdgeOrder(cloud, options, workspace);
    LongArrayList repeats = new LongArrayList();
    NormedCloud embedding = cloud.embedding();
    tree =
        new PointTree(
            embedding.coordinates(),
            embedding.dimension(),
            (point, first) -> repeats.add(Edges.of(point, first)),
            workspace);
    reduction = new Reduction(options, workspace, new TreeCells(tree));
    components = new Components(order, reduction.bars(), workspace);
    repeats.forEach((long edge) -> components.join(edge, 0));
  }

  /** By the polygons of the plane, if rounding allows, and else as {@link #bySieve}. */
  static Diagram byPolygons(
      PointCloud cloud, Options options, int maxShortWalk, Workspace workspace) {
    var persistence = new GeometricPersistence(cloud, options, workspace);
    PlaneComplex plane =
        PlaneComplex.of(persistence.tree, persistence.order.lastKey(), maxShortWalk, workspace);
    if (plane == null) {
      return persistence.sieve();
    }
    plane.reduce(persistence.reduction, persistence::join, persistence.order::valueOf);
    return persistence.finish(plane.edgeCount());
  }

  static Diagram bySieve(PointCloud cloud, Options options, Workspace workspace) {
    return new GeometricPersistence(cloud, options, workspace).sieve();
  }

  private Diagram sieve() {
    int top = options.maxDimension();
    var complex =
        new ImplicitComplex(
            tree, top, order.lastKey(), reduction, this::join, order::valueOf, workspace);
    Skeleton skeleton = top == 1 ? order.findSkeleton() : null;
    if (skeleton == null) {
      complex.advance(order.lastKey(), () -> false);
      return finish(complex.count());
    }
    double lastBirthKey = skeleton.lastBirthKey();
    complex.advance(lastBirthKey, () -> false);
    while (reduction.anyAliveFrom(1) && complex.reachedKey() < order.lastKey()) {
      double end =
          Math.min(
              order.lastKey(),
              ImplicitComplex.BAND_GROWTH * complex.reachedKey() + Double.MIN_NORMAL);
      complex.advance(end, () -> !reduction.anyAliveFrom(1));
    }
    for (int position = 0; position < skeleton.size() && !components.isConnected(); position++) {
      components.join(skeleton.edge(position), skeleton.value(position));
    }
    return finish(complex.count());
  }

  private boolean join(int first, int second, double key) {
    return components.join(Edges.of(tree.point(first), tree.point(second)), order.valueOf(key));
  }

  private Diagram finish(long edges) {
    components.reportOpenBars();
    return reduction.finish(Enumeration.LINK, edges, 0, order::isCutShort);
  }
}
