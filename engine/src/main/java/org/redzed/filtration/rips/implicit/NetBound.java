package org.redzed.filtration.rips.implicit;

import java.util.Arrays;
import org.redzed.core.Budget;
import org.redzed.core.Enumeration;
import org.redzed.core.Options;
import org.redzed.core.Workspace;
import org.redzed.filtration.rips.geometry.BallTree;
import org.redzed.filtration.rips.geometry.PointTree;
import org.redzed.filtration.rips.geometry.Shell;
import org.redzed.reduce.Reduction;

/**
 * Shows from a net of a cloud that no live loop dies for a while. Moving each vertex to the net
 * lengthens an edge by at most twice the net's radius. So if the net has as many loops now that
 * outlast a length by that much, all the cloud's outlast the length.
 */
final class NetBound {
  // As multiples of the present length: the net's radius, and how far its loops are followed.
  private static final double RADIUS = 0.45;
  private static final double HORIZON = 3;

  // A further net is tried only after one that gained this factor in the key.
  private static final double MIN_GAIN = 1.5;

  private final PointTree tree;
  private final Options options;
  private final Budget budget;
  private final Workspace inner = new Workspace();

  NetBound(PointTree tree, int modulus, Budget budget) {
    this.tree = tree;
    this.budget = budget;
    options = Options.builder().modulus(modulus).build();
  }

  /**
   * A key, at most the given end, below which no loop dies. None may be born before that end.
   *
   * @param key every edge with a smaller key has entered
   */
  double quietUntil(double key, int liveCount, double end) {
    double quiet = key;
    for (double from = 0; quiet > MIN_GAIN * from && quiet < end; ) {
      from = quiet;
      long available = budget.available();
      inner.begin(budget);
      quiet = Math.max(from, byOneNet(from, liveCount));
      budget.release(available - budget.available());
    }
    return Math.min(quiet, end);
  }

  private double byOneNet(double key, int liveCount) {
    double radiusKey = RADIUS * RADIUS * key;
    double[] coordinates = net(radiusKey);
    if (coordinates.length / 3 > tree.size() / 2) {
      return 0;
    }
    PointTree net = new PointTree(coordinates, 3, (point, first) -> {}, inner);
    double lastKey = HORIZON * HORIZON * key;
    Reduction reduction = new Reduction(options, inner, new TreeCells(net));
    LoopSweep.ofLoopsAlone(net, lastKey, reduction, LoopSweep.Tuning.STARS_ALONE, inner)
        .advance(lastKey, () -> false);
    double[] deaths =
        reduction.finish(Enumeration.LINK, 0, 0, () -> false).bars().stream()
            .filter(bar -> bar.birth() < key)
            .mapToDouble(bar -> Math.min(bar.death(), lastKey))
            .sorted()
            .toArray();
    if (deaths.length < liveCount) {
      return 0;
    }
    double length =
        BallTree.lengthBelow(deaths[deaths.length - liveCount])
            - 2 * BallTree.lengthAbove(radiusKey);
    return length * Math.abs(length);
  }

  // Takes each vertex that is not within the key of one taken before.
  private double[] net(double radiusKey) {
    Shell shell = new Shell(tree, inner);
    int[] covered = budget.ints(tree.size());
    double[] coordinates = {};
    int end = 0;
    for (int vertex = 0; vertex < tree.size(); vertex++) {
      if (covered[vertex] == 0) {
        coordinates = budget.grow(coordinates, end + 3L);
        for (int axis = 0; axis < 3; axis++) {
          coordinates[end++] = tree.coordinate(vertex, axis);
        }
        for (int i = shell.list(vertex, -1, radiusKey) - 1; i >= 0; i--) {
          covered[shell.members()[i]] = 1;
        }
      }
    }
    return Arrays.copyOf(coordinates, end);
  }
}
