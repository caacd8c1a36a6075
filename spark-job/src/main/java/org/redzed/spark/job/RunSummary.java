package org.redzed.spark.job;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.rows.Status;
import org.redzed.spark.compute.Census;
import org.redzed.spark.compute.Tally;

/**
 * What a run did, or a dry run found.
 *
 * @param runId null for a dry run, like the totals
 * @param counts the diagrams that it stored, by status
 */
@Internal
public record RunSummary(
    @Nullable String runId,
    Census census,
    long filesRead,
    long filesSkipped,
    Map<String, Long> counts,
    Tally.@Nullable Totals totals,
    List<String> warnings,
    Duration elapsed) {

  public long computed() {
    return counts.values().stream().mapToLong(Long::longValue).sum();
  }

  public long failed() {
    return computed() - counts.getOrDefault(Status.OK.label(), 0L);
  }

  double engineSeconds() {
    return totals == null ? 0 : totals.seconds();
  }

  /** The messages of a few. */
  List<String> failures() {
    return totals == null ? census.refusals() : totals.failures();
  }
}
