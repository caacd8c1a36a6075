package org.redzed.filtration.alpha;

import it.unimi.dsi.fastutil.Arrays;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Budget;
import org.redzed.diagram.Bar;
import org.redzed.diagram.Term;

/**
 * Bars in 16 bytes each, since a million points have five million. They are appended by dimension
 * and sorted once; after that the list does not change.
 */
final class SortedBars extends AbstractList<Bar> implements RandomAccess {
  private static final int DIMENSIONS = 4;

  /** What a bar carries besides its values, as in {@link Bar}. */
  record Witnesses(
      @Nullable List<Integer> birthSimplex,
      @Nullable List<Integer> deathSimplex,
      @Nullable List<Term> cycle) {
    static final Witnesses NONE = new Witnesses(null, null, null);
  }

  private final double threshold;
  private final int[] counts = new int[DIMENSIONS];
  // Of all bars, or of none.
  private final List<Witnesses> witnesses = new ArrayList<>();
  // Each bar's birth and death. A finite death above the threshold shows as a censored bar.
  private double[] values = {};
  private int size;

  SortedBars(double threshold) {
    this.threshold = threshold;
  }

  void append(int dimension, double birth, double death, Budget budget) {
    values = budget.grow(values, Math.max(2L * size + 2, 256));
    values[2 * size] = birth;
    values[2 * size + 1] = death;
    counts[dimension]++;
    size++;
  }

  /** For the bar that was appended last. */
  void attach(Witnesses latest) {
    witnesses.add(latest);
  }

  /** Bars that came in the order of their births take linear time. */
  void sortEachDimension(Budget budget) {
    int start = 0;
    for (int count : counts) {
      Arrays.mergeSort(start, start + count, this::compare, (i, j) -> swap(i, j, budget));
      start += count;
    }
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public Bar get(int index) {
    Objects.checkIndex(index, size);
    int dimension = 0;
    for (int end = counts[0]; index >= end; end += counts[dimension]) {
      dimension++;
    }
    double death = values[2 * index + 1];
    boolean censored = death > threshold && Double.isFinite(death);
    Witnesses own = witnesses.isEmpty() ? Witnesses.NONE : witnesses.get(index);
    return new Bar(
        dimension,
        values[2 * index],
        censored ? Double.POSITIVE_INFINITY : death,
        censored,
        own.birthSimplex(),
        own.deathSimplex(),
        own.cycle(),
        null);
  }

  private int compare(int first, int second) {
    int end = values[2 * first] == values[2 * second] ? 1 : 0;
    return Double.compare(values[2 * first + end], values[2 * second + end]);
  }

  private void swap(int first, int second, Budget budget) {
    for (int end = 0; end < 2; end++) {
      double value = values[2 * first + end];
      values[2 * first + end] = values[2 * second + end];
      values[2 * second + end] = value;
    }
    if (!witnesses.isEmpty()) {
      Collections.swap(witnesses, first, second);
    }
    budget.work(1);
  }
}
