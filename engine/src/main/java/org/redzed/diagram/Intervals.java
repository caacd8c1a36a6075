package org.redzed.diagram;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Bars of finite, positive length as points of the plane, ascending by death, then birth. */
final class Intervals {
  private final double[] births;
  private final double[] deaths;

  /** Leaves out open bars and those on the diagonal. */
  Intervals(List<Bar> bars) {
    List<Bar> finite =
        bars.stream()
            .filter(bar -> !bar.isOpen() && bar.persistence() > 0)
            .sorted(Comparator.comparingDouble(Bar::death).thenComparingDouble(Bar::birth))
            .toList();
    births = finite.stream().mapToDouble(Bar::birth).toArray();
    deaths = finite.stream().mapToDouble(Bar::death).toArray();
  }

  private Intervals(double[] births, double[] deaths) {
    this.births = births;
    this.deaths = deaths;
  }

  /** Half of the bars, spread over the plane as all of them are. */
  Intervals half() {
    int[] order = IntStream.range(0, size()).toArray();
    pairNeighbours(order, 0, order.length);
    int[] kept =
        IntStream.range(0, size() / 2).map(pair -> order[2 * pair + pair % 2]).sorted().toArray();
    return new Intervals(
        Arrays.stream(kept).mapToDouble(this::birth).toArray(),
        Arrays.stream(kept).mapToDouble(this::death).toArray());
  }

  // Splits along the wider axis, as a k-d tree does, into parts of even size.
  private void pairNeighbours(int[] order, int from, int to) {
    double[] axis =
        width(births, order, from, to) > width(deaths, order, from, to) ? births : deaths;
    IntArrays.unstableSort(order, from, to, (a, b) -> Double.compare(axis[a], axis[b]));
    if (to - from >= 4) {
      int middle = from + (to - from) / 4 * 2;
      pairNeighbours(order, from, middle);
      pairNeighbours(order, middle, to);
    }
  }

  private static double width(double[] axis, int[] order, int from, int to) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int i = from; i < to; i++) {
      least = Math.min(least, axis[order[i]]);
      most = Math.max(most, axis[order[i]]);
    }
    return most - least;
  }

  int size() {
    return births.length;
  }

  double birth(int bar) {
    return births[bar];
  }

  double death(int bar) {
    return deaths[bar];
  }

  double lifetime(int bar) {
    return deaths[bar] - births[bar];
  }

  /** Zero when there are no bars. */
  double longestLifetime() {
    double longest = 0;
    for (int bar = 0; bar < size(); bar++) {
      longest = Math.max(longest, lifetime(bar));
    }
    return longest;
  }

  /** The height of the bar's tent over a value: 0 outside the bar. */
  double tent(int bar, double value) {
    return Math.max(0, Math.min(value - births[bar], deaths[bar] - value));
  }

  /** In the max norm. */
  double distanceToDiagonal(int bar) {
    return lifetime(bar) / 2;
  }

  /** In the max norm. */
  double distance(int bar, double birth, double death) {
    return Math.max(Math.abs(births[bar] - birth), Math.abs(deaths[bar] - death));
  }

  /**
   * The first bar that dies no more than the radius before a death. It subtracts as {@link
   * #distance} does, so that rounding cannot make the two disagree.
   */
  int firstWithin(double radius, double death) {
    return Bisection.first(size(), bar -> death - deaths[bar] <= radius);
  }

  /** The first bar that dies more than the radius after a death. */
  int firstBeyond(double radius, double death) {
    return Bisection.first(size(), bar -> deaths[bar] - death > radius);
  }
}
