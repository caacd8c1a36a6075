package org.redzed.filtration.rips.edges;

import java.util.Arrays;
import org.redzed.core.Internal;
import org.redzed.core.Workspace;

/** Edges with their keys, gathered in any order and then read in the filtration's. */
@Internal
public final class EdgeBuffer {
  private static final int MAX_INSERTION_SORT = 48;
  private static final int MAX_DIGIT_BITS = 11;
  // Bits of a rough key beyond those that would give each edge a value of its own.
  private static final int SPARE_BITS = 4;
  // With fewer edges, the counts of the digits would cost more than the edges do.
  private static final int MIN_EDGES_FOR_SPARE_BITS = 256;

  private final Workspace workspace;
  private double[] keys;
  private long[] edges;
  // Once sorted: a rough key in each high half, and an index into keys and edges in the low half.
  private long[] order;
  private int size;

  public EdgeBuffer(Workspace workspace) {
    this.workspace = workspace;
    keys = workspace.doubles(0);
    edges = workspace.longs(0);
    order = workspace.longs(0);
  }

  public int size() {
    return size;
  }

  public void clear() {
    size = 0;
  }

  public void makeRoom(long more) {
    if (size + more > Math.min(keys.length, edges.length)) {
      keys = workspace.grow(keys, size + more);
      edges = workspace.grow(edges, size + more);
    }
  }

  /** There must be room. */
  void put(long edge, double key) {
    keys[size] = key;
    edges[size++] = edge;
  }

  /** The same if the flag is 1, with no branch. There must be room even if it is 0. */
  void putIf(int flag, long edge, double key) {
    keys[size] = key;
    edges[size] = edge;
    size += flag;
  }

  /** Drops some of the edges. They must not be sorted yet. */
  void retain(Filter filter) {
    int count = size;
    size = 0;
    for (int i = 0; i < count; i++) {
      if (filter.keeps(edges[i], keys[i])) {
        put(edges[i], keys[i]);
      }
    }
  }

  public void add(long edge, double key) {
    makeRoom(1);
    put(edge, key);
  }

  public long sortedEdge(int position) {
    return edges[(int) order[position]];
  }

  public double sortedKey(int position) {
    return keys[(int) order[position]];
  }

  /** How many of the edges enter before an edge. They need not be sorted. */
  int countBefore(double key, long edge) {
    int count = 0;
    for (int i = 0; i < size; i++) {
      count += Edges.precedes(keys[i], edges[i], key, edge) ? 1 : 0;
    }
    return count;
  }

  /** Lets the edges be read as they were added, in place of sorting them. */
  void keepOrder() {
    if (order.length < size) {
      workspace.free(order);
      order = workspace.longs(size);
    }
    for (int i = 0; i < size; i++) {
      order[i] = i;
    }
  }

  public void sort() {
    keepOrder();
    long[] scratch = workspace.longs(size);
    int[] counts = workspace.ints(1 << MAX_DIGIT_BITS);
    sort(0, size, scratch, counts);
    workspace.free(counts);
    workspace.free(scratch);
  }

  // Radix-sorts by a rough key that spreads the range evenly, then each run that shares one.
  private void sort(int from, int to, long[] scratch, int[] counts) {
    if (to - from <= MAX_INSERTION_SORT) {
      insertionSort(from, to);
      return;
    }
    int spareBits = to - from < MIN_EDGES_FOR_SPARE_BITS ? 1 : SPARE_BITS;
    int wantedBits = Math.min(30, 32 - Integer.numberOfLeadingZeros(to - from) + spareBits);
    int passes = (wantedBits + MAX_DIGIT_BITS - 1) / MAX_DIGIT_BITS;
    int digitBits = (wantedBits + passes - 1) / passes;
    if (!assignRoughKeys(from, to, passes * digitBits)) {
      sortTies(from, to, scratch);
      return;
    }
    for (int pass = 0; pass < passes; pass++) {
      boolean even = pass % 2 == 0;
      int shift = 32 + pass * digitBits;
      distribute(
          even ? order : scratch, even ? scratch : order, from, to, shift, digitBits, counts);
      workspace.budget().work(to - from);
    }
    if (passes % 2 == 1) {
      System.arraycopy(scratch, from, order, from, to - from);
    }
    for (int start = from; start < to - 1; start++) {
      if ((order[start] ^ order[start + 1]) >>> 32 == 0) {
        int end = start + 2;
        while (end < to && (order[start] ^ order[end]) >>> 32 == 0) {
          end++;
        }
        sort(start, end, scratch, counts);
        start = end - 1;
      }
    }
  }

  // Returns false if all keys are equal. The least and the greatest always get different ones.
  private boolean assignRoughKeys(int from, int to, int bits) {
    double least = keys[(int) order[from]];
    double greatest = least;
    for (int i = from; i < to; i++) {
      double key = keys[(int) order[i]];
      if (key < least) {
        least = key;
      } else if (key > greatest) {
        greatest = key;
      }
    }
    if (least == greatest) {
      return false;
    }
    double range = greatest - least;
    double shrink = range > Double.MAX_VALUE ? 0.5 : range < 0x1p-900 ? 0x1p200 : 1;
    double origin = least * shrink;
    double scale = ((1 << bits) - 1) / (greatest * shrink - origin);
    for (int i = from; i < to; i++) {
      int index = (int) order[i];
      order[i] = (long) (int) ((keys[index] * shrink - origin) * scale) << 32 | index;
    }
    return true;
  }

  private static void distribute(
      long[] source, long[] target, int from, int to, int shift, int bits, int[] counts) {
    int mask = (1 << bits) - 1;
    Arrays.fill(counts, 0, mask + 1, 0);
    for (int i = from; i < to; i++) {
      counts[(int) (source[i] >>> shift) & mask]++;
    }
    int next = from;
    for (int digit = 0; digit <= mask; digit++) {
      int count = counts[digit];
      counts[digit] = next;
      next += count;
    }
    for (int i = from; i < to; i++) {
      target[counts[(int) (source[i] >>> shift) & mask]++] = source[i];
    }
  }

  // The keys are equal, so the edges can change places without them.
  private void sortTies(int from, int to, long[] scratch) {
    for (int i = from; i < to; i++) {
      scratch[i] = edges[(int) order[i]];
    }
    Arrays.sort(scratch, from, to);
    for (int i = from; i < to; i++) {
      edges[(int) order[i]] = scratch[i];
    }
    workspace.budget().work(to - from);
  }

  private void insertionSort(int from, int to) {
    for (int i = from + 1; i < to; i++) {
      long moving = order[i];
      double key = keys[(int) moving];
      long edge = edges[(int) moving];
      int j = i;
      for (; j > from && Edges.precedes(key, edge, sortedKey(j - 1), sortedEdge(j - 1)); j--) {
        order[j] = order[j - 1];
      }
      order[j] = moving;
    }
  }

  interface Filter {
    boolean keeps(long edge, double key);
  }
}
