package org.redzed.filtration.alpha;

import java.util.Arrays;
import org.redzed.core.InvalidInputException;
import org.redzed.core.Workspace;
import org.redzed.filtration.periodic.Lattice;

/**
 * Triangulates points on a flat torus. The cell is padded with the points' images, and that is
 * triangulated like any cloud. The cells whose centres lie in one period are then glued up. If
 * one's sphere reaches beyond the padding, the padding is widened and the work done again.
 */
final class TorusMesh {
  // The first padding is wide enough for random points in all but about one case in a hundred.
  private static final double SPARE_POINTS = 7.5;
  private static final double[] UNIT_BALL = {0, 0, Math.PI, 4 * Math.PI / 3};
  private static final double WIDENING = 1.4;
  private static final int MOST_ATTEMPTS = 200;
  private static final double MOST_ASPECT = 1e9;

  private TorusMesh() {}

  static Mesh of(Balls balls, Lattice given, Workspace workspace) {
    if (balls.dimension() > 3) {
      throw new InvalidInputException(
          "the periodic alpha filtration takes up to 3 coordinates, not %d; use the Rips filtration"
              .formatted(balls.dimension()));
    }
    Lattice lattice = given;
    double horizon = Double.POSITIVE_INFINITY;
    if (given.rank() < Math.max(2, given.dimension())) {
      // A direction that does not repeat gets a period so long that all bars end before it closes.
      double width = openWidth(balls, given);
      double periods = 0;
      for (int i = 0; i < given.rank(); i++) {
        periods += given.length(i);
      }
      double lastRadius = Math.hypot(width, periods / 2);
      horizon = 1.1 * lastRadius;
      lattice = given.completed(width + 2 * Math.hypot(1.2 * lastRadius, balls.largestRadius()));
    }
    requireProportion(lattice);
    Padding padding = new Padding(balls, lattice, workspace);
    double scaledHorizon = Math.pow(horizon / padding.scale(), 2);
    double reach = firstReach(balls, lattice);
    for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      Gluing gluing = new Gluing(padding.widen(reach, attempt), lattice, workspace);
      Mesh mesh = gluing.glue(scaledHorizon);
      if (mesh != null) {
        padding.free();
        return mesh;
      }
      reach = Math.max(WIDENING * reach, gluing.neededReach());
    }
    throw new IllegalStateException("the triangulation of the torus does not close");
  }

  /** Among random points, a ball that should hold m of them is empty once in e^m times. */
  private static double firstReach(Balls balls, Lattice lattice) {
    int dimension = lattice.dimension();
    double logVolume = 0;
    for (int i = 0; i < dimension; i++) {
      logVolume += Math.log(lattice.thickness(i));
    }
    double logCount = Math.log(balls.count());
    double logBorder = Math.log(2.0 * dimension) + logCount * (dimension - 1) / dimension;
    double spacings = Math.pow((logBorder + SPARE_POINTS) / UNIT_BALL[dimension], 1.0 / dimension);
    return spacings * Math.exp((logVolume - logCount) / dimension);
  }

  /** A bound on how far apart points are in the directions that do not repeat. */
  private static double openWidth(Balls balls, Lattice lattice) {
    Lattice withUnits = lattice.completed(1);
    double[] point = new double[withUnits.dimension()];
    double width = 0;
    for (int open = lattice.rank(); open < withUnits.rank(); open++) {
      double least = Double.POSITIVE_INFINITY;
      double most = Double.NEGATIVE_INFINITY;
      for (int i = 0; i < balls.count(); i++) {
        balls.copyCentre(i, point);
        least = Math.min(least, withUnits.fraction(open, point));
        most = Math.max(most, withUnits.fraction(open, point));
      }
      width = Math.hypot(width, most - least);
    }
    return width;
  }

  private static void requireProportion(Lattice lattice) {
    double[] lengths = new double[lattice.rank()];
    Arrays.setAll(lengths, lattice::length);
    Arrays.sort(lengths);
    if (!(lengths[lengths.length - 1] < MOST_ASPECT * lengths[0])) {
      throw new InvalidInputException(
          "the points or the cell extend over %s times the cell's shortest edge; check their units"
              .formatted(MOST_ASPECT));
    }
  }
}
