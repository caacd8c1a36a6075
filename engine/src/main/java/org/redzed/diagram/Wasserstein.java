package org.redzed.diagram;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.redzed.core.Budget;

/**
 * The cheapest matching of finite bars, by shortest augmenting paths, in linear memory.
 *
 * <p>Every bar has a price. The prices of two bars never add up to more than the cost of pairing
 * them, and no price passes the cost of sending its bar to the diagonal. A matching is cheapest
 * when each pair, and each bar left alone, costs exactly its price. Each search brings one more bar
 * to that state, first from one diagram and then from the other.
 *
 * <p>Prices start at 0 and stay within the optimal cost, so rounding is relative to the answer. The
 * usual shortcut, subtracting diagonal costs up front, loses close diagrams to cancellation.
 */
final class Wasserstein {
  private static final int NONE = -1;

  private final double p;
  private final double unit;
  private final Budget budget;

  /** With the bottleneck distance as the unit, the optimal cost is from 1 to the bar count. */
  Wasserstein(double p, double unit, Budget budget) {
    this.p = p;
    this.unit = unit;
    this.budget = budget;
  }

  /** The lengths of the moves of a cheapest matching. */
  DoubleStream moves(Intervals first, Intervals second) {
    Side left = new Side(first);
    Side right = new Side(second);
    new Search(left, right).settleAll();
    new Search(right, left).settleAll();
    return DoubleStream.concat(
        IntStream.range(0, first.size())
            .mapToDouble(
                bar ->
                    left.partner[bar] == NONE
                        ? first.distanceToDiagonal(bar)
                        : second.distance(left.partner[bar], first.birth(bar), first.death(bar))),
        IntStream.range(0, second.size())
            .filter(bar -> right.partner[bar] == NONE)
            .mapToDouble(second::distanceToDiagonal));
  }

  private double cost(double length) {
    if (p == 1) {
      return length;
    }
    double units = length / unit;
    return p == 2 ? units * units : Math.pow(units, p);
  }

  private double lengthCosting(double cost) {
    return p == 1 ? cost : unit * Math.pow(Math.max(0, cost), 1 / p);
  }

  private final class Side {
    final Intervals bars;
    final int[] partner;
    final double[] price;
    final double[] diagonalCost;

    Side(Intervals bars) {
      this.bars = bars;
      partner = new int[bars.size()];
      price = new double[bars.size()];
      diagonalCost = new double[bars.size()];
      Arrays.fill(partner, NONE);
      Arrays.setAll(diagonalCost, bar -> cost(bars.distanceToDiagonal(bar)));
    }
  }

  /** Dijkstra's search over alternating paths. It ends at a free target or at the diagonal. */
  private final class Search {
    private final Side sources;
    private final Side targets;
    // Targets' prices only fall, so this stays a bound on them.
    private final double highestTargetPrice;
    private final double[] distance;
    private final int[] reachedFrom;
    // Targets in reached[0 .. doneCount) have their final distance; the rest are the frontier.
    private final int[] reached;
    private int reachedCount;
    private int doneCount;
    // The shortest complete path so far takes endSource to endTarget, or to the diagonal if NONE.
    private double shortest;
    private int endSource;
    private int endTarget;

    Search(Side sources, Side targets) {
      this.sources = sources;
      this.targets = targets;
      highestTargetPrice = Arrays.stream(targets.price).max().orElse(0);
      distance = new double[targets.bars.size()];
      reachedFrom = new int[targets.bars.size()];
      reached = new int[targets.bars.size()];
      Arrays.fill(distance, Double.POSITIVE_INFINITY);
    }

    void settleAll() {
      for (int root = sources.bars.size() - 1; root >= 0; root--) {
        if (sources.partner[root] == NONE) {
          settle(root);
        }
      }
    }

    private void settle(int root) {
      reachedCount = 0;
      doneCount = 0;
      shortest = Double.POSITIVE_INFINITY;
      relaxFrom(root, 0);
      for (int target = takeNearest(); target != NONE; target = takeNearest()) {
        relaxFrom(targets.partner[target], distance[target]);
      }
      sources.price[root] += shortest;
      for (int i = 0; i < reachedCount; i++) {
        int target = reached[i];
        if (i < doneCount) {
          sources.price[targets.partner[target]] += shortest - distance[target];
          targets.price[target] -= shortest - distance[target];
        }
        distance[target] = Double.POSITIVE_INFINITY;
      }
      augment();
    }

    private void relaxFrom(int source, double start) {
      double base = start - sources.price[source];
      offerEnd(Math.max(start, base + sources.diagonalCost[source]), source, NONE);
      double birth = sources.bars.birth(source);
      double death = sources.bars.death(source);
      double radius = lengthCosting(shortest - base + highestTargetPrice);
      Intervals bars = targets.bars;
      int first = bars.firstWithin(radius, death);
      int target = first;
      for (; bars.diesWithin(target, radius, death); target++) {
        if (distance[target] > start && Math.abs(bars.birth(target) - birth) <= radius) {
          double through = base + cost(bars.distance(target, birth, death)) - targets.price[target];
          // Rounding must not lead to a distance below one that is already final.
          reach(target, source, Math.max(start, through));
        }
      }
      budget.work(1L + target - first);
    }

    private void reach(int target, int source, double through) {
      if (through >= distance[target] || through >= shortest) {
        return;
      }
      if (targets.partner[target] == NONE) {
        offerEnd(through, source, target);
        return;
      }
      if (distance[target] == Double.POSITIVE_INFINITY) {
        reached[reachedCount++] = target;
      }
      distance[target] = through;
      reachedFrom[target] = source;
    }

    private void offerEnd(double length, int source, int target) {
      if (length < shortest) {
        shortest = length;
        endSource = source;
        endTarget = target;
      }
    }

    /** The nearest target of the frontier, or NONE if no path through it can be shorter. */
    private int takeNearest() {
      int nearest = NONE;
      double least = shortest;
      for (int i = doneCount; i < reachedCount; i++) {
        if (distance[reached[i]] < least) {
          least = distance[reached[i]];
          nearest = i;
        }
      }
      if (nearest == NONE) {
        return NONE;
      }
      int target = reached[nearest];
      reached[nearest] = reached[doneCount];
      reached[doneCount++] = target;
      return target;
    }

    private void augment() {
      int source = endSource;
      int target = endTarget;
      while (true) {
        int released = sources.partner[source];
        sources.partner[source] = target;
        if (target != NONE) {
          targets.partner[target] = source;
        }
        if (released == NONE) {
          return;
        }
        target = released;
        source = reachedFrom[released];
      }
    }
  }
}
