package org.redzed.advice;

import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The delay embedding that suits one series.
 *
 * @param delay the first at which the autocorrelation has halved. For a wave that is a sixth of its
 *     period, which makes a round circle in three dimensions
 * @param dimension the lowest with few false nearest neighbours (Kennel, Brown and Abarbanel,
 *     1992), or {@link #NOISE}
 */
record DelayChoice(int delay, int dimension) implements Serializable {
  static final int MIN_VALUES = 100;
  static final int MAX_VALUES = 4000;
  static final int MAX_DIMENSION = 8;

  /** The dimension of a series that no embedding unfolds. */
  static final int NOISE = MAX_DIMENSION + 1;

  private static final int QUERIES = 400;
  private static final double FEW = 0.05;
  // A neighbour is false if the next coordinate parts the pair by this many times their distance,
  private static final double STRETCH = 10;
  // or takes them this many standard deviations apart.
  private static final double FAR = 2;
  // A step under this many standard deviations changes no bar that matters.
  private static final double SLIGHT = 0.05;
  private static final double FAINT = 0.3;
  private static final double ROUNDING = 1e-9;

  /** Null for a series that is too short, or is a straight line. */
  static @Nullable DelayChoice of(double[] series) {
    double[] values = series.length < MIN_VALUES ? null : standardised(series, 0);
    double[] level = values == null ? null : standardised(withoutTrend(values), ROUNDING);
    if (values == null || level == null) {
      return null;
    }
    int delay = delay(level);
    int dimension = 2;
    while (dimension < NOISE && falseShare(values, delay, dimension) > FEW) {
      dimension++;
    }
    return new DelayChoice(delay, dimension);
  }

  /** With mean 0 and variance 1; null unless its standard deviation is over the least. */
  private static double @Nullable [] standardised(double[] series, double least) {
    double mean = Arrays.stream(series).average().orElseThrow();
    double[] values = Arrays.stream(series).map(value -> value - mean).toArray();
    double deviation = Math.sqrt(product(values, values, 0));
    return deviation > least ? Arrays.stream(values).map(x -> x / deviation).toArray() : null;
  }

  // A trend would pass for a long memory.
  private static double[] withoutTrend(double[] values) {
    double[] times = new double[values.length];
    Arrays.setAll(times, i -> i - (values.length - 1) / 2.0);
    double slope = product(times, values, 0) / product(times, times, 0);
    double[] rest = new double[values.length];
    Arrays.setAll(rest, i -> values[i] - slope * times[i]);
    return rest;
  }

  private static int delay(double[] values) {
    double atOne = product(values, values, 1);
    if (atOne < FAINT) {
      return 1;
    }
    // Noise lowers the autocorrelation at every delay but 0 alike, so the fall counts from 1.
    int delay = 2;
    while (delay < values.length / 4 && product(values, values, delay) > atOne / 2) {
      delay++;
    }
    return delay;
  }

  /** The mean product of the first's values with the second's that come some places later. */
  private static double product(double[] first, double[] second, int lag) {
    double sum = 0;
    for (int i = lag; i < first.length; i++) {
      sum += first[i - lag] * second[i];
    }
    return sum / (first.length - lag);
  }

  private static double falseShare(double[] values, int delay, int dimension) {
    int next = dimension * delay;
    int points = values.length - next;
    if (points <= 4 * delay) {
      return 1;
    }
    int queries = Math.min(QUERIES, points);
    int falseOnes = 0;
    for (int query = 0; query < queries; query++) {
      int point = (int) ((long) query * points / queries);
      int nearest = 0;
      double least = Double.POSITIVE_INFINITY;
      for (int other = 0; other < points; other++) {
        // Points that are close in time are close in any embedding, and so prove nothing.
        double square = Math.abs(other - point) > delay ? 0 : Double.POSITIVE_INFINITY;
        for (int lag = 0; lag < next && square < least; lag += delay) {
          double step = values[point + lag] - values[other + lag];
          square += step * step;
        }
        if (square < least) {
          least = square;
          nearest = other;
        }
      }
      double step = Math.abs(values[point + next] - values[nearest + next]);
      if (step > STRETCH * Math.sqrt(least) + SLIGHT || least + step * step > FAR * FAR) {
        falseOnes++;
      }
    }
    return (double) falseOnes / queries;
  }
}
