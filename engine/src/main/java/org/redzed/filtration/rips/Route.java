package org.redzed.filtration.rips;

import org.redzed.core.Options;
import org.redzed.filtration.rips.geometry.PointTree;
import org.redzed.space.PointCloud;
import org.redzed.space.Space;

/** Where the reduction's edges and links come from. All give the same bars. */
enum Route {
  /** Every edge is ranked and enters a graph. */
  RANKED,
  /** For H2, only the edges that pass a geometric sieve. */
  SIEVE,
  /** For H1, the skeleton and a search for the deaths. */
  SWEEP,
  /** The polygons of the relative neighbourhood graph. */
  POLYGONS;

  private static final int MIN_POINTS_FOR_POLYGONS = 96;

  private static final int MIN_POINTS_FOR_SWEEP = 2400;
  private static final int MIN_POINTS_FOR_SIEVE = 3000;
  private static final int MIN_EDGES_PER_POINT_FOR_SIEVE = 500;

  /** The first to try for a space. */
  static Route of(Space space, Options options) {
    if (!(space instanceof PointCloud cloud)) {
      return RANKED;
    }
    Route route = of(cloud.size(), cloud.embedding().dimension(), options);
    return route == RANKED || PointTree.suits(cloud.embedding()) ? route : RANKED;
  }

  /** The first to try for a cloud whose keys are sums of squares. */
  static Route of(int points, int dimension, Options options) {
    boolean needsEveryEdge =
        options.cycles() || options.cocycles() || !RipsComplex.collapsesLinks(options);
    boolean reweighted = options.dtmNeighbours() > 0 || options.approximation() > 0;
    if (needsEveryEdge || reweighted || dimension > 3 || options.threshold() <= 0) {
      return RANKED;
    }
    boolean planar = dimension <= 2 && options.maxDimension() == 1 && !options.simplices();
    return planar && points >= MIN_POINTS_FOR_POLYGONS ? POLYGONS : POLYGONS.next(points, options);
  }

  /** Whether so many edges are more work to rank than to sift. */
  static boolean repaySieve(double edges, int points) {
    return edges > (double) MIN_EDGES_PER_POINT_FOR_SIEVE * points;
  }

  /** The one to try if this one finds that the data does not suit it. */
  Route next(int points, Options options) {
    if (this == POLYGONS && options.maxDimension() == 1 && points >= MIN_POINTS_FOR_SWEEP) {
      return SWEEP;
    }
    return this == POLYGONS && options.maxDimension() == 2 && points >= MIN_POINTS_FOR_SIEVE
        ? SIEVE
        : RANKED;
  }
}
