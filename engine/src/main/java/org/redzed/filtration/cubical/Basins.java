package org.redzed.filtration.cubical;

import static org.redzed.filtration.cubical.Gradient.below;

import org.redzed.core.Workspace;

/**
 * Pairs extrema with saddles by union-find. Upwards from the minima this gives H0. Downwards from
 * the maxima it gives the highest dimension but one, by duality.
 */
final class Basins {
  // The basins of this many saddles are looked up at once, so that their cache misses overlap.
  private static final int BATCH = 256;

  private final Saddles saddles;
  private final boolean fromMinima;
  private final int count;
  private final int[] extrema;
  private final double[] levels;
  // The forest of Drainage, in which basins become the children of their elders.
  private final int[] parents;

  // For each saddle of the batch: its number, its level, and the basins on its two sides.
  private final int[] batch;
  private final double[] batchLevels;
  private final int[] ones;
  private final int[] others;
  // Written only so that the levels of a batch's basins are loaded into the cache.
  private final double[] warmed;
  // Where the next saddle that joins no two basins goes among the unpaired.
  private int kept;

  private Basins(
      Gradient gradient,
      boolean fromMinima,
      double[] pixelLevels,
      Saddles saddles,
      Workspace workspace) {
    this.saddles = saddles;
    this.fromMinima = fromMinima;
    StarTable.Slope slope = fromMinima ? gradient.table.down : gradient.table.up;
    count = gradient.count(slope.extremumCount);
    extrema = gradient.list(slope.extremumCount, count, workspace);
    levels = workspace.doubles(count);
    for (int basin = 0; basin < count; basin++) {
      extrema[basin] >>= StarTable.SADDLE_BITS;
      levels[basin] = pixelLevels[extrema[basin]];
    }
    parents = Drainage.forest(gradient, slope, extrema, count, saddles, workspace);
    batch = workspace.ints(BATCH);
    batchLevels = workspace.doubles(BATCH);
    ones = workspace.ints(BATCH);
    others = workspace.ints(BATCH);
    warmed = workspace.doubles(BATCH);
  }

  /** Reports the pairs of the minima or the maxima, and takes their saddles out of the unpaired. */
  static void join(
      Gradient gradient,
      boolean minima,
      double[] levels,
      Saddles saddles,
      GridPairs pairs,
      Workspace workspace) {
    Basins basins = new Basins(gradient, minima, levels, saddles, workspace);
    basins.flatten();
    basins.sweep(minima ? 0 : gradient.torus.axes - 1, pairs, workspace);
    workspace.free(basins.parents);
    workspace.free(basins.extrema);
    workspace.free(basins.levels);
  }

  /** Makes each side of a saddle the child of its basin. */
  private void flatten() {
    for (int side = count; side < count + 2 * saddles.count; side++) {
      parents[side] = root(parents[parents[parents[side]]]);
    }
  }

  private void sweep(int dimension, GridPairs pairs, Workspace workspace) {
    pairs.expect(dimension, count);
    int total = saddles.unpairedCount;
    int step = fromMinima ? 1 : -1;
    int first = fromMinima ? 0 : total - 1;
    kept = first;
    for (int done = 0; done < total; done += BATCH) {
      int size = Math.min(BATCH, total - done);
      load(first + done * step, step, size);
      climb(size);
      report(dimension, unite(size, step), pairs);
      workspace.budget().work(8L * size);
    }
    saddles.unpairedCount = (kept - first) * step;
    int[] order = saddles.unpaired;
    System.arraycopy(order, fromMinima ? 0 : kept + 1, order, 0, saddles.unpairedCount);
    int eldest = root(0);
    pairs.unpaired(fromMinima ? 0 : dimension + 1, levels[eldest], extrema[eldest]);
  }

  private void load(int from, int step, int size) {
    for (int i = 0, at = from; i < size; i++, at += step) {
      int saddle = saddles.unpaired[at];
      batch[i] = saddle;
      batchLevels[i] = saddles.levels[saddle];
      ones[i] = parents[count + 2 * saddle];
      others[i] = parents[count + 2 * saddle + 1];
    }
  }

  /** Moves the batch's basins most of the way to their roots. */
  private void climb(int size) {
    for (int i = 0; i < size; i++) {
      int one = parents[parents[parents[ones[i]]]];
      int other = parents[parents[parents[others[i]]]];
      parents[ones[i]] = one;
      parents[others[i]] = other;
      ones[i] = one;
      others[i] = other;
      warmed[i] = levels[one] + levels[other];
    }
  }

  /**
   * Joins the batch's basins by the elder rule, without a branch that noise would make
   * unpredictable. Leaves in the batch the saddles that end a basin of another level, with that
   * basin among the ones, and returns their number.
   */
  private int unite(int size, int step) {
    int flip = fromMinima ? 0 : 1;
    int ended = 0;
    int keptAt = kept;
    for (int i = 0; i < size; i++) {
      int one = root(parents[ones[i]]);
      int other = root(parents[others[i]]);
      int first = Math.min(one, other);
      int gap = first - (one + other - first);
      int younger = first - (gap & ((below(levels[first - gap], levels[first]) ^ flip) - 1));
      parents[younger] = one + other - younger;
      int joins = gap >>> 31;
      int saddle = batch[i];
      double level = batchLevels[i];
      saddles.unpaired[keptAt] = saddle;
      keptAt += step & (joins - 1);
      batch[ended] = saddle;
      batchLevels[ended] = level;
      ones[ended] = younger;
      ended += joins & below(0, Math.abs(level - levels[younger]));
    }
    kept = keptAt;
    return ended;
  }

  private void report(int dimension, int ended, GridPairs pairs) {
    for (int i = 0; i < ended; i++) {
      int basin = ones[i];
      int extremum = pairs.needsPixels() ? extrema[basin] : 0;
      int pixel = pairs.needsPixels() ? saddles.pixel(batch[i]) : 0;
      if (fromMinima) {
        pairs.pair(dimension, levels[basin], batchLevels[i], extremum, pixel);
      } else {
        pairs.pair(dimension, batchLevels[i], levels[basin], pixel, extremum);
      }
    }
  }

  private int root(int start) {
    int node = start;
    while (parents[node] != node) {
      int above = parents[parents[node]];
      parents[node] = above;
      node = above;
    }
    return node;
  }
}
