package org.redzed.filtration.cubical;

import java.util.List;
import org.redzed.core.Options;
import org.redzed.core.Workspace;
import org.redzed.diagram.Bar;

/**
 * Gathers and sorts an image's bars in primitive arrays, since noise has one for every 3 pixels.
 */
final class BarCollector {
  private final Workspace workspace;
  private final boolean needsPixels;
  private final double minPersistence;
  private final BarPile[] piles;

  BarCollector(int axes, Options options, Workspace workspace) {
    this.workspace = workspace;
    needsPixels = options.simplices();
    minPersistence = options.minPersistence();
    piles = new BarPile[Math.min(axes, options.maxDimension()) + 1];
    for (int dimension = 0; dimension < piles.length; dimension++) {
      piles[dimension] = new BarPile(needsPixels, workspace);
    }
  }

  boolean needsPixels() {
    return needsPixels;
  }

  boolean wants(int dimension) {
    return dimension < piles.length;
  }

  /** Makes room for so many more bars, and for the few open ones of a torus. */
  void expect(int dimension, int bars) {
    if (wants(dimension)) {
      piles[dimension].makeRoom((long) piles[dimension].count + bars + Directions.AXES);
    }
  }

  /** Keeps the bar if the options ask for it. Either end may be {@link Torus#ABSENT}. */
  void add(int dimension, double birth, double death, int birthPixel, int deathPixel) {
    boolean kept = death == Torus.ABSENT ? birth != death : death - birth > minPersistence;
    if (kept && wants(dimension)) {
      piles[dimension].add(birth, death, birthPixel, deathPixel);
    }
  }

  /** The sorted bars. If the threshold cut the filtration short, open ones are censored. */
  List<Bar> finish(boolean cutShort) {
    int total = 0;
    for (BarPile pile : piles) {
      total += pile.count;
    }
    BarPile all = new BarPile(total, needsPixels, workspace);
    int[] ends = new int[piles.length];
    for (int dimension = 0; dimension < piles.length; dimension++) {
      all.addSorted(piles[dimension]);
      ends[dimension] = all.count;
    }
    return new PixelBars(ends, all.births, all.deaths, all.pixels, cutShort);
  }
}
