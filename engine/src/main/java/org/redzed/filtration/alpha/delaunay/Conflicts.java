package org.redzed.filtration.alpha.delaunay;

import static org.redzed.filtration.alpha.delaunay.Triangulation.CELL_INTS;
import static org.redzed.filtration.alpha.delaunay.Triangulation.INFINITE;
import static org.redzed.filtration.alpha.delaunay.Triangulation.NEIGHBOURS;

import org.jspecify.annotations.Nullable;
import org.redzed.core.Budget;

/**
 * How a site lies to a cell, which is given by the place in the array where it starts.
 *
 * <p>Ties are broken as if each site's weight were greater by an infinitesimal, each infinitely
 * greater than the next in the order of x, y, z and label. No translation changes that order, so a
 * periodic set gets a periodic triangulation. Of equal points, the first in the input stays.
 */
final class Conflicts {
  private final Sites sites;
  private final boolean planar;
  private final Predicates predicates;
  private final Budget budget;

  Conflicts(Sites sites, Budget budget) {
    this.sites = sites;
    this.budget = budget;
    planar = sites.dimension() == 2;
    predicates = new Predicates(sites, new CloseCalls(sites, budget));
  }

  /** The corners of some cell of positive orientation, or null if the sites span none. */
  int @Nullable [] firstCell() {
    int second = 1;
    while (second < sites.count() && compareCoordinates(0, second) == 0) {
      second++;
    }
    int third = second + 1;
    while (third < sites.count() && areCollinear(0, second, third)) {
      budget.work(100);
      third++;
    }
    for (int last = planar ? third : third + 1; last < sites.count(); last++) {
      int[] cell = planar ? new int[] {0, second, last} : new int[] {0, second, third, last};
      double orientation = side(cell, 0, 0, 0);
      if (orientation < 0) {
        cell[0] = second;
        cell[1] = 0;
      }
      if (orientation != 0) {
        return cell;
      }
    }
    return null;
  }

  /** Has the sign of the cell's orientation with the site in place of corner k. */
  double side(int[] cells, int start, int k, int site) {
    return planar
        ? predicates.orientation(site, cells[start + (k + 1) % 3], cells[start + (k + 2) % 3])
        : predicates.orientation(
            site, cells[start + (k ^ 1)], cells[start + (k ^ 2)], cells[start + (k ^ 3)]);
  }

  /** Whether the cell cannot stay once the site is in. */
  boolean destroys(int site, int[] cells, int start) {
    int a = cells[start];
    int b = cells[start + 1];
    int c = cells[start + 2];
    int d = cells[start + 3];
    if ((a | b | c | d) < 0) {
      return destroysOuter(site, cells, start);
    }
    double inside =
        planar ? predicates.inCircle(a, b, c, site) : predicates.inSphere(a, b, c, d, site);
    return inside > 0 || (inside == 0 && winsTie(site, cells, start));
  }

  // Within the plane of a facet of the hull, the sphere of the cell behind it decides.
  private boolean destroysOuter(int site, int[] cells, int start) {
    int k = 0;
    while (cells[start + k] != INFINITE) {
      k++;
    }
    double beyond = side(cells, start, k, site);
    return beyond == 0
        ? destroys(site, cells, CELL_INTS * (cells[start + NEIGHBOURS + k] >> 2))
        : beyond > 0;
  }

  // More weight on a corner shrinks the sphere on the far side of the opposite facet.
  private boolean winsTie(int site, int[] cells, int start) {
    int asked = 0;
    while (true) {
      int heaviest = site;
      int place = -1;
      for (int k = 0; k <= sites.dimension(); k++) {
        if (((asked >> k) & 1) == 0 && outweighs(cells[start + k], heaviest)) {
          heaviest = cells[start + k];
          place = k;
        }
      }
      if (place < 0) {
        return true;
      }
      double side = side(cells, start, place, site);
      if (side != 0) {
        return side < 0;
      }
      asked |= 1 << place;
    }
  }

  private boolean outweighs(int first, int second) {
    int order = compareCoordinates(first, second);
    return order == 0 ? sites.labels()[first] < sites.labels()[second] : order < 0;
  }

  private int compareCoordinates(int first, int second) {
    for (int axis = 0; axis < sites.dimension(); axis++) {
      double mine = sites.coordinate(first, axis);
      double theirs = sites.coordinate(second, axis);
      if (mine != theirs) {
        return mine < theirs ? -1 : 1;
      }
    }
    return 0;
  }

  private boolean areCollinear(int a, int b, int c) {
    return planar
        ? predicates.orientation(a, b, c) == 0
        : new ExactSimplex(sites, a, b, c).isFlat();
  }
}
