package org.redzed.benchmarks.rips;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.redzed.diagram.Bar;

/** Compares bars with those of a program that computes in float and prints six digits. */
final class BarMatch {
  private static final double TOLERANCE = 1e-5;

  private BarMatch() {}

  /** The bars of either side that have no partner, less those too short to survive rounding. */
  static List<Bar> unmatched(List<Bar> ours, List<Bar> theirs) {
    Comparator<Bar> order =
        Comparator.comparingInt(Bar::dimension)
            .thenComparingDouble(Bar::death)
            .thenComparingDouble(Bar::birth);
    List<Bar> waiting = new ArrayList<>(theirs.stream().sorted(order.reversed()).toList());
    List<Bar> left = new ArrayList<>();
    for (Bar bar : ours.stream().sorted(order).toList()) {
      while (!waiting.isEmpty() && isBehind(waiting.get(waiting.size() - 1), bar)) {
        left.add(waiting.remove(waiting.size() - 1));
      }
      int partner = nearest(bar, waiting);
      if (partner < 0) {
        left.add(bar);
      } else {
        waiting.remove(partner);
      }
    }
    return Stream.concat(left.stream(), waiting.stream())
        .filter(bar -> !isClose(bar.birth(), bar.death()))
        .toList();
  }

  private static int nearest(Bar bar, List<Bar> descending) {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int i = descending.size() - 1; i >= 0 && least > 0; i--) {
      Bar other = descending.get(i);
      if (isBehind(bar, other)) {
        break;
      }
      double gap = Math.abs(bar.birth() - other.birth());
      if (isClose(bar.birth(), other.birth()) && gap < least) {
        best = i;
        least = gap;
      }
    }
    return best;
  }

  private static boolean isBehind(Bar first, Bar second) {
    return first.dimension() != second.dimension()
        ? first.dimension() < second.dimension()
        : first.death() < second.death() && !isClose(first.death(), second.death());
  }

  private static boolean isClose(double a, double b) {
    return a == b || Math.abs(a - b) <= TOLERANCE * Math.min(Math.abs(a), Math.abs(b));
  }
}
