package org.redzed.filtration.alpha;

import java.util.Arrays;
import org.redzed.core.Workspace;
import org.redzed.filtration.alpha.delaunay.Delaunay;
import org.redzed.filtration.alpha.delaunay.HilbertOrder;
import org.redzed.filtration.alpha.delaunay.Sites;
import org.redzed.filtration.alpha.delaunay.Triangulation;

/** Triangulates points within the line, plane or space that they span. */
final class HullMesh {
  private static final int[] NO_TORUS = {};
  // Points on a line are scaled to within 1 of the origin on each axis, so their bars end by power
  // 3.
  private static final double FAR_FROM_LINE = 8;
  private static final double HORIZON_OF_LINE = 4;

  private HullMesh() {}

  static Mesh of(Balls balls, Workspace workspace) {
    Span span = Span.of(balls.centres(), workspace);
    double largest = Math.max(span.largest(), balls.largestRadius());
    for (boolean turned = false; ; turned = true) {
      double scale = Balls.scaleFor(Math.max(span.largest(), largest));
      Sites unsorted = sitesOf(balls, span, scale, workspace);
      int[] order = HilbertOrder.of(unsorted, workspace);
      Sites sites = unsorted.reordered(order, workspace);
      unsorted.free(workspace);
      workspace.free(order);
      Triangulation cells = Delaunay.of(sites, workspace);
      if (cells != null) {
        span.free();
        if (turned) {
          turnBack(sites, Span.of(balls.centres(), workspace), scale);
        }
        double horizon = span.dimension() < 2 ? HORIZON_OF_LINE : Double.POSITIVE_INFINITY;
        return new Mesh(cells, NO_TORUS, NO_TORUS, scale, span.noise() / scale, horizon);
      }
      sites.free(workspace);
      span = span.flattened();
    }
  }

  /** Turning rounds the points, so the values of simplices are measured where they were given. */
  private static void turnBack(Sites sites, Span given, double scale) {
    for (int site = 0; site < sites.count(); site++) {
      int point = sites.labels()[site];
      for (int axis = 0; point < Mesh.ADDED && axis < given.dimension(); axis++) {
        sites.values()[Sites.STRIDE * site + axis] = given.coordinate(point, axis) / scale;
      }
    }
    given.free();
  }

  /** Far sites are added to points that do not span a plane. */
  private static Sites sitesOf(Balls balls, Span span, double scale, Workspace workspace) {
    int count = balls.count();
    int added = Math.max(0, 2 - span.dimension());
    Sites sites = Sites.allocate((long) count + added, span.dimension() + added, workspace);
    for (int point = 0; point < count; point++) {
      balls.put(point, scale, sites, point);
      for (int axis = 0; axis < span.dimension(); axis++) {
        sites.values()[Sites.STRIDE * point + axis] = span.coordinate(point, axis) / scale;
      }
    }
    for (int site = count; site < count + added; site++) {
      Arrays.fill(sites.values(), Sites.STRIDE * site, Sites.STRIDE * (site + 1), 0);
      sites.values()[Sites.STRIDE * site + span.dimension() + site - count] = FAR_FROM_LINE;
      sites.labels()[site] = Mesh.ADDED + (site - count);
    }
    return sites;
  }
}
