package org.redzed.diagram;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redzed.core.Budget;

/**
 * The cheapest matching of finite bars, by shortest augmenting paths. Its memory is linear, plus at
 * most 16 MB of kept costs.
 *
 * <p>Every bar has a price. The prices of two bars never add up to more than the cost of pairing
 * them, and no price passes the cost of sending its bar to the diagonal. A matching is cheapest
 * when each pair, and each bar left alone, costs exactly its price. Each search brings one more bar
 * to that state, first from one diagram and then from the other.
 *
 * <p>Prices start at 0 and stay within the optimal cost, so rounding is relative to the answer. The
 * usual shortcut, subtracting diagonal costs up front, loses close diagrams to cancellation.
 *
 * <p>Where all bars must move the same way, each search from such prices passes through most of
 * them. The work then starts again from the prices of a matching of half the bars, which are nearly
 * right. On 1,000 long, shifted bars that cuts the pairs tried from 200 million to 14 million.
 */
final class Wasserstein {
  private static final int NONE = -1;
  private static final int MIN_HALVED = 32;
  // How often the searches may try each pair, on average, before better prices are worth finding.
  private static final int PATIENCE = 6;
  private static final int MAX_KEPT_COSTS = 1 << 21;

  private final double p;
  private final double unit;
  private final Budget budget;
  // Above the optimal cost, so no cheapest matching pays it. As the most that the diagonal costs,
  // it keeps the prices for half the bars, whose partners may be missing, near the answer's size.
  private double ceiling;
  private long pairsTried;

  /** With the bottleneck distance as the unit, the optimal cost is from 1 to the bar count. */
  Wasserstein(double p, double unit, Budget budget) {
    this.p = p;
    this.unit = unit;
    this.budget = budget;
  }

  double between(Intervals first, Intervals second) {
    ceiling = 2.0 * (first.size() + second.size()) * cost(unit);
    Side left = new Side(first);
    Side right = new Side(second);
    boolean onOneLine =
        Stream.of(first, second)
                .flatMapToDouble(bars -> IntStream.range(0, bars.size()).mapToDouble(bars::birth))
                .distinct()
                .limit(2)
                .count()
            == 1;
    return lengthCosting(onOneLine ? costInOrder(left, right) : costBySearch(left, right));
  }

  /**
   * With one birth for all, as in H0, some cheapest matching keeps the order of deaths. That makes
   * it an edit distance, where the searches would be at their slowest.
   */
  private double costInOrder(Side left, Side right) {
    // cheapest[j] matches the left bars so far with the first j right bars.
    double[] cheapest = new double[right.bars.size() + 1];
    for (int j = 1; j < cheapest.length; j++) {
      cheapest[j] = cheapest[j - 1] + right.diagonalCost[j - 1];
    }
    for (int i = 0; i < left.bars.size(); i++) {
      double withoutBoth = cheapest[0];
      cheapest[0] += left.diagonalCost[i];
      for (int j = 1; j < cheapest.length; j++) {
        double paired = withoutBoth + cost(Math.abs(left.bars.death(i) - right.bars.death(j - 1)));
        withoutBoth = cheapest[j];
        double alone =
            Math.min(
                cheapest[j] + left.diagonalCost[i], cheapest[j - 1] + right.diagonalCost[j - 1]);
        cheapest[j] = Math.min(paired, alone);
      }
      budget.work(cheapest.length);
    }
    return cheapest[right.bars.size()];
  }

  private double costBySearch(Side left, Side right) {
    if (!settle(left, right, (long) PATIENCE * left.bars.size() * right.bars.size())) {
      settleByHalves(left, right);
    }
    double total = 0;
    for (int bar = 0; bar < left.bars.size(); bar++) {
      int partner = left.partner[bar];
      total +=
          partner == NONE
              ? left.diagonalCost[bar]
              : cost(right.bars.distance(partner, left.bars.birth(bar), left.bars.death(bar)));
    }
    for (int bar = 0; bar < right.bars.size(); bar++) {
      total += right.partner[bar] == NONE ? right.diagonalCost[bar] : 0;
    }
    return total;
  }

