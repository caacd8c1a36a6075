package org.redzed.spark.compute;

import org.jspecify.annotations.Nullable;
import org.redzed.dataset.CheckedDataset;
import org.redzed.dataset.DiagramHeader;
import org.redzed.dataset.Failure.Evidence;
import org.redzed.dataset.OrderSpan;
import org.redzed.rows.Status;
import org.redzed.settings.Settings;
import org.redzed.spark.compute.StoredDiagrams.Verdict;
import org.redzed.spark.input.Tags;
import org.redzed.spark.input.frame.OrderRange;
import org.redzed.value.Numbers;

/**
 * Sets one dataset of the input against its stored diagrams, and holds the rules of an update: a
 * stored diagram goes only when its own rows are known to have changed.
 */
final class Reconciliation {
  /** What to compute: the dataset that was given, or a failure in its place. */
  final CheckedDataset dataset;

  private final StoredDiagrams stored;
  private final Removal removal;
  private final boolean keepsAll;
  private boolean held;
  private int fuller;
  private @Nullable Object firstFuller;

  Reconciliation(
      CheckedDataset given, StoredDiagrams stored, Settings settings, Tags tags, Removal removal) {
    this.stored = stored;
    this.removal = removal;
    boolean atStake = removal != Removal.ALL && stored.hasDiagrams();
    String elsewhere =
        atStake && !removal.takesAbsent() ? findElsewhere(given, settings, tags) : null;
    boolean unproven = atStake && provesNothing(given.evidence(), settings);
    keepsAll = elsewhere != null || unproven;
    dataset = elsewhere != null ? given.refused(elsewhere) : unproven ? given.failedApart() : given;
  }

  /** Asks once for each of the dataset's diagrams. */
  Verdict claim(int index) {
    // A header costs a hash of its rows, which a dataset that is not stored can do without.
    if (stored.isEmpty() && !held) {
      return Verdict.NEW;
    }
    DiagramHeader header = dataset.header(index);
    boolean guarded = removal == Removal.NONE && stored.hasDiagram(header);
    Verdict verdict = stored.claim(header, !removal.takesAbsent() && dataset.mayLackRows(index));
    if (verdict == Verdict.FULLER && fuller++ == 0) {
      firstFuller = header.windowStart();
    }
    held |= guarded && verdict == Verdict.CHANGED;
    // The windows after one that differs may be shifted by the unseen rows.
    return held && (verdict == Verdict.CHANGED || verdict == Verdict.NEW) ? Verdict.HELD : verdict;
  }

  /** Whether a diagram is the row of a failure that keeps rows from being used. */
  boolean blocks(int index) {
    return dataset.isApart(index)
        || (dataset.status() == Status.INVALID && dataset.evidence() == Evidence.NONE);
  }

  /** Whether the unseen rows of some file have kept a stored diagram as it is. */
  boolean isHeld() {
    return held
        || (removal == Removal.NONE
            && stored.unclaimedKeys(this::goes).length > staleKeys().length);
  }

  /** Tells of the diagrams that were kept because rows of them are absent; null if none were. */
  @Nullable String warning() {
    return fuller == 0
        ? null
        : ("%s: kept %s, from %s on, as stored, since the input lacks rows that they had; give those rows"
                + " too, or pass --prune with the whole input if they were deleted")
            .formatted(dataset.id(), Numbers.count(fuller, "diagram"), firstFuller);
  }

  /** The keys to remove, once every diagram has been claimed. An old failure's row always goes. */
  long[] staleKeys() {
    return stored.unclaimedKeys(window -> removal != Removal.NONE && goes(window));
  }

  private boolean goes(int window) {
    return !keepsAll && (removal.takesAbsent() || dataset.supersedes(window));
  }

  /** Without windows or an order, the rows are the whole dataset, and a bad one is part of it. */
  private static boolean provesNothing(@Nullable Evidence evidence, Settings settings) {
    boolean mayBePart = settings.hasWindows() || settings.layout().order() != null;
    return evidence == Evidence.NONE || (evidence == Evidence.BAD_ROW && mayBePart);
  }

  /** Rows from another stretch of a series are not its new version. Null if these may be. */
  private @Nullable String findElsewhere(CheckedDataset given, Settings settings, Tags tags) {
    OrderSpan span = given.span();
    if (span == null || settings.cutting().timing().window() != null) {
      return null;
    }
    OrderRange range = OrderRange.of(tags.order(span.first()), tags.order(span.last()));
    boolean after = stored.allRanges(range::isAfter);
    if (!after && !stored.allRanges(each -> each.isAfter(range))) {
      return null;
    }
    return ("%s: its order values, %s, all lie %s those of its stored diagrams, which were kept;"
            + " give the whole series, or cut it into windows by time (--window 1h, or --window-by"
            + " value), or pass --prune to replace them")
        .formatted(given.id(), range.description, after ? "after" : "before");
  }
}
