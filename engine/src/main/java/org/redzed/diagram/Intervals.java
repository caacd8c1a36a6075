package org.redzed.diagram;

import java.util.Comparator;
import java.util.List;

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
