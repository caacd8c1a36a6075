package org.redzed.filtration.rips;

import org.redzed.core.Options;
import org.redzed.filtration.Cost;
import org.redzed.filtration.Workload;
import org.redzed.filtration.rips.edges.EdgeOrder;
import org.redzed.settings.FiltrationSettings;
import org.redzed.settings.Geometry.Measure;
import org.redzed.settings.Kind;
import org.redzed.settings.Settings;

/**
 * Guesses what a Rips diagram costs on the route that its size suggests. The constants are fitted
 * to the benchmarks, and the shape of the data can make a diagram ten times cheaper or dearer.
 */
final class RipsCost {
  private static final double SECONDS_PER_POINT = 1e-6;
  private static final double SECONDS_PER_COORDINATE = 0.5e-9;
  private static final double SECONDS_PER_TABLE_COORDINATE = 0.05e-9;
  private static final double SECONDS_PER_EDGE = 50e-9;
  private static final double SECONDS_PER_LISTED_EDGE = 300e-9;
  private static final double BYTES_PER_POINT = 200;

  // The first edges of each point bring most classes and their images. Later ones are only ranked.
  private static final double EARLY_EDGES_PER_POINT = 80;
  private static final double BYTES_PER_EARLY_EDGE = 160;
  private static final double BYTES_PER_LATE_EDGE = 24;

  // Up to this many neighbours, a further dimension adds about as much as the first.
  private static final double SMALL_DEGREE = 100;

  // A sparse filtration links a point to others within this many of its radii, over epsilon.
  private static final double SPARSE_REACH = 3;

  private static final Cost PER_POINT_IN_PLANE = new Cost(3e-6, 280);
  private static final Cost PER_SWEPT_POINT = new Cost(30e-6, 1000);
  private static final Cost PER_SIFTED_POINT = new Cost(300e-6, 2700);

  private final Options options;
  private final Measure measure;
  private final boolean mayUseCoordinates;

  RipsCost(Settings settings) {
    options = settings.options();
    measure = settings.geometry().measure();
    // Discrete and periodic filtrations rank their edges, and build on this guess.
    mayUseCoordinates =
        settings.filtration().name() != FiltrationSettings.Name.DISCRETE
            && settings.filtration().periodic().isEmpty();
  }

  Cost of(Workload workload) {
    Route route = route(workload);
    if (route == Route.POLYGONS) {
      return times(workload.points(), PER_POINT_IN_PLANE);
    }
    if (route == Route.SWEEP) {
      return times(workload.points(), PER_SWEPT_POINT);
    }
    double edges = edges(workload);
    return route == Route.SIEVE && Route.repaySieve(edges, workload.points())
        ? times(workload.points(), PER_SIFTED_POINT)
        : ranked(workload, edges);
  }

  private Route route(Workload workload) {
    int dimension = measure == Measure.HAVERSINE ? 3 : workload.dimension();
    return mayUseCoordinates && sumsSquares() && dimension > 0
        ? Route.of(workload.points(), dimension, options)
        : Route.RANKED;
  }

  private boolean sumsSquares() {
    return measure != Measure.MANHATTAN
        && measure != Measure.CHEBYSHEV
        && measure != Measure.HAMMING;
  }

  private double edges(Workload workload) {
    double pairs = pairs(workload);
    double listed = workload.kind() == Kind.SPARSE ? Math.min(pairs, workload.rows()) : pairs;
    double edges = listed * workload.edgeShare().getAsDouble();
    if (options.approximation() == 0) {
      return edges;
    }
    // Data seldom fills all of its dimensions.
    double perPoint =
        Math.pow(SPARSE_REACH / options.approximation(), (workload.dimension() + 1) / 2.0);
    return Math.min(edges, perPoint * workload.points());
  }

  private Cost ranked(Workload workload, double edges) {
    double points = workload.points();
    boolean listed = workload.kind() == Kind.SPARSE || options.approximation() > 0;
    boolean tabled =
        !listed && sumsSquares() && EdgeOrder.keepsTable(workload.points(), workload.dimension());
    int dimension = Math.max(1, workload.dimension());
    double finding =
        tabled
            ? SECONDS_PER_TABLE_COORDINATE * dimension * pairs(workload)
            : edges * (listed ? SECONDS_PER_LISTED_EDGE : SECONDS_PER_COORDINATE * dimension);
    double held = options.maxDimension() == 0 && !listed ? 0 : edges;
    double early = Math.min(held, EARLY_EDGES_PER_POINT * points);
    return new Cost(
        SECONDS_PER_POINT * points + finding + SECONDS_PER_EDGE * edges * depth(edges, points),
        (long)
            (BYTES_PER_POINT * points
                + BYTES_PER_EARLY_EDGE * early
                + BYTES_PER_LATE_EDGE * (held - early)
                + (tabled ? Double.BYTES * pairs(workload) : 0)));
  }

  /** The work on an edge, as a multiple of that in H1. */
  private double depth(double edges, double points) {
    double degree = 2 * edges / Math.max(1, points);
    double dimensions = Math.min(options.maxDimension(), Math.ceil(degree / 2));
    return dimensions * Math.pow(Math.max(1, degree / SMALL_DEGREE), (dimensions - 1) / 2);
  }

  private static double pairs(Workload workload) {
    return 0.5 * workload.points() * workload.points();
  }

  private static Cost times(int points, Cost each) {
    return new Cost(points * each.seconds(), points * each.bytes());
  }
}
