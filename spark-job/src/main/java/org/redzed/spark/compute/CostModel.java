package org.redzed.spark.compute;

import java.util.EnumMap;
import java.util.Map;
import org.redzed.dataset.CheckedDataset;
import org.redzed.dataset.Filtrations;
import org.redzed.filtration.Cost;
import org.redzed.filtration.Filtration;
import org.redzed.filtration.Workload;
import org.redzed.settings.Kind;
import org.redzed.settings.Settings;

/**
 * Guesses what a diagram costs from its size and the threshold. The shape of the data can make it
 * ten times cheaper or dearer, so the guess orders and groups the work, and never refuses any.
 */
final class CostModel {
  private static final double SECONDS_PER_DIAGRAM = 20e-6;
  private static final double SECONDS_PER_SAMPLED_COORDINATE = 1e-9;
  private static final double MAX_SECONDS = 1e6;

  private final Settings settings;
  private final ThresholdShare share;
  private final Map<Kind, Filtration> filtrations = new EnumMap<>(Kind.class);

  CostModel(Settings settings) {
    this.settings = settings;
    this.share = new ThresholdShare(settings);
  }

  Cost of(CheckedDataset dataset, int index) {
    if (dataset.fault(index) != null) {
      return new Cost(SECONDS_PER_DIAGRAM, 0);
    }
    Workload workload = dataset.workload(index, () -> share.of(dataset, index));
    Cost cost =
        filtrations
            .computeIfAbsent(dataset.kind(), kind -> Filtrations.of(settings, kind))
            .cost(workload);
    double sampling =
        settings.cutting().sample() == null
            ? 0
            : SECONDS_PER_SAMPLED_COORDINATE
                * Math.max(1, workload.dimension())
                * workload.points()
                * workload.rows();
    return new Cost(
        Math.min(MAX_SECONDS, SECONDS_PER_DIAGRAM + sampling + cost.seconds()), cost.bytes());
  }

  /** What a slice that starts with a diagram carries at the least. */
  static double windowBytes(CheckedDataset dataset, int index) {
    return (double) dataset.bytes() * dataset.rowCount(index) / Math.max(1, dataset.rowCount());
  }
}
