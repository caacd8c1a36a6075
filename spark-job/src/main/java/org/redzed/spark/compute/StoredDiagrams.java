package org.redzed.spark.compute;

import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.redzed.dataset.DiagramHeader;

/** The stored diagrams of one dataset. Each that the input still stands for is claimed once. */
final class StoredDiagrams {
  /** How a piece of the input compares with what is stored under its key. */
  enum Verdict {
    NEW,
    CHANGED,
    LIMIT_RAISED,
    UNCHANGED,
    UNCHANGED_FAILURE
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

  Verdict claim(DiagramHeader piece) {
    long key = StoredKeys.key(piece.windowIndex(), piece.sampleIndex());
    if (!unclaimed.containsKey(key)) {
      return Verdict.NEW;
    }
    long place = unclaimed.remove(key);
    if (place == TWICE) {
      return Verdict.CHANGED;
    }
    StoredKeys block = blocks.get((int) (place >> 32));
    int diagram = (int) place;
    if (!block.hasHash(diagram, piece.inputHash())) {
      return Verdict.CHANGED;
    } else if (block.limitRaised[diagram]) {
      return Verdict.LIMIT_RAISED;
    }
    return block.failed[diagram] ? Verdict.UNCHANGED_FAILURE : Verdict.UNCHANGED;
  }

  /** Whether all that is stored is the one row of a dataset that failed. */
  boolean isOneFailure() {
    return unclaimed.size() == 1 && blocks.get(0).failed[0];
  }

  long[] unclaimedKeys() {
    long[] keys = unclaimed.keySet().toLongArray();
    Arrays.sort(keys);
    return keys;
  }
}