  /** Finds the cheapest matching, unless the count of pairs tried passes a limit first. */
  private boolean settle(Side left, Side right, long limit) {
    return new Search(left, right).settleAll(limit) && new Search(right, left).settleAll(limit);
  }

  private void settleByHalves(Side left, Side right) {
    if (Math.min(left.bars.size(), right.bars.size()) >= MIN_HALVED) {
      Side half = new Side(left.bars.half());
      settleByHalves(half, new Side(right.bars.half()));
      right.restartAgainst(half);
      left.restartAgainst(right);
    }
    settle(left, right, Long.MAX_VALUE);
  }

  private double cost(double length) {
    if (p == 1) {
      return length;
    }
    double units = length / unit;
    return p == 2 ? units * units : p == 3 ? units * units * units : Math.pow(units, p);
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
      Arrays.setAll(diagonalCost, bar -> Math.min(ceiling, cost(bars.distanceToDiagonal(bar))));
    }

    /** Forgets the matching, and takes the highest prices that those of other bars allow. */
    void restartAgainst(Side other) {
      Arrays.fill(partner, NONE);
      for (int bar = 0; bar < bars.size(); bar++) {
        double highest = diagonalCost[bar];
        for (int rival = 0; rival < other.bars.size(); rival++) {
          double length = other.bars.distance(rival, bars.birth(bar), bars.death(bar));
          double allowed = cost(length) - other.price[rival];
          highest = allowed < highest ? allowed : highest;
        }
        price[bar] = highest;
        budget.work(other.bars.size());
      }
    }
  }

  /** Dijkstra's search over alternating paths. It ends at a free target or at the diagonal. */
  private final class Search {
    private final Side sources;
    private final Side targets;
    // Targets' prices only fall, so this stays a bound on them.
    private final double highestTargetPrice;
    // Searches pass through the same sources again and again, and a power is slow to take.
    private final double[][] keptCosts;
    private final double[] scratchCosts;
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
      keptCosts =
          new double[Math.min(sources.bars.size(), MAX_KEPT_COSTS / (1 + targets.bars.size()))][];
      scratchCosts = new double[targets.bars.size()];
      distance = new double[targets.bars.size()];
      reachedFrom = new int[targets.bars.size()];
      reached = new int[targets.bars.size()];
      Arrays.fill(distance, Double.POSITIVE_INFINITY);
    }

    // In order of death, early roots take the partners of later ones: twice the work.
    boolean settleAll(long limit) {
      int[] roots = IntStream.range(0, sources.bars.size()).toArray();
      for (int root : IntArrays.shuffle(roots, new Random(0))) {
        if (pairsTried > limit) {
          return false;
        } else if (sources.partner[root] == NONE) {
          settle(root);
        }
      }
      return true;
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
      double radius = lengthCosting(shortest - base + highestTargetPrice);
      int first = targets.bars.firstWithin(radius, sources.bars.death(source));
      int end = targets.bars.firstBeyond(radius, sources.bars.death(source));
      double[] costs = costsFrom(source, first, end);
      for (int target = first; target < end; target++) {
        double through = base + costs[target] - targets.price[target];
        if (through < distance[target] && through < shortest && start < distance[target]) {
          // Rounding must not lead to a distance below one that is already final.
          reach(target, source, Math.max(start, through));
        }
      }
      pairsTried += Math.max(0, end - first);
      budget.work(1L + Math.max(0, end - first));
    }

    /** Valid at least from the first target up to the end, and until the next call. */
    private double[] costsFrom(int source, int first, int end) {
      if (source >= keptCosts.length) {
        return fillCosts(scratchCosts, source, first, end);
      }
      if (keptCosts[source] == null) {
        keptCosts[source] = fillCosts(new double[distance.length], source, 0, distance.length);
      }
      return keptCosts[source];
    }

    private double[] fillCosts(double[] costs, int source, int first, int end) {
      double birth = sources.bars.birth(source);
      double death = sources.bars.death(source);
      for (int target = first; target < end; target++) {
        costs[target] = cost(targets.bars.distance(target, birth, death));
      }
      return costs;
    }

    private void reach(int target, int source, double through) {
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
