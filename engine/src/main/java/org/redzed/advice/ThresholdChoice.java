package org.redzed.advice;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;
import org.redzed.space.DistanceMatrix;
import org.redzed.space.PointCloud;
import org.redzed.space.Space;

/**
 * The largest threshold that one diagram can afford.
 *
 * @param threshold infinite if it needs none, and 0 if none is small enough
 * @param share the part of all pairs that it lets in
 */
record ThresholdChoice(String datasetId, double threshold, double share) implements Serializable {
  private static final int MAX_PAIRS = 2_000_000;
  private static final long MAX_COORDINATES = 200_000_000;
  private static final MathContext TWO_DIGITS_DOWN = new MathContext(2, RoundingMode.DOWN);

  static ThresholdChoice unneeded(String datasetId) {
    return new ThresholdChoice(datasetId, Double.POSITIVE_INFINITY, 1);
  }

  /**
   * Takes the length below which an affordable share of random pairs lie. Null for an edge list.
   *
   * @param affords whether a share of the pairs fits; true up to some share, and false beyond
   */
  static @Nullable ThresholdChoice of(String datasetId, Space space, DoublePredicate affords) {
    double[] lengths = randomLengths(space);
    if (lengths.length == 0) {
      return null;
    }
    Arrays.sort(lengths);
    int fitting = 0;
    for (int step = Integer.highestOneBit(lengths.length); step > 0; step /= 2) {
      if (fitting + step < lengths.length
          && affords.test((fitting + step + 0.0) / lengths.length)) {
        fitting += step;
      }
    }
    // Just below the first length that does not fit, since a threshold takes in all its ties.
    double below = fitting == 0 ? 0 : Math.max(0, Math.nextDown(lengths[fitting]));
    double threshold = new BigDecimal(below).round(TWO_DIGITS_DOWN).doubleValue();
    long within = Arrays.stream(lengths).filter(length -> length <= threshold).count();
    return new ThresholdChoice(datasetId, threshold, (double) within / lengths.length);
  }

  private static double[] randomLengths(Space space) {
    int size = space.size();
    if (size < 2 || !(space instanceof PointCloud || space instanceof DistanceMatrix)) {
      return new double[0];
    }
    int width = space instanceof PointCloud cloud ? cloud.dimension() : 1;
    double[] lengths = new double[(int) Math.min(MAX_PAIRS, MAX_COORDINATES / width + 1)];
    Random random = new Random(size);
    for (int pair = 0; pair < lengths.length; pair++) {
      int first = random.nextInt(size);
      int second = (first + 1 + random.nextInt(size - 1)) % size;
      lengths[pair] =
          space instanceof PointCloud cloud
              ? cloud.distance(first, second)
              : ((DistanceMatrix) space).distance(first, second);
    }
    return lengths;
  }
}
