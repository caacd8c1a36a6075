package org.redzed.spark.compute;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Iterator;
import java.util.function.Consumer;
import org.apache.spark.TaskContext;
import org.jspecify.annotations.Nullable;
import org.redzed.RedZeD;
import org.redzed.dataset.CheckedDataset;
import org.redzed.dataset.Failure;
import org.redzed.dataset.Gatherer;
import org.redzed.filtration.Cost;
import org.redzed.rows.Fragment;
import org.redzed.settings.Settings;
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
  private final Removal removal;
  private final CostModel costs;
  private final Census census = new Census();
  private final Bands bands = new Bands();
  private final IntArrayList chosen = new IntArrayList();

  private @Nullable Reconciliation current;
  private int nextDiagram;
  private double chosenSeconds;
  private boolean hasWork;

  /** Both iterators must ascend by dataset id. */
  Planner(
      Iterator<Tuple2<String, @Nullable Fragment>> fragments,
      Iterator<Tuple2<String, StoredKeys>> blocks,
      Settings settings,
      Limits limits,
      Tags tags,
      Removal removal) {
    this.fragments = new Sorted<>(fragments);
    this.blocks = new Sorted<>(blocks);
    this.settings = settings;
    this.tags = tags;
    this.removal = removal;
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
    String id = earlier(fragments.key(), blocks.key());
    if (id == null) {
      emit(new PlanEntry.End(census, bands));
      return false;
    }
    begin(id);
    return true;
  }

  private void begin(String id) {
    StoredDiagrams stored = new StoredDiagrams();
    blocks.drain(id, stored::add);
    boolean named = id.equals(fragments.key());
    CheckedDataset given = gather(id);
    nextDiagram = 0;
    hasWork = false;
    if (given != null) {
      census.datasets++;
      census.bytes += given.bytes();
      census.unseen += given.evidence() == Failure.Evidence.NONE ? 1 : 0;
      current = new Reconciliation(given, stored, settings, tags, removal);
    } else if (removal != Removal.PROVEN || named) {
      // A file that is named, and is no dataset, has been repaired: its failure's row goes.
      boolean absent = removal == Removal.EXPIRED && (!named || stored.hasDiagrams());
      remove(id, stored.unclaimedKeys(window -> removal != Removal.PROVEN), absent);
    }
  }

  private @Nullable CheckedDataset gather(String id) {
    Gatherer gatherer = null;
    while (id.equals(fragments.key())) {
      Fragment fragment = fragments.next();
      if (fragment != null) {
        gatherer = gatherer != null ? gatherer : new Gatherer(id, settings, census.memoryLimit);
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
      if (needsComputing(plan.claim(index))) {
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
      remove(whole.id(), plan.staleKeys(), false);
      current = null;
    }
  }

  private boolean needsComputing(StoredDiagrams.Verdict verdict) {
    switch (verdict) {
      case NEW -> census.fresh++;
      case CHANGED -> census.changed++;
      case LIMIT_RAISED -> census.retried++;
      case UNCHANGED, UNCHANGED_FAILURE -> {
        census.unchanged++;
        census.unchangedFailures += verdict == StoredDiagrams.Verdict.UNCHANGED ? 0 : 1;
        return false;
      }
    }
    return true;
  }

  private void remove(String id, long[] keys, boolean absent) {
    if (keys.length > 0) {
      census.stale += absent ? 0 : keys.length;
      census.absent += absent ? keys.length : 0;
      emit(new PlanEntry.Stale(id, keys, absent));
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
