package org.redzed.spark.compute;

import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.redzed.dataset.CheckedDataset;
import org.redzed.dataset.DiagramHeader;
import org.redzed.spark.input.frame.OrderRange;

/** The stored diagrams of one dataset. Each that the input still stands for is claimed once. */
final class StoredDiagrams {
  /** How a diagram of the input compares with what is stored under its key. */
  enum Verdict {
    NEW,
    CHANGED,
    LIMIT_RAISED,
    UNCHANGED,
    UNCHANGED_FAILURE,
    /** It is left as it is stored, since it had rows then that are absent now. */
    FULLER,
    /** It differs, but is left as it is stored, since rows of it may be unseen. */
    HELD
  }

  // Files that were restored by hand can hold a key twice. Computing it again leaves one.
  private static final long TWICE = -1;

  private final List<StoredKeys> blocks = new ArrayList<>();
  // From a key to its block's index, in the high half, and its index in that block.
  private final Long2LongMap unclaimed = new Long2LongOpenHashMap(1);

  void add(StoredKeys block) {
    for (int diagram = 0; diagram < block.keys.length; diagram++) {
      long key = block.keys[diagram];
      unclaimed.put(key, unclaimed.containsKey(key) ? TWICE : (long) blocks.size() << 32 | diagram);
    }
    blocks.add(block);
  }

  boolean isEmpty() {
    return unclaimed.isEmpty();
  }

  /** Whether more is stored than the row of a dataset that failed as a whole. */
  boolean hasDiagrams() {
    return blocks.stream().anyMatch(block -> block.range != null);
  }

  boolean allRanges(Predicate<OrderRange> test) {
    return blocks.stream().map(block -> block.range).filter(Objects::nonNull).allMatch(test);
  }

  /** Whether a diagram is stored under this key, and not just a failed dataset's row. */
  boolean hasDiagram(DiagramHeader header) {
    long key = StoredKeys.key(header.windowIndex(), header.sampleIndex());
    return unclaimed.containsKey(key) && !isWholeFailure(key);
  }

  /** A diagram that may lack rows does not replace one that had more. */
  Verdict claim(DiagramHeader header, boolean mayLackRows) {
    long key = StoredKeys.key(header.windowIndex(), header.sampleIndex());
    if (!unclaimed.containsKey(key)) {
      return Verdict.NEW;
    }
    long place = unclaimed.remove(key);
    if (place == TWICE) {
      return Verdict.CHANGED;
    }
    StoredKeys block = blocks.get((int) (place >> 32));
    int diagram = (int) place;
    if (mayLackRows && !block.failed[diagram] && block.hadMoreRows(diagram, header.inputHash())) {
      return Verdict.FULLER;
    } else if (!block.hasHash(diagram, header.inputHash())) {
      return Verdict.CHANGED;
    } else if (block.limitRaised[diagram]) {
      return Verdict.LIMIT_RAISED;
    }
    return block.failed[diagram] ? Verdict.UNCHANGED_FAILURE : Verdict.UNCHANGED;
  }

  /** Those of the windows that pass a test, and those of a dataset that failed as a whole. */
  long[] unclaimedKeys(IntPredicate windowGoes) {
    return unclaimed
        .keySet()
        .longStream()
        .filter(key -> windowGoes.test(StoredKeys.windowIndex(key)) || isWholeFailure(key))
        .sorted()
        .toArray();
  }

  private boolean isWholeFailure(long key) {
    long place = unclaimed.get(key);
    return StoredKeys.sampleIndex(key) == CheckedDataset.APART
        || (place != TWICE && blocks.get((int) (place >> 32)).wholeFailure[(int) place]);
  }
}
