package org.redzed.filtration.rips;

import org.redzed.core.Enumeration;
import org.redzed.core.Options;
import org.redzed.filtration.rips.geometry.PointTree;
import org.redzed.space.PointCloud;
import org.redzed.space.Space;

/** Where the reduction's edges and links come from. All give the same bars. */
enum Route {
  /** Every edge is ranked and enters a graph. */
  RANKED,
  /** Only the edges that pass a geometric sieve. */
  SIEVE,
  /** The polygons of the relative neighbourhood graph. */
  POLYGONS;

  private static final int MIN_POINTS_FOR_POLYGONS = 96;

  // By the top dimension less one: the least points, and edges per point, that repay the sieve.
  private static final int[] MIN_POINTS_FOR_SIEVE = {8192, 3000};
  private static final int[] MIN_EDGES_PER_POINT = {100, 500};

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
        options.cycles()
            || options.cocycles()
            || options.enumeration() == Enumeration.ACTIVE
            || options.enumeration() == Enumeration.ALL;
    boolean reweighted = options.dtmNeighbours() > 0 || options.approximation() > 0;
    if (needsEveryEdge || reweighted || dimension > 3 || options.threshold() <= 0) {
      return RANKED;
    }
    boolean planar = dimension <= 2 && options.maxDimension() == 1 && !options.simplices();
    return planar && points >= MIN_POINTS_FOR_POLYGONS ? POLYGONS : POLYGONS.next(points, options);
  }

  /** Whether so many edges are more work to rank than to sift. */
  static boolean repaySieve(double edges, int points, int topDimension) {
    return edges > (double) MIN_EDGES_PER_POINT[topDimension - 1] * points;
  }

  /** The one to try if this one finds that the data does not suit it. */
  Route next(int points, Options options) {
    int top = options.maxDimension();
    boolean sifts =
        top >= 1 && top <= MIN_POINTS_FOR_SIEVE.length && points >= MIN_POINTS_FOR_SIEVE[top - 1];
    return this == POLYGONS && sifts ? SIEVE : RANKED;
  }
}
