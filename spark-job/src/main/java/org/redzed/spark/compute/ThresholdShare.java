package org.redzed.spark.compute;

import java.util.Random;
import org.redzed.core.InvalidInputException;
import org.redzed.core.Options;
import org.redzed.dataset.Calculator;
import org.redzed.dataset.CheckedDataset;
import org.redzed.dataset.SampledSpace;
import org.redzed.settings.Settings;
import org.redzed.space.PointCloud;

/** Estimates, from random pairs, what part of a large cloud's edges the threshold lets in. */
final class ThresholdShare {
  // Below this, all the pairs together take little memory and time.
  private static final int MIN_POINTS = 2000;
  // An embedding is copied to be measured, outside any budget.
  private static final long MAX_COORDINATES = 1 << 22;
  private static final int PAIRS_PER_POINT = 2;

  private final Settings settings;
  private final Calculator calculator;

  ThresholdShare(Settings settings) {
    this.settings = settings;
    calculator = new Calculator(settings, Long.MAX_VALUE, Options.NO_TIME_LIMIT, () -> false);
  }

  /** The same for the same input, and 1 where it does not look. */
  double of(CheckedDataset dataset, int index) {
    double threshold = settings.options().threshold();
    long points = dataset.pointCount(index);
    if (threshold == Double.POSITIVE_INFINITY
        || settings.cutting().sample() != null
        || points < MIN_POINTS
        || dataset.dimension() == 0
        || points * dataset.dimension() > MAX_COORDINATES) {
      return 1;
    }
    try {
      SampledSpace cut = calculator.cut(dataset, index);
      return cut != null && cut.space() instanceof PointCloud cloud ? within(cloud, threshold) : 1;
    } catch (InvalidInputException reportedWhenComputed) {
      return 1;
    }
  }

  private static double within(PointCloud cloud, double threshold) {
    Random random = new Random(cloud.size());
    int pairs = PAIRS_PER_POINT * cloud.size();
    int near = 1;
    for (int pair = 0; pair < pairs; pair++) {
      double length = cloud.distance(random.nextInt(cloud.size()), random.nextInt(cloud.size()));
      near += length <= threshold ? 1 : 0;
    }
    return Math.min(1, (double) near / pairs);
  }
}
