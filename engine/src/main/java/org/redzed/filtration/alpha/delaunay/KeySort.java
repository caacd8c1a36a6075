package org.redzed.filtration.alpha.delaunay;

import java.util.Arrays;
import org.redzed.core.Internal;
import org.redzed.core.Workspace;

/** Radix sorts of <em>entries</em>: longs with a key of 31 bits above an index of 32. */
@Internal
public final class KeySort {
  private static final int KEY_BITS = 31;
  private static final int INSERTION_BELOW = 24;
  private static final int WIDEST_DIGIT = 11;

  private KeySort() {}

  /** The indices of the first values, in ascending order of value and then of index. */
  public static int[] order(double[] values, int count, Workspace workspace) {
    long[] entries = workspace.longs(count);
    for (int i = 0; i < count; i++) {
      entries[i] = i;
    }
    sortByValue(entries, 0, count, values, workspace);
    return indices(entries, count, workspace);
  }

  /** Takes the entries' indices, and frees the entries. */
  static int[] indices(long[] entries, int count, Workspace workspace) {
    int[] order = workspace.ints(count);
    for (int i = 0; i < count; i++) {
      order[i] = (int) entries[i];
    }
    workspace.free(entries);
    return order;
  }

  /** The end of the run of equal keys that begins at a position. */
  static int endOfRun(long[] entries, int start, int to) {
    int end = start + 1;
    while (end < to && (entries[end] ^ entries[start]) >>> 32 == 0) {
      end++;
    }
    return end;
  }

  /** Sorts by keys of that many bits, and keeps the order of equal ones. */
  static void sort(long[] entries, int from, int to, int bits, Workspace workspace) {
    int count = to - from;
    int widest = Math.min(WIDEST_DIGIT, Math.max(4, bitsOf(count)));
    int passes = (bits + widest - 1) / widest;
    int digit = (bits + passes - 1) / passes;
    int mask = (1 << digit) - 1;
    int[] starts = workspace.ints(mask + 1L);
    long[] spare = workspace.longs(count);
    long[] source = entries;
    long[] target = spare;
    int sourceStart = from;
    for (int shift = 32; shift < 32 + bits; shift += digit) {
      Arrays.fill(starts, 0, mask + 1, 0);
      for (int i = sourceStart; i < sourceStart + count; i++) {
        starts[(int) (source[i] >>> shift) & mask]++;
      }
      int next = from - sourceStart;
      for (int bucket = 0; bucket <= mask; bucket++) {
        int size = starts[bucket];
        starts[bucket] = next;
        next += size;
      }
      for (int i = sourceStart; i < sourceStart + count; i++) {
        target[starts[(int) (source[i] >>> shift) & mask]++] = source[i];
      }
      long[] filled = target;
      target = source;
      source = filled;
      sourceStart = from - sourceStart;
      workspace.budget().work(count);
    }
    if (source == spare) {
      System.arraycopy(spare, 0, entries, from, count);
    }
    workspace.free(spare);
    workspace.free(starts);
  }

  static int bitsOf(long number) {
    return Long.SIZE - Long.numberOfLeadingZeros(number);
  }

  // Keys are the leading bits in which the values differ. Runs of equal keys are sorted again.
  private static void sortByValue(
      long[] entries, int from, int to, double[] values, Workspace workspace) {
    if (to - from < INSERTION_BELOW) {
      sortByInsertion(entries, from, to, values);
      return;
    }
    long least = Long.MAX_VALUE;
    long most = Long.MIN_VALUE;
    for (int i = from; i < to; i++) {
      long bits = orderedBits(values[(int) entries[i]]);
      least = Math.min(least, bits);
      most = Math.max(most, bits);
    }
    if (least == most) {
      return;
    }
    int keyBits = Math.min(KEY_BITS, 2 * bitsOf(to - from));
    int dropped = Math.max(0, bitsOf(most - least) - keyBits);
    for (int i = from; i < to; i++) {
      int index = (int) entries[i];
      entries[i] = ((orderedBits(values[index]) - least) >>> dropped) << 32 | index;
    }
    sort(entries, from, to, keyBits, workspace);
    for (int start = from; start < to; ) {
      int end = endOfRun(entries, start, to);
      if (end - start > 1) {
        sortByValue(entries, start, end, values, workspace);
      }
      start = end;
    }
  }

  private static void sortByInsertion(long[] entries, int from, int to, double[] values) {
    for (int i = from + 1; i < to; i++) {
      long entry = entries[i];
      double value = values[(int) entry];
      int place = i;
      for (; place > from && values[(int) entries[place - 1]] > value; place--) {
        entries[place] = entries[place - 1];
      }
      entries[place] = entry;
    }
  }

  private static long orderedBits(double value) {
    long bits = Double.doubleToRawLongBits(value + 0.0);
    return bits ^ ((bits >> 63) >>> 1);
  }
}
