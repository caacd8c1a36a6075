package org.redzed.spark.job;

import java.time.Duration;
import java.util.Map;
import org.redzed.core.Internal;
import org.redzed.rows.Status;
import org.redzed.spark.compute.Census;
import org.redzed.spark.compute.Tally;

/**
 * What a run did.
 *
 * @param counts the diagrams that it stored, by status
 */
@Internal
public record RunSummary(
    Census census, Map<String, Long> counts, Tally.Totals totals, Duration elapsed) {

  public long computed() {
    return counts.values().stream().mapToLong(Long::longValue).sum();
  }

  public long failed() {
    return computed() - counts.getOrDefault(Status.OK.label(), 0L);
  }
}
