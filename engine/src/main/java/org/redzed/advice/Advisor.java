package org.redzed.advice;

import java.time.Duration;
import java.util.Arrays;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;
import org.redzed.content.Coordinates;
import org.redzed.core.Internal;
import org.redzed.core.InvalidInputException;
import org.redzed.core.Options;
import org.redzed.dataset.Calculator;
import org.redzed.dataset.CheckedDataset;
import org.redzed.dataset.Filtrations;
import org.redzed.dataset.SampledSpace;
import org.redzed.filtration.Cost;
import org.redzed.filtration.Filtration;
import org.redzed.settings.Kind;
import org.redzed.settings.Settings;

/** Looks at datasets as they pass, and gives {@link Advice} from a few series and the largest. */
@Internal
public final class Advisor {
  private static final int SERIES_TO_TRY = 3;
  // The shape of the data can make a diagram larger than its estimate.
  private static final int MARGIN = 2;
  private static final double SECONDS_WITHOUT_A_LIMIT = 60;

  private final Settings settings;
  private final long memoryLimit;
  private final double seconds;
  private final Advice advice;
  private int seriesTried;
  private String lastTried = "";
  private @Nullable CheckedDataset largest;
  private int largestIndex;

  /** The limits are those of a diagram. */
  public Advisor(Settings settings, long memoryLimit, Duration timeLimit) {
    this.settings = settings;
    this.memoryLimit = memoryLimit;
    this.seconds =
        timeLimit.equals(Options.NO_TIME_LIMIT)
            ? SECONDS_WITHOUT_A_LIMIT
            : timeLimit.toNanos() / 1e9;
    this.advice = new Advice(memoryLimit, seconds);
  }

  /** Takes a dataset or a slice of one. The slices of a dataset come one after another. */
  public void look(CheckedDataset dataset) {
    for (int index = 0; index < dataset.diagramCount(); index++) {
      if (dataset.pointCount(index) > (largest == null ? 1 : largest.pointCount(largestIndex))
          && dataset.fault(index) == null) {
        largest = dataset;
        largestIndex = index;
      }
    }
    if (seriesTried < SERIES_TO_TRY && !dataset.id().equals(lastTried) && isEmbedded(dataset)) {
      seriesTried++;
      lastTried = dataset.id();
      DelayChoice choice = DelayChoice.of(longestStretch((Coordinates) dataset.rows()));
      if (choice != null) {
        advice.add(choice);
      }
    }
  }

  /** Ends the looking. */
  public Advice finish() {
    ThresholdChoice choice = largest == null ? null : chooseThreshold(largest, largestIndex);
    if (choice != null) {
      advice.add(choice);
    }
    return advice;
  }

  private boolean isEmbedded(CheckedDataset dataset) {
    return dataset.kind() == Kind.SERIES
        && !settings.filtration().usesLevelSets()
        && (((Coordinates) dataset.rows()).width() == 1 || settings.cutting().embeds());
  }

  /** The first column's longest run of values without a gap. */
  private static double[] longestStretch(Coordinates rows) {
    int best = 0;
    int bestEnd = 0;
    for (int row = 0, run = 0; row < rows.rowCount() && best < DelayChoice.MAX_VALUES; row++) {
      run = Double.isFinite(rows.value(row, 0)) ? run + 1 : 0;
      if (run > best) {
        best = run;
        bestEnd = row + 1;
      }
    }
    int start = bestEnd - best;
    double[] values = new double[best];
    Arrays.setAll(values, i -> rows.value(start + i, 0));
    return values;
  }

  private @Nullable ThresholdChoice chooseThreshold(CheckedDataset dataset, int index) {
    Filtration filtration = Filtrations.of(settings, dataset.kind());
    DoublePredicate affords =
        share -> {
          Cost cost = filtration.cost(dataset.workload(index, () -> share));
          return cost.bytes() <= memoryLimit / MARGIN && cost.seconds() <= seconds;
        };
    if (affords.test(1)) {
      return ThresholdChoice.unneeded(dataset.id());
    } else if (!affords.test(0)) {
      return new ThresholdChoice(dataset.id(), 0, 0);
    }
    try {
      SampledSpace cut =
          new Calculator(settings, memoryLimit, Options.NO_TIME_LIMIT, () -> false)
              .cut(dataset, index);
      return cut == null ? null : ThresholdChoice.of(dataset.id(), cut.space(), affords);
    } catch (InvalidInputException reportedWhenComputed) {
      return null;
    }
  }
}
