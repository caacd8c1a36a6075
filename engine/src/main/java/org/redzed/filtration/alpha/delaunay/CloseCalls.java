package org.redzed.filtration.alpha.delaunay;

import static org.redzed.filtration.alpha.delaunay.Predicates.RELATIVE_ERROR;
import static org.redzed.filtration.alpha.delaunay.Predicates.UNDERFLOW;
import static org.redzed.filtration.alpha.delaunay.Sites.WEIGHT;

import org.redzed.core.Budget;

/**
 * Settles the determinants that {@link Predicates} could not. Whole numbers always can, but take a
 * hundred times as long as doubles, so the cases that lattices, outliers and spheres bring are
 * tried first. The last site is the origin.
 */
final class CloseCalls {
  // With so few bits in each difference, no product or sum of a determinant is rounded.
  private static final int SHORT_BITS = 8;
  private static final int SMALLEST_SHORT_EXPONENT = -150;
  private static final int WORK_OF_WHOLE_NUMBERS = 500;

  private final Sites sites;
  private final int dimension;
  private final Budget budget;
  private final WideDeterminant wide;

  CloseCalls(Sites sites, Budget budget) {
    this.sites = sites;
    this.dimension = sites.dimension();
    this.budget = budget;
    wide = new WideDeterminant(sites);
  }

  double orientation(double rounded, int... corners) {
    if (repeatsAnAxis(corners)) {
      return 0;
    }
    return isShort(corners, false) ? rounded : exact(corners).orientation();
  }

  double liftedOrientation(double rounded, int... corners) {
    if (areCornersOfABox(corners)) {
      return 0;
    }
    double terms = termsByRows(corners);
    if (Math.abs(rounded) > RELATIVE_ERROR * terms + UNDERFLOW || isShort(corners, true)) {
      return rounded;
    }
    double closer = wide.lifted(corners);
    return Math.abs(closer) > WideDeterminant.RELATIVE_ERROR * terms + UNDERFLOW
        ? closer
        : exact(corners).liftedOrientation();
  }

  private ExactSimplex exact(int[] corners) {
    budget.work(WORK_OF_WHOLE_NUMBERS);
    return new ExactSimplex(sites, corners);
  }

  /** Whether a column of differences is zero, or two take one value each in the same rows. */
  private boolean repeatsAnAxis(int[] corners) {
    int seen = 1;
    for (int axis = 0; axis < dimension; axis++) {
      int pattern = pattern(corners, axis);
      if (pattern >= 0) {
        if ((seen >> pattern & 1) != 0) {
          return true;
        }
        seen |= 1 << pattern;
      }
    }
    return false;
  }

  /** The corners of a box that is parallel to the axes lie on one sphere. */
  private boolean areCornersOfABox(int[] corners) {
    for (int axis = 0; axis < dimension; axis++) {
      if (pattern(corners, axis) < 0) {
        return false;
      }
    }
    return pattern(corners, WEIGHT) == 0;
  }

  /** The set of sites that differ from the origin on an axis, or -1 if they differ in two ways. */
  private int pattern(int[] corners, int axis) {
    double origin = sites.coordinate(corners[corners.length - 1], axis);
    double other = origin;
    int pattern = 0;
    for (int i = 0; i < corners.length - 1; i++) {
      double value = sites.coordinate(corners[i], axis);
      if (value != origin) {
        if (pattern != 0 && value != other) {
          return -1;
        }
        other = value;
        pattern |= 1 << i;
      }
    }
    return pattern;
  }

  /** A bound on the sum of the terms' sizes, which stays close when the rows differ in length. */
  private double termsByRows(int[] corners) {
    int origin = corners[corners.length - 1];
    double lengths = 1;
    double terms = 0;
    for (int i = 0; i < corners.length - 1; i++) {
      double length = 0;
      for (int axis = 0; axis < dimension; axis++) {
        length += Math.abs(sites.coordinate(corners[i], axis) - sites.coordinate(origin, axis));
      }
      double lift = length * length + Math.abs(sites.weight(corners[i]) - sites.weight(origin));
      terms = terms * length + lift * lengths;
      lengths *= length;
    }
    return terms;
  }

  /** Whether all differences are exact, and small multiples of one power of two. */
  private boolean isShort(int[] corners, boolean lifted) {
    int origin = corners[corners.length - 1];
    double largest = 0;
    for (int site : corners) {
      for (int axis = 0; axis < dimension; axis++) {
        double size = Math.abs(sites.coordinate(site, axis) - sites.coordinate(origin, axis));
        largest = size > largest ? size : largest;
      }
    }
    if (Math.getExponent(largest) < SMALLEST_SHORT_EXPONENT) {
      return false;
    }
    double perUnit = Math.scalb(1.0, SHORT_BITS - 1 - Math.getExponent(largest));
    for (int site : corners) {
      for (int axis = 0; axis < dimension; axis++) {
        if (!isShort(sites.coordinate(site, axis), sites.coordinate(origin, axis), perUnit)) {
          return false;
        }
      }
      if (lifted && !isShort(sites.weight(site), sites.weight(origin), perUnit * perUnit)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isShort(double value, double origin, double perUnit) {
    double difference = value - origin;
    double units = difference * perUnit;
    return units == Math.rint(units)
        && (units != 0 || difference == 0)
        && Math.abs(units) <= 1 << (2 * SHORT_BITS)
        && value - difference == origin
        && origin + difference == value;
  }
}
