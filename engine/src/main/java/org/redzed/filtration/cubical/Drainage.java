package org.redzed.filtration.cubical;

import org.redzed.core.Workspace;

/**
 * Finds the basin on either side of each saddle. A walker follows the slope from there and marks
 * its way, until it meets an extremum or another walker's mark. No pixel is left twice, and most
 * pixels of a smooth image are never visited.
 */
final class Drainage {
  // So many walk in step, which needs no branch and lets their cache misses overlap.
  private static final int WALKERS = 512;

  private final Gradient gradient;
  private final StarTable.Slope slope;
  private final int[] forest;
  // By pixel: its code until it is marked, and then the complement of a node of the forest. One
  // array for both halves the cache misses.
  private final int[] marks;
  private final int[] walkers;
  private final int[] places;
  private int walking;

  private Drainage(Gradient gradient, StarTable.Slope slope, int[] forest, Workspace workspace) {
    this.gradient = gradient;
    this.slope = slope;
    this.forest = forest;
    marks = gradient.copyCodes(workspace);
    walkers = workspace.ints(WALKERS);
    places = workspace.ints(WALKERS);
  }

  /**
   * The parents of a forest. Its roots are the basins, numbered as their extrema are listed. After
   * them come the two sides of each saddle.
   */
  static int[] forest(
      Gradient gradient,
      StarTable.Slope slope,
      int[] extrema,
      int basins,
      Saddles saddles,
      Workspace workspace) {
    int[] forest = workspace.ints(basins + 2L * saddles.count);
    Drainage drainage = new Drainage(gradient, slope, forest, workspace);
    for (int basin = 0; basin < basins; basin++) {
      forest[basin] = basin;
      drainage.marks[extrema[basin]] = ~basin;
    }
    for (int saddle = 0; saddle < saddles.count || drainage.walking > 0; ) {
      int end = Math.min(saddles.count, saddle + (WALKERS - drainage.walking) / 2);
      drainage.start(saddles, saddle, end, basins);
      saddle = end;
      workspace.budget().work(drainage.walking);
      drainage.step();
    }
    workspace.free(drainage.marks);
    workspace.free(drainage.walkers);
    workspace.free(drainage.places);
    return forest;
  }

  private void start(Saddles saddles, int from, int to, int basins) {
    int count = walking;
    for (int saddle = from; saddle < to; saddle++, count += 2) {
      int pixel = saddles.pixel(saddle);
      int entry = saddles.entry(saddle, gradient);
      walkers[count] = basins + 2 * saddle;
      walkers[count + 1] = basins + 2 * saddle + 1;
      places[count] = gradient.neighbour(pixel, slope.oneEnd[entry]);
      places[count + 1] = gradient.neighbour(pixel, slope.otherEnd[entry]);
    }
    walking = count;
  }

  private void step() {
    int left = 0;
    for (int i = 0; i < walking; i++) {
      int walker = walkers[i];
      int pixel = places[i];
      int mark = marks[pixel];
      // All ones if the pixel has a mark.
      int stops = mark >> 31;
      forest[walker] = ~mark;
      marks[pixel] = (mark & stops) | (~walker & ~stops);
      walkers[left] = walker;
      places[left] = gradient.next(pixel, mark & ~stops, slope);
      left += stops + 1;
    }
    walking = left;
  }
}
