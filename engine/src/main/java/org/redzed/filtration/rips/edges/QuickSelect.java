package org.redzed.filtration.rips.edges;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.function.IntToDoubleFunction;

/** Hoare's selection, which neither the JDK nor fastutil offers. */
final class QuickSelect {
  private QuickSelect() {}

  /** Reorders {@code items[from .. to)} so that none before a position is above any from it on. */
  static void select(int[] items, int from, int to, int position, IntToDoubleFunction value) {
    int first = from;
    int last = to - 1;
    while (first < last) {
      int pivotAt = first + Math.floorMod(HashCommon.mix(first + last), last - first + 1);
      double pivot = value.applyAsDouble(items[pivotAt]);
      int low = first;
      int high = last;
      while (low <= high) {
        while (value.applyAsDouble(items[low]) < pivot) {
          low++;
        }
        while (value.applyAsDouble(items[high]) > pivot) {
          high--;
        }
        if (low <= high) {
          IntArrays.swap(items, low++, high--);
        }
      }
      first = position > high ? low : first;
      last = position < low ? high : last;
    }
  }
}
