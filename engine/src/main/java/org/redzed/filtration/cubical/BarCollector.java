package org.redzed.filtration.cubical;

import java.util.List;
import org.redzed.core.Budget;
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
  private final Pile[] piles;

  BarCollector(int axes, Options options, Workspace workspace) {
    this.workspace = workspace;
    needsPixels = options.simplices();
    minPersistence = options.minPersistence();
    piles = new Pile[Math.min(axes, options.maxDimension()) + 1];
    for (int dimension = 0; dimension < piles.length; dimension++) {
      piles[dimension] = new Pile();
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
    int[] ends = new int[piles.length];
    int total = 0;
    for (int dimension = 0; dimension < piles.length; dimension++) {
      total += piles[dimension].count;
      ends[dimension] = total;
    }
    LevelSort sort = new LevelSort(workspace);
    Budget budget = workspace.budget();
    double[] births = budget.doubles(total);
    double[] deaths = budget.doubles(total);
    long[] pixels = budget.longs(needsPixels ? total : 0);
    for (int dimension = 0; dimension < piles.length; dimension++) {
      Pile pile = piles[dimension];
      pile.sortInto(births, deaths, pixels, ends[dimension] - pile.count, sort, dimension > 0);
    }
    return new PixelBars(ends, births, deaths, pixels, cutShort);
  }

  /** The bars of one dimension. */
  private final class Pile {
    private double[] births = workspace.doubles(0);
    private double[] deaths = workspace.doubles(0);
    private long[] pixels = workspace.longs(0);
    private int count;

    void makeRoom(long bars) {
      births = workspace.grow(births, bars);
      deaths = workspace.grow(deaths, bars);
      pixels = workspace.grow(pixels, needsPixels ? bars : 0);
    }

    void add(double birth, double death, int birthPixel, int deathPixel) {
      if (count == births.length) {
        makeRoom(count + 1L);
      }
      births[count] = birth;
      deaths[count] = death;
      if (needsPixels) {
        pixels[count] = PixelBars.pack(birthPixel, deathPixel);
      }
      count++;
    }

    // Above H0 the bars mostly come by falling birth, and are sorted as soon as they are reversed.
    void sortInto(
        double[] toBirths,
        double[] toDeaths,
        long[] toPixels,
        int start,
        LevelSort sort,
        boolean reversed) {
      int[] order = workspace.ints(count);
      for (int i = 0; i < count; i++) {
        order[i] = reversed ? count - 1 - i : i;
      }
      sort.sort(order, 0, count, births);
      for (int i = 0; i < count; i++) {
        toBirths[start + i] = births[order[i]];
      }
      for (int from = 0, to = 1; from < count; from = to++) {
        while (to < count && toBirths[start + to] == toBirths[start + from]) {
          to++;
        }
        if (to - from > 1) {
          sort.sort(order, from, to, deaths);
        }
      }
      for (int i = 0; i < count; i++) {
        toDeaths[start + i] = deaths[order[i]];
      }
      for (int i = 0; i < count && needsPixels; i++) {
        toPixels[start + i] = pixels[order[i]];
      }
      workspace.free(order);
      workspace.budget().work(count);
    }
  }
}
