package org.redzed.spark.compute;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.redzed.advice.Advice;
import org.redzed.core.Internal;
import org.redzed.dataset.CheckedDataset;
import org.redzed.dataset.Failure;
import org.redzed.rows.Status;
import org.redzed.settings.Kind;
import org.redzed.spark.input.changes.Holdings;
import org.redzed.value.Numbers;

/** What planning found. Its size does not grow with the input. */
@Internal
public final class Census implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int EXAMPLES = 5;

  long datasets;
  long bytes;
  long fresh;
  long changed;
  long retried;
  long unchanged;
  long unchangedFailures;
  long stale;
  long blocked;
  // Those that are blocked once this run has stored its failures.
  long blocking;
  // Stored datasets of which the input has no row.
  long strangers;
  final Examples held = new Examples(EXAMPLES);
  private long absent;
  private long unseen;
  private long skipped;
  private long singlePoints;
  private final Examples removals = new Examples(EXAMPLES);
  private final Examples absentRemovals = new Examples(EXAMPLES);
  long refused;
  long overMemory;
  double estimatedSeconds;
  long memoryLimit = Long.MAX_VALUE;
  long taskShare = Long.MAX_VALUE;
  final Set<String> kernels = new TreeSet<>();
  @Nullable Advice advice;

  private final Examples refusals = new Examples(EXAMPLES);
  private final Examples warnings = new Examples(EXAMPLES);
  private Largest largest = new Largest("", 0, 0);

  /** The diagram to compute that needs the most memory, by estimate. */
  public record Largest(String datasetId, int points, long bytes) implements Serializable {}

  Census() {}

  public long datasets() {
    return datasets;
  }

  /** Those of the datasets' rows in memory. */
  public long bytes() {
    return bytes;
  }

  /** The diagrams that this run computes, or records a failure for. */
  public long toCompute() {
    return fresh + changed + retried;
  }

  /** Stored diagrams whose input has changed. */
  public long changed() {
    return changed;
  }

  /** Stored failures whose limit has been raised. */
  public long retried() {
    return retried;
  }

  public long unchanged() {
    return unchanged;
  }

  /** Those of the unchanged diagrams that are stored as failures. */
  public long unchangedFailures() {
    return unchangedFailures;
  }

  /** Stored diagrams that are to be removed. */
  public long stale() {
    return stale + (prunesAbsent() ? absent : 0);
  }

  /** Datasets may only seem to be gone, if the input is empty or some of it could not be seen. */
  boolean prunesAbsent() {
    return datasets + skipped > 0 && unseen == 0;
  }

  /** What goes of a few of the datasets that lose diagrams. */
  public List<String> removals() {
    return allRemovals().list();
  }

  /** The datasets that lose diagrams. */
  public long removalCount() {
    return allRemovals().count();
  }

  /** Datasets that an earlier failure still keeps from being updated, and files still unread. */
  public long blocked() {
    return blocked;
  }

  /** The ids of a few datasets whose changes wait for a file that could not be read. */
  public List<String> held() {
    return held.list();
  }

  public long heldCount() {
    return held.count();
  }

  /** Whether there are several datasets, and each is one point. */
  public boolean hasOnlySinglePoints() {
    return datasets > 1 && singlePoints == datasets && skipped == 0;
  }

  /** Counts the stored diagrams of datasets that were not read, as their files are unchanged. */
  void addSkipped(Holdings stored) {
    skipped += stored.diagrams();
    unchanged += stored.diagrams();
    unchangedFailures += stored.failures();
    blocked += stored.blocked();
    blocking += stored.blocked();
  }

  /** What is stored once the run has added its diagrams; null if the input is not all of it. */
  public @Nullable Holdings holdings(long computed, long failed) {
    return strangers > 0
        ? null
        : new Holdings(unchanged + computed, unchangedFailures + failed, blocking);
  }

  /** Datasets that could not be read or gathered. */
  public long refused() {
    return refused;
  }

  /** The messages of a few of the refused datasets. */
  public List<String> refusals() {
    return refusals.list();
  }

  /** A few of the warnings about datasets with diagrams to compute. */
  public List<String> warnings() {
    return warnings.list();
  }

  public long warningCount() {
    return warnings.count();
  }

  /** Diagrams whose estimated memory is over the limit. */
  public long overMemory() {
    return overMemory;
  }

  public Largest largest() {
    return largest;
  }

  /** On one core. */
  public double estimatedSeconds() {
    return estimatedSeconds;
  }

  /** The lowest on any executor. */
  public long memoryLimit() {
    return memoryLimit;
  }

  /** The memory that all tasks of an executor can have at once; the lowest on any. */
  public long taskShare() {
    return taskShare;
  }

  /** Those that the executors have. */
  public List<String> kernels() {
    return new ArrayList<>(kernels);
  }

  /** Settings that would suit the input. Only a dry run looks for them. */
  public List<String> suggestions() {
    return advice == null ? List.of() : advice.suggestions();
  }

  void noteDataset(CheckedDataset dataset) {
    datasets++;
    bytes += dataset.bytes();
    unseen += dataset.evidence() == Failure.Evidence.NONE ? 1 : 0;
    singlePoints += dataset.kind() == Kind.POINTS && dataset.rowCount() == 1 ? 1 : 0;
  }

  /** The keys ascend. */
  void noteRemoval(String datasetId, long[] keys, boolean isAbsent) {
    stale += isAbsent ? 0 : keys.length;
    absent += isAbsent ? keys.length : 0;
    int first = StoredKeys.windowIndex(keys[0]);
    int last = StoredKeys.windowIndex(keys[keys.length - 1]);
    String what =
        StoredKeys.sampleIndex(keys[0]) == CheckedDataset.APART && keys.length == 1
            ? "the row of an earlier failure"
            : Numbers.count(keys.length, "diagram")
                + ", window_index "
                + (first == last ? first : first + " to " + last);
    (isAbsent ? absentRemovals : removals).add(datasetId + ": " + what);
  }

  private Examples allRemovals() {
    Examples all = new Examples(EXAMPLES);
    all.addAll(removals);
    if (prunesAbsent()) {
      all.addAll(absentRemovals);
    }
    return all;
  }

  void noteSize(String datasetId, int points, long estimatedBytes) {
    if (estimatedBytes > memoryLimit) {
      overMemory++;
    }
    if (estimatedBytes > largest.bytes()) {
      largest = new Largest(datasetId, points, estimatedBytes);
    }
  }

  void noteWarning(String warning) {
    warnings.add(warning);
  }

  void noteMessages(CheckedDataset dataset) {
    dataset.warnings().forEach(warnings::add);
    if (dataset.status() != Status.OK) {
      refused++;
      refusals.add(String.valueOf(dataset.message()));
    }
  }

  void add(Census other) {
    datasets += other.datasets;
    bytes += other.bytes;
    fresh += other.fresh;
    changed += other.changed;
    retried += other.retried;
    unchanged += other.unchanged;
    unchangedFailures += other.unchangedFailures;
    stale += other.stale;
    absent += other.absent;
    unseen += other.unseen;
    blocked += other.blocked;
    blocking += other.blocking;
    strangers += other.strangers;
    singlePoints += other.singlePoints;
    held.addAll(other.held);
    removals.addAll(other.removals);
    absentRemovals.addAll(other.absentRemovals);
    refused += other.refused;
    overMemory += other.overMemory;
    estimatedSeconds += other.estimatedSeconds;
    memoryLimit = Math.min(memoryLimit, other.memoryLimit);
    taskShare = Math.min(taskShare, other.taskShare);
    kernels.addAll(other.kernels);
    if (other.advice != null) {
      advice = advice == null ? other.advice : advice.merge(other.advice);
    }
    refusals.addAll(other.refusals);
    warnings.addAll(other.warnings);
    if (other.largest.bytes() > largest.bytes()) {
      largest = other.largest;
    }
  }
}
