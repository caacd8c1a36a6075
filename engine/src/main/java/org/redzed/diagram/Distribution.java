package org.redzed.diagram;

import java.util.Arrays;

/**
 * How some values are spread. All figures are 0 when there are no values. The quartiles interpolate
 * linearly between neighbouring values.
 *
 * @param mean the arithmetic mean
 * @param standardDeviation of the values themselves, so it divides by their count
 * @param lowerQuartile the 25th percentile
 * @param median the 50th percentile
 * @param upperQuartile the 75th percentile
 */
public record Distribution(
    double mean,
    double standardDeviation,
    double lowerQuartile,
    double median,
    double upperQuartile) {

  /** Sorts the values in place. */
  static Distribution of(double[] values) {
    if (values.length == 0) {
      return new Distribution(0, 0, 0, 0, 0);
    }
    Arrays.sort(values);
    // In units of a power of two near the largest value, no sum or square overflows or vanishes.
    int scale = Math.getExponent(Math.max(-values[0], values[values.length - 1]));
    double[] scaled = Arrays.stream(values).map(value -> Math.scalb(value, -scale)).toArray();
    double mean = Arrays.stream(scaled).sum() / scaled.length;
    double squares = Arrays.stream(scaled).map(value -> (value - mean) * (value - mean)).sum();
    return new Distribution(
        Math.scalb(mean, scale),
        Math.scalb(Math.sqrt(squares / scaled.length), scale),
        Math.scalb(quantile(scaled, 0.25), scale),
        Math.scalb(quantile(scaled, 0.5), scale),
        Math.scalb(quantile(scaled, 0.75), scale));
  }

  private static double quantile(double[] sorted, double share) {
    double position = share * (sorted.length - 1);
    int below = (int) position;
    int above = Math.min(below + 1, sorted.length - 1);
    return sorted[below] + (position - below) * (sorted[above] - sorted[below]);
  }
}
