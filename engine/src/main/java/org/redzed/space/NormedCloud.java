package org.redzed.space;

import org.redzed.core.Internal;
import org.redzed.core.InvalidInputException;

/**
 * A cloud in coordinates where its metric is a rising function of a plain {@link Norm}. Angles and
 * correlations become chords of the unit sphere, so that they too come from differences.
 *
 * @param metric the cloud's
 * @param coordinates point by point
 * @param dimension coordinates per point
 * @param scale the power of two that the coordinates were divided by
 */
@Internal
public record NormedCloud(Metric metric, double[] coordinates, int dimension, double scale) {
  private static final double EARTH_RADIUS_KM = 6371.0088;
  private static final int SAFE_EXPONENT = 400;

  static NormedCloud of(double[] points, int dimension, Metric metric) {
    return switch (metric) {
      case HAMMING -> new NormedCloud(metric, points, dimension, 1);
      case EUCLIDEAN, MANHATTAN, CHEBYSHEV -> scaled(points, dimension, metric);
      case HAVERSINE -> new NormedCloud(metric, onGlobe(points, dimension), 3, 1);
      case COSINE, CORRELATION_SQRT, CORRELATION_ONE_MINUS, CORRELATION_ABSOLUTE ->
          new NormedCloud(metric, directions(points, dimension, metric), dimension, 1);
    };
  }

  public int size() {
    return coordinates.length / dimension;
  }

  public Norm norm() {
    return switch (metric) {
      case MANHATTAN -> Norm.SUM;
      case CHEBYSHEV -> Norm.MAXIMUM;
      case HAMMING -> Norm.COUNT;
      case CORRELATION_ABSOLUTE -> Norm.SUM_OF_SQUARES_UP_TO_SIGN;
      default -> Norm.SUM_OF_SQUARES;
    };
  }

  public double key(int first, int second) {
    return norm().key(coordinates, first * dimension, second * dimension, dimension);
  }

  /** The distance that a key stands for. It never falls as the key rises. */
  public double length(double key) {
    return switch (metric) {
      case EUCLIDEAN, CORRELATION_SQRT -> Math.sqrt(key) * scale;
      case MANHATTAN, CHEBYSHEV, HAMMING -> key * scale;
      case COSINE, CORRELATION_ONE_MINUS, CORRELATION_ABSOLUTE -> key / 2;
      case HAVERSINE -> 2 * EARTH_RADIUS_KM * StrictMath.asin(Math.min(1, Math.sqrt(key) / 2));
    };
  }

  /** Whether distances are squares of a metric, and so break the triangle inequality. */
  public boolean isSquaredChord() {
    return metric == Metric.COSINE
        || metric == Metric.CORRELATION_ONE_MINUS
        || metric == Metric.CORRELATION_ABSOLUTE;
  }

  /** The greatest finite key whose length is within a threshold; negative if there is none. */
  public double lastKeyWithin(double threshold) {
    if (length(Double.MAX_VALUE) <= threshold) {
      return Double.MAX_VALUE;
    }
    // Doubles that are not negative are ordered as their bits are.
    long within = -1;
    long beyond = Double.doubleToLongBits(Double.MAX_VALUE);
    while (beyond - within > 1) {
      long middle = within + (beyond - within) / 2;
      if (length(Double.longBitsToDouble(middle)) <= threshold) {
        within = middle;
      } else {
        beyond = middle;
      }
    }
    return within < 0 ? -1 : Double.longBitsToDouble(within);
  }

  // Dividing by a power of two is exact, and keeps squares from overflowing or vanishing.
  private static NormedCloud scaled(double[] points, int dimension, Metric metric) {
    double largest = largestMagnitude(points, 0, points.length);
    if (largest == 0 || Math.abs(Math.getExponent(largest)) < SAFE_EXPONENT) {
      return new NormedCloud(metric, points, dimension, 1);
    }
    if (largest > Double.MAX_VALUE / 2 / dimension) {
      throw new InvalidInputException(
          "a coordinate of size %s makes distances overflow; rescale the data".formatted(largest));
    }
    double scale = Math.scalb(1.0, Math.getExponent(largest));
    double[] coordinates = new double[points.length];
    for (int i = 0; i < points.length; i++) {
      coordinates[i] = points[i] / scale;
    }
    return new NormedCloud(metric, coordinates, dimension, scale);
  }

  private static double[] directions(double[] points, int dimension, Metric metric) {
    double[] unit = points.clone();
    for (int start = 0; start < unit.length; start += dimension) {
      int end = start + dimension;
      divide(
          unit, start, end, Math.scalb(1.0, Math.getExponent(largestMagnitude(unit, start, end))));
      if (metric != Metric.COSINE) {
        centre(unit, start, end);
      }
      double squares = 0;
      for (int i = start; i < end; i++) {
        squares += unit[i] * unit[i];
      }
      if (squares == 0) {
        String fault =
            metric == Metric.COSINE
                ? "is all zeros, so it has no direction"
                : "is constant, so it has no correlation";
        throw new InvalidInputException(
            "point %d %s; remove it or choose another Metric".formatted(start / dimension, fault));
      }
      divide(unit, start, end, Math.sqrt(squares));
    }
    return unit;
  }

  // The first value is taken off first, so that a constant point becomes exactly zero.
  private static void centre(double[] values, int start, int end) {
    double origin = values[start];
    double sum = 0;
    for (int i = start; i < end; i++) {
      values[i] -= origin;
      sum += values[i];
    }
    for (int i = start; i < end; i++) {
      values[i] -= sum / (end - start);
    }
  }

  private static double[] onGlobe(double[] points, int dimension) {
    if (dimension != 2) {
      throw new InvalidInputException(
          "haversine needs 2 columns, latitude and longitude, not %d; give just those columns"
              .formatted(dimension));
    }
    double[] unit = new double[points.length / 2 * 3];
    for (int point = 0; point < points.length / 2; point++) {
      if (Math.abs(points[2 * point]) > 90 || Math.abs(points[2 * point + 1]) > 360) {
        throw new InvalidInputException(
            "point %d, (%s, %s), is not on the globe; give latitude, then longitude, in degrees"
                .formatted(point, points[2 * point], points[2 * point + 1]));
      }
      double latitude = Math.toRadians(points[2 * point]);
      double longitude = Math.toRadians(points[2 * point + 1]);
      unit[3 * point] = StrictMath.cos(latitude) * StrictMath.cos(longitude);
      unit[3 * point + 1] = StrictMath.cos(latitude) * StrictMath.sin(longitude);
      unit[3 * point + 2] = StrictMath.sin(latitude);
    }
    return unit;
  }

  private static double largestMagnitude(double[] values, int start, int end) {
    double largest = 0;
    for (int i = start; i < end; i++) {
      largest = Math.max(largest, Math.abs(values[i]));
    }
    return largest;
  }

  private static void divide(double[] values, int start, int end, double divisor) {
    for (int i = start; i < end; i++) {
      values[i] /= divisor;
    }
  }
}
