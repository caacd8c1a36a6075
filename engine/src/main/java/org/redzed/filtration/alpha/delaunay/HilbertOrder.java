package org.redzed.filtration.alpha.delaunay;

import org.redzed.core.Internal;
import org.redzed.core.Workspace;

/** Orders sites along a Hilbert curve, so that neighbours in space are mostly close in memory. */
@Internal
public final class HilbertOrder {
  private static final int UNSORTED_RUN = 24;

  private final Sites sites;
  private final Workspace workspace;
  private final long[] entries;
  private final int[] cell = new int[3];

  private HilbertOrder(Sites sites, Workspace workspace) {
    this.sites = sites;
    this.workspace = workspace;
    entries = workspace.longs(sites.count());
    for (int site = 0; site < sites.count(); site++) {
      entries[site] = site;
    }
  }

  /** The sites' numbers, in the order of the curve. */
  public static int[] of(Sites sites, Workspace workspace) {
    HilbertOrder order = new HilbertOrder(sites, workspace);
    order.sort(0, sites.count());
    return KeySort.indices(order.entries, sites.count(), workspace);
  }

  // A crowded cell of the grid gets a grid of its own, so clusters and outliers do no harm.
  private void sort(int from, int to) {
    if (to - from <= UNSORTED_RUN) {
      return;
    }
    int dimension = sites.dimension();
    double[] corner = new double[dimension];
    double side = 0;
    for (int axis = 0; axis < dimension; axis++) {
      double least = Double.POSITIVE_INFINITY;
      double most = Double.NEGATIVE_INFINITY;
      for (int i = from; i < to; i++) {
        double coordinate = sites.coordinate((int) entries[i], axis);
        least = coordinate < least ? coordinate : least;
        most = coordinate > most ? coordinate : most;
      }
      corner[axis] = least;
      side = Math.max(side, most - least);
    }
    if (side == 0) {
      return;
    }
    int levels = Math.min(30 / dimension, KeySort.bitsOf(to - from) / dimension + 2);
    for (int i = from; i < to; i++) {
      int site = (int) entries[i];
      for (int axis = 0; axis < dimension; axis++) {
        double share = (sites.coordinate(site, axis) - corner[axis]) / side;
        cell[axis] = Math.min((1 << levels) - 1, (int) (share * (1 << levels)));
      }
      entries[i] = (long) position(dimension, levels) << 32 | site;
      workspace.budget().work(16);
    }
    KeySort.sort(entries, from, to, dimension * levels, workspace);
    for (int start = from; start < to; ) {
      int end = KeySort.endOfRun(entries, start, to);
      sort(start, end);
      start = end;
    }
  }

  /** Where the curve meets {@link #cell}: each level turns and mirrors the levels below it. */
  private int position(int dimension, int levels) {
    int first = cell[0];
    int gray = 0;
    for (int level = levels - 1; level >= 0; level--) {
      int lower = (1 << level) - 1;
      int bit = (first >> level) & 1;
      gray = gray << 1 | bit;
      first ^= lower & -bit;
      for (int axis = 1; axis < dimension; axis++) {
        bit = (cell[axis] >> level) & 1;
        gray = gray << 1 | bit;
        int swapped = (first ^ cell[axis]) & lower & (bit - 1);
        first ^= swapped | (lower & -bit);
        cell[axis] ^= swapped;
      }
    }
    for (int shift = 1; shift < Integer.SIZE; shift *= 2) {
      gray ^= gray >>> shift;
    }
    return gray;
  }
}
