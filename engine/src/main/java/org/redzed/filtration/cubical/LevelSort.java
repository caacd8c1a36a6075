package org.redzed.filtration.cubical;

import java.util.Arrays;
import org.redzed.core.Workspace;

/**
 * A stable sort of items by their levels. It scales the levels to a few more bits than the items
 * need, sorts those by radix, and repeats that for the items that still tie.
 */
final class LevelSort {
  private static final int MAX_INSERTED = 24;
  private static final int MAX_DIGIT_BITS = 11;
  private static final int SPARE_BITS = 4;
  private static final int MAX_KEY_BITS = 31;

  private final Workspace workspace;
  private final int[] counts;
  // An item's scaled level in the high half, and the item in the low half.
  private long[] keyed;
  private long[] spare;

  private LevelSort(Workspace workspace) {
    this.workspace = workspace;
    counts = workspace.ints(1 << MAX_DIGIT_BITS);
    keyed = workspace.longs(0);
    spare = workspace.longs(0);
  }

  /** The numbers below the count, by ascending level. */
  static int[] order(double[] levels, int count, Workspace workspace) {
    int[] items = workspace.ints(count);
    for (int i = 0; i < count; i++) {
      items[i] = i;
    }
    LevelSort sort = new LevelSort(workspace);
    sort.sort(items, 0, count, levels, true);
    sort.free();
    return items;
  }

  private void free() {
    workspace.free(counts);
    workspace.free(keyed);
    workspace.free(spare);
  }

  private void sort(int[] items, int from, int to, double[] levels, boolean linear) {
    if (to - from <= MAX_INSERTED) {
      insert(items, from, to, levels);
      return;
    }
    if (isSorted(items, from, to, levels)) {
      return;
    }
    keyed = workspace.grow(keyed, to);
    spare = workspace.grow(spare, to);
    int wanted = 32 - Integer.numberOfLeadingZeros(to - from) + SPARE_BITS;
    int passes = (wanted + MAX_DIGIT_BITS - 1) / MAX_DIGIT_BITS;
    int digitBits = Math.min(MAX_KEY_BITS / passes, (wanted + passes - 1) / passes + passes / 3);
    if (linear) {
      scaleLevels(items, from, to, levels, passes * digitBits);
    } else {
      scaleBits(items, from, to, levels, passes * digitBits);
    }
    for (int pass = 0; pass < passes; pass += 2) {
      distribute(keyed, spare, from, to, 32 + pass * digitBits, digitBits);
      if (pass + 1 < passes) {
        distribute(spare, keyed, from, to, 32 + (pass + 1) * digitBits, digitBits);
      }
    }
    sortTies(passes % 2 == 0 ? keyed : spare, items, from, to, levels);
  }

  private void sortTies(long[] sorted, int[] items, int from, int to, double[] levels) {
    for (int i = from; i < to; i++) {
      items[i] = (int) sorted[i];
    }
    for (int i = from + 1; i < to; i++) {
      long key = sorted[i] >> 32;
      if (key == sorted[i - 1] >> 32) {
        int start = i - 1;
        while (i < to && sorted[i] >> 32 == key) {
          i++;
        }
        sort(items, start, i, levels, false);
      }
    }
  }

  // Even steps suit most images. Absent pixels would stretch them, so they go to the ends.
  private void scaleLevels(int[] items, int from, int to, double[] levels, int bits) {
    double low = Torus.ABSENT;
    double high = -Torus.ABSENT;
    for (int i = from; i < to; i++) {
      double level = levels[items[i]];
      if (level < low && level > -Torus.ABSENT) {
        low = level;
      }
      if (level > high && level < Torus.ABSENT) {
        high = level;
      }
    }
    int top = (int) ((1L << bits) - 1);
    double scale = (top - 2) / (high - low);
    if (!(scale > 0 && scale < Double.POSITIVE_INFINITY)) {
      scaleBits(items, from, to, levels, bits);
      return;
    }
    for (int i = from; i < to; i++) {
      int key = (int) ((levels[items[i]] - low) * scale + 1);
      keyed[i] = (long) Math.max(0, Math.min(top, key)) << 32 | items[i];
    }
  }

  // Each round of this settles some of the 64 bits, whatever the levels are.
  private void scaleBits(int[] items, int from, int to, double[] levels, int bits) {
    long low = Long.MAX_VALUE;
    long high = Long.MIN_VALUE;
    for (int i = from; i < to; i++) {
      long raw = Double.doubleToRawLongBits(levels[items[i]]);
      long ordered = raw ^ (raw >> 63 >>> 1);
      keyed[i] = ordered;
      low = Math.min(low, ordered);
      high = Math.max(high, ordered);
    }
    int shift = Math.max(0, 64 - Long.numberOfLeadingZeros(high - low) - bits);
    for (int i = from; i < to; i++) {
      keyed[i] = (keyed[i] - low) >>> shift << 32 | items[i];
    }
  }

  private void distribute(long[] source, long[] target, int from, int to, int shift, int bits) {
    int mask = (1 << bits) - 1;
    Arrays.fill(counts, 0, mask + 1, 0);
    for (int i = from; i < to; i++) {
      counts[(int) (source[i] >>> shift) & mask]++;
    }
    for (int digit = 0, start = from; digit <= mask; digit++) {
      int count = counts[digit];
      counts[digit] = start;
      start += count;
    }
    for (int i = from; i < to; i++) {
      target[counts[(int) (source[i] >>> shift) & mask]++] = source[i];
    }
    workspace.budget().work(to - from);
  }

  private static boolean isSorted(int[] items, int from, int to, double[] levels) {
    for (int i = from + 1; i < to; i++) {
      if (levels[items[i]] < levels[items[i - 1]]) {
        return false;
      }
    }
    return true;
  }

  private static void insert(int[] items, int from, int to, double[] levels) {
    for (int i = from + 1; i < to; i++) {
      int item = items[i];
      double level = levels[item];
      int at = i;
      for (; at > from && levels[items[at - 1]] > level; at--) {
        items[at] = items[at - 1];
      }
      items[at] = item;
    }
  }
}
