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

  private static final int MIN_POINTS_FOR_POLYGONS = 64;
  private static final int MIN_POINTS_FOR_SIEVE = 4096;
  private static final int MAX_SIEVE_DIMENSION = 2;

  /** The quickest for a Euclidean cloud of a size. */
  static Route of(int points, int dimension, Options options) {
    boolean plain =
        options.dtmNeighbours() == 0
            && options.approximation() == 0
            && !options.cycles()
            && !options.cocycles()
            && options.threshold() > 0
            && (options.enumeration() == Enumeration.AUTO
                || options.enumeration() == Enumeration.LINK);
    int top = options.maxDimension();
    if (!plain || dimension > 3 || top == 0 || top > MAX_SIEVE_DIMENSION) {
      return RANKED;
    }
    if (dimension <= 2 && top == 1 && !options.simplices() && points >= MIN_POINTS_FOR_POLYGONS) {
      return POLYGONS;
    }
    return points >= MIN_POINTS_FOR_SIEVE ? SIEVE : RANKED;
  }

  static Route of(Space space, Options options) {
    if (!(space instanceof PointCloud cloud)) {
      return RANKED;
    }
    Route route = of(cloud.size(), cloud.embedding().dimension(), options);
    return route == RANKED || PointTree.suits(cloud.embedding()) ? route : RANKED;
  }
}
