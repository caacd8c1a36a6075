package org.redzed.diagram;

import java.util.Arrays;

/** Summaries that are functions of the filtration value, sampled on a grid. */
final class Curves {
  private Curves() {}

  static int[] betti(Intervals finite, double[] openBirths, Grid grid) {
    int[] counts = new int[grid.steps() + 1];
    for (int bar = 0; bar < finite.size(); bar++) {
      counts[firstStepFrom(finite.birth(bar), grid)]++;
      counts[firstStepFrom(finite.death(bar), grid)]--;
    }
    for (double birth : openBirths) {
      counts[firstStepFrom(birth, grid)]++;
    }
    for (int step = 1; step < grid.steps(); step++) {
      counts[step] += counts[step - 1];
    }
    return Arrays.copyOf(counts, grid.steps());
  }

  static double[] landscape(Intervals finite, int levels, Grid grid) {
    double[] landscape = new double[levels * grid.steps()];
    double[] tents = new double[finite.size()];
    for (int step = 0; step < grid.steps(); step++) {
      double value = grid.at(step);
      int alive = 0;
      for (int bar = finite.firstWithin(0, value); bar < finite.size(); bar++) {
        if (finite.birth(bar) < value) {
          tents[alive++] = finite.tent(bar, value);
        }
      }
      Arrays.sort(tents, 0, alive);
      for (int level = 0; level < Math.min(levels, alive); level++) {
        landscape[level * grid.steps() + step] = tents[alive - 1 - level];
      }
    }
    return landscape;
  }

  static double[] silhouette(Intervals finite, double p, Grid grid) {
    // Relative to the longest bar, weights neither overflow nor all vanish when p is large.
    double longest = finite.longestLifetime();
    double[] weights = new double[finite.size()];
    Arrays.setAll(weights, bar -> Math.pow(finite.lifetime(bar) / longest, p));
    double total = Arrays.stream(weights).sum();
    double[] silhouette = new double[grid.steps()];
    for (int bar = 0; bar < finite.size(); bar++) {
      int end = firstStepFrom(finite.death(bar), grid);
      for (int step = firstStepFrom(finite.birth(bar), grid); step < end; step++) {
        silhouette[step] += weights[bar] / total * finite.tent(bar, grid.at(step));
      }
    }
    return silhouette;
  }

  /** The first step at or above a value; the number of steps if there is none. */
  private static int firstStepFrom(double value, Grid grid) {
    return Bisection.first(grid.steps(), step -> grid.at(step) >= value);
  }
}
