package org.redzed.filtration.cubical;

import static org.redzed.filtration.cubical.StarTable.SADDLE_BITS;

import java.util.Arrays;
import org.redzed.core.Workspace;

/**
 * The critical cells of one dimension at which basins meet. They are numbered along the grid, so
 * that work on their neighbourhoods stays in the cache.
 */
final class Saddles {
  private static final int INDEX_MASK = (1 << SADDLE_BITS) - 1;

  final int count;
  final double[] levels;

  /** Starts with the saddles that are in no pair yet, in the order of entry. */
  final int[] unpaired;

  int unpairedCount;

  // The pixel, then the saddle's index in that pixel's star.
  private final int[] cells;

  private Saddles(int count, int[] cells, double[] levels, int[] order) {
    this.count = count;
    this.cells = cells;
    this.levels = levels;
    unpaired = order;
    unpairedCount = count;
  }

  static Saddles find(
      Gradient gradient, StarTable.Slope slope, double[] pixelLevels, Workspace workspace) {
    int count = gradient.count(slope.saddleCount);
    int[] cells = gradient.list(slope.saddleCount, count, workspace);
    double[] levels = workspace.doubles(count);
    for (int i = 0; i < count; i++) {
      levels[i] = pixelLevels[cells[i] >> SADDLE_BITS];
    }
    return new Saddles(count, cells, levels, LevelSort.order(levels, count, workspace));
  }

  int pixel(int saddle) {
    return cells[saddle] >> SADDLE_BITS;
  }

  /** Where the arrays of a {@link StarTable.Slope} describe the saddle. */
  int entry(int saddle, Gradient gradient) {
    return gradient.starNumber(pixel(saddle)) << SADDLE_BITS | (cells[saddle] & INDEX_MASK);
  }

  /** Frees these saddles, and returns those that are unpaired and not at an absent pixel. */
  Saddles remainder(Workspace workspace) {
    int from = 0;
    int to = unpairedCount;
    while (from < to && levels[unpaired[from]] == -Torus.ABSENT) {
      from++;
    }
    while (from < to && levels[unpaired[to - 1]] == Torus.ABSENT) {
      to--;
    }
    int[] ranks = workspace.ints(count);
    Arrays.fill(ranks, 0, count, -1);
    for (int i = from; i < to; i++) {
      ranks[unpaired[i]] = i - from;
    }
    int kept = to - from;
    Saddles rest =
        new Saddles(kept, workspace.ints(kept), workspace.doubles(kept), workspace.ints(kept));
    for (int saddle = 0, next = 0; saddle < count; saddle++) {
      if (ranks[saddle] >= 0) {
        rest.cells[next] = cells[saddle];
        rest.levels[next] = levels[saddle];
        rest.unpaired[ranks[saddle]] = next++;
      }
    }
    workspace.free(ranks);
    free(workspace);
    return rest;
  }

  void free(Workspace workspace) {
    workspace.free(cells);
    workspace.free(levels);
    workspace.free(unpaired);
  }
}
