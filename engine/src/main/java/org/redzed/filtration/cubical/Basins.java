package org.redzed.filtration.cubical;

import static org.redzed.filtration.cubical.Directions.HERE;

import org.redzed.core.Workspace;

/**
 * Pairs extrema with saddles by union-find. Upwards from the minima this gives H0. Downwards from
 * the maxima it gives the highest dimension but one, by duality.
 */
final class Basins {
  // The basins of this many saddles are looked up at once, so that their cache misses overlap.
  private static final int BATCH = 256;

  private final Gradient gradient;
  private final StarTable.Slope slope;
  private final boolean fromMinima;
  private final Workspace workspace;
  private final int pixels;
  private final int count;
  // A forest over the pixels and, after them, the basins. Only basins are roots.
  private final int[] parents;
  private final int[] extrema;
  private final double[] levels;
  private final long[] batchEnds;
  private final double[] batchLevels;
  // Written only so that the levels of a batch's basins are loaded into the cache.
  private final double[] warmed;

  private Basins(Gradient gradient, boolean fromMinima, double[] pixelLevels, Workspace workspace) {
    this.gradient = gradient;
    this.fromMinima = fromMinima;
    this.workspace = workspace;
    slope = fromMinima ? gradient.table.down : gradient.table.up;
    pixels = gradient.torus.size;
    count = gradient.countExtrema(slope);
    parents = workspace.ints((long) pixels + count);
    extrema = workspace.ints(count + 1L);
    levels = workspace.doubles(count);
    batchEnds = workspace.longs(BATCH);
    batchLevels = workspace.doubles(BATCH);
    warmed = workspace.doubles(BATCH);
    followSlopes();
    for (int basin = 0; basin < count; basin++) {
      parents[extrema[basin]] = pixels + basin;
      parents[pixels + basin] = pixels + basin;
      levels[basin] = pixelLevels[extrema[basin]];
    }
    shortenPaths();
    workspace.budget().work(pixels);
  }

  /** Reports the pairs of the minima or the maxima, and takes their saddles out of the unpaired. */
  static void join(
      Gradient gradient,
      boolean minima,
      double[] levels,
      Saddles saddles,
      GridPairs pairs,
      Workspace workspace) {
    new Basins(gradient, minima, levels, workspace).sweep(saddles, pairs);
  }

  private void followSlopes() {
    byte[] next = slope.next;
    for (int pixel = 0, found = 0; pixel < pixels; pixel++) {
      int direction = next[gradient.starNumber(pixel)];
      parents[pixel] = gradient.neighbour(pixel, direction);
      extrema[found] = pixel;
      found += ((direction ^ HERE) - 1) >>> 31;
    }
  }

  // One pass each way takes most pixels to their basin, without a branch.
  private void shortenPaths() {
    for (int pixel = 0; pixel < pixels; pixel++) {
      parents[pixel] = parents[parents[pixel]];
    }
    for (int pixel = pixels - 1; pixel >= 0; pixel--) {
      parents[pixel] = parents[parents[pixel]];
    }
  }

  private long[] findEnds(Saddles saddles) {
    long[] ends = workspace.longs(saddles.count);
    for (int saddle = 0; saddle < saddles.count; saddle++) {
      int pixel = saddles.pixel(saddle);
      int entry = saddles.entry(saddle, gradient);
      int one = root(gradient.neighbour(pixel, slope.oneEnd[entry]));
      int other = root(gradient.neighbour(pixel, slope.otherEnd[entry]));
      ends[saddle] = (long) one << 32 | other;
    }
    workspace.budget().work(saddles.count);
    return ends;
  }

  private void sweep(Saddles saddles, GridPairs pairs) {
    long[] ends = findEnds(saddles);
    int dimension = fromMinima ? 0 : gradient.torus.axes - 1;
    pairs.expect(dimension, count);
    int[] order = saddles.unpaired;
    int total = saddles.unpairedCount;
    int step = fromMinima ? 1 : -1;
    int read = fromMinima ? 0 : total - 1;
    int write = read;
    for (int done = 0; done < total; done += BATCH) {
      int size = Math.min(BATCH, total - done);
      for (int i = 0; i < size; i++) {
        batchEnds[i] = ends[order[read + i * step]];
        batchLevels[i] = saddles.levels[order[read + i * step]];
      }
      climb(size);
      for (int i = 0; i < size; i++, read += step) {
        int younger = unite(root((int) (batchEnds[i] >> 32)), root((int) batchEnds[i]));
        if (younger < 0) {
          order[write] = order[read];
          write += step;
        } else {
          int pixel = pairs.needsPixels() ? saddles.pixel(order[read]) : 0;
          report(dimension, younger, batchLevels[i], pixel, pairs);
        }
      }
      workspace.budget().work(8L * size);
    }
    saddles.unpairedCount = fromMinima ? write : total - 1 - write;
    System.arraycopy(order, fromMinima ? 0 : write + 1, order, 0, saddles.unpairedCount);
    int eldest = root(0) - pixels;
    pairs.unpaired(fromMinima ? 0 : dimension + 1, levels[eldest], extrema[eldest]);
    workspace.free(ends);
    workspace.free(parents);
    workspace.free(extrema);
    workspace.free(levels);
  }

  /** Moves the batch's ends most of the way to their roots. */
  private void climb(int size) {
    for (int i = 0; i < size; i++) {
      int one = (int) (batchEnds[i] >> 32);
      int other = (int) batchEnds[i];
      int aboveOne = parents[parents[parents[one]]];
      int aboveOther = parents[parents[parents[other]]];
      parents[one] = aboveOne;
      parents[other] = aboveOther;
      batchEnds[i] = (long) aboveOne << 32 | aboveOther;
      warmed[i] = levels[aboveOne - pixels] + levels[aboveOther - pixels];
    }
  }

  private void report(int dimension, int basin, double level, int pixel, GridPairs pairs) {
    int extremum = pairs.needsPixels() ? extrema[basin] : 0;
    if (fromMinima) {
      pairs.pair(dimension, levels[basin], level, extremum, pixel);
    } else {
      pairs.pair(dimension, level, levels[basin], pixel, extremum);
    }
  }

  /** Joins two roots by the elder rule. Returns the basin that ends, or -1 if they are one. */
  private int unite(int one, int other) {
    if (one == other) {
      return -1;
    }
    int first = Math.min(one, other);
    int second = Math.max(one, other);
    int firstEnds = Gradient.below(levels[second - pixels], levels[first - pixels]);
    int younger = second + ((first - second) & -(fromMinima ? firstEnds : firstEnds ^ 1));
    parents[younger] = first + second - younger;
    return younger - pixels;
  }

  private int root(int start) {
    int node = parents[start];
    while (parents[node] != node) {
      int above = parents[parents[node]];
      parents[node] = above;
      node = above;
    }
    parents[start] = node;
    return node;
  }
}
