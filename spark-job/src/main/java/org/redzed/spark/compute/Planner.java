package org.redzed.spark.compute;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Iterator;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apache.spark.TaskContext;
import org.jspecify.annotations.Nullable;
import org.redzed.RedZeD;
import org.redzed.dataset.CheckedDataset;
import org.redzed.dataset.Gatherer;
import org.redzed.filtration.Cost;
import org.redzed.rows.Fragment;
import org.redzed.rows.Status;
import org.redzed.settings.Settings;
import org.redzed.spark.input.DatasetKeys;
import org.redzed.spark.input.Tags;
import org.redzed.spark.runtime.Limits;
import org.redzed.spark.runtime.StepIterator;
import scala.Tuple2;

/**
 * One planning task. It walks fragments and stored keys side by side, one dataset in memory at a
 * time. The same input gives the same entries in the same order, as {@link Placement} needs.
 */
final class Planner extends StepIterator<PlanEntry> {
  private static final double SLICE_SECONDS = 0.02;
  // A slice copies its rows, and the samples of one cloud all need the same ones.
  private static final double SLICE_SECONDS_PER_BYTE = 1e-7;
  private static final int DIAGRAMS_PER_STEP = 4096;

  private final Sorted<@Nullable Fragment> fragments;
  private final Sorted<StoredKeys> blocks;
  private final Settings settings;
  private final Tags tags;
  private final DatasetKeys keys;
  private final Removal removal;
  private final Set<String> deletedFiles;
  private final CostModel costs;
  private final Census census = new Census();
  private final Bands bands = new Bands();
  private final IntArrayList chosen = new IntArrayList();

  private @Nullable Reconciliation current;
  private int nextDiagram;
  private double chosenSeconds;
  private boolean hasWork;

  /** Both iterators must ascend by {@link DatasetKeys#key}. */
  Planner(
      Iterator<Tuple2<String, @Nullable Fragment>> fragments,
      Iterator<Tuple2<String, StoredKeys>> blocks,
      Settings settings,
      Limits limits,
      Tags tags,
      Removal removal,
      Set<String> deletedFiles) {
    this.fragments = new Sorted<>(fragments);
    this.blocks = new Sorted<>(blocks);
    this.settings = settings;
    this.tags = tags;
    this.keys = DatasetKeys.of(tags, settings);
    this.removal = removal;
    this.deletedFiles = deletedFiles;
    this.costs = new CostModel(settings);
    census.memoryLimit = limits.memory();
    census.taskShare = limits.taskShare();
    census.kernels.add(RedZeD.kernel());
  }

  @Override
  protected boolean step() {
    TaskContext.get().killTaskIfInterrupted();
    if (current != null) {
      sliceSome(current);
      return true;
    }
    String key = earlier(fragments.key(), blocks.key());
    if (key == null) {
      emit(new PlanEntry.End(census, bands));
      return false;
    }
    begin(key);
    return true;
  }

  private void begin(String key) {
    // Release 1.0.0 could store one dataset under several spellings of its id.
    NavigableMap<String, StoredDiagrams> byId = new TreeMap<>();
    blocks.drain(
        key,
        block ->
            byId.computeIfAbsent(
                    Objects.requireNonNullElse(block.datasetId, key), id -> new StoredDiagrams())
                .add(block));
    boolean named = key.equals(fragments.key()) || isDeletedFile(byId);
    census.strangers += named ? 0 : 1;
    CheckedDataset given = gather(key, byId.navigableKeySet());
    nextDiagram = 0;
    hasWork = false;
    if (given != null) {
      census.noteDataset(given);
      StoredDiagrams stored =
          Objects.requireNonNullElseGet(byId.remove(given.id()), StoredDiagrams::new);
      current = new Reconciliation(given, stored, settings, tags, removal);
      if (given.status() == Status.OK && removal != Removal.NONE) {
        byId.forEach((twin, doubled) -> remove(twin, doubled.unclaimedKeys(window -> true), false));
      }
    } else if (removal.takesAbsent() || named) {
      // A file that is named, and is no dataset, was repaired or deleted: its failure's row goes.
      byId.forEach(
          (id, stored) ->
              remove(
                  id,
                  stored.unclaimedKeys(window -> removal.takesAbsent()),
                  removal == Removal.EXPIRED && (!named || stored.hasDiagrams())));
    }
  }

