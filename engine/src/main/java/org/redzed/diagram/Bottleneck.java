package org.redzed.diagram;

import java.util.Arrays;
import org.redzed.core.Budget;

/**
 * The bottleneck distance between finite bars.
 *
 * <p>A radius is enough when one matching, with no pair further apart than the radius, covers every
 * bar that is further than that from the diagonal. By the Mendelsohn-Dulmage theorem, such a
 * matching exists if one covers those bars of the first diagram and another covers those of the
 * second. So each side is solved alone, and the diagonal needs no points of its own.
 */
final class Bottleneck {
  private static final int NONE = -1;

  private final Intervals sources;
  private final Intervals targets;
  private final Budget budget;
  private final int[] targetOf;
  private final int[] sourceOf;

  // The search forest of one phase. A tree is spent once its root is matched.
  private final int[] queue;
  private final int[] rootOf;
  private final int[] reachedFrom;
  // Following nextUnseen from t ends at the first target from t on that no tree has reached.
  private final int[] nextUnseen;
  private int queued;

  private Bottleneck(Intervals sources, Intervals targets, Budget budget) {
    this.sources = sources;
    this.targets = targets;
    this.budget = budget;
    targetOf = new int[sources.size()];
    sourceOf = new int[targets.size()];
    queue = new int[sources.size()];
    rootOf = new int[sources.size()];
    reachedFrom = new int[targets.size()];
    nextUnseen = new int[targets.size() + 1];
    Arrays.fill(targetOf, NONE);
    Arrays.fill(sourceOf, NONE);
  }

  static double between(Intervals first, Intervals second, Budget budget) {
    double oneWay = new Bottleneck(first, second, budget).leastRadiusFrom(0);
    return new Bottleneck(second, first, budget).leastRadiusFrom(oneWay);
  }

  // Bisects down to neighbouring doubles, so the answer is exact with no list of all distances.
  private double leastRadiusFrom(double floor) {
    if (covers(floor)) {
      return floor;
    }
    double tooSmall = floor;
    double enough = sources.longestLifetime() / 2;
    while (Math.nextUp(tooSmall) < enough) {
      double radius = Math.max(Math.nextUp(tooSmall), tooSmall + (enough - tooSmall) / 2);
      if (covers(radius)) {
        enough = longestMove();
      } else {
        tooSmall = radius;
      }
    }
    return enough;
  }

  private double longestMove() {
    double longest = 0;
    for (int source = 0; source < sources.size(); source++) {
      longest = Math.max(longest, move(source));
    }
    return longest;
  }

  private double move(int source) {
    return targetOf[source] == NONE
        ? sources.distanceToDiagonal(source)
        : targets.distance(targetOf[source], sources.birth(source), sources.death(source));
  }

  /** Whether all sources beyond the radius from the diagonal can be matched within it. */
  private boolean covers(double radius) {
    // What still holds of the last radius's matching is the start of this one.
    for (int source = 0; source < sources.size(); source++) {
      boolean useful = sources.distanceToDiagonal(source) > radius && move(source) <= radius;
      if (targetOf[source] != NONE && !useful) {
        sourceOf[targetOf[source]] = NONE;
        targetOf[source] = NONE;
      }
    }
    while (plantRoots(radius)) {
      if (!growForest(radius)) {
        return false;
      }
    }
    return true;
  }

  private boolean plantRoots(double radius) {
    queued = 0;
    for (int source = 0; source < sources.size(); source++) {
      if (targetOf[source] == NONE && sources.distanceToDiagonal(source) > radius) {
        rootOf[source] = source;
        queue[queued++] = source;
      }
    }
    return queued > 0;
  }

  /** Searches from all roots at once, breadth first, and says whether any was matched. */
  private boolean growForest(double radius) {
    Arrays.setAll(nextUnseen, target -> target);
    boolean matched = false;
    for (int head = 0; head < queued; head++) {
      int source = queue[head];
      if (targetOf[rootOf[source]] == NONE) {
        matched |= branch(source, radius);
      }
    }
    return matched;
  }

  private boolean branch(int source, double radius) {
    double birth = sources.birth(source);
    double death = sources.death(source);
    int end = targets.firstBeyond(radius, death);
    for (int target = unseenFrom(targets.firstWithin(radius, death));
        target < end;
        target = unseenFrom(target + 1)) {
      budget.work(1);
      if (Math.abs(targets.birth(target) - birth) <= radius) {
        nextUnseen[target] = target + 1;
        reachedFrom[target] = source;
        int rival = sourceOf[target];
        if (rival == NONE) {
          augment(target);
          return true;
        }
        rootOf[rival] = rootOf[source];
        queue[queued++] = rival;
      }
    }
    return false;
  }

  private int unseenFrom(int start) {
    int target = start;
    while (nextUnseen[target] != target) {
      nextUnseen[target] = nextUnseen[nextUnseen[target]];
      target = nextUnseen[target];
    }
    return target;
  }

  private void augment(int freeTarget) {
    int target = freeTarget;
    while (target != NONE) {
      int source = reachedFrom[target];
      int released = targetOf[source];
      targetOf[source] = target;
      sourceOf[target] = source;
      target = released;
    }
  }
}
