package org.redzed.spark.compute;

import org.redzed.dataset.CheckedDataset;
import org.redzed.rows.Status;
import org.redzed.settings.Cutting;
import org.redzed.settings.Kind;
import org.redzed.settings.Settings;

/**
 * Guesses what a diagram costs from its size and the threshold. The shape of the data can make it
 * ten times cheaper or dearer, so the guess orders and groups the work, and never refuses any.
 */
final class CostModel {
  private static final double SECONDS_PER_DIAGRAM = 20e-6;
  private static final double SECONDS_PER_POINT = 1e-6;
  private static final double SECONDS_PER_COORDINATE = 0.5e-9;
  private static final double SECONDS_PER_EDGE = 50e-9;
  private static final double SECONDS_PER_LISTED_ROW = 300e-9;
  private static final double BYTES_PER_POINT = 200;
  private static final double BYTES_PER_EDGE = 40;
  // Up to this many neighbours, a further dimension adds about as much as the first.
  private static final double SMALL_DEGREE = 100;
  private static final double MAX_SECONDS = 1e6;

  private final Cutting cutting;
  private final int maxDimension;
  private final ThresholdShare share;

  /**
   * What a diagram may take.
   *
   * @param seconds on one core
   * @param bytes with every edge within the threshold: an H1 that ends early needs less
   */
  record Cost(double seconds, long bytes) {}

  CostModel(Settings settings) {
    this.cutting = settings.cutting();
    this.maxDimension = settings.options().maxDimension();
    this.share = new ThresholdShare(settings);
  }

  Cost of(CheckedDataset dataset, int index) {
    if (dataset.status() != Status.OK) {
      return new Cost(SECONDS_PER_DIAGRAM, 0);
    }
    double points = dataset.pointCount(index);
    double edges = edges(dataset, points) * share.of(dataset, index);
    double held = maxDimension == 0 && !isListed(dataset) ? 0 : edges;
    return new Cost(
        seconds(dataset, points, edges), (long) (BYTES_PER_POINT * points + BYTES_PER_EDGE * held));
  }

  private double seconds(CheckedDataset dataset, double points, double edges) {
    double coordinates = Math.max(1, dataset.dimension());
    double seconds = SECONDS_PER_DIAGRAM + SECONDS_PER_POINT * points;
    if (cutting.sample() != null) {
      seconds += 2 * SECONDS_PER_COORDINATE * coordinates * points * windowRows(dataset);
    }
    seconds +=
        edges * (isListed(dataset) ? SECONDS_PER_LISTED_ROW : SECONDS_PER_COORDINATE * coordinates);
    seconds += edges * SECONDS_PER_EDGE * depth(edges, points);
    return Math.min(seconds, MAX_SECONDS);
  }

  /** What a slice of the dataset carries at the least. */
  double windowBytes(CheckedDataset dataset) {
    return dataset.bytes() * windowRows(dataset) / Math.max(1, dataset.rowCount());
  }

  /** The work on an edge, as a multiple of that in H1. */
  private double depth(double edges, double points) {
    double degree = 2 * edges / Math.max(1, points);
    double dimensions = Math.min(maxDimension, Math.ceil(degree / 2));
    return dimensions * Math.pow(Math.max(1, degree / SMALL_DEGREE), (dimensions - 1) / 2);
  }

  private double windowRows(CheckedDataset dataset) {
    Integer window = cutting.window();
    return window == null ? dataset.rowCount() : window;
  }

  private double edges(CheckedDataset dataset, double points) {
    double pairs = points * points / 2;
    return dataset.kind() == Kind.SPARSE
        ? Math.min(pairs, windowRows(dataset))
        : dataset.kind() == Kind.COMPLEX ? dataset.rowCount() : pairs;
  }

  private static boolean isListed(CheckedDataset dataset) {
    return dataset.kind() == Kind.SPARSE || dataset.kind() == Kind.COMPLEX;
  }
}
