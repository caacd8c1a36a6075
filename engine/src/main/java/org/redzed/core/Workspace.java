package org.redzed.core;

import it.unimi.dsi.fastutil.objects.ReferenceArrayList;
import java.lang.reflect.Array;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * Lends arrays to one computation after another, and counts them against the current budget. An
 * array has at least the length asked for, and any contents. Its length depends on the request
 * alone, so that a limit is reached or not whatever ran before.
 */
@Internal
public final class Workspace {
  // Enough for the edges of 500 points. Longer arrays are left to the garbage collector.
  private static final int MAX_KEPT_POWER = 17;
  private static final int MIN_LENGTH = 16;

  private final Pool<int[]> ints = new Pool<>(int[]::new, Integer.BYTES);
  private final Pool<long[]> longs = new Pool<>(long[]::new, Long.BYTES);
  private final Pool<double[]> doubles = new Pool<>(double[]::new, Double.BYTES);
  private Budget budget = Budget.unlimited();

  /** Takes back all that the last computation borrowed. */
  public void begin(Budget next) {
    budget = next;
    ints.recall();
    longs.recall();
    doubles.recall();
  }

  public Budget budget() {
    return budget;
  }

  public int[] ints(long length) {
    return ints.lend(length);
  }

  public long[] longs(long length) {
    return longs.lend(length);
  }

  public double[] doubles(long length) {
    return doubles.lend(length);
  }

  /** The array itself if it has the length, else a longer copy that takes its place. */
  public int[] grow(int[] array, long length) {
    return length <= array.length ? array : ints.enlarge(array, length);
  }

  public long[] grow(long[] array, long length) {
    return length <= array.length ? array : longs.enlarge(array, length);
  }

  public double[] grow(double[] array, long length) {
    return length <= array.length ? array : doubles.enlarge(array, length);
  }

  public void free(int[] array) {
    ints.takeBack(array);
  }

  public void free(long[] array) {
    longs.takeBack(array);
  }

  public void free(double[] array) {
    doubles.takeBack(array);
  }

  private final class Pool<A> {
    private final IntFunction<A> allocator;
    private final int elementBytes;
    private final ReferenceArrayList<A> lent = new ReferenceArrayList<>();
    private final List<ReferenceArrayList<A>> idleByPower =
        Stream.generate(() -> new ReferenceArrayList<A>()).limit(MAX_KEPT_POWER + 1).toList();

    Pool(IntFunction<A> allocator, int elementBytes) {
      this.allocator = allocator;
      this.elementBytes = elementBytes;
    }

    A lend(long length) {
      int power = 64 - Long.numberOfLeadingZeros(Math.max(length, MIN_LENGTH) - 1);
      if (power > MAX_KEPT_POWER) {
        return allocator.apply(budget.admit(length, elementBytes));
      }
      int rounded = budget.admit(1 << power, elementBytes);
      ReferenceArrayList<A> idle = idleByPower.get(power);
      A array = idle.isEmpty() ? allocator.apply(rounded) : idle.pop();
      lent.add(array);
      return array;
    }

    A enlarge(A array, long length) {
      int oldLength = Array.getLength(array);
      A longer = lend(Budget.grownLength(oldLength, length));
      System.arraycopy(array, 0, longer, 0, oldLength);
      takeBack(array);
      return longer;
    }

    void takeBack(A array) {
      budget.release((long) Array.getLength(array) * elementBytes);
      int index = lent.lastIndexOf(array);
      if (index >= 0) {
        shelve(lent.remove(index));
      }
    }

    void recall() {
      while (!lent.isEmpty()) {
        shelve(lent.pop());
      }
    }

    private void shelve(A array) {
      idleByPower.get(Integer.numberOfTrailingZeros(Array.getLength(array))).push(array);
    }
  }
}
