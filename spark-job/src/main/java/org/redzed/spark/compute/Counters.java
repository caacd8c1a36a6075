package org.redzed.spark.compute;

import java.io.Serializable;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.apache.spark.SparkContext;
import org.apache.spark.util.LongAccumulator;
import org.redzed.dataset.Outcome;
import org.redzed.rows.Status;

/** The named counters that Spark's UI shows for each stage and task. */
final class Counters implements Serializable {
  private static final long serialVersionUID = 1;

  private final Map<Status, LongAccumulator> diagrams = new EnumMap<>(Status.class);
  private final LongAccumulator bars;
  private final LongAccumulator engineMicros;

  Counters(SparkContext context) {
    for (Status status : Status.values()) {
      diagrams.computeIfAbsent(
          status.shown(), shown -> context.longAccumulator("redzed: diagrams " + shown.label()));
    }
    bars = context.longAccumulator("redzed: bars");
    engineMicros = context.longAccumulator("redzed: engine microseconds");
  }

  void add(Outcome outcome) {
    Objects.requireNonNull(diagrams.get(outcome.status())).add(1);
    bars.add(outcome.bars() == null ? 0 : outcome.bars().size());
    engineMicros.add(Math.round(outcome.seconds() * 1e6));
  }
}