  private boolean isDeletedFile(NavigableMap<String, StoredDiagrams> byId) {
    return byId.size() == 1
        && deletedFiles.contains(byId.firstKey())
        && !byId.firstEntry().getValue().hasDiagrams();
  }

  /** A dataset keeps the id under which it is stored, however its column now spells it. */
  private @Nullable CheckedDataset gather(String key, NavigableSet<String> storedIds) {
    Gatherer gatherer = null;
    while (key.equals(fragments.key())) {
      Fragment fragment = fragments.next();
      if (fragment != null) {
        if (gatherer == null) {
          String id = keys.newId(fragment.datasetId());
          boolean fits = storedIds.isEmpty() || storedIds.contains(id);
          gatherer = new Gatherer(fits ? id : storedIds.first(), settings, census.memoryLimit);
        }
        gatherer.add(fragment);
      }
    }
    return gatherer == null ? null : gatherer.finish();
  }

  /** Stops at the end of a slice, so that the slices of a long series never pile up. */
  private void sliceSome(Reconciliation plan) {
    CheckedDataset whole = plan.dataset;
    double bytes = whole.diagramCount() == 0 ? 0 : CostModel.windowBytes(whole, nextDiagram);
    double full = Math.max(SLICE_SECONDS, SLICE_SECONDS_PER_BYTE * bytes);
    int stop = (int) Math.min(whole.diagramCount(), (long) nextDiagram + DIAGRAMS_PER_STEP);
    while (nextDiagram < stop && chosenSeconds < full) {
      int index = nextDiagram++;
      StoredDiagrams.Verdict verdict = plan.claim(index);
      if (plan.blocks(index)) {
        census.blocking++;
        census.blocked += verdict == StoredDiagrams.Verdict.UNCHANGED_FAILURE ? 1 : 0;
      }
      if (needsComputing(verdict)) {
        chosen.add(index);
        Cost cost = costs.of(whole, index);
        chosenSeconds += cost.seconds();
        census.noteSize(whole.id(), whole.pointCount(index), cost.bytes());
      }
    }
    boolean last = nextDiagram == whole.diagramCount();
    if (!chosen.isEmpty() && (last || chosenSeconds >= full)) {
      emit(new PlanEntry.Slice(whole.slice(chosen.toIntArray()), chosenSeconds));
      bands.add(chosenSeconds);
      census.estimatedSeconds += chosenSeconds;
      chosen.clear();
      chosenSeconds = 0;
      hasWork = true;
    }
    if (last) {
      if (hasWork || whole.diagramCount() == 0) {
        census.noteMessages(whole);
      }
      String warning = plan.warning();
      if (warning != null) {
        census.noteWarning(warning);
      }
      if (plan.isHeld()) {
        census.held.add(whole.id());
      }
      remove(whole.id(), plan.staleKeys(), false);
      current = null;
    }
  }

  private boolean needsComputing(StoredDiagrams.Verdict verdict) {
    switch (verdict) {
      case NEW -> census.fresh++;
      case CHANGED -> census.changed++;
      case LIMIT_RAISED -> census.retried++;
      case HELD -> {
        return false;
      }
      case UNCHANGED, FULLER, UNCHANGED_FAILURE -> {
        census.unchanged++;
        census.unchangedFailures += verdict == StoredDiagrams.Verdict.UNCHANGED_FAILURE ? 1 : 0;
        return false;
      }
    }
    return true;
  }

  private void remove(String id, long[] stale, boolean absent) {
    if (stale.length > 0) {
      census.noteRemoval(id, stale, absent);
      emit(new PlanEntry.Stale(id, stale, absent));
    }
  }

  private static @Nullable String earlier(@Nullable String a, @Nullable String b) {
    return a == null || (b != null && b.compareTo(a) < 0) ? b : a;
  }

  /** Pairs that ascend by key, with a look at the next key. */
  private static final class Sorted<V extends @Nullable Object> {
    private final Iterator<Tuple2<String, V>> pairs;
    private @Nullable Tuple2<String, V> head;

    Sorted(Iterator<Tuple2<String, V>> pairs) {
      this.pairs = pairs;
    }

    /** Null at the end. */
    @Nullable String key() {
      if (head == null && pairs.hasNext()) {
        head = pairs.next();
      }
      return head == null ? null : head._1();
    }

    V next() {
      Tuple2<String, V> pair = head != null ? head : pairs.next();
      head = null;
      return pair._2();
    }

    void drain(String key, Consumer<V> action) {
      while (key.equals(key())) {
        action.accept(next());
      }
    }
  }
}
